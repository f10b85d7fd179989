package org.plantscope.report;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.report.layout.Book;
import org.plantscope.report.layout.Cell;
import org.plantscope.report.layout.Column;
import org.plantscope.report.layout.Page;
import org.plantscope.report.layout.Table;
import org.plantscope.study.Problem;
import org.plantscope.study.Words;
import org.plantscope.workbook.Draft;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Look.Style;
import org.plantscope.workbook.ProblemMarks;
import org.plantscope.workbook.Submission;
import org.plantscope.workbook.internal.ooxml.SheetTitles;
import org.plantscope.workbook.internal.owntable.ChoicesSheet;
import org.plantscope.workbook.table.Text;
import org.plantscope.workbook.template.Filling;
import org.plantscope.workbook.template.Template;

/** The planner's own workbook with a Problems sheet first and the cells to fix marked. */
public final class NeedsFixingWorkbook {
    /** How an answer starts when the planner's sheets are not in it. */
    public static final String ALONE =
            "Nothing was solved, and your sheets could not be returned here. Your own file is unchanged.";

    private static final String TITLE = "Problems";
    private static final String ADVICE = "What is wrong, and what to do";
    private static final int ROWS_DOWN_TO_HEADER = 30;

    private NeedsFixingWorkbook() {}

    /** Call it once for a submission. For a file that could not be read, the Problems sheet stands alone. */
    public static byte[] write(Submission submission) {
        return writeWithOwnSheets(submission).orElseGet(() -> writeAlone(submission.problems()));
    }

    /** Empty if the planner's sheets could not be read, or cannot be saved again. */
    public static Optional<byte[]> writeWithOwnSheets(Submission submission) {
        XSSFWorkbook workbook = submission.workbookWithEarlierSheets();
        if (workbook.getNumberOfSheets() == 0) {
            return Optional.empty();
        }
        List<Problem> problems = submission.problems();
        try {
            Book book = Book.keepingEarlierSheets(workbook, NeedsFixingWorkbook::listsProblems);
            submission.draft().ifPresent(draft -> Template.addTo(workbook, fillings(draft)));
            ProblemMarks.add(workbook, submission.cellsToMark());
            Page page = book.add(TITLE, "");
            if (submission.draft().isPresent()) {
                askForRoles(
                        page,
                        submission.draft().get(),
                        ChoicesSheet.nameIn(workbook).orElseThrow());
                // The one that stands for the whole file has just been said.
                page.placeLast(new Table<>(
                        problems.stream()
                                .filter(problem ->
                                        !problem.isError() || !problem.sheet().isEmpty())
                                .toList(),
                        columns(book)));
                return Optional.of(book.save());
            }
            page.sentence(Words.count(problems.stream().filter(Problem::isError).count(), "thing")
                    + " must be fixed before this workbook can be solved. Follow each link, fix the marked cell, save,"
                    + " and send this workbook again. This sheet and the marks then go by themselves.");
            if (!book.outOfDate().isEmpty()) {
                page.caution("The sheets with red tabs, and whatever you take from them, are out of date.");
            }
            return Optional.of(save(book, page, problems));
        } catch (RuntimeException damageFoundOnSaving) {
            return Optional.empty();
        }
    }

    /** An .xlsx file with nothing but the Problems sheet. */
    public static byte[] writeAlone(List<Problem> problems) {
        Book book = new Book(new XSSFWorkbook());
        Page page = book.add(TITLE, "");
        page.caution(ALONE);
        return save(book, page, problems);
    }

    /** A scenario may be called Problems too. Of a very long sheet, only the first row is loaded. */
    private static boolean listsProblems(XSSFSheet sheet) {
        return SheetTitles.is(sheet, TITLE)
                && (sheet.getLastRowNum() < 1
                        || IntStream.range(0, ROWS_DOWN_TO_HEADER)
                                .mapToObj(sheet::getRow)
                                .anyMatch(row -> row != null && ADVICE.equals(String.valueOf(row.getCell(2)))));
    }

    private static byte[] save(Book book, Page page, List<Problem> problems) {
        page.mainTable(problems, columns(book));
        return book.save();
    }

    private static void askForRoles(Page page, Draft draft, String choices) {
        page.heading("What was understood");
        draft.understood().forEach(page::sentence);
        page.line(
                Cell.link("Not right?", choices, "A1"),
                "Each of these choices has a cell on " + Text.quote(choices)
                        + ". Change it there, and send the workbook in.");
        page.heading("Next, confirm the roles");
        page.sentence(
                "Your table is copied to Plants. On Measures, pick a role for each column that has a '?', save, and"
                        + " send this workbook in. An input is what a plant uses, a good output is what you want more of, and an"
                        + " emission what you want less of. 'other' is shown but not scored.");
    }

    private static List<Column<Problem>> columns(Book book) {
        return List.of(
                Column.labels("Kind", NeedsFixingWorkbook::kind),
                Column.labels("Where", problem -> place(problem, book)),
                Column.sentences(ADVICE, problem -> Cell.text(problem.message())));
    }

    private static Cell kind(Problem problem) {
        return problem.isError()
                ? Cell.text("Must fix").in(Style.BAD)
                : Cell.text("Check").in(Style.WARNING);
    }

    private static Cell place(Problem problem, Book book) {
        if (!book.hasSheet(problem.sheet())) {
            return Cell.text("Whole file");
        }
        return problem.cell().isEmpty()
                ? Cell.link(problem.sheet(), problem.sheet(), "A1")
                : Cell.link(problem.sheet() + "!" + problem.cell(), problem.sheet(), problem.cell());
    }

    private static Map<InputSheet, Filling> fillings(Draft draft) {
        Map<InputSheet, Filling> fillings = new EnumMap<>(InputSheet.class);
        draft.sheets().forEach((sheet, rows) -> fillings.put(sheet, Filling.of(rows)));
        return fillings;
    }
}
