package org.plantscope.report.internal.sections;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.map.PlanMap;
import org.plantscope.report.internal.tables.Cells;
import org.plantscope.report.internal.tables.ContrastTables;
import org.plantscope.report.internal.tables.GoalTables;
import org.plantscope.report.internal.tables.HaulageTables;
import org.plantscope.report.internal.tables.LoadTables;
import org.plantscope.report.internal.words.Account;
import org.plantscope.report.internal.words.FutureNames;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.SideBySide;
import org.plantscope.report.internal.words.StepWords;
import org.plantscope.report.internal.words.YourFuturesWords;
import org.plantscope.report.internal.words.YourPlanWords;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Plan;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.YourPlan;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Study;

/** The plants that the planner chose on Try it, solved, beside the leading plan. */
public final class YourPlanSection {
    private YourPlanSection() {}

    static Section addTo(Document document, Results results, Totals totals, YourPlan yours) {
        Study study = results.study();
        YourPlanWords words = new YourPlanWords(results, totals, yours);
        ScenarioResult result = yours.result();
        Section section = document.add(
                result.scenario().name(), "The plants that you chose on Try it, against " + words.start() + ".");
        section.about(ScenarioSection.TOPIC, words.fullName());
        section.printUpright();
        Account account = words.account();
        account.lead().stream().limit(1).forEach(section::headline);
        account.lead().stream().skip(1).forEach(section::sentence);
        account.cautions().forEach(section::caution);
        account.details().forEach(section::note);
        if (!yours.futures().isEmpty()) {
            acrossFutures(section, study, totals, words, yours);
            return section;
        }
        Optional<PlanOutcome> outcome = totals.outcome(result);
        // The timeline sets costs against the yardstick, which untreated waste would flatter.
        outcome.filter(some -> some.isDated() && !yours.leavesWaste())
                .map(some -> TimelineSection.insert(document, section, study, totals, some))
                .ifPresent(years -> section.line(
                        years.link("Year by year"), "The timeline, with each year's loads, costs and limits."));
        comparison(section, words, SideBySide.of(study, totals, yours));
        plants(section, words, yours);
        PlanMap.part(study, result).ifPresent(section::add);
        section.keepTogetherSoFar();
        outcome.filter(any -> !yours.leavesWaste())
                .ifPresent(some -> new ContrastTables(section, study, totals, some).addAll());
        // Waste that is left untreated would help to meet goals and limits.
        if (!yours.leavesWaste()) {
            GoalTables.addTo(section, result, yours.plan(), study);
            if (result.scenario().goals().stream().anyMatch(goal -> !goal.aim().hasTarget())) {
                section.note("Here, best means best for the plants that you chose.");
            }
        }
        outcome.map(some -> new LoadTables(section, study, totals, some)).ifPresent(waste -> {
            waste.loads();
            waste.outlets();
            waste.shipments();
        });
        study.transport()
                .ifPresent(transport -> HaulageTables.addTo(
                        section, transport, yours.plan().haulage().orElseThrow()));
        return section;
    }

    /** One future's costs and goals would pass for the plan's, so only its plants and loads are shown. */
    private static void acrossFutures(
            Section section, Study study, Totals totals, YourPlanWords words, YourPlan yours) {
        comparison(section, words, SideBySide.of(study, totals, yours));
        section.note("Each figure is the weighted mean over the futures.");
        if (!yours.leavesWaste()) {
            List<SideBySide> costs = YourFuturesWords.costs(totals, yours);
            NumberStyle money = NumberStyle.around(costs.stream()
                    .mapToDouble(cost -> Math.abs(cost.yours()))
                    .max()
                    .orElseThrow());
            section.heading(Phrases.labelled(
                    "Net cost in each future", study.flows().orElseThrow().measure(BuiltIn.NET_COST)));
            section.table(
                    costs,
                    List.of(
                            TableColumn.names("Future", SideBySide::label),
                            TableColumn.figures(YourPlan.NAME, row -> money.of(row.yours())),
                            TableColumn.figures(words.startTitle(), row -> money.of(row.recommended())),
                            TableColumn.figures("Difference", row -> money.of(row.difference()))));
        }
        section.caution(Sentence.of("The rest of this sheet shows only {future}.", FutureNames.likeliest(study)));
        plants(section, words, yours);
        PlanMap.part(study, yours.result()).ifPresent(section::add);
        LoadTables waste = new LoadTables(
                section, study, totals, totals.outcome(yours.result()).orElseThrow());
        waste.loads();
        waste.outlets();
        waste.shipments();
    }

    private static void comparison(Section section, YourPlanWords words, List<SideBySide> rows) {
        Function<SideBySide, NumberStyle> shown = row -> NumberStyle.comparing(row.yours(), row.recommended());
        section.heading("Against " + words.start());
        section.table(
                rows,
                List.of(
                        TableColumn.names("Figure", SideBySide::label),
                        TableColumn.figures(
                                YourPlan.NAME, row -> shown.apply(row).of(row.yours())),
                        TableColumn.figures(
                                words.startTitle(), row -> shown.apply(row).of(row.recommended())),
                        TableColumn.figures(
                                "Difference", row -> shown.apply(row).of(row.difference())),
                        TableColumn.figures(
                                "Change",
                                row -> row.recommended() > 0 && row.yours() >= 0
                                        ? Cells.change(
                                                NumberStyle.CHANGE,
                                                OptionalDouble.of(row.difference() / row.recommended()))
                                        : TableCell.EMPTY)));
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
    private static void plants(Section section, YourPlanWords words, YourPlan yours) {
        List<Decision> mine = yours.result().decisions();
        List<Decision> theirs = yours.recommended().decisions();
        IntFunction<String> here = row -> course(yours.plan(), mine.get(row));
        IntFunction<String> there = row -> course(yours.recommendedPlan(), theirs.get(row));
        List<Integer> differing = IntStream.range(0, mine.size())
                .filter(row -> !here.apply(row).equals(there.apply(row)))
                .boxed()
                .toList();
        if (!differing.isEmpty()) {
            section.heading("Where the plans differ");
            section.table(
                    differing,
                    List.of(
                            TableColumn.names(
                                    "Plant", row -> mine.get(row).plant().name()),
                            TableColumn.figures(YourPlan.NAME, row -> TableCell.text(here.apply(row))),
                            TableColumn.figures(words.startTitle(), row -> TableCell.text(there.apply(row)))));
        }
    }
}
