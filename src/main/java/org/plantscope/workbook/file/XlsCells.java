package org.plantscope.workbook.file;

import java.util.Set;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;

/** Copies the rows, columns and cells of one .xls sheet, and notes what is lost. */
record XlsCells(HSSFSheet from, XSSFSheet to, XlsStyles styles, Set<String> lost) {
    private static final int WIDEST_COLUMN = 255 * 256;

    void copy() {
        int columns = 0;
        for (Row each : from) {
            HSSFRow old = (HSSFRow) each;
            XSSFRow row = to.createRow(old.getRowNum());
            if (old.getHeight() != from.getDefaultRowHeight()) {
                row.setHeight(old.getHeight());
            }
            if (old.getZeroHeight()) {
                row.setZeroHeight(true);
            }
            for (Cell cell : old) {
                copy((HSSFCell) cell, row.createCell(cell.getColumnIndex()));
            }
            columns = Math.max(columns, old.getLastCellNum());
        }
        for (int column = 0; column < Math.min(columns, SpreadsheetVersion.EXCEL97.getMaxColumns()); column++) {
            to.setColumnWidth(column, Math.min(WIDEST_COLUMN, from.getColumnWidth(column)));
            to.setColumnHidden(column, from.isColumnHidden(column));
        }
        from.getMergedRegions().stream()
                .filter(region -> region.getNumberOfCells() > 1)
                .forEach(to::addMergedRegionUnsafe);
    }

    private void copy(HSSFCell old, XSSFCell cell) {
        cell.setCellStyle(styles.of(old.getCellStyle()));
        boolean isFormula = old.getCellType() == CellType.FORMULA;
        CellType type = isFormula ? old.getCachedFormulaResultType() : old.getCellType();
        if (type == CellType.NUMERIC) {
            cell.setCellValue(old.getNumericCellValue());
        } else if (type == CellType.BOOLEAN) {
            cell.setCellValue(old.getBooleanCellValue());
        } else if (type == CellType.ERROR) {
            cell.setCellErrorValue(old.getErrorCellValue());
        } else if (type == CellType.STRING && isFormula) {
            cell.getCTCell().setT(STCellType.STR);
            cell.getCTCell().setV(old.getStringCellValue());
        } else if (type == CellType.STRING) {
            cell.setCellValue(text(old.getRichStringCellValue()));
        }
        if (isFormula) {
            XlsFile.attempt(
                    "the formulas that could not be converted (their results were kept)",
                    lost,
                    () -> copyFormula(old, cell));
        }
    }

    private void copyFormula(HSSFCell old, XSSFCell cell) {
        CellRangeAddress array = old.isPartOfArrayFormulaGroup() ? old.getArrayFormulaRange() : null;
        if (array != null
                && (array.getFirstRow() != old.getRowIndex() || array.getFirstColumn() != old.getColumnIndex())) {
            return;
        }
        String text = old.getCellFormula();
        if (text.matches("(?s).*\\[.*].*!.*")) {
            lost.add("its links to other files (their last saved values were kept)");
            return;
        }
        CTCellFormula formula = cell.getCTCell().addNewF();
        formula.setStringValue(text);
        if (array != null) {
            formula.setT(STCellFormulaType.ARRAY);
            formula.setRef(array.formatAsString());
        }
    }

    private XSSFRichTextString text(HSSFRichTextString old) {
        XSSFRichTextString text = new XSSFRichTextString(old.getString());
        for (int run = 0; run < old.numFormattingRuns(); run++) {
            int start = old.getIndexOfFormattingRun(run);
            int end = run + 1 < old.numFormattingRuns() ? old.getIndexOfFormattingRun(run + 1) : old.length();
            if (start < end && end <= text.length()) {
                text.applyFont(start, end, styles.font(old.getFontOfFormattingRun(run)));
            }
        }
        return text;
    }
}
