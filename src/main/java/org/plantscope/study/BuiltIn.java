package org.plantscope.study;

/** The totals that a study with flows has besides its own measures, for goals and thresholds alike. */
public enum BuiltIn implements Choice {
    WASTE_TO_OUTLETS("Waste to outlets"),
    SPARE_CAPACITY("Spare capacity"),
    HAULAGE_COST("Haulage cost"),
    HAULAGE_DISTANCE("Haulage distance"),
    INVESTMENT("Investment"),
    NET_COST("Net cost");

    private final String label;

    BuiltIn(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    public boolean isMoney() {
        return this == HAULAGE_COST || this == INVESTMENT || this == NET_COST;
    }
}
