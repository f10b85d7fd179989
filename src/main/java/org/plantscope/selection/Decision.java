package org.plantscope.selection;

import java.util.Optional;
import org.plantscope.study.Choice;
import org.plantscope.study.Plant;

/**
 * What a plan does with one plant. With Years, the action is where it stands in the end, and the plan's steps give the dates.
 *
 * @param reason one true sentence; never empty for a plant that is closed or built
 * @param ifReversed empty where the planner fixed the decision, where there is nothing to reverse, or where time ran out
 */
public record Decision(Plant plant, Action action, Basis basis, String reason, Optional<Reversal> ifReversed) {
    public Decision(Plant plant, Action action, Basis basis, String reason) {
        this(plant, action, basis, reason, Optional.empty());
    }
    /** What happens to the plant. */
    public enum Action implements Choice {
        OPEN("open"),
        CLOSED("closed"),
        BUILT("built"),
        NOT_BUILT("not built");

        private final String label;

        Action(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }

        public boolean isOpen() {
            return this == OPEN || this == BUILT;
        }

        public boolean isChange() {
            return this == CLOSED || this == BUILT;
        }
    }

    /** What settles the decision. */
    public enum Basis implements Choice {
        /** Every plan that meets the rules with the least goal miss agrees. */
        FIRM("firm"),
        /** The goals allow either, so the fewest changes and the ranking decide. */
        ON_MERIT("on merit"),
        /** Time ran out before it was known which. */
        NOT_CHECKED("not checked");

        private final String label;

        Basis(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }
}
