package org.plantscope.workbook.template;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.plantscope.study.Choice;
import org.plantscope.workbook.InputSheet;

/** The filled examples. Their plants and figures are all made up. */
public enum Example implements Choice {
    EMISSIONS("A fleet of 22 UK-style incinerators is to shrink to as few as 13, with a tighter cap on NOx and SO2 at"
            + " each step. It must keep enough capacity, and either export enough power or be reliable on average."
            + " Which plants should close?"),
    HAULAGE("A region has 12 plants, more than it needs, and could build a cleaner one at Yewbury Park. Six districts"
            + " send it waste by road, and each plant has a haulage budget. Which plants should it run, if the"
            + " environment, money or residents come first?"),
    TRENDS("Three of 12 plants are to close, and there are four years of figures, each good to about 3%. Is any"
            + " of the weakest getting better? Would another scoring method agree? Would slightly different figures"
            + " change the plan?"),
    REGIONAL("A coastal region's 12 plants stand a quarter empty, and one is on an island, a ferry ride away. All the"
            + " waste must still be treated. Which plants should close, where would their waste go, what would that"
            + " save, and what would cleaner air cost?"),
    YEARS("Over five years, the waste may fall or grow, the limit on NOx tightens, and three plants reach"
            + " the end of their lives. Which should be rebuilt or cleaned up, which should close and when, and is a"
            + " new plant worth building?"),
    FUTURES("Nobody knows whether the waste will be low, central or high in ten years, but one plan must be adopted for"
            + " seven plants. One is under contract, and a refit takes years to prepare. Which should close now, and"
            + " which decision can wait until 2031?");

    /** Stands beside every plant, so that the label goes wherever the figures are copied. */
    static final String MADE_UP = "Made up";

    private final String story;

    Example(String story) {
        this.story = story;
    }

    public static Optional<Example> named(String name) {
        return Arrays.stream(values())
                .filter(example -> example.label().equalsIgnoreCase(name))
                .findFirst();
    }

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The question that the example asks, in a few sentences. */
    public String story() {
        return story;
    }

    public String fileName() {
        return "plantscope-example-" + label() + ".xlsx";
    }

    Map<InputSheet, Filling> fillings() {
        return switch (this) {
            case EMISSIONS -> EmissionsExample.fillings();
            case HAULAGE -> HaulageExample.fillings();
            case TRENDS -> TrendsExample.fillings();
            case REGIONAL -> RegionalExample.fillings();
            case YEARS -> YearsExample.fillings();
            case FUTURES -> FuturesExample.fillings();
        };
    }
}
