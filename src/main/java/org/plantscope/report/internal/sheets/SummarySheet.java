package org.plantscope.report.internal.sheets;

import java.util.List;
import java.util.Optional;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.map.PlanMap;
import org.plantscope.report.internal.tables.ScenariosTable;
import org.plantscope.report.internal.words.Account;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.SummaryWords;
import org.plantscope.report.layout.Book;
import org.plantscope.report.layout.Cell;
import org.plantscope.report.layout.Chart;
import org.plantscope.report.layout.Page;
import org.plantscope.study.Problem;
import org.plantscope.study.Words;

/** The first sheet: the answer, a row for each scenario, the warnings, a map or a chart, and the way to the other sheets. */
public final class SummarySheet {
    private final Page page;
    private final Results results;
    private final Totals totals;

    public SummarySheet(Page page, Results results, Totals totals) {
        this.page = page;
        this.results = results;
        this.totals = totals;
    }

    public void fill(Book book, List<Page> scenarioSheets, List<Problem> warnings, Chart chart) {
        Account account = SummaryWords.of(results, totals);
        account.lead().forEach(page::sentence);
        account.cautions().forEach(page::caution);
        if (!warnings.isEmpty()) {
            page.caution(
                    "Read the " + Phrases.agreeing(warnings.size(), "warning", Words.count(warnings.size(), "warning"))
                            + " below before you rely on this answer.");
        }
        Optional<PlanMap> map = SummaryWords.planned(results).stream()
                .findFirst()
                .flatMap(leading -> PlanMap.of(results.study(), leading));
        map.ifPresent(drawn -> drawn.placeOn(page));
        if (!scenarioSheets.isEmpty()) {
            new ScenariosTable(page, results, totals, scenarioSheets).add();
        }
        if (!account.details().isEmpty()) {
            page.heading("More to know");
            account.details().forEach(page::sentence);
        }
        if (!warnings.isEmpty()) {
            page.heading("Warnings");
            warnings.forEach(warning -> page.line(place(book, warning), warning.message()));
        }
        if (map.isEmpty()) {
            page.chart(chart);
        }
        page.heading("In this workbook");
        book.pages().stream()
                .filter(other -> !other.purpose().isEmpty())
                .forEach(other -> page.line(other.link(other.sheetName()), other.purpose()));
        page.note(
                "Your own sheets follow these. Change them and send this workbook in again: the sheets with green tabs"
                        + " are then replaced, so rename any that you want to keep.");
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
