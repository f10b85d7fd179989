package org.plantscope.report.internal.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plantscope.analysis.Results;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.document.Tone;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.map.PlanMap;
import org.plantscope.report.internal.tables.Cells;
import org.plantscope.report.internal.tables.ContrastTables;
import org.plantscope.report.internal.tables.GoalTables;
import org.plantscope.report.internal.tables.HaulageTables;
import org.plantscope.report.internal.tables.LoadTables;
import org.plantscope.report.internal.tables.WorthTables;
import org.plantscope.report.internal.words.Account;
import org.plantscope.report.internal.words.AskedWords;
import org.plantscope.report.internal.words.CommitmentWords;
import org.plantscope.report.internal.words.Doubts;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.PlanWords;
import org.plantscope.report.internal.words.WorthWords;
import org.plantscope.selection.Conflict;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Plan;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.Step;
import org.plantscope.study.Measure;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/**
 * One scenario's sheet. Its tables share their columns: a name, four short ones, and a sentence. The answer comes
 * first, then what it does to the goals, thresholds and totals, then the long lists of plants and shipments.
 */
public final class ScenarioSection {
    static final String TOPIC = "Plans";

    private static final String CHANGES = "What changes";
    private static final String OTHERS = "What stays as it is";

    /** A longer list of changes would bury what they come to, and so follows that. */
    private static final int MOST_CHANGES_FIRST = 15;

    /** A decision beside the score behind it. */
    private record Row(Decision decision, PlantScore score) {}

    private final Section section;
    private final Results results;
    private final Totals totals;
    private final ScenarioResult result;
    private final Doubts doubts;

    private ScenarioSection(Section section, Results results, Totals totals, ScenarioResult result) {
        this.section = section;
        this.results = results;
        this.totals = totals;
        this.result = result;
        doubts = new Doubts(results, result);
    }

    /** Returns the sheets in the order of the scenarios. That of a dated plan is followed by its timeline. */
    public static List<Section> addAll(Document document, int position, Results results, Totals totals) {
        List<Section> sections = new ArrayList<>();
        for (ScenarioResult result : results.scenarios()) {
            sections.add(document.insert(
                            position + sections.size(), result.scenario().name(), "")
                    .about(TOPIC, result.scenario().name()));
        }
        AskedWords asked = new AskedWords(results.study().scenarios());
        for (int index = 0; index < sections.size(); index++) {
            Section section = sections.get(index);
            ScenarioResult result = results.scenarios().get(index);
            Optional<Section> timeline = totals.outcome(result)
                    .filter(PlanOutcome::isDated)
                    .map(outcome -> TimelineSection.insert(document, section, results.study(), totals, outcome));
            new ScenarioSection(section, results, totals, result).fill(asked, timeline);
        }
        return sections;
    }

    /** How a table of the fleet's figures begins. */
    static List<TableColumn<Measure>> todayColumns(Totals totals) {
        return List.of(
                TableColumn.names("Measure", Phrases::labelled),
                TableColumn.figures("Shown as", measure -> TableCell.text(totals.combinedAs(measure))),
                TableColumn.figures("Today", measure -> totals.figures(measure).of(totals.today(measure))));
    }

    private void fill(AskedWords asked, Optional<Section> timeline) {
        section.note(asked.of(result.scenario()));
        CommitmentWords.of(result.scenario()).ifPresent(section::note);
        CommitmentWords.ownPlan(result.scenario()).ifPresent(section::note);
        Account account = new PlanWords(results.study(), totals).answer(PlanWords.THIS_SCENARIO, result);
        account.lead().stream().limit(1).forEach(section::headline);
        account.lead().stream().skip(1).forEach(section::sentence);
        account.cautions().forEach(section::caution);
        account.details().forEach(section::sentence);
        result.notes().forEach(section::caution);
        timeline.ifPresent(years ->
                section.line(years.link("Year by year"), "The timeline, with each year's loads, costs and limits."));

        result.conflict().ifPresent(conflict -> conflict(section, conflict));
        result.plan().ifPresent(this::plan);
    }

    private void plan(Plan plan) {
        Set<String> touched = plan.steps().stream().map(Step::plant).collect(Collectors.toSet());
        Map<Boolean, List<Row>> changed = IntStream.range(0, result.decisions().size())
                .mapToObj(position -> new Row(
                        result.decisions().get(position), results.scores().get(position)))
                .sorted(Comparator.comparingInt(row -> row.score().rank()))
                .collect(
                        Collectors.partitioningBy(row -> row.decision().action().isChange()
                                || touched.contains(row.decision().plant().name())));
        List<Row> changes = changed.getOrDefault(true, List.of());
        List<Row> others = changed.getOrDefault(false, List.of());
        totals.outcome(result)
                .ifPresentOrElse(
                        outcome -> withFlows(outcome, changes, others), () -> withoutFlows(plan, changes, others));
    }

