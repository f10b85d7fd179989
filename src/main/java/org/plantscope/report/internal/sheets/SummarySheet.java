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
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.SummaryWords;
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
        Account account = SummaryWords.of(results, totals);
        ScenariosTable scenarios = new ScenariosTable(page, results, totals, scenarioSheets);
        List<String> cautions = account.cautions();
        List<String> later = cautions.stream().skip(MOST_CAUTIONS_FIRST).toList();
        Optional<ChangeWords> since = changes.map(ChangeWords::new);
        List<String> changed = since.map(ChangeWords::details).orElse(List.of());
        account.lead().forEach(page::sentence);
        cautions.stream().limit(MOST_CAUTIONS_FIRST).forEach(page::caution);
        readOn(later.size(), warnings.size());
        since.ifPresent(words -> page.note(words.inShort() + (changed.isEmpty() ? "" : " The details are below.")));
        forTheMeeting(scenarios, chart);
        if (!later.isEmpty()) {
            page.heading("More cautions");
            later.forEach(page::caution);
        }
        if (!changed.isEmpty()) {
            page.heading(CHANGES);
            changed.forEach(page::sentence);
        }
        if (!scenarioSheets.isEmpty()) {
            scenarios.add();
        }
        if (!account.details().isEmpty()) {
            page.heading("More to know");
            account.details().forEach(page::sentence);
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

    /** The picture comes last, and takes the room that is left. */
    private void forTheMeeting(ScenariosTable scenarios, Chart chart) {
        Study study = results.study();
        List<ScenarioResult> planned = SummaryWords.planned(results);
        Optional<ScenarioResult> leading = planned.stream()
                .findFirst()
                .filter(any -> planned.size() == 1 || study.flows().isPresent());
        if (leading.isPresent()) {
            MainFigures.addTo(page, study, totals, leading.get());
        } else if (!planned.isEmpty()) {
            scenarios.addInBrief();
        }
        leading.flatMap(result -> ClosestCalls.of(study, result))
                .or(() -> ClosestCalls.across(results))
                .ifPresent(calls -> {
                    page.heading("The closest calls");
                    page.sentence(calls);
                });
        leading.flatMap(result -> PlanMap.fitting(page, study, result))
                .ifPresentOrElse(map -> map.placeOn(page), () -> page.chartOnFirstSheet(chart));
        page.keepTogetherSoFar();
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
