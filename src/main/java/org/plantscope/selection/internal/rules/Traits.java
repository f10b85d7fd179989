package org.plantscope.selection.internal.rules;

/**
 * How the planner treats a kind of rule.
 *
 * @param setFor the smallest part of a study for which the rule can differ
 * @param bindsYardstick whether it holds for doing nothing, and for a plan that takes its place
 */
public record Traits(SetFor setFor, boolean bindsYardstick, InYourPlan inYourPlan, AsRemedy asRemedy) {
    public enum SetFor {
        STUDY,
        SCENARIO,
        YEAR
    }

    /** Plants that the planner chose keep each rule that they can, along with those before it here. */
    public enum InYourPlan {
        /** A lead time or a contract is a fact, which no lack of room undoes. */
        COMMITMENT,
        /** As much of it as possible is placed. */
        WASTE,
        /** What a plant cannot run without comes before what is wanted of it. */
        RUNNING,
        PLANT_COUNT,
        THRESHOLD,
        BENCHMARK,
        /** Kept before all those above, as this is how the plants are chosen. */
        LIST,
        /** Never given up. */
        ALWAYS
    }

    /** How readily a change to the rule is offered. */
    public enum AsRemedy {
        /** It is in the planner's own hands, as a limit or the amount of waste seldom is. */
        FIRST,
        USUAL,
        /** It changes a plant's figures, on which other rules may rest. */
        LAST
    }
}
