package org.plantscope.report;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.report.layout.Book;
import org.plantscope.report.layout.Cell;
import org.plantscope.report.layout.Column;
import org.plantscope.report.layout.Page;
import org.plantscope.study.Problem;
import org.plantscope.study.Words;
import org.plantscope.workbook.Draft;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Look.Style;
import org.plantscope.workbook.ProblemMarks;
import org.plantscope.workbook.Submission;
import org.plantscope.workbook.template.Filling;
import org.plantscope.workbook.template.Template;

/** The planner's own workbook with a Problems sheet first and the cells to fix marked. */
public final class NeedsFixingWorkbook {
    private NeedsFixingWorkbook() {}

    /** Call it once for a submission. For a file that could not be read, the Problems sheet stands alone. */
    public static byte[] write(Submission submission) {
        XSSFWorkbook workbook = submission.workbook();
        List<Problem> problems = submission.problems();
        try {
            submission.draft().ifPresent(draft -> Template.addTo(workbook, fillings(draft)));
            ProblemMarks.add(workbook, problems);
            return write(workbook, problems);
        } catch (RuntimeException damageFoundOnSaving) {
            return write(new XSSFWorkbook(), problems);
        }
    }

    private static byte[] write(XSSFWorkbook workbook, List<Problem> problems) {
        boolean hasSheets = workbook.getNumberOfSheets() > 0;

        Book book = new Book(workbook);
        Page page = book.add("Problems", "");
        page.sentence(
                hasSheets
                        ? Words.count(problems.stream().filter(Problem::isError).count(), "thing")
                                + " must be fixed before this workbook can be solved. Follow each link, fix the marked"
                                + " cell, save, and send this workbook again. This sheet and the marks then go by"
                                + " themselves."
                        : "Nothing was solved, and your sheets could not be returned here. Your own file is unchanged.");
        page.mainTable(
                problems,
                List.of(
                        Column.labels("Kind", NeedsFixingWorkbook::kind),
                        Column.labels("Where", problem -> place(problem, book)),
                        Column.sentences("What is wrong, and what to do", problem -> Cell.text(problem.message()))));
        return book.save();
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
        draft.sheets()
                .forEach((sheet, rows) -> fillings.put(
                        sheet,
                        new Filling(rows.get(0).stream().map(String::valueOf).toList(), rows.subList(1, rows.size()))));
        return fillings;
    }
}
