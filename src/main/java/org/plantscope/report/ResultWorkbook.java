package org.plantscope.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.sheets.ChartsSheet;
import org.plantscope.report.internal.sheets.ComparisonSheet;
import org.plantscope.report.internal.sheets.EitherOrSheet;
import org.plantscope.report.internal.sheets.GoalReachSheet;
import org.plantscope.report.internal.sheets.MoreScoresSheet;
import org.plantscope.report.internal.sheets.RankComparisonSheet;
import org.plantscope.report.internal.sheets.RunDetailsSheet;
import org.plantscope.report.internal.sheets.ScenarioSheet;
import org.plantscope.report.internal.sheets.ScoresSheet;
import org.plantscope.report.internal.sheets.SummarySheet;
import org.plantscope.report.internal.sheets.TrendsSheet;
import org.plantscope.report.internal.sheets.UncertaintySheet;
import org.plantscope.report.internal.words.Totals;
import org.plantscope.report.layout.Book;
import org.plantscope.report.layout.Chart;
import org.plantscope.report.layout.Page;
import org.plantscope.study.Problem;
import org.plantscope.workbook.Submission;

/** The user's own workbook with the result sheets in front, in place of those of any earlier run. */
public final class ResultWorkbook {
    private ResultWorkbook() {}

    public static byte[] write(Submission submission, Results results, RunDetails details) {
        return write(submission.workbook(), submission.problems(), results, details);
    }

    static byte[] write(XSSFWorkbook workbook, List<Problem> readingProblems, Results results, RunDetails details) {
        Book book = new Book(workbook);
        Totals totals = new Totals(results);

        Page summary = book.add("Summary", "");
        summary.printUpright();
        summary.note("From " + details.inputName() + ", run at " + RunDetailsSheet.time(details) + ".");
        ScoresSheet scores = new ScoresSheet(book, results);
        Optional<ComparisonSheet> comparison = ComparisonSheet.addTo(book, results, totals);
        Chart leadingChart = ChartsSheet.addTo(book, results, totals, scores, comparison);
        int scenariosStart = book.pages().size();
        TrendsSheet.addTo(book, results);
        MoreScoresSheet.addTo(book, results);
        UncertaintySheet.addTo(book, results);
        GoalReachSheet.addTo(book, results);
        comparison.ifPresent(sheet -> RankComparisonSheet.addTo(book, results, sheet));
        EitherOrSheet.addTo(book, results);
        RunDetailsSheet.addTo(book, results, details);
        // Last, so that a scenario called "Run details" cannot take that sheet's name.
        List<Page> scenarios = ScenarioSheet.addAll(book, scenariosStart, results, totals);

        List<Problem> warnings = Stream.concat(readingProblems.stream(), results.warnings().stream())
                .toList();
        new SummarySheet(summary, results, totals).fill(book, scenarios, warnings, leadingChart);
        return book.save();
    }
}
