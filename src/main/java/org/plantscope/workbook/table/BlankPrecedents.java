package org.plantscope.workbook.table;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** Excel shows =Data!B7*1000 as 0 while Data!B7 is blank. Such a zero is a missing figure. */
final class BlankPrecedents {
    private static final int LONGEST_CHAIN = 5;
    private static final int LONGEST_FORMULA = 200;
    private static final Pattern REFERENCE =
            Pattern.compile("(?:(?:'[^'\\[]+'|[\\p{L}\\p{N}_.]+)!)?\\$?\\b[A-Z]{1,3}\\$?\\d{1,7}\\b(?!\\()");
    private static final Pattern PRODUCT = Pattern.compile("(?:ROUND|[\\d\\s*/().,%])*");
    private static final Pattern SUM = Pattern.compile("(?:SUM|ROUND|[-+\\d\\s*/().,%])*");

    private BlankPrecedents() {}

    /** The blank cell that makes a product zero, or the first of a sum's cells when all of them are blank. */
    static Optional<String> behindZero(XSSFCell cell, Set<String> unloadedSheets) {
        try {
            return behindZero(cell, unloadedSheets, LONGEST_CHAIN);
        } catch (RuntimeException notAPlainReference) {
            return Optional.empty();
        }
    }

    private static Optional<String> behindZero(XSSFCell cell, Set<String> unloadedSheets, int steps) {
        String formula = cell.getCellFormula().replaceFirst("^\\+", "");
        if (formula.length() > LONGEST_FORMULA) {
            return Optional.empty();
        }
        String operators = REFERENCE.matcher(formula).replaceAll("");
        if (!SUM.matcher(operators).matches()) {
            return Optional.empty();
        }
        boolean oneIsEnough = PRODUCT.matcher(operators).matches();
        Optional<String> first = Optional.empty();
        Matcher references = REFERENCE.matcher(formula);
        while (references.find()) {
            Optional<String> blank = blank(cell.getSheet(), references.group(), unloadedSheets, steps);
            if (blank.isPresent() == oneIsEnough) {
                return blank;
            }
            first = first.isPresent() ? first : blank;
        }
        return first;
    }

    private static Optional<String> blank(XSSFSheet from, String written, Set<String> unloadedSheets, int steps) {
        CellReference reference = new CellReference(written);
        XSSFSheet sheet =
                reference.getSheetName() == null ? from : from.getWorkbook().getSheet(reference.getSheetName());
        if (sheet == null || unloadedSheets.contains(sheet.getSheetName())) {
            return Optional.empty();
        }
        XSSFRow row = sheet.getRow(reference.getRow());
        XSSFCell cell = row == null ? null : row.getCell(reference.getCol());
        if (cell == null || cell.getCellType() == CellType.BLANK) {
            return Optional.of(written.replace("$", ""));
        }
        return cell.getCellType() == CellType.FORMULA && steps > 0
                ? behindZero(cell, unloadedSheets, steps - 1)
                : Optional.empty();
    }
}
