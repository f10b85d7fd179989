package org.plantscope.report.internal.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.changes.ChangeWords;
import org.plantscope.report.internal.changes.Changes;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.map.PlanMap;
import org.plantscope.report.internal.tables.MainFigures;
import org.plantscope.report.internal.tables.ScenariosTable;
import org.plantscope.report.internal.words.Account;
import org.plantscope.report.internal.words.ClosestCalls;
import org.plantscope.report.internal.words.Objections;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.SummaryWords;
import org.plantscope.report.internal.words.WorthWords;
import org.plantscope.report.layout.Book;
import org.plantscope.report.layout.Cell;
import org.plantscope.report.layout.Chart;
import org.plantscope.report.layout.Page;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Problem;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/**
 * The first sheet. Its first sheet of paper stands alone: the answer, the main cautions and figures, the closest calls,
 * and a map or a chart. Then come what changed, the scenarios, the warnings and the way to the other sheets.
 */
public final class SummarySheet {
    private static final int MOST_CAUTIONS_FIRST = 2;

    /** A map that can still be read, with its legend and notes, and one more paragraph above it. */
    private static final double POINTS_FOR_PICTURE = 400;

    private static final String CHANGES = "What changed since last time";

    private final Page page;
    private final Results results;
    private final Totals totals;

    public SummarySheet(Page page, Results results, Totals totals) {
        this.page = page;
        this.results = results;
        this.totals = totals;
    }

    public void fill(
            Book book, List<Page> scenarioSheets, List<Problem> warnings, Chart chart, Optional<Changes> changes) {
        Account account = SummaryWords.of(results, totals).withSlipsAmong(warnings);
        ScenariosTable scenarios = new ScenariosTable(page, results, totals, scenarioSheets);
        List<String> cautions = account.cautions();
        List<String> later = cautions.stream().skip(MOST_CAUTIONS_FIRST).toList();
        Optional<ChangeWords> since = changes.map(ChangeWords::new);
        List<String> changed = since.map(ChangeWords::details).orElse(List.of());
        Optional<ScenarioResult> leading = results.recommended();
        List<String> reservations = leading.flatMap(totals::outcome)
                .map(outcome -> new Objections(results.study(), outcome).reservations())
                .orElse(List.of());
        account.lead().forEach(page::sentence);
        cautions.stream().limit(MOST_CAUTIONS_FIRST).forEach(page::caution);
        // The first of them stands in for the main caution where there is none.
        int standingIn = cautions.isEmpty() ? Math.min(1, reservations.size()) : 0;
        reservations.stream().limit(standingIn).forEach(first -> page.caution(SummaryWords.whose(results) + first));
        if (standingIn < reservations.size()) {
            page.sentence(SummaryWords.whose(results)
                    + String.join(" ", reservations.subList(standingIn, reservations.size())));
        }
        readOn(later.size(), warnings.size());
        since.ifPresent(words -> page.note(words.inShort() + (changed.isEmpty() ? "" : " The details are below.")));
        List<String> laterCalls = forTheMeeting(leading, scenarios, chart);
        if (!later.isEmpty()) {
            page.heading("More cautions");
            later.forEach(page::caution);
        }
        if (!laterCalls.isEmpty()) {
            page.heading("More close calls");
            laterCalls.forEach(page::sentence);
        }
        if (!changed.isEmpty()) {
            page.heading(CHANGES);
            changed.forEach(page::sentence);
        }
        if (!scenarioSheets.isEmpty()) {
            scenarios.add();
        }
        List<String> details = new ArrayList<>(account.details());
        details.removeAll(reservations);
        leading.flatMap(result -> new WorthWords(results.study(), result).closestCall())
                .ifPresent(details::remove);
        if (!details.isEmpty()) {
            page.heading("More to know");
            details.forEach(page::sentence);
        }
        if (!warnings.isEmpty()) {
            page.heading("Warnings");
            warnings.forEach(warning -> page.line(place(book, warning), warning.message()));
        }
        page.heading("In this workbook");
        book.pages().stream()
                .filter(other -> !other.purpose().isEmpty())
                .forEach(other -> page.line(other.link(other.sheetName()), other.purpose()));
        page.note(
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
            page.caution("Read the " + String.join(" and the ", unread) + " below before you rely on this answer.");
        }
    }

    /** The picture comes last, and takes the room that is left. Returns the close calls that had to give way to it. */
    private List<String> forTheMeeting(Optional<ScenarioResult> leading, ScenariosTable scenarios, Chart chart) {
        Study study = results.study();
        boolean sideBySide =
                study.flows().isEmpty() && SummaryWords.planned(results).size() > 1;
        if (sideBySide) {
            scenarios.addInBrief();
        } else {
            leading.ifPresent(result -> MainFigures.addTo(
                    page, study, totals, result, results.yourPlan().isPresent() ? "Leading plan" : "This plan"));
        }
        List<String> calls = new ArrayList<>(
                leading.map(result -> ClosestCalls.of(results, result)).orElse(List.of()));
        if (sideBySide || calls.isEmpty()) {
            ClosestCalls.across(results).ifPresent(calls::add);
        }
        int shown = 0;
        if (!calls.isEmpty()) {
            page.heading("The closest calls");
            do {
                page.sentence(calls.get(shown++));
            } while (shown < calls.size() && page.roomOnFirstSheet() > POINTS_FOR_PICTURE);
        }
        leading.flatMap(result -> PlanMap.fitting(page, study, result))
                .ifPresentOrElse(map -> map.placeOn(page), () -> page.chartOnFirstSheet(chart));
        page.keepTogetherSoFar();
        return calls.subList(shown, calls.size());
    }

    private static Cell place(Book book, Problem warning) {
        String sheet = warning.sheet();
        if (sheet.isEmpty()) {
            return Cell.text("This study");
        }
        String label = warning.cell().isEmpty() ? sheet : sheet + "!" + warning.cell();
        return book.hasSheet(sheet)
                ? Cell.link(label, sheet, warning.cell().isEmpty() ? "A1" : warning.cell())
                : Cell.text(label);
    }
}
