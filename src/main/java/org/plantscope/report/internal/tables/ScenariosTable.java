package org.plantscope.report.internal.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.document.Tone;
import org.plantscope.report.internal.figures.Contrast;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.words.Amounts;
import org.plantscope.report.internal.words.FlowWords;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.PlanWords;
import org.plantscope.report.internal.words.SummaryWords;
import org.plantscope.selection.Decision;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Flows;
import org.plantscope.study.Measure;
import org.plantscope.study.Role;
import org.plantscope.study.Study;

/** A row for each scenario, on the Summary. */
public final class ScenariosTable {
    /** In the title of each table that could be taken for the one plan's. */
    static final String OWN_PLANS = "each scenario's own plan";

    /** More would leave the first sheet of paper no room for its chart. */
    private static final int MOST_IN_BRIEF = 10;

    private final Section section;
    private final Results results;
    private final Study study;
    private final Totals totals;
    private final List<Row> rows;
    private final List<TableColumn<Row>> misses;
    private final TableColumn<Row> names = TableColumn.labels(
            "Scenario", row -> row.target().link(row.result().scenario().name()));

    /** A scenario's answer and its sheet. */
    private record Row(ScenarioResult result, Section target) {}

    public ScenariosTable(Section section, Results results, Totals totals, List<Section> targets) {
        this.section = section;
        this.results = results;
        this.totals = totals;
        study = results.study();
        rows = IntStream.range(0, targets.size())
                .mapToObj(index -> new Row(results.scenarios().get(index), targets.get(index)))
                .toList();
        misses = GoalTables.missColumns(
                results.scenarios().stream()
                        .flatMap(result -> GoalTables.missable(result).stream())
                        .toList(),
                row -> row.result().goalMiss());
    }

    public static String keptHeader(Totals totals) {
        return totals.title(totals.mainOutput()) + " kept";
    }

    public static String cutHeader(Totals totals, Measure emission) {
        return totals.title(emission) + " cut";
    }

    /** All of it, where the change is too small to matter. */
    public static OptionalDouble kept(Totals totals, ScenarioResult result) {
        return totals.outputKept(result).stream()
                .map(kept -> Contrast.matters(kept - 1) ? kept : 1)
                .findAny();
    }

    public void add() {
        List<TableColumn<Row>> columns =
                new ArrayList<>(List.of(names, TableColumn.labels("Status", row -> status(row.result()))));
        TableColumn<Row> inShort =
                TableColumn.sentences("In short", row -> TableCell.text(PlanWords.inShort(row.result())));
        section.heading(hasFutures() ? Phrases.capitalised(OWN_PLANS) : "Scenarios");
        if (hasFutures()) {
            section.note(
                    "Here each future has a plan of its own, made as if that future were certain. None of these is the one plan.");
        }
        if (SummaryWords.planned(results).isEmpty()) {
            columns.add(inShort);
            section.table(rows, columns);
            section.note("Click a scenario for its details.");
        } else if (study.flows().isPresent()) {
            withFlows(columns, study.flows().get());
        } else {
            columns.add(open("Plants open"));
            columns.add(count("Closed", Decision.Action.CLOSED));
            if (study.plants().stream().anyMatch(plant -> !plant.exists())) {
                columns.add(count("Built", Decision.Action.BUILT));
            }
            columns.addAll(misses);
            columns.addAll(extremes());
            section.table(rows, columns);
            note("");
            if (SummaryWords.planned(results).size() > MOST_IN_BRIEF) {
                keptAndCutAgainstToday("Kept and cut", rows.size());
            }
            whatEachDoes();
        }
    }

    /** The main figures of several plans without flows, the leading one first. */
    public void addInBrief() {
        keptAndCutAgainstToday("Main figures", MOST_IN_BRIEF);
    }

    private void keptAndCutAgainstToday(String heading, int most) {
        String leading = results.leading().orElseThrow().name();
        List<Row> planned = rows.stream()
                .filter(row -> row.result().plan().isPresent())
                .sorted(Comparator.comparing(
                        row -> !row.result().scenario().name().equals(leading)))
                .toList();
        boolean closes = planned.stream()
                .anyMatch(row ->
                        !PlanWords.names(row.result(), Decision.Action.CLOSED).isEmpty());
        List<TableColumn<Row>> columns = new ArrayList<>(List.of(names, open("Plants open")));
        columns.addAll(keptAndCut());
        section.heading(heading);
        section.table(planned.stream().limit(most).toList(), columns);
        section.note((planned.size() > most ? Phrases.partOf(most, planned.size()) + " plans are shown. " : "")
                + "Kept and cut are against today's fleet" + (closes ? ", with no closed plant's waste placed" : "")
                + "; a negative cut is a rise.");
    }

