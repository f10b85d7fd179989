package org.plantscope.report.internal.tables;

import org.plantscope.report.internal.figures.Contrast;
import org.plantscope.report.layout.Figures;
import java.util.OptionalDouble;
import java.util.List;
import org.plantscope.report.internal.figures.Stretch;
import org.plantscope.report.internal.words.StepWords;
import org.plantscope.report.layout.Cell;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Step;
import org.plantscope.workbook.Look.Colour;
import org.plantscope.workbook.Look.Style;

/** The looks that mean the same on every sheet. */
public final class Styles {
    public static final Style QUIET = Style.CELL.coloured(Colour.GREY, Colour.PALE_GREY);

    private Styles() {}

    /** What a plan does with a plant, in a word or two. */
    public static Cell decided(Plan plan, Decision decision, boolean bold) {
        String words = StepWords.decided(plan, decision);
        boolean upgraded = plan.steps().stream()
                .anyMatch(step -> step.kind() == Step.Kind.UPGRADE
                        && step.plant().equals(decision.plant().name()));
        Style style = switch (decision.action()) {
            case OPEN -> upgraded ? Style.GOOD : Style.CELL;
            case CLOSED -> Style.BAD;
            case BUILT -> Style.GOOD;
            case NOT_BUILT -> QUIET;
        };
        return Cell.text(words).in(bold ? style.inBold() : style);
    }

    /** A change as a share, or a word for one that is too small to matter. */
    public static Cell change(Figures figures, OptionalDouble share) {
        return share.isPresent() && !Contrast.matters(share.getAsDouble()) ? Cell.text("unchanged") : figures.of(share);
    }

    public static Cell quiet(String text) {
        return Cell.text(text).in(QUIET);
    }

    /** In place of a figure that needs the yardstick, in rows that have none. */
    public static Cell noYardstick(List<Stretch> stretches) {
        return quiet(stretches.stream().anyMatch(row -> row.comparison().unplaced() > 0) ? "no room" : "not known");
    }
}
