package org.plantscope.workbook;

/** The columns of the input sheets, in the order of the template. */
public enum Column {
    PLANT(InputSheet.PLANTS, "Plant", Use.REQUIRED),
    STATUS(InputSheet.PLANTS, "Status", Use.OPTIONAL),
    PERIOD(InputSheet.PLANTS, "Period", Use.OPTIONAL),
    LATITUDE(InputSheet.PLANTS, "Latitude", Use.WITH_FLOWS),
    LONGITUDE(InputSheet.PLANTS, "Longitude", Use.WITH_FLOWS),
    ISLAND(InputSheet.PLANTS, "Island", Use.WITH_FLOWS),
    FIRST_YEAR(InputSheet.PLANTS, "First year", Use.WITH_FLOWS),
    LAST_YEAR(InputSheet.PLANTS, "Last year", Use.WITH_FLOWS),

    MEASURE(InputSheet.MEASURES, "Measure", Use.REQUIRED),
    ROLE(InputSheet.MEASURES, "Role", Use.REQUIRED),
    UNIT(InputSheet.MEASURES, "Unit", Use.OPTIONAL),
    COMBINED_AS(InputSheet.MEASURES, "Combined as", Use.OPTIONAL),
    FIXED(InputSheet.MEASURES, "Fixed", Use.OPTIONAL),
    FOLLOWS_LOAD(InputSheet.MEASURES, "Follows load", Use.WITH_FLOWS),

    WORTH_MEASURE(InputSheet.WORTH, "Measure", Use.REQUIRED),
    IN_UNITS_OF(InputSheet.WORTH, "In units of", Use.REQUIRED),
    AT_LEAST(InputSheet.WORTH, "At least", Use.OPTIONAL),
    AT_MOST(InputSheet.WORTH, "At most", Use.OPTIONAL),

    GOAL(InputSheet.GOALS, "Goal", Use.REQUIRED),
    GOAL_MEASURE(InputSheet.GOALS, "Measure", Use.REQUIRED),
    AIM(InputSheet.GOALS, "Aim", Use.REQUIRED),
    TARGET(InputSheet.GOALS, "Target", Use.REQUIRED),
    GOAL_APPLIES_TO(InputSheet.GOALS, "Applies to", Use.REQUIRED),
    WEIGHT(InputSheet.GOALS, "Weight", Use.OPTIONAL),
    ASPECT(InputSheet.GOALS, "Aspect", Use.OPTIONAL),
    PRIORITY(InputSheet.GOALS, "Priority", Use.OPTIONAL),

    THRESHOLD(InputSheet.THRESHOLDS, "Threshold", Use.REQUIRED),
    THRESHOLD_MEASURE(InputSheet.THRESHOLDS, "Measure", Use.REQUIRED),
    THRESHOLD_APPLIES_TO(InputSheet.THRESHOLDS, "Applies to", Use.REQUIRED),
    RULE(InputSheet.THRESHOLDS, "Rule", Use.REQUIRED),
    THRESHOLD_VALUE(InputSheet.THRESHOLDS, "Value", Use.REQUIRED),
    EITHER_OR_GROUP(InputSheet.THRESHOLDS, "Either-or group", Use.OPTIONAL),

    SCENARIO(InputSheet.SCENARIOS, "Scenario", Use.REQUIRED),
    MAX_PLANTS(InputSheet.SCENARIOS, "Max plants", Use.OPTIONAL),
    MIN_PLANTS(InputSheet.SCENARIOS, "Min plants", Use.OPTIONAL),
    KEEP_OPEN(InputSheet.SCENARIOS, "Keep open", Use.OPTIONAL),
    CLOSE(InputSheet.SCENARIOS, "Close", Use.OPTIONAL),
    ENVIRONMENTAL_WEIGHT(InputSheet.SCENARIOS, Setting.ENVIRONMENTAL_WEIGHT.label(), Use.OPTIONAL),
    FINANCIAL_WEIGHT(InputSheet.SCENARIOS, Setting.FINANCIAL_WEIGHT.label(), Use.OPTIONAL),
    SOCIAL_WEIGHT(InputSheet.SCENARIOS, Setting.SOCIAL_WEIGHT.label(), Use.OPTIONAL),
    WASTE_TO_TREAT(InputSheet.SCENARIOS, Setting.WASTE_TO_TREAT.label(), Use.WITH_FLOWS),
    LIKELIHOOD(InputSheet.SCENARIOS, "Likelihood", Use.WITH_FLOWS),
    OTHER_CHANGES(InputSheet.SCENARIOS, "Other changes", Use.WITH_FLOWS),

