package org.plantscope.workbook.table;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCalcPr;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCalcMode;
import org.plantscope.workbook.table.Entry.Kind;

/** The result of a formula: the one saved with it where that can be trusted, or else one worked out here. */
final class Formulas {
    private static final Duration MOST_TIME = Duration.ofSeconds(20);
    private static final double ROUNDING = 1e-9;
    private static final Pattern OTHER_FILE = Pattern.compile("\\[(?:\\d+|[^\\[\\]]+\\.\\w{3,4})][^\\[\\]]*!|file:/");
    private static final Pattern SUMMARY = Pattern.compile("(?i)\\+?(?:ROUND\\()?(?:SUM|SUBTOTAL|AVERAGE"
            + "|MEDIAN|MIN|MAX|COUNTA?|STDEV[\\w.]*|_xlfn\\.STDEV\\.\\w)\\("
            + "(?:\\d+, ?)?(?:([A-Z]{1,3})\\d+:\\1\\d+|[\\w.]*\\[[^@#\\[\\]]+])\\)(?:, ?-?\\d\\))?"
            + "|\\+?([A-Z]{1,3})\\d+(?:\\+\\2\\d+){1,50}");

    private final XSSFWorkbook workbook;
    private final CellFormats formats;
    private final Set<String> unloadedSheets;
    private final BlankPrecedents blanks;
    /** Programs that cannot calculate save a 0 for every formula, and ask Excel to recalculate on opening. */
    private final boolean savedAsPlaceholders;

    private final boolean mayBeStale;
    private @Nullable FormulaEvaluator evaluator;
    private long nanosSpent;

    Formulas(XSSFWorkbook workbook, CellFormats formats, Set<String> unloadedSheets) {
        this.workbook = workbook;
        this.formats = formats;
        this.unloadedSheets = unloadedSheets;
        blanks = new BlankPrecedents(workbook, unloadedSheets);
        CTCalcPr calculation = workbook.getCTWorkbook().getCalcPr();
        savedAsPlaceholders = calculation != null && calculation.getFullCalcOnLoad();
        mayBeStale = savedAsPlaceholders || (calculation != null && calculation.getCalcMode() == STCalcMode.MANUAL);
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
        Optional<Entry> trusted = saved.filter(entry -> !(savedAsPlaceholders && isZero(entry)));
        Optional<Entry> result = trusted;
        if (trusted.isEmpty() || mayBeStale) {
            Optional<Entry> worked = calculate(cell, place);
            boolean onlyFailsHere = trusted.isPresent()
                    && worked.filter(entry -> entry.kind() == Kind.UNREADABLE).isPresent();
            result = onlyFailsHere ? trusted : worked.or(() -> trusted);
            if (trusted.isPresent() && result.isPresent()) {
                result = Optional.of(fresher(trusted.get(), result.get(), findings));
            }
        }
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
        return place.withText(Kind.UNREADABLE, "holds the error " + Text.tidy(code) + meaning);
    }

    private static Entry fresher(Entry saved, Entry worked, Findings findings) {
        boolean agree = (saved.isNumber() && worked.isNumber())
                ? Math.abs(saved.number() - worked.number()) <= ROUNDING * Math.abs(saved.number())
                : saved.shown().equals(worked.shown());
        if (agree) {
            return saved;
        }
        findings.warning(
                saved,
                "was saved showing " + Text.quote(saved.shown()) + ", but its formula now gives "
                        + Text.quote(worked.shown()) + ", which was used. Press F9 in Excel and save again.");
        return worked;
    }

    private static boolean isZero(Entry entry) {
        return (entry.isNumber() || entry.kind() == Kind.DATE) && entry.number() == 0;
    }

    private Optional<Entry> calculate(XSSFCell cell, Entry place) {
        // A sheet that was not loaded would count as blank.
        if (!unloadedSheets.isEmpty() || nanosSpent > MOST_TIME.toNanos()) {
            return Optional.empty();
        }
        long start = System.nanoTime();
        try {
            if (evaluator == null) {
                evaluator = workbook.getCreationHelper().createFormulaEvaluator();
            }
            return Optional.of(entry(evaluator.evaluate(cell), cell, place));
        } catch (RuntimeException | StackOverflowError beyondPoi) {
            // An unknown function, another file, or a very long chain. The evaluator's cache may be half updated.
            evaluator = null;
            return Optional.empty();
        } finally {
            nanosSpent += System.nanoTime() - start;
        }
    }

    private Entry entry(CellValue value, XSSFCell cell, Entry place) {
        CellType type = value.getCellType();
        if (type == CellType.NUMERIC) {
            return formats.number(place, cell, value.getNumberValue());
        } else if (type == CellType.ERROR) {
            FormulaError error = FormulaError.forInt(value.getErrorValue());
            return error == FormulaError.CIRCULAR_REF
                    ? place.withText(Kind.UNREADABLE, "holds a formula that refers to itself")
                    : error(place, error.getString());
        }
        return GridReader.text(place, type == CellType.STRING ? value.getStringValue() : value.formatAsString());
    }
}
