package org.plantscope.report.internal.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plantscope.analysis.Leading;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.changes.ChangeWords;
import org.plantscope.report.internal.changes.RunChanges;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.Link;
import org.plantscope.report.internal.document.Medium;
import org.plantscope.report.internal.document.Part;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableChart;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.tables.MainFigures;
import org.plantscope.report.internal.tables.ScenariosTable;
import org.plantscope.report.internal.words.Account;
import org.plantscope.report.internal.words.ClosestCalls;
import org.plantscope.report.internal.words.Objections;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.SummaryWords;
import org.plantscope.report.internal.words.WorthWords;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Problem;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/**
 * The first sheet. Its first sheet of paper stands alone: the answer, the main cautions and figures, the closest calls,
 * and a map or a chart. Then come what changed, the scenarios, the warnings and the way to the other sheets.
 */
public final class SummarySection {
    private static final int MOST_CAUTIONS_FIRST = 2;

    private static final String CHANGES = "What changed since last time";

    private final Section section;
    private final Results results;
    private final Totals totals;

    /** Present where it leads. */
    private final Optional<OnePlanSection> onePlan;

    SummarySection(Section section, Results results, Totals totals, Optional<OnePlanSection> onePlan) {
        this.onePlan = onePlan.filter(
                any -> results.leading().flatMap(Leading::onePlan).isPresent());
        this.section = section;
        this.results = results;
        this.totals = totals;
    }

    public void fill(
            Document document,
            List<Section> scenarioSections,
            List<Problem> warnings,
            TableChart chart,
            Optional<RunChanges> changes) {
        Account account = SummaryWords.of(results, totals).withSlipsAmong(warnings);
        ScenariosTable scenarios = new ScenariosTable(section, results, totals, scenarioSections);
        List<Sentence> cautions = account.cautions();
        List<Sentence> later = cautions.stream().skip(MOST_CAUTIONS_FIRST).toList();
        Optional<ChangeWords> since = changes.map(ChangeWords::new);
        List<Sentence> changed = since.map(ChangeWords::details).orElse(List.of());
        Optional<ScenarioResult> leading = results.recommended().filter(any -> onePlan.isEmpty());
        List<Sentence> reservations = leading.flatMap(totals::outcome)
                .map(outcome -> new Objections(results.study(), outcome).reservations())
                .orElse(List.of());
        account.lead().stream().limit(1).forEach(section::headline);
        account.lead().stream().skip(1).forEach(section::sentence);
        cautions.stream().limit(MOST_CAUTIONS_FIRST).forEach(section::caution);
        // The first of them stands in for the main caution where there is none.
        int standingIn = cautions.isEmpty() ? Math.min(1, reservations.size()) : 0;
        reservations.stream()
                .limit(standingIn)
                .forEach(first -> section.caution(SummaryWords.onLeadingPlan(results, first)));
        if (standingIn < reservations.size()) {
            section.sentence(SummaryWords.onLeadingPlan(
                    results, Sentence.joined(reservations.subList(standingIn, reservations.size()))));
        }
        readOn(later.size(), warnings.size());
        since.ifPresent(words -> section.note(words.inShort().thenIf(!changed.isEmpty(), "The details are below.")));
        Optional<Part.OfMap> map = leading.flatMap(result ->
                scenarioSections.get(results.scenarios().indexOf(result)).map());
        onePlan.ifPresentOrElse(
                plan -> plan.addForTheMeeting(section), () -> forTheMeeting(leading, scenarios, map, chart));
        if (!later.isEmpty()) {
            section.heading("More cautions");
            later.forEach(section::caution);
        }
        section.add(new Part.Overflow("More close calls"));
        if (!changed.isEmpty()) {
            section.heading(CHANGES);
            changed.forEach(section::sentence);
        }
        if (!scenarioSections.isEmpty()) {
            scenarios.add();
        }
        List<Sentence> details = new ArrayList<>(account.details());
        details.removeAll(reservations);
        leading.flatMap(result -> new WorthWords(results.study(), result).closestCall())
                .ifPresent(details::remove);
        if (!details.isEmpty()) {
            section.heading("More to know");
            details.forEach(section::sentence);
        }
        if (!warnings.isEmpty()) {
            section.heading("Warnings");
            warnings.forEach(warning -> section.line(place(warning), warning.message()));
        }
        Section contents = section.only(Medium.WORKBOOK);
        contents.heading("In this workbook");
        contents.add(new Part.Contents(document.sections(Medium.WORKBOOK).stream()
                .filter(other -> !other.purpose().isEmpty())
                .toList()));
        contents.note(
                "Your own sheets follow these. Change them and send this workbook in again: the sheets with green tabs"
                        + " are then replaced, so rename any that you want to keep.");
    }

    private void readOn(int cautions, int warnings) {
        List<String> unread = new ArrayList<>();
        if (cautions > 0) {
            unread.add(Phrases.agreeing(cautions, "other caution", Words.count(cautions, "other caution")));
        }
        if (warnings > 0) {
            unread.add(Phrases.agreeing(warnings, "warning", Words.count(warnings, "warning")));
        }
        if (!unread.isEmpty()) {
            section.caution("Read the " + String.join(" and the ", unread) + " below before you rely on this answer.");
        }
    }

    /** The picture comes last, and takes the room that is left.  */
    private void forTheMeeting(
            Optional<ScenarioResult> leading, ScenariosTable scenarios, Optional<Part.OfMap> map, TableChart chart) {
        Study study = results.study();
        boolean sideBySide =
                study.flows().isEmpty() && SummaryWords.planned(results).size() > 1;
        if (sideBySide) {
            scenarios.addInBrief();
        } else {
            leading.ifPresent(result -> MainFigures.addTo(
                    section, study, totals, result, results.yourPlan().isPresent() ? "Leading plan" : "This plan"));
        }
        List<Sentence> calls = new ArrayList<>(
                leading.map(result -> ClosestCalls.of(results, result)).orElse(List.of()));
        if (sideBySide || calls.isEmpty()) {
            ClosestCalls.across(results).ifPresent(calls::add);
        }

        if (!calls.isEmpty()) {
            section.heading("The closest calls");
            section.add(new Part.Shortlist(calls));
        }
        map.ifPresentOrElse(section::add, () -> section.chartOnFirstSheet(chart));
        section.keepTogetherSoFar();
    }

    private static TableCell place(Problem warning) {
        String sheet = warning.sheet();
        if (sheet.isEmpty()) {
            return TableCell.text("This study");
        }
        String label = warning.cell().isEmpty() ? sheet : sheet + "!" + warning.cell();
        return TableCell.text(label).leadingTo(new Link.ToInput(sheet, warning.cell()));
    }
}
