package org.plantscope.report;

import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.changes.Trip;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.sections.Report;
import org.plantscope.report.internal.sections.RunDetailsSection;
import org.plantscope.report.internal.tryit.TryItSheet;
import org.plantscope.report.internal.xlsx.SheetWriter;
import org.plantscope.report.layout.Book;
import org.plantscope.study.Choices;
import org.plantscope.study.Problem;
import org.plantscope.workbook.Submission;
import org.plantscope.workbook.internal.sheets.tryit.TryItTable;

/** The user's own workbook with the result sheets in front, in place of those of any earlier run. */
public final class ResultWorkbook {
    /** How an answer starts when the planner's sheets are not in it. */
    public static final String ALONE = "Your own sheets could not be returned here, so this workbook holds only the"
            + " results and cannot be sent again. Your own file is unchanged: save it afresh in Excel and send that.";

    private ResultWorkbook() {}

    public static byte[] write(Submission submission, Results results, RunDetails details) {
        return write(submission, results, details, trip(submission, results, details));
    }

    /** The same, for a caller that needs the trip for the JSON too. */
    public static byte[] write(Submission submission, Results results, RunDetails details, Trip trip) {
        return write(
                submission.workbookWithEarlierSheets(),
                submission.problems(),
                submission.choices(),
                results,
                details,
                trip);
    }

    /** This run against the workbook's last. Writing takes the earlier sheets out, so ask for it first. */
    public static Trip trip(Submission submission, Results results, RunDetails details) {
        return Trip.of(submission, results, details.version(), RunDetailsSection.time(details));
    }

    /** An .xlsx file with nothing but the results, for a workbook that cannot be saved again. */
    public static byte[] writeAlone(List<Problem> readingProblems, Results results, RunDetails details) {
        return write(new XSSFWorkbook(), readingProblems, results, details);
    }

    static byte[] write(XSSFWorkbook workbook, List<Problem> readingProblems, Results results, RunDetails details) {
        return write(workbook, readingProblems, Choices.NONE, results, details, Trip.UNRECORDED);
    }

    private static byte[] write(
            XSSFWorkbook workbook,
            List<Problem> readingProblems,
            Choices choices,
            Results results,
            RunDetails details,
            Trip trip) {
        boolean isAlone = workbook.getNumberOfSheets() == 0;
        // With no plan to make a new sheet from, the old one keeps the planner's switches.
        List<XSSFSheet> switches =
                choices.asksForAPlan() && results.recommended().isEmpty() ? TryItTable.sheetsIn(workbook) : List.of();
        Book book = new Book(workbook, switches);
        Totals totals = new Totals(results);

        Report report = new Report(results, totals, details, trip);
        // Try it starts from the leading plan, on which switches made in another scenario would mean something else.
        Choices kept = choices.scenario().isEmpty() ? choices : Choices.NONE;
        SheetWriter sheets = new SheetWriter(
                book,
                report.document(),
                page -> TryItSheet.fill(
                        page, results, totals, results.recommended().orElseThrow(), kept));
        if (isAlone) {
            book.pages().get(0).caution(ALONE);
        }
        List<Problem> warnings = Stream.of(readingProblems, results.warnings(), leftOver(book, switches))
                .flatMap(List::stream)
                .toList();
        report.summarise(warnings);
        sheets.fill();
        return book.save();
    }

    private static List<Problem> leftOver(Book book, List<XSSFSheet> explained) {
        return book.outOfDate().stream()
                .filter(name -> explained.stream()
                        .noneMatch(sheet -> sheet.getSheetName().equals(name)))
                .map(sheet -> Problem.warning(
                                sheet,
                                "",
                                "This run has no sheet '" + sheet
                                        + "'. The earlier one is kept because your own formulas,"
                                        + " names or charts use it, and what they take from it is out of date.")
                        .namingItsPlace())
                .toList();
    }
}
