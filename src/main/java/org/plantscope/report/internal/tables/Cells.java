package org.plantscope.report.internal.tables;

import java.util.List;
import java.util.OptionalDouble;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.Tone;
import org.plantscope.report.internal.figures.Contrast;
import org.plantscope.report.internal.figures.Standing;
import org.plantscope.report.internal.figures.YearOutcome;
import org.plantscope.report.internal.words.StepWords;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Step;

/** The looks that mean the same on every sheet. */
public final class Cells {

    private Cells() {}

    /** What a plan does with a plant, in a word or two. */
    public static TableCell decided(Plan plan, Decision decision, boolean bold) {
        String words = StepWords.decided(plan, decision);
        boolean upgraded = plan.steps().stream()
                .anyMatch(step -> step.kind() == Step.Kind.UPGRADE
                        && step.plant().equals(decision.plant().name()));
        Tone tone = switch (decision.action()) {
            case OPEN -> upgraded ? Tone.GOOD : Tone.PLAIN;
            case CLOSED -> Tone.BAD;
            case BUILT -> Tone.GOOD;
            case NOT_BUILT -> Tone.QUIET;
        };
        return TableCell.text(words).in(bold ? tone.inBold() : tone);
    }

    public static TableCell basis(Decision.Basis basis) {
        return TableCell.text(basis.label())
                .in(
                        switch (basis) {
                            case FIRM -> Tone.PLAIN.inBold();
                            case ON_MERIT -> Tone.PLAIN;
                            case NOT_CHECKED -> Tone.WARNING;
                        });
    }

    public static Tone tone(Standing standing) {
        return switch (standing) {
            case RUNNING -> Tone.ACTIVE;
            case UPGRADED -> Tone.GOOD.inBold();
            case PAUSED -> Tone.WARNING;
            case CLOSED -> Tone.BAD;
            case NOT_BUILT -> Tone.QUIET;
        };
    }

    /** A change as a share, or a word for one that is too small to matter. */
    public static TableCell change(NumberStyle figures, OptionalDouble share) {
        return share.isPresent() && !Contrast.matters(share.getAsDouble())
                ? TableCell.text("unchanged")
                : figures.of(share);
    }

    public static TableCell quiet(String text) {
        return TableCell.text(text).in(Tone.QUIET);
    }

    /** In place of a figure that needs the yardstick, in rows that have none. */
    public static TableCell noYardstick(List<YearOutcome> stretches) {
        return quiet(stretches.stream().anyMatch(row -> row.comparison().unplaced() > 0) ? "no room" : "not known");
    }
}
