package org.plantscope.report.internal.sheets;

import org.plantscope.report.internal.tables.Styles;
import java.util.OptionalDouble;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.figures.Outcome;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.map.PlanMap;
import org.plantscope.report.internal.tables.GoalTables;
import org.plantscope.report.internal.tables.HaulageTables;
import org.plantscope.report.internal.tables.LoadTables;
import org.plantscope.report.internal.words.Account;
import org.plantscope.report.internal.words.SideBySide;
import org.plantscope.report.internal.words.StepWords;
import org.plantscope.report.internal.words.YourPlanWords;
import org.plantscope.report.layout.Book;
import org.plantscope.report.layout.Cell;
import org.plantscope.report.layout.Column;
import org.plantscope.report.layout.Figures;
import org.plantscope.report.layout.Page;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Plan;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.YourPlan;
import org.plantscope.study.Study;

/** The plants that the planner chose on Try it, solved, beside the leading plan. */
public final class YourPlanSheet {
    private YourPlanSheet() {}

    public static void addTo(Book book, Results results, Totals totals) {
        results.yourPlan().ifPresent(yours -> add(book, results.study(), totals, yours));
    }

    private static void add(Book book, Study study, Totals totals, YourPlan yours) {
        ScenarioResult result = yours.result();
        Page page = book.add(
                result.scenario().name(), "The plants that you chose on Try it, against the leading plan.");
        page.printUpright();
        Account account = new YourPlanWords(study, totals, yours).account();
        account.lead().forEach(page::sentence);
        account.cautions().forEach(page::caution);
        account.details().forEach(page::note);
        Optional<Outcome> outcome = totals.outcome(result);
        // The timeline sets costs against the yardstick, which untreated waste would flatter.
        outcome.filter(some -> some.isDated() && !yours.leavesWaste())
                .map(some -> TimelineSheet.insert(book, book.pages().size(), study, totals, some))
                .ifPresent(sheet -> page.line(
                        sheet.link("Year by year"), "The timeline, with each year's loads, costs and limits."));
        comparison(page, SideBySide.of(study, totals, yours));
        plants(page, yours);
        PlanMap.fitting(page, study, result).ifPresent(map -> map.placeOn(page));
        page.keepTogetherSoFar();
        // Waste that is left untreated would help to meet goals and limits.
        if (!yours.leavesWaste()) {
            GoalTables.addTo(page, result, yours.plan(), study);
            if (result.scenario().goals().stream().anyMatch(goal -> !goal.aim().hasTarget())) {
                page.note("On this sheet, best means best for the plants that you chose.");
            }
        }
        outcome.map(some -> new LoadTables(page, study, totals, some)).ifPresent(waste -> {
            waste.loads();
            waste.outlets();
            waste.shipments();
        });
        study.transport()
                .ifPresent(transport -> HaulageTables.addTo(
                        page, transport, yours.plan().haulage().orElseThrow()));
    }

    private static void comparison(Page page, List<SideBySide> rows) {
        Function<SideBySide, Figures> shown = row -> Figures.comparing(row.yours(), row.recommended());
        page.heading("Against the leading plan");
        page.table(
                rows,
                List.of(
                        Column.names("Figure", SideBySide::label),
                        Column.figures(YourPlan.NAME, row -> shown.apply(row).of(row.yours())),
                        Column.figures("Leading plan", row -> shown.apply(row).of(row.recommended())),
                        Column.figures("Difference", row -> shown.apply(row).of(row.difference())),
                        Column.figures(
                                "Change",
                                row -> row.recommended() > 0 && row.yours() >= 0
                                        ? Styles.change(Figures.CHANGE, OptionalDouble.of(row.difference() / row.recommended()))
                                        : Cell.EMPTY)));
    }

    private static String course(Plan plan, Decision decision) {
        return StepWords.decided(plan, decision)
                + plan.steps().stream()
                        .filter(step -> step.plant().equals(decision.plant().name()))
                        .flatMap(step -> step.upgrade().stream())
                        .map(upgrade -> " (" + upgrade.name() + ")")
                        .findFirst()
                        .orElse("");
    }

    /** An upgrade may differ too, at a plant that was not switched. */
    private static void plants(Page page, YourPlan yours) {
        List<Decision> mine = yours.result().decisions();
        List<Decision> theirs = yours.recommended().decisions();
        IntFunction<String> here = row -> course(yours.plan(), mine.get(row));
        IntFunction<String> there = row -> course(yours.recommendedPlan(), theirs.get(row));
        List<Integer> differing = IntStream.range(0, mine.size())
                .filter(row -> !here.apply(row).equals(there.apply(row)))
                .boxed()
                .toList();
        if (!differing.isEmpty()) {
            page.heading("Where the plans differ");
            page.table(
                    differing,
                    List.of(
                            Column.names("Plant", row -> mine.get(row).plant().name()),
                            Column.figures(YourPlan.NAME, row -> Cell.text(here.apply(row))),
                            Column.figures("Leading plan", row -> Cell.text(there.apply(row)))));
        }
    }
}
