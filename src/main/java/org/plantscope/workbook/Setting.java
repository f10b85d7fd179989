package org.plantscope.workbook;

import org.plantscope.study.Choice;

/** The rows of the Settings sheet, in the order of the template. A blank value leaves a setting at its default. */
public enum Setting implements Choice {
    RETURNS_TO_SCALE("Returns to scale"),
    REFERENCE_PLANT("Reference plant"),
    ENVIRONMENTAL_WEIGHT("Environmental weight"),
    FINANCIAL_WEIGHT("Financial weight"),
    SOCIAL_WEIGHT("Social weight"),
    WASTE_DEMAND("Waste demand"),
    TRANSPORT_BUDGET("Transport budget"),
    SHORTFALL_PENALTY("Shortfall penalty"),
    TIME_LIMIT("Time limit"),
    PERIOD("Period"),
    MORE_SCORES("More scores"),
    DATA_UNCERTAINTY("Data uncertainty"),
    TRADE_OFF("Trade-off"),
    RECOMMEND("Recommend"),
    MISSING_FIGURES("Missing figures"),
    WASTE_TREATED("Waste treated"),
    WASTE_CAPACITY("Waste capacity"),
    WASTE_TO_TREAT("Waste to treat"),
    MINIMUM_LOAD("Minimum load"),
    HAULAGE_RATE("Haulage rate"),
    ROAD_FACTOR("Road factor"),
    LONGEST_HAUL("Longest haul"),
    CURRENCY("Currency"),
    DISCOUNT_RATE("Discount rate"),
    WRITE_OFF_YEARS("Write-off years"),
    COMPARE_WITH("Compare with"),
    PLAN_FOR("Plan for"),
    DECIDE_AGAIN_IN("Decide again in"),
    FORMAT_VERSION("Format version");

    private final String label;

    Setting(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    /** Whether it counts only in a study that names Waste treated and Waste capacity. */
    public boolean isForFlows() {
        return compareTo(WASTE_TREATED) >= 0 && compareTo(DECIDE_AGAIN_IN) <= 0;
    }
}
