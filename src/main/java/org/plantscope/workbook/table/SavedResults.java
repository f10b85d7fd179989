package org.plantscope.workbook.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCalcPr;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFileVersion;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCalcMode;

/**
 * How far the result that a file holds beside a formula can be believed.
 *
 * <p>Programs that cannot calculate save a 0 for every formula, and most of them mark the file to be recalculated on
 * opening. The mark alone proves nothing, since Plantscope 1.0.0 put it on workbooks that Excel had calculated.
 */
final class SavedResults {
    private static final Pattern NOTHING = Pattern.compile("\\s*(?:-?0+(?:\\.0*)?)?\\s*");

    enum Standing {
        /** A spreadsheet program worked it out, and shows it on opening the file. */
        FIRM,
        /** The same, but calculation is set to manual, so it may be out of date. */
        MANUAL,
        /** It may be out of date or a placeholder. It stands unless the formula is sure to give something else. */
        DOUBTED,
        /** There is none, or only a placeholder. */
        MISSING
    }

    private final Map<String, Iterable<Row>> unloadedRows;
    private final Map<String, BitSet> calculatedColumns = new HashMap<>();
    private final boolean marked;
    private final boolean manual;
    private final boolean fromLibreOffice;
    private final boolean fromExcel;

    SavedResults(XSSFWorkbook workbook, Map<String, Iterable<Row>> unloadedRows) {
        this.unloadedRows = unloadedRows;
        CTCalcPr calculation = workbook.getCTWorkbook().getCalcPr();
        marked = calculation != null && calculation.getFullCalcOnLoad();
        manual = calculation != null && calculation.getCalcMode() == STCalcMode.MANUAL;
        CTFileVersion program = workbook.getCTWorkbook().getFileVersion();
        fromLibreOffice = program != null && "Calc".equals(program.getAppName());
        // Libraries that sign as Excel sign as Excel 2007, which is edition 4.
        fromExcel = program != null && String.valueOf(program.getLastEdited()).matches("[5-9]|\\d\\d");
    }

    Standing of(XSSFCell cell) {
        CTCell stored = cell.getCTCell();
        String value = stored.getV();
        if (value == null || (value.isBlank() && !isText(stored))) {
            return Standing.MISSING;
        }
        if (isDoubtfulZero(cell) && !fromExcel && !fromLibreOffice) {
            return Standing.MISSING;
        }
        if (marked || mayBePlaceholder(cell)) {
            return Standing.DOUBTED;
        }
        return manual ? Standing.MANUAL : Standing.FIRM;
    }

    /**
     * A 0 with no other formula in its column to show that anything was calculated, in a marked file. LibreOffice drops
     * the mark and keeps the placeholders, so there a sheet on which every formula is 0 is as doubtful.
     */
    boolean isDoubtfulZero(XSSFCell cell) {
        return !isText(cell.getCTCell())
                && mayBePlaceholder(cell)
                && (marked || (fromLibreOffice && calculatedBeside(cell).isEmpty()));
    }

    private boolean mayBePlaceholder(XSSFCell cell) {
        return holdsNothing(cell.getCTCell()) && !calculatedBeside(cell).get(cell.getColumnIndex());
    }

    private BitSet calculatedBeside(XSSFCell cell) {
        XSSFSheet sheet = cell.getSheet();
        return calculatedColumns.computeIfAbsent(sheet.getSheetName(), name -> calculatedColumns(sheet));
    }

    private BitSet calculatedColumns(XSSFSheet sheet) {
        BitSet columns = new BitSet();
        for (Row row : unloadedRows.getOrDefault(sheet.getSheetName(), sheet)) {
            for (Cell cell : row) {
                CTCell stored = ((XSSFCell) cell).getCTCell();
                if (stored.isSetF() && !holdsNothing(stored)) {
                    columns.set(cell.getColumnIndex());
                }
            }
        }
        return columns;
    }

    private static boolean holdsNothing(CTCell stored) {
        return stored.getV() == null || NOTHING.matcher(stored.getV()).matches();
    }

    private static boolean isText(CTCell stored) {
        return stored.isSetT() && stored.xgetT().getStringValue().equals("str");
    }
}
