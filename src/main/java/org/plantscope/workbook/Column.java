package org.plantscope.workbook;

/** The columns of the input sheets, in the order of the template. */
public enum Column {
    PLANT(InputSheet.PLANTS, "Plant", true),
    STATUS(InputSheet.PLANTS, "Status", false),
    PERIOD(InputSheet.PLANTS, "Period", false),

    MEASURE(InputSheet.MEASURES, "Measure", true),
    ROLE(InputSheet.MEASURES, "Role", true),
    UNIT(InputSheet.MEASURES, "Unit", false),
    COMBINED_AS(InputSheet.MEASURES, "Combined as", false),

    GOAL(InputSheet.GOALS, "Goal", true),
    GOAL_MEASURE(InputSheet.GOALS, "Measure", true),
    AIM(InputSheet.GOALS, "Aim", true),
    TARGET(InputSheet.GOALS, "Target", true),
    GOAL_APPLIES_TO(InputSheet.GOALS, "Applies to", true),
    WEIGHT(InputSheet.GOALS, "Weight", false),
    ASPECT(InputSheet.GOALS, "Aspect", false),
    PRIORITY(InputSheet.GOALS, "Priority", false),

    THRESHOLD(InputSheet.THRESHOLDS, "Threshold", true),
    THRESHOLD_MEASURE(InputSheet.THRESHOLDS, "Measure", true),
    THRESHOLD_APPLIES_TO(InputSheet.THRESHOLDS, "Applies to", true),
    RULE(InputSheet.THRESHOLDS, "Rule", true),
    THRESHOLD_VALUE(InputSheet.THRESHOLDS, "Value", true),
    EITHER_OR_GROUP(InputSheet.THRESHOLDS, "Either-or group", false),

    SCENARIO(InputSheet.SCENARIOS, "Scenario", true),
    MAX_PLANTS(InputSheet.SCENARIOS, "Max plants", false),
    MIN_PLANTS(InputSheet.SCENARIOS, "Min plants", false),
    KEEP_OPEN(InputSheet.SCENARIOS, "Keep open", false),
    CLOSE(InputSheet.SCENARIOS, "Close", false),
    ENVIRONMENTAL_WEIGHT(InputSheet.SCENARIOS, Setting.ENVIRONMENTAL_WEIGHT.label(), false),
    FINANCIAL_WEIGHT(InputSheet.SCENARIOS, Setting.FINANCIAL_WEIGHT.label(), false),
    SOCIAL_WEIGHT(InputSheet.SCENARIOS, Setting.SOCIAL_WEIGHT.label(), false),

    SOURCE(InputSheet.SOURCES, "Source", true),
    SUPPLY(InputSheet.SOURCES, "Supply", true),

    ROUTE_SOURCE(InputSheet.ROUTES, "Source", true),
    ROUTE_PLANT(InputSheet.ROUTES, "Plant", true),
    COST_PER_UNIT(InputSheet.ROUTES, "Cost per unit", true),
    FIXED_COST(InputSheet.ROUTES, "Fixed cost", false),
    ROUTE_MIN(InputSheet.ROUTES, "Min", false),
    ROUTE_MAX(InputSheet.ROUTES, "Max", false),

    SETTING(InputSheet.SETTINGS, "Setting", true),
    SETTING_VALUE(InputSheet.SETTINGS, "Value", true);

    private final InputSheet sheet;
    private final String header;
    private final boolean required;

    Column(InputSheet sheet, String header, boolean required) {
        this.sheet = sheet;
        this.header = header;
        this.required = required;
    }

    public InputSheet sheet() {
        return sheet;
    }

    public String header() {
        return header;
    }

    /** Whether a sheet that has rows must have this column. */
    public boolean isRequired() {
        return required;
    }
}
