package org.plantscope.workbook.table;

import java.util.function.Function;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.BaseXSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Shows POI a workbook as if every cell held a typed value, so that it never works a precedent out by itself. */
final class ValuesOnly extends BaseXSSFEvaluationWorkbook {
    private final Function<XSSFCell, CellValue> values;

    /** The function is asked about filled cells only, and only once POI needs them. */
    ValuesOnly(XSSFWorkbook workbook, Function<XSSFCell, CellValue> values) {
        super(workbook);
        this.values = values;
    }

    @Override
    public int getSheetIndex(EvaluationSheet sheet) {
        return _uBook.getSheetIndex(((SheetView) sheet).sheet);
    }

    @Override
    public EvaluationSheet getSheet(int index) {
        return new SheetView(_uBook.getSheetAt(index), values);
    }

    @Override
    public Ptg[] getFormulaTokens(EvaluationCell cell) {
        throw new IllegalStateException("No cell is shown as a formula");
    }

    private record SheetView(XSSFSheet sheet, Function<XSSFCell, CellValue> values) implements EvaluationSheet {
        @Override
        public @Nullable EvaluationCell getCell(int rowIndex, int columnIndex) {
            XSSFRow row = sheet.getRow(rowIndex);
            XSSFCell cell = row == null ? null : row.getCell(columnIndex);
            return cell == null || cell.getCellType() == CellType.BLANK ? null : new CellView(this, cell);
        }

        @Override
        public void clearAllCachedResultValues() {
            // Nothing is kept.
        }

        @Override
        public int getLastRowNum() {
            return sheet.getLastRowNum();
        }

        @Override
        public boolean isRowHidden(int rowIndex) {
            XSSFRow row = sheet.getRow(rowIndex);
            return row != null && row.getZeroHeight();
        }
    }

    private static final class CellView implements EvaluationCell {
        private final SheetView sheet;
        private final XSSFCell cell;
        private @Nullable CellValue value;

        CellView(SheetView sheet, XSSFCell cell) {
            this.sheet = sheet;
            this.cell = cell;
        }

        private CellValue value() {
            if (value == null) {
                value = sheet.values.apply(cell);
            }
            return value;
        }

        @Override
        public Object getIdentityKey() {
            return cell;
        }

        @Override
        public EvaluationSheet getSheet() {
            return sheet;
        }

        @Override
        public int getRowIndex() {
            return cell.getRowIndex();
        }

        @Override
        public int getColumnIndex() {
            return cell.getColumnIndex();
        }

        @Override
        public CellType getCellType() {
            return value().getCellType();
        }

        @Override
        public CellType getCachedFormulaResultType() {
            return getCellType();
        }

        @Override
        public double getNumericCellValue() {
            return value().getNumberValue();
        }

        @Override
        public String getStringCellValue() {
            return value().getStringValue();
        }

        @Override
        public boolean getBooleanCellValue() {
            return value().getBooleanValue();
        }

        @Override
        public int getErrorCellValue() {
            return value().getErrorValue();
        }

        @Override
        public boolean isPartOfArrayFormulaGroup() {
            return false;
        }

        @Override
        public CellRangeAddress getArrayFormulaRange() {
            throw new IllegalStateException("No cell is shown as part of an array");
        }
    }
}
