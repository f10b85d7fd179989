package org.plantscope.efficiency;

import java.util.Optional;
import java.util.OptionalDouble;
import org.plantscope.study.Choice;
import org.plantscope.study.Plant;

/**
 * One plant by the methods asked for under More scores. A score is empty when it was not asked for, or when it does
 * not exist; the note then says why.
 *
 * @param radialInput the share of its inputs and emissions that would do for its output; 1 is best
 * @param radialOutput how many times its good output could be had from its inputs and emissions; 1 is best
 * @param superEfficiency the same as the input score, against the other plants alone; above 1 when it leads them
 */
public record SecondOpinion(
        Plant plant,
        OptionalDouble radialInput,
        OptionalDouble radialOutput,
        Optional<Scale> scale,
        OptionalDouble superEfficiency,
        OptionalDouble slacksBased,
        String note) {
    /** What the plant's size costs it: the input score at constant returns over that at variable returns. */
    public record Scale(double efficiency, Size size) {}

    /** The plant's size beside the most productive one for its mix. */
    public enum Size implements Choice {
        TOO_SMALL("too small"),
        RIGHT("right size"),
        TOO_LARGE("too large");

        private final String label;

        Size(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }
}
