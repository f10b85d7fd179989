package org.plantscope.report.internal.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableChart;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.figures.AcrossFutures;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.map.PlanMap;
import org.plantscope.report.internal.tables.BranchTables;
import org.plantscope.report.internal.tables.CashTable;
import org.plantscope.report.internal.tables.FutureTables;
import org.plantscope.report.internal.tables.TrialsTable;
import org.plantscope.report.internal.words.Agenda;
import org.plantscope.report.internal.words.Amounts;
import org.plantscope.report.internal.words.FutureNames;
import org.plantscope.report.internal.words.OnePlanCalls;
import org.plantscope.report.internal.words.OnePlanWords;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.selection.OnePlan;
import org.plantscope.selection.UnplacedWaste;
import org.plantscope.study.Year;

/** The one plan for all the futures, on its own sheet and on the Summary's first page; or why there is none. */
final class OnePlanSection {
    private final Section section;
    private final Results results;
    private final Totals totals;
    private final Optional<AcrossFutures> across;
    private final Optional<TableChart> chart;

    private OnePlanSection(Section section, Results results, Totals totals, OnePlan plan) {
        this.section = section;
        this.results = results;
        this.totals = totals;
        across = AcrossFutures.of(results, totals);
        chart = across.map(this::withPlan);
        if (across.isEmpty()) {
            withoutPlan(plan);
        }
    }

    /** Empty for a study without futures. */
    static Optional<OnePlanSection> addTo(Document document, Results results, Totals totals) {
        return results.onePlan().map(plan -> {
            Section section = document.add(
                    OnePlan.NAME,
                    plan.hasPlan()
                            ? "What to do for all the futures, and how that turns out in each."
                            : "Why no one plan serves all the futures.");
            section.about(OnePlan.NAME, OnePlan.NAME).printUpright();
            return new OnePlanSection(section, results, totals, plan);
        });
    }

    /** The rest of the Summary's first page, and what follows it at once. */
    void addForTheMeeting(Section summary) {
        AcrossFutures futures = across.orElseThrow();
        TableChart ofTheFew = new FutureTables(futures, totals).addInBrief(summary);
        boolean few = futures.outcomes().size() <= TrialsTable.MOST_ACROSS;
        if (few) {
            new TrialsTable(futures).addInBrief(summary);
        }
        // The chart only repeats the tables, so it is the first thing to give way to a long answer.
        summary.keepTogetherSoFar();
        summary.chart(few ? chart.orElseThrow() : ofTheFew);
        new BranchTables(futures).addTimeline(summary);
        List<Sentence> calls = new OnePlanCalls(futures).closest();
        if (!calls.isEmpty()) {
            summary.heading("The closest calls");
            calls.forEach(summary::sentence);
        }
        summary.line(
                section.link(OnePlan.NAME),
                "Each decision with its reason and its price, the map, and the cost line by line.");
    }

    private TableChart withPlan(AcrossFutures futures) {
        OnePlanWords words = new OnePlanWords(results, totals, futures);
        FutureTables tables = new FutureTables(futures, totals);
        BranchTables branches = new BranchTables(futures);
        List<Sentence> agenda = new Agenda(futures).inFull();
        section.headline(Sentence.joined(List.of(words.whatItIs(), agenda.get(0))));
        agenda.stream().skip(1).forEach(section::sentence);
        words.findings().forEach(section::sentence);
        words.cautions().forEach(section::caution);
        words.notes().forEach(section::caution);
        branches.addTimeline(section);
        tables.addInFull(section);
        new TrialsTable(futures).addInFull(section);
        TableChart byFuture = tables.addAgainstTheYardstick(section);
        section.chart(byFuture);
        CashTable.addOfOnePlan(section, futures.outcomes());
        tables.addCostLines(section);
        words.details().forEach(section::note);
        tables.addEmissions(section);
        map(futures);
        branches.addDecisions(section);
        branches.addReversals(section);
        return byFuture;
    }

    /** Of the last year in which the plants are the same in every future. */
    private void map(AcrossFutures futures) {
        PlanOutcome likeliest = futures.likeliest();
        PlanMap.part(results.study(), likeliest.plan(), futures.sharedRows() - 1)
                .ifPresent(map -> {
                    section.add(map);
                    section.note(Sentence.of(
                            "The plants on this map are the same in every future. The loads and hauls are those of {future}.",
                            FutureNames.likeliest(results.study())));
                });
    }

    private void withoutPlan(OnePlan plan) {
        section.headline(OnePlanWords.none(results.study(), plan));
        plan.conflict().ifPresent(conflict -> {
            ScenarioSection.conflict(section, conflict);
            if (!conflict.shortfalls().isEmpty()) {
                shortfalls(conflict.shortfalls());
            }
            if (results.study().settings().decideAgainIn().isEmpty()
                    && !results.study().futures().get(0).years().isEmpty()) {
                section.note(
                        "Everything is decided now. If some decisions can wait, give a year for Decide again in on Settings.");
            }
            plan.notes().forEach(section::caution);
        });
    }

    private void shortfalls(List<UnplacedWaste> shortfalls) {
        List<TableColumn<UnplacedWaste>> columns =
                new ArrayList<>(List.of(TableColumn.names("Future", UnplacedWaste::scenario)));
        List<Year> years = results.study().futures().get(0).years();
        if (!years.isEmpty()) {
            columns.add(TableColumn.figures(
                    "Years",
                    row -> TableCell.text(Amounts.years(years.stream()
                            .filter(year -> year.first() == row.year().orElseThrow())
                            .toList()))));
        }
        columns.add(TableColumn.amounts(
                Phrases.labelled(
                        "Waste a year", results.study().flows().orElseThrow().treated()),
                shortfalls,
                UnplacedWaste::waste));
        section.heading("Waste with no room, in the plan that comes nearest");
        section.table(shortfalls, columns);
    }
}