    private void withoutFlows(Plan plan, List<Row> changes, List<Row> others) {
        decisions(CHANGES, changes);
        GoalTables.addTo(section, result, plan, results.study());
        totals(plan);
        decisions(OTHERS, others);
        WorthTables.reversals(section, results.study(), result);
        results.study()
                .transport()
                .ifPresent(transport ->
                        plan.haulage().ifPresent(haulage -> HaulageTables.addTo(section, transport, haulage)));
    }

    private void withFlows(PlanOutcome outcome, List<Row> changes, List<Row> others) {
        Study study = results.study();
        LoadTables waste = new LoadTables(section, study, totals, outcome);
        boolean few = changes.size() <= MOST_CHANGES_FIRST;

        section.printUpright();
        PlanMap.part(study, result).ifPresent(section::add);
        section.keepTogetherSoFar();
        if (few) {
            decisions(CHANGES, changes);
        } else {
            section.heading("The long lists, further down");
            section.linkAhead(CHANGES, Words.count(changes.size(), "plant") + ", each with the reason.");
            if (!others.isEmpty()) {
                section.linkAhead(OTHERS, Words.count(others.size(), "plant") + ".");
            }
            if (result.decisions().stream()
                    .anyMatch(decision -> decision.ifReversed().isPresent())) {
                section.linkAhead(WorthTables.REVERSALS, "From the closest call to the clearest.");
            }
            waste.linksAhead();
        }
        new ContrastTables(section, study, totals, outcome).addAll();
        waste.outlets();
        GoalTables.addTo(section, result, outcome.plan(), study);
        WorthTables.businessCases(section, study, totals, result);
        waste.loads();
        decisions(CHANGES, few ? List.of() : changes);
        waste.diversions();
        WorthTables.reversals(section, study, result);
        decisions(OTHERS, others);
        waste.shipments();
    }

    private void decisions(String heading, List<Row> rows) {
        if (rows.isEmpty()) {
            return;
        }
        Plan plan = result.plan().orElseThrow();
        section.heading(heading);
        section.table(
                rows,
                List.of(
                        TableColumn.names("Plant", row -> row.decision().plant().name()),
                        TableColumn.figures("Decision", row -> Cells.decided(plan, row.decision(), false)),
                        TableColumn.figures(
                                "Firm or on merit",
                                row -> Cells.basis(row.decision().basis())),
                        TableColumn.figures(
                                "Rank", row -> NumberStyle.WHOLE.of(row.score().rank())),
                        TableColumn.figures(
                                ScoresSection.STRICT,
                                row -> NumberStyle.SCORE.of(row.score().strictEfficiency())),
                        TableColumn.sentences("Why", row -> why(row.decision()))));
    }

    private TableCell why(Decision decision) {
        String doubt = doubts.about(decision);
        Sentence reason = new WorthWords(results.study(), result).reason(decision);
        return doubt.isEmpty()
                ? TableCell.text(reason)
                : TableCell.text(reason.then(Sentence.plain(doubt))).in(Tone.WARNING);
    }

    private void totals(Plan plan) {
        List<TableColumn<Measure>> columns = new ArrayList<>(todayColumns(totals));
        columns.add(TableColumn.figures(
                "This plan", measure -> totals.figures(measure).of(totals.under(plan, measure))));
        columns.add(TableColumn.figures(
                "Change", measure -> Cells.change(NumberStyle.CHANGE, totals.change(result, measure))));
        section.heading("The fleet against today's");
        section.note(
                "Amounts are added up over the open plants, each at its present figures. Rates and percentages are plain averages.");
        section.table(results.study().measures(), columns);
    }

    static void conflict(Section section, Conflict conflict) {
        section.heading("Why");
        section.sentence(conflict.explanation());
        if (!conflict.remedies().isEmpty()) {
            section.heading("What would work");
            section.note(
                    Phrases.agreeing(conflict.remedies().size(), "Make this change", "Make any one of these changes")
                            + " in your own sheets, and send the workbook in again. A number in a scenario's row on"
                            + " Scenarios prevails over the one on Thresholds.");
            conflict.remedies().forEach(remedy -> section.sentence(remedy.sentence()));
        }
    }
}