    SOURCE(InputSheet.SOURCES, "Source", Use.REQUIRED),
    SUPPLY(InputSheet.SOURCES, "Supply", Use.REQUIRED),
    SOURCE_LATITUDE(InputSheet.SOURCES, "Latitude", Use.WITH_FLOWS),
    SOURCE_LONGITUDE(InputSheet.SOURCES, "Longitude", Use.WITH_FLOWS),
    SOURCE_ISLAND(InputSheet.SOURCES, "Island", Use.WITH_FLOWS),

    ROUTE_SOURCE(InputSheet.ROUTES, "Source", Use.REQUIRED),
    ROUTE_PLANT(InputSheet.ROUTES, "Plant", Use.REQUIRED),
    COST_PER_UNIT(InputSheet.ROUTES, "Cost per unit", Use.REQUIRED),
    FIXED_COST(InputSheet.ROUTES, "Fixed cost", Use.OPTIONAL),
    ROUTE_MIN(InputSheet.ROUTES, "Min", Use.OPTIONAL),
    ROUTE_MAX(InputSheet.ROUTES, "Max", Use.OPTIONAL),
    DISTANCE(InputSheet.ROUTES, "Distance", Use.WITH_FLOWS),

    OUTLET(InputSheet.OUTLETS, "Outlet", Use.REQUIRED),
    OUTLET_MOST(InputSheet.OUTLETS, "Most", Use.OPTIONAL),
    OUTLET_COST(InputSheet.OUTLETS, "Cost per unit", Use.OPTIONAL),

    PRICE(InputSheet.PRICES, "Price", Use.REQUIRED),
    PRICE_MEASURE(InputSheet.PRICES, "Measure", Use.REQUIRED),
    PRICE_KIND(InputSheet.PRICES, "Kind", Use.REQUIRED),
    PER_UNIT(InputSheet.PRICES, "Per unit", Use.REQUIRED),
    PRICE_WRITE_OFF(InputSheet.PRICES, Setting.WRITE_OFF_YEARS.label(), Use.OPTIONAL),

    UPGRADE(InputSheet.UPGRADES, "Upgrade", Use.REQUIRED),
    UPGRADE_PLANT(InputSheet.UPGRADES, "Plant", Use.REQUIRED),
    UPGRADE_COST(InputSheet.UPGRADES, "Cost", Use.REQUIRED),
    UPGRADE_LAST_YEAR(InputSheet.UPGRADES, "Last year", Use.OPTIONAL),
    NEEDS_A_PAUSE(InputSheet.UPGRADES, "Needs a pause", Use.OPTIONAL),
    UPGRADE_WRITE_OFF(InputSheet.UPGRADES, Setting.WRITE_OFF_YEARS.label(), Use.OPTIONAL),

    YEAR(InputSheet.YEARS, "Year", Use.REQUIRED),
    YEAR_SCENARIO(InputSheet.YEARS, "Scenario", Use.OPTIONAL),
    YEAR_WASTE_TO_TREAT(InputSheet.YEARS, Setting.WASTE_TO_TREAT.label(), Use.OPTIONAL),
    YEAR_MIN_PLANTS(InputSheet.YEARS, "Min plants", Use.OPTIONAL),
    YEAR_MAX_PLANTS(InputSheet.YEARS, "Max plants", Use.OPTIONAL),

    COMMITMENT_PLANT(InputSheet.COMMITMENTS, "Plant", Use.REQUIRED),
    ACTION(InputSheet.COMMITMENTS, "Action", Use.REQUIRED),
    NOT_BEFORE(InputSheet.COMMITMENTS, "Not before", Use.OPTIONAL),
    BY(InputSheet.COMMITMENTS, "By", Use.OPTIONAL),
    COMMITMENT_SCENARIO(InputSheet.COMMITMENTS, "Scenario", Use.OPTIONAL),

    SETTING(InputSheet.SETTINGS, "Setting", Use.REQUIRED),
    SETTING_VALUE(InputSheet.SETTINGS, "Value", Use.REQUIRED);

    private enum Use {
        REQUIRED,
        OPTIONAL,
        WITH_FLOWS
    }

    private final InputSheet sheet;
    private final String header;
    private final Use use;

    Column(InputSheet sheet, String header, Use use) {
        this.sheet = sheet;
        this.header = header;
        this.use = use;
    }

    public InputSheet sheet() {
        return sheet;
    }

    public String header() {
        return header;
    }

    /** Whether a sheet that has rows must have this column. */
    public boolean isRequired() {
        return use == Use.REQUIRED;
    }

    /** Whether flows add it to a sheet that other studies have too. In those, its header is the planner's to use. */
    public boolean isAddedByFlows() {
        return use == Use.WITH_FLOWS;
    }
}
