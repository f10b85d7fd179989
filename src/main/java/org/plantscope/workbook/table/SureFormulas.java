package org.plantscope.workbook.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.BoolPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.ParenthesisPtg;
import org.apache.poi.ss.formula.ptg.PowerPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg3D;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.apache.poi.ss.formula.ptg.UnaryMinusPtg;
import org.apache.poi.ss.formula.ptg.ValueOperatorPtg;
import org.apache.poi.ss.usermodel.Row.MissingCellPolicy;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/**
 * The formulas that POI is known to work out as Excel does: listed functions, given arguments of listed shapes. Outside
 * the list POI may give a wrong number and no error, as it does for arithmetic, YEAR or LEFT over a range.
 */
final class SureFormulas {
    /** A call's arguments, written as the letters of their {@link Shape}s, must match its function's pattern. */
    private static final Map<String, Pattern> CALLS = new HashMap<>();

    private static final String ONE = "[vzbp]";
    private static final String KEY = "[vz]";
    private static final Set<String> OF_EQUAL_RANGES = Set.of("SUMIF", "SUMIFS", "COUNTIFS", "SUMPRODUCT", "XLOOKUP");
    private static final Set<String> PASSING_CELLS_ON =
            Set.of("IF", "IFERROR", "IFNA", "INDEX", "VLOOKUP", "HLOOKUP", "XLOOKUP");
    private static final Set<String> OF_DATES = Set.of("DATE", "YEAR", "MONTH");

