package org.plantscope.report.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.figures.Contrast;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.figures.Yardstick;
import org.plantscope.report.internal.words.Amounts;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Measure;
import org.plantscope.study.Role;
import org.plantscope.study.Study;

/** The few figures of one plan that a meeting asks for, beside its yardstick. */
public final class MainFigures {
    private static final int MOST_EMISSIONS = 3;
    private static final String NOT_TODAY =
            " Doing nothing keeps today's plants, but sends the waste the cheapest way, so its loads may not be today's.";

    private static final String NOT_ITS_OWN =
            " Here %s has this plan's waste and prices, and sends the waste the cheapest way, so its figures may not be its own.";

    private enum Row {
        YARDSTICK,
        PLAN,
        CHANGE
    }

    private MainFigures() {}

    public static void addTo(Section section, Study study, Totals totals, ScenarioResult result, String label) {
        List<TableColumn<Row>> columns = new ArrayList<>();
        columns.add(TableColumn.names("", row -> switch (row) {
            case YARDSTICK -> study.flows().isPresent() ? Yardstick.of(result).title() : "Today";
            case PLAN -> label;
            case CHANGE -> "Change";
        }));
        totals.outcome(result).filter(outcome -> !outcome.costs().isEmpty()).ifPresent(outcome -> {
            Contrast costs = outcome.netCosts();
            columns.add(column(
                    Phrases.labelled(outcome.flows().measure(BuiltIn.NET_COST)),
                    costs,
                    NumberStyle.around(costs.figures().map(Math::abs).max().orElse(0))));
        });
        for (Measure measure : measures(study, totals, result)) {
            columns.add(column(
                    Phrases.labelled(totals.title(measure), measure),
                    totals.contrast(result, measure),
                    totals.figures(
                            study.builtIn(measure).isPresent()
                                    ? study.flows().orElseThrow().treated()
                                    : measure)));
        }
        boolean compared = totals.outcome(result)
                .map(outcome -> !outcome.compared().isEmpty())
                .orElse(true);
        section.heading("Main figures");
        section.table(compared ? List.of(Row.values()) : List.of(Row.PLAN), columns);
        totals.outcome(result)
                .map(outcome -> ((outcome.isDated() ? period(outcome) : "")
                                + (!compared
                                        ? ""
                                        : outcome.yardstick().isScenario()
                                                ? NOT_ITS_OWN.formatted(
                                                        outcome.yardstick().name())
                                                : NOT_TODAY))
                        .strip())
                .filter(note -> !note.isEmpty())
                .ifPresent(section::note);
    }

    /** The main output, the first emissions, and what a plan with flows may give up for them. */
    private static List<Measure> measures(Study study, Totals totals, ScenarioResult result) {
        Stream<Measure> burdens = totals.builtInAmounts().stream()
                .filter(measure -> study.builtIn(measure)
                        .filter(which -> which == BuiltIn.WASTE_TO_OUTLETS || which == BuiltIn.HAULAGE_DISTANCE)
                        .isPresent())
                .filter(measure -> !totals.contrast(result, measure).isAllZero());
        return Stream.of(
                        Stream.of(totals.mainOutput()),
                        study.measures(Role.EMISSION).stream().limit(MOST_EMISSIONS),
                        burdens)
                .flatMap(measures -> measures)
                .toList();
    }

    private static String period(PlanOutcome outcome) {
        String years = Amounts.yearsOf(outcome.compared().isEmpty() ? outcome.stretches() : outcome.compared());
        return outcome.costs().isEmpty()
                ? "For an average year of " + years + "."
                : "Net cost is added up over " + years
                        + " and discounted. The rest are for an average one of those years.";
    }

    private static TableColumn<Row> column(String header, Contrast contrast, NumberStyle figures) {
        return TableColumn.figures(header, row -> switch (row) {
            case YARDSTICK -> figures.of(contrast.yardstick());
            case PLAN -> figures.of(contrast.plan());
            case CHANGE -> Cells.change(NumberStyle.CHANGE, contrast.change());
        });
    }
}
