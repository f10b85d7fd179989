package org.plantscope.workbook.table;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.workbook.table.Entry.Kind;
import org.plantscope.workbook.table.SavedResults.Standing;

/** The result of a formula: what Excel shows on opening the file, or else a request to save it in Excel. */
final class Formulas {
    private static final double ROUNDING = 1e-9;
    private static final double NEXT_TO_NOTHING = 1e-14;
    private static final Pattern OTHER_FILE = Pattern.compile("\\[(?:\\d+|[^\\[\\]]+\\.\\w{3,4})][^\\[\\]]*!|file:/");
    private static final Pattern SUMMARY = Pattern.compile("(?i)\\+?(?:ROUND\\()?(?:SUM|SUBTOTAL|AVERAGE"
            + "|MEDIAN|MIN|MAX|COUNTA?|STDEV[\\w.]*|_xlfn\\.STDEV\\.\\w)\\("
            + "(?:\\d+, ?)?(?:([A-Z]{1,3})\\d+:\\1\\d+|[\\w.]*\\[[^@#\\[\\]]+])\\)(?:, ?-?\\d\\))?"
            + "|\\+?([A-Z]{1,3})\\d+(?:\\+\\2\\d+){1,50}");

    private final CellFormats formats;
    private final SavedResults savedResults;
    private final Calculator calculator;
    private final BlankPrecedents blanks;

    Formulas(XSSFWorkbook workbook, CellFormats formats, Map<String, Iterable<Row>> unloadedRows) {
        this.formats = formats;
        savedResults = new SavedResults(workbook, unloadedRows);
        calculator = new Calculator(workbook, savedResults, unloadedRows.isEmpty());
        blanks = new BlankPrecedents(calculator, unloadedRows.keySet());
    }

    static boolean linksToAnotherFile(XSSFCell cell) {
        String formula = cell.getCTCell().getF().getStringValue();
        return formula.contains("!") && OTHER_FILE.matcher(formula).find();
    }

    /** Excel stores a formula that was dragged along a row only once, in the first cell. */
    static boolean isDragged(XSSFCell cell) {
        return cell.getCTCell().getF().getStringValue().isEmpty();
    }

    static boolean sumsItsColumn(XSSFCell cell) {
        String formula = cell.getCTCell().getF().getStringValue();
        Matcher summary = SUMMARY.matcher(formula.replace("$", ""));
        if (!summary.matches()) {
            return false;
        }
        String column = summary.group(1) == null ? summary.group(2) : summary.group(1);
        return column == null || CellReference.convertColStringToIndex(column) == cell.getColumnIndex();
    }

    /** The result, given the one that the file holds, if it holds any. */
    Entry result(XSSFCell cell, Entry place, Optional<Entry> saved, Findings findings) {
        Standing standing = savedResults.of(cell);
        Optional<Entry> result = standing == Standing.MISSING
                ? calculate(cell, place)
                : saved.map(
                        entry -> standing == Standing.FIRM ? entry : checked(entry, standing, cell, place, findings));
        if (result.isEmpty()) {
            return place.withText(
                    Kind.UNREADABLE,
                    "holds a formula" + (linksToAnotherFile(cell) ? " that links to another file and" : " that")
                            + " was saved without its result (open the workbook in Excel and save it again)");
        }
        if (!isZero(result.get())) {
            return result.get();
        }
        return blanks.behindZero(cell)
                .map(cause -> place.withText(cause.kind(), "holds a formula that gives 0 because " + cause.reason()))
                .orElse(result.get());
    }

    static Entry error(Entry place, String code) {
        String meaning = switch (code) {
            case "#DIV/0!" -> " (a division by zero or by a blank)";
            case "#N/A" -> " (a look-up found nothing)";
            case "#REF!" -> " (it refers to a cell that was deleted)";
            case "#NAME?" -> " (it uses a name that Excel does not know)";
            case "#VALUE!" -> " (it calculates with text)";
            default -> "";
        };
        return place.withError("holds the error " + Text.tidy(code) + meaning);
    }

    private Entry checked(Entry saved, Standing standing, XSSFCell cell, Entry place, Findings findings) {
        Optional<Entry> worked = calculate(cell, place).filter(entry -> entry.kind() != Kind.UNREADABLE);
        if (worked.isEmpty() && savedResults.isDoubtfulZero(cell)) {
            findings.warning(
                    saved,
                    "was saved showing 0, which was used, but its formula may never have been calculated."
                            + " Open the workbook in Excel and save it to be sure.");
        }
        if (worked.isEmpty() || agree(saved, worked.get())) {
            return saved;
        }
        String was = "was saved showing " + Text.quote(saved.shown());
        String now = ", but its formula now gives " + Text.quote(worked.get().shown());
        String remedy = ". Press F9 in Excel and save again.";
        if (standing == Standing.MANUAL) {
            findings.warning(saved, was + ", which was used" + now + ". Calculation is set to manual" + remedy);
            return saved;
        }
        findings.warning(saved, was + now + ", which was used" + remedy);
        return worked.get();
    }

    private static boolean agree(Entry saved, Entry worked) {
        return (saved.isNumber() && worked.isNumber())
                ? Math.abs(saved.number() - worked.number()) <= ROUNDING * Math.abs(saved.number()) + NEXT_TO_NOTHING
                : saved.shown().equals(worked.shown());
    }

    private static boolean isZero(Entry entry) {
        return (entry.isNumber() || entry.kind() == Kind.DATE) && entry.number() == 0;
    }

    private Optional<Entry> calculate(XSSFCell cell, Entry place) {
        return calculator.result(cell).map(value -> entry(value, cell, place));
    }

    private Entry entry(CellValue value, XSSFCell cell, Entry place) {
        CellType type = value.getCellType();
        if (type == CellType.NUMERIC) {
            return formats.number(place, cell, value.getNumberValue());
        } else if (type == CellType.ERROR) {
            return Calculator.isCircular(value)
                    ? place.withText(Kind.UNREADABLE, "holds a formula that refers to itself")
                    : error(place, FormulaError.forInt(value.getErrorValue()).getString());
        }
        return GridReader.text(place, type == CellType.STRING ? value.getStringValue() : value.formatAsString());
    }
}