    /** What Excel reads by the user's regional settings, or as a pattern or condition, where POI has its own ways. */
    private static final Pattern TWO_WAY_TEXT = Pattern.compile(
            "(?!\\d+$)\\P{L}*\\d\\P{L}*|\\d+[.,]\\d.*|.*[*?~].*|[<>=].*|true|false"
                    + "|[\\d\\s./-]*(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[\\s,./-]*\\d[\\d\\s,./-]*",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private static final Pattern PLAIN_CONDITION = Pattern.compile("(?:[<>]=?|=)(?:-?\\d{1,15}(?:\\.\\d{1,15})?)?");

    static {
        allow("TRUE FALSE NA", "");
        allow("ABS INT SQRT POWER EXP LN LOG10 ROUND ROUNDUP ROUNDDOWN DATE YEAR MONTH", ONE + "+");
        allow("IF IFERROR IFNA AND OR NOT ISBLANK ISNUMBER ISTEXT ISERROR ISNA", ONE + "+");
        allow("CONCATENATE LEFT RIGHT MID LEN TRIM UPPER LOWER", ONE + "+");
        allow("SUM", "[vzbprs]+");
        allow("MIN MAX AVERAGE MEDIAN COUNT COUNTA", "[vzbrs]+");
        allow("VLOOKUP HLOOKUP", KEY + "rvz");
        allow("MATCH", KEY + "rz");
        allow("INDEX", "rvv?");
        allow("XLOOKUP", KEY + "rr" + ONE + "?");
        allow("SUMIF", "r" + KEY + "r?");
        allow("SUMIFS", "r(?:r" + KEY + ")+");
        allow("COUNTIF COUNTIFS", "(?:r" + KEY + ")+");
        allow("SUMPRODUCT", "r+");
    }

    private enum Shape {
        VALUE('v'),
        /** 0 or FALSE as typed, which asks a look-up for an exact match. */
        ZERO('z'),
        /** Not fit to be the key of a look-up or a condition: POI and Excel match a blank with different things. */
        BLANK('b'),
        /** What a look-up or an IF gives. It may be a blank, which MIN or COUNT may then take for 0 or leave out. */
        PASSED_ON('p'),
        RANGE('r'),
        ACROSS_SHEETS('s'),
        FUNCTION_NAME('f'),
        UNKNOWN('?');

        private final char letter;

        Shape(char letter) {
            this.letter = letter;
        }
    }

    private record Operand(Shape shape, int rows, int columns, String name) {
        static Operand of(Shape shape) {
            return new Operand(shape, 1, 1, "");
        }
    }

    private static final Operand VALUE = Operand.of(Shape.VALUE);
    private static final Operand UNKNOWN = Operand.of(Shape.UNKNOWN);

    private final EvaluationWorkbook workbook;
    private final XSSFSheet sheet;

    /** For formulas on this sheet. */
    SureFormulas(EvaluationWorkbook workbook, XSSFSheet sheet) {
        this.workbook = workbook;
        this.sheet = sheet;
    }

    static boolean readsAlike(String text) {
        return !TWO_WAY_TEXT.matcher(text).matches();
    }

    /** The tokens are in POI's order, each operator after its operands. */
    boolean include(Ptg[] tokens) {
        List<Operand> stack = new ArrayList<>();
        for (int i = 0; i < tokens.length; i++) {
            Ptg token = tokens[i];
            if (token instanceof ParenthesisPtg || (token instanceof AttrPtg mark && !mark.isSum())) {
                continue;
            }
            // -A1^2 is (-A1)^2 to Excel, and -(A1^2) to POI.
            boolean negatedPower = token instanceof UnaryMinusPtg && tokens[i - 1] instanceof PowerPtg;
            Operand result = negatedPower ? UNKNOWN : step(token, stack);
            if (result.shape == Shape.UNKNOWN) {
                return false;
            }
            stack.add(result);
        }
        return letters(stack).matches(ONE);
    }

    private Operand step(Ptg token, List<Operand> stack) {
        if (token instanceof AttrPtg) {
            return call("SUM", take(1, stack));
        } else if (token instanceof AbstractFunctionPtg function) {
            List<Operand> arguments = take(function.getNumberOfOperands(), stack);
            return call(function.isExternalFunction() ? arguments.remove(0).name : function.getName(), arguments);
        } else if (token instanceof ValueOperatorPtg operator) {
            return letters(take(operator.getNumberOfOperands(), stack)).matches(ONE + "+") ? VALUE : UNKNOWN;
        } else if (token instanceof NameXPxg function) {
            String name = function.getNameName().toUpperCase(Locale.ROOT).replace("_XLFN.", "");
            return new Operand(Shape.FUNCTION_NAME, 1, 1, name);
        } else if (token instanceof NamePtg name) {
            Ptg[] meaning = workbook.getName(name).getNameDefinition();
            return meaning.length == 1 && !isRelative(meaning[0]) ? operand(meaning[0]) : UNKNOWN;
        }
        return operand(token);
    }

    private Operand call(String function, List<Operand> arguments) {
        Pattern shapes = CALLS.get(function);
        boolean sure = shapes != null
                && shapes.matcher(letters(arguments)).matches()
                && (!OF_EQUAL_RANGES.contains(function) || areOfOneSize(arguments))
                && !(function.equals("XLOOKUP") && arguments.get(1).columns > 1)
                && !(sheet.getWorkbook().isDate1904() && OF_DATES.contains(function));
        if (!sure) {
            return UNKNOWN;
        }
        return PASSING_CELLS_ON.contains(function) ? Operand.of(Shape.PASSED_ON) : VALUE;
    }

    private Operand operand(Ptg token) {
        if (token instanceof IntPtg whole) {
            return whole.getValue() == 0 ? Operand.of(Shape.ZERO) : VALUE;
        } else if (token instanceof BoolPtg truth) {
            return truth.getValue() ? VALUE : Operand.of(Shape.ZERO);
        } else if (token instanceof StringPtg text) {
            return readsAlike(text.getValue())
                            || PLAIN_CONDITION.matcher(text.getValue()).matches()
                    ? VALUE
                    : UNKNOWN;
        }
        return token instanceof NumberPtg ? VALUE : reference(token);
    }

    private Operand reference(Ptg token) {
        if (token instanceof Pxg3D elsewhere) {
            if (elsewhere.getExternalWorkbookNumber() > 0 || workbook.getSheetIndex(elsewhere.getSheetName()) < 0) {
                return UNKNOWN;
            } else if (elsewhere.getLastSheetName() != null) {
                return Operand.of(Shape.ACROSS_SHEETS);
            }
        }
        XSSFSheet on = token instanceof Pxg3D other ? sheet.getWorkbook().getSheet(other.getSheetName()) : sheet;
        if (token instanceof AreaPtgBase area) {
            int rows = area.getLastRow() - area.getFirstRow() + 1;
            int columns = area.getLastColumn() - area.getFirstColumn() + 1;
            return rows == 1 && columns == 1
                    ? cell(on, area.getFirstRow(), area.getFirstColumn())
                    : new Operand(Shape.RANGE, rows, columns, "");
        }
        return token instanceof RefPtgBase cell ? cell(on, cell.getRow(), cell.getColumn()) : UNKNOWN;
    }

    private static Operand cell(XSSFSheet sheet, int rowIndex, int column) {
        XSSFRow row = sheet.getRow(rowIndex);
        boolean isBlank = row == null || row.getCell(column, MissingCellPolicy.RETURN_BLANK_AS_NULL) == null;
        return Operand.of(isBlank ? Shape.BLANK : Shape.VALUE);
    }

    /** What such a name means depends on where it is used. */
    private static boolean isRelative(Ptg token) {
        return (token instanceof RefPtgBase cell && (cell.isRowRelative() || cell.isColRelative()))
                || (token instanceof AreaPtgBase area
                        && (area.isFirstColRelative()
                                || area.isLastColRelative()
                                || area.isFirstRowRelative()
                                || area.isLastRowRelative()));
    }

    private static boolean areOfOneSize(List<Operand> operands) {
        return operands.stream()
                        .filter(operand -> operand.shape == Shape.RANGE)
                        .map(many -> List.of(many.rows, many.columns))
                        .distinct()
                        .count()
                <= 1;
    }

    private static List<Operand> take(int count, List<Operand> stack) {
        List<Operand> top = stack.subList(stack.size() - count, stack.size());
        List<Operand> taken = new ArrayList<>(top);
        top.clear();
        return taken;
    }

    private static String letters(List<Operand> operands) {
        return operands.stream()
                .map(operand -> String.valueOf(operand.shape.letter))
                .collect(Collectors.joining());
    }

    private static void allow(String functions, String shapes) {
        Pattern.compile(" ").splitAsStream(functions).forEach(name -> CALLS.put(name, Pattern.compile(shapes)));
    }
}