    /** In parts, so that the page stays upright and has room for the map. */
    private void withFlows(List<TableColumn<Row>> columns, Flows flows) {
        List<PlanOutcome> outcomes = totals.outcomes();
        PlanOutcome first = outcomes.get(0);
        columns.add(open(first.isDated() ? "Plants open in " + first.last().label() : "Plants open"));
        boolean priced = outcomes.stream().anyMatch(outcome -> !outcome.costs().isEmpty());
        if (priced) {
            Measure money = flows.measure(BuiltIn.NET_COST);
            NumberStyle figures = NumberStyle.around(outcomes.stream()
                    .mapToDouble(outcome -> Math.abs(outcome.netCost()))
                    .max()
                    .orElseThrow());
            columns.add(outcome(Phrases.labelled(money), outcome -> figures.of(outcome.netCost())));
            columns.add(outcome(
                    Phrases.labelled("Saving", money),
                    outcome -> outcome.saving().isPresent()
                            ? figures.of(outcome.saving())
                            : Cells.noYardstick(outcome.stretches())));
        }
        if (outcomes.stream().anyMatch(PlanOutcome::isPartlyCompared)) {
            columns.add(outcome("Years compared", outcome -> TableCell.text(Amounts.yearsOf(outcome.compared()))));
        }
        if (!flows.network().outlets().isEmpty()) {
            columns.add(outcome("Share to outlets", outcome -> NumberStyle.PERCENT.of(outcome.shareToOutlets())));
        }
        columns.addAll(misses);
        columns.addAll(extremes());
        section.table(rows, columns);
        String period = first.isDated()
                ? "added up over " + Amounts.yearsOf(first.stretches()) + " and discounted"
                : "for a year";
        note((priced ? "Net cost is " + period + ". " : "")
                + "Each scenario is compared with " + totals.yardstick() + " at its own waste and prices"
                + (outcomes.stream().anyMatch(PlanOutcome::isPartlyCompared)
                        ? ", in the years in which that has room."
                        : ".")
                + FlowWords.exception(outcomes).map(next -> " " + next.text()).orElse("")
                + (priced ? " A negative saving is an extra cost." : ""));
        CashTable.addTo(section, outcomes);
        if (!study.measures(Role.EMISSION).isEmpty()
                && outcomes.stream().anyMatch(each -> !each.compared().isEmpty())) {
            keptAndCutWithFlows(outcomes);
        }
        whatEachDoes();
    }

    private boolean hasFutures() {
        return results.onePlan().isPresent();
    }

    private void whatEachDoes() {
        if (rows.size() > 1) {
            section.heading("What " + (hasFutures() ? OWN_PLANS : "each scenario") + " does");
            rows.forEach(row ->
                    section.line(row.target().link(row.result().scenario().name()), PlanWords.inShort(row.result())));
        }
    }

    private void keptAndCutWithFlows(List<PlanOutcome> outcomes) {
        List<TableColumn<Row>> columns = new ArrayList<>(List.of(names));
        columns.addAll(keptAndCut());
        section.heading("Kept and cut" + (hasFutures() ? " by " + OWN_PLANS : "") + ", against " + totals.yardstick());
        section.table(
                rows.stream().filter(row -> row.result().plan().isPresent()).toList(), columns);
        section.note(Sentence.of("A negative cut is a rise.")
                .then(FlowWords.exception(outcomes))
                .then(FlowWords.uncountedIn(study, totals, outcomes)));
    }

    private void note(String yardstick) {
        section.note(("Click a scenario for its details. Optimal means proven best. " + yardstick).strip()
                + (misses.isEmpty() ? "" : " " + GoalTables.GOAL_MISS));
    }

    private List<TableColumn<Row>> keptAndCut() {
        List<TableColumn<Row>> columns = new ArrayList<>(
                List.of(planned(keptHeader(totals), NumberStyle.PERCENT, result -> kept(totals, result))));
        for (Measure emission : PlanWords.leadingEmissions(study)) {
            columns.add(TableColumn.figures(
                    cutHeader(totals, emission),
                    row -> Cells.change(NumberStyle.PERCENT, totals.cut(row.result(), emission))));
        }
        return columns;
    }

    /** What each goal without a target reaches, but for Net cost, which has its column anyway. */
    private List<TableColumn<Row>> extremes() {
        Map<String, List<GoalResult>> byName = SummaryWords.planned(results).stream()
                .flatMap(result -> result.plan().orElseThrow().goals().stream())
                .filter(reached -> !reached.goal().aim().hasTarget()
                        && !study.builtIn(reached.goal().measure()).equals(Optional.of(BuiltIn.NET_COST)))
                .collect(Collectors.groupingBy(
                        reached -> reached.goal().name(), LinkedHashMap::new, Collectors.toList()));
        List<TableColumn<Row>> columns = new ArrayList<>();
        byName.forEach((name, reached) -> columns.add(planned(
                Phrases.labelled(name, reached.get(0).goal().measure()),
                NumberStyle.around(reached.get(0).result()),
                result -> result.plan().orElseThrow().goals().stream()
                        .filter(goal -> goal.goal().name().equals(name))
                        .mapToDouble(GoalResult::result)
                        .findAny())));
        return columns;
    }

    private TableColumn<Row> outcome(String header, Function<PlanOutcome, TableCell> cell) {
        return TableColumn.figures(
                header, row -> totals.outcome(row.result()).map(cell).orElse(TableCell.EMPTY));
    }

    private static TableColumn<Row> open(String header) {
        return planned(
                header,
                NumberStyle.WHOLE,
                result -> OptionalDouble.of(result.plan().orElseThrow().open().size()));
    }

    private static TableColumn<Row> count(String header, Decision.Action action) {
        return planned(
                header,
                NumberStyle.WHOLE,
                result -> OptionalDouble.of(PlanWords.names(result, action).size()));
    }

    private static TableColumn<Row> planned(
            String header, NumberStyle figures, Function<ScenarioResult, OptionalDouble> figure) {
        return TableColumn.figures(
                header,
                row -> row.result().plan().isPresent() ? figures.of(figure.apply(row.result())) : TableCell.EMPTY);
    }

    private static TableCell status(ScenarioResult result) {
        return TableCell.text(result.status().label())
                .in(
                        switch (result.status()) {
                            case OPTIMAL -> Tone.GOOD;
                            case BEST_FOUND, NO_PLAN_FOUND -> Tone.WARNING;
                            case IMPOSSIBLE -> Tone.BAD;
                        });
    }
}
