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
 * @param crossEfficiency its mean score at each existing plant's best prices; above 1 only for a candidate
 * @param bootstrap where its input score would lie against the best that is possible
 */
public record SecondOpinion(
        Plant plant,
        OptionalDouble radialInput,
        OptionalDouble radialOutput,
        Optional<Scale> scale,
        OptionalDouble superEfficiency,
        OptionalDouble slacksBased,
        String note,
        OptionalDouble crossEfficiency,
        Optional<Range> bootstrap) {
    /** The input score without the flattery of a small fleet, and the ends of its 95% range. */
    public record Range(double corrected, double low, double high) {}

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

    public SecondOpinion(
            Plant plant,
            OptionalDouble radialInput,
            OptionalDouble radialOutput,
            Optional<Scale> scale,
            OptionalDouble superEfficiency,
            OptionalDouble slacksBased,
            String note) {
        this(
                plant,
                radialInput,
                radialOutput,
                scale,
                superEfficiency,
                slacksBased,
                note,
                OptionalDouble.empty(),
                Optional.empty());
    }

    SecondOpinion withCrossEfficiency(OptionalDouble score, String furtherNote) {
        return with(score, bootstrap, furtherNote);
    }

    SecondOpinion withBootstrap(Optional<Range> range, String furtherNote) {
        return with(crossEfficiency, range, furtherNote);
    }

    private SecondOpinion with(OptionalDouble cross, Optional<Range> range, String furtherNote) {
        String notes = (note + " " + furtherNote).strip();
        return new SecondOpinion(
                plant, radialInput, radialOutput, scale, superEfficiency, slacksBased, notes, cross, range);
    }
}
