package org.plantscope.report.internal.changes;

import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.document.Part;
import org.plantscope.report.internal.document.Section;
import org.plantscope.workbook.AddedSheets;
import org.plantscope.workbook.Submission;
import org.plantscope.workbook.internal.input.InputCells;
import org.plantscope.workbook.internal.ooxml.SheetTitles;

/**
 * One run of a workbook, against its last. The record lies in hidden rows of Run details: cells are all that every
 * spreadsheet program keeps, and that sheet stays through a trip that needs fixing and is replaced by the next result.
 */
public final class Trip {
    /** For results that come without the workbook that they were read from. */
    public static final Trip UNRECORDED = new Trip(InputCells.NONE, "", Optional.empty());

    /** Begins each row. A record in another form needs another mark. */
    private static final String MARK = "Plantscope record 1: ";

    /** A cell holds 32,767 characters. */
    private static final int DIGITS_A_ROW = 30_000;

    private final InputCells inputs;
    private final String digits;
    private final Optional<RunChanges> changes;

    private Trip(InputCells inputs, String digits, Optional<RunChanges> changes) {
        this.inputs = inputs;
        this.digits = digits;
        this.changes = changes;
    }

    /** Must be called before the earlier result sheets are taken out. */
    public static Trip of(Submission submission, Results results, String version, String time) {
        RunRecord now = RunRecord.of(version, time, submission.inputs(), results);
        List<XSSFSheet> earlier = AddedSheets.all(submission.workbookWithEarlierSheets()).stream()
                .filter(sheet -> SheetTitles.is(sheet, "Summary") || SheetTitles.is(sheet, "Run details"))
                .toList();
        RunChanges changes = earlier.stream()
                .flatMap(sheet -> RecordText.read(digitsOn(sheet)).stream())
                .findFirst()
                .map(before -> RunChanges.between(before, now))
                .orElse(RunChanges.UNKNOWN);
        return new Trip(
                submission.inputs(), RecordText.of(now), Optional.of(changes).filter(any -> !earlier.isEmpty()));
    }

    public InputCells inputs() {
        return inputs;
    }

    /** Empty for a workbook that holds no earlier result. */
    public Optional<RunChanges> changes() {
        return changes;
    }

    public void recordOn(Section runDetails) {
        if (digits.isEmpty()) {
            return;
        }
        runDetails.heading("For the next run");
        runDetails.note("Hidden rows below hold a packed copy of this run's inputs and decisions, from which the next"
                + " run says what changed. Delete this sheet too if you pass the results on without your own sheets.");
        for (int start = 0; start < digits.length(); start += DIGITS_A_ROW) {
            runDetails.add(new Part.ForNextRun(
                    MARK + digits.substring(start, Math.min(digits.length(), start + DIGITS_A_ROW))));
        }
    }

    private static String digitsOn(XSSFSheet sheet) {
        StringBuilder digits = new StringBuilder();
        for (Row row : sheet) {
            Cell first = row.getCell(0);
            String text = first != null && first.getCellType() == CellType.STRING ? first.getStringCellValue() : "";
            if (text.startsWith(MARK)) {
                digits.append(text, MARK.length(), text.length());
            }
        }
        return digits.toString();
    }
}
