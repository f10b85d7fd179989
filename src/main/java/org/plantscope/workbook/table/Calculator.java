package org.plantscope.workbook.table;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCalcPr;
import org.plantscope.workbook.table.SavedResults.Standing;

/** Works formulas out with POI, and gives no answer where Excel's might differ. It changes no cell. */
final class Calculator {
    private static final Duration MOST_TIME = Duration.ofSeconds(20);
    private static final CellValue CIRCULAR = CellValue.getError(FormulaError.CIRCULAR_REF.getLongCode());

    /** Ends a calculation. It is no error value, so that IFERROR cannot hide it. */
    private static final class Unsure extends RuntimeException {
        Unsure() {
            super(null, null, false, false);
        }
    }

    private static final class Circular extends RuntimeException {
        Circular() {
            super(null, null, false, false);
        }
    }

    private final SavedResults saved;
    private final boolean hasEverySheet;
    private final boolean roundsAsShown;
    private final ValuesOnly view;
    private final WorkbookEvaluator forResults;
    private final WorkbookEvaluator forTests;
    private final Map<XSSFCell, Optional<CellValue>> worked = new HashMap<>();
    private final Set<XSSFCell> underWay = new HashSet<>();
    private long nanosSpent;

    Calculator(XSSFWorkbook workbook, SavedResults saved, boolean hasEverySheet) {
        this.saved = saved;
        this.hasEverySheet = hasEverySheet;
        CTCalcPr calculation = workbook.getCTWorkbook().getCalcPr();
        roundsAsShown = calculation != null && !calculation.getFullPrecision();
        view = new ValuesOnly(workbook, this::precedent);
        forResults = new WorkbookEvaluator(view, null, null);
        forTests = new WorkbookEvaluator(new ValuesOnly(workbook, this::shown), null, null);
    }

    static boolean isCircular(CellValue value) {
        return value.getCellType() == CellType.ERROR && value.getErrorValue() == CIRCULAR.getErrorValue();
    }

    /** What Excel would give for the cell's formula, if that is certain. */
    Optional<CellValue> result(XSSFCell cell) {
        return attempt(() -> {
            try {
                return work(cell);
            } catch (Circular circular) {
                return Optional.of(CIRCULAR);
            }
        });
    }

    /** What the test would give as a formula in this cell, if POI can be relied on for its functions. */
    Optional<Boolean> truth(String test, XSSFCell cell) {
        return attempt(() -> isSure(test, cell) ? tested(test, cell) : Optional.empty());
    }

    /** Any look-up may be asked about: one that POI gets wrong finds nothing, which is not a blank. */
    boolean findsBlank(String lookUp, XSSFCell cell) {
        return attempt(() -> tested("ISBLANK(" + lookUp + ")", cell)).orElse(false);
    }

    private <T> Optional<T> attempt(Supplier<Optional<T>> calculation) {
        // A sheet that was not loaded would count as blank.
        if (!hasEverySheet || nanosSpent > MOST_TIME.toNanos()) {
            return Optional.empty();
        }
        long start = System.nanoTime();
        try {
            return calculation.get();
        } catch (RuntimeException | StackOverflowError beyondPoi) {
            return Optional.empty();
        } finally {
            underWay.clear();
            nanosSpent += System.nanoTime() - start;
        }
    }

    private Optional<Boolean> tested(String test, XSSFCell cell) {
        return forTests.evaluate(test, new CellReference(cell)) instanceof BoolEval answer
                ? Optional.of(answer.getBooleanValue())
                : Optional.empty();
    }

    private Optional<CellValue> work(XSSFCell cell) {
        Optional<CellValue> known = worked.get(cell);
        if (known != null) {
            return known;
        }
        if (!underWay.add(cell)) {
            throw new Circular();
        }
        Optional<CellValue> result = evaluate(cell);
        underWay.remove(cell);
        worked.put(cell, result);
        return result;
    }

    private Optional<CellValue> evaluate(XSSFCell cell) {
        try {
            if (roundsAsShown || cell.isPartOfArrayFormulaGroup() || !isSure(cell.getCellFormula(), cell)) {
                return Optional.empty();
            }
            ValueEval result = forResults.evaluate(cell.getCellFormula(), new CellReference(cell));
            return Optional.of(
                    value(WorkbookEvaluator.dereferenceResult(result, cell.getRowIndex(), cell.getColumnIndex())));
        } catch (Circular circular) {
            throw circular;
        } catch (RuntimeException beyondPoi) {
            return Optional.empty();
        }
    }

    private boolean isSure(String formula, XSSFCell cell) {
        int sheet = view.getSheetIndex(cell.getSheet().getSheetName());
        return new SureFormulas(view, cell.getSheet())
                .include(FormulaParser.parse(formula, view, FormulaType.CELL, sheet, cell.getRowIndex()));
    }

    /** Over a range, POI skips some errors and counts TRUE as 1, where Excel does neither. */
    private CellValue precedent(XSSFCell cell) {
        boolean mayBeStale = cell.getCTCell().isSetF() && saved.of(cell) != Standing.FIRM;
        CellValue value = (mayBeStale ? work(cell) : Optional.<CellValue>empty()).orElseGet(() -> shown(cell));
        if (value.getCellType() == CellType.NUMERIC
                || (value.getCellType() == CellType.STRING && SureFormulas.readsAlike(value.getStringValue()))) {
            return value;
        }
        throw new Unsure();
    }

    private CellValue shown(XSSFCell cell) {
        if (cell.getCTCell().isSetF() && saved.of(cell) == Standing.MISSING) {
            return work(cell).orElseThrow(Unsure::new);
        }
        boolean isFormula = cell.getCellType() == CellType.FORMULA;
        if (isFormula && !cell.getCTCell().isSetF()) {
            // The later cells of an array formula hold what was saved with its first.
            CellRangeAddress array = cell.getArrayFormulaRange();
            if (saved.of(cell.getSheet().getRow(array.getFirstRow()).getCell(array.getFirstColumn()))
                    == Standing.MISSING) {
                throw new Unsure();
            }
        }
        return switch (isFormula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC -> new CellValue(cell.getNumericCellValue());
            case STRING -> new CellValue(cell.getStringCellValue());
            case BOOLEAN -> CellValue.valueOf(cell.getBooleanCellValue());
            case ERROR -> CellValue.getError(cell.getErrorCellValue());
            default -> throw new Unsure();
        };
    }

    private static CellValue value(ValueEval result) {
        if (result instanceof NumberEval number) {
            return new CellValue(number.getNumberValue());
        } else if (result instanceof StringEval text) {
            return new CellValue(text.getStringValue());
        } else if (result instanceof BoolEval truth) {
            return CellValue.valueOf(truth.getBooleanValue());
        }
        return CellValue.getError(((ErrorEval) result).getErrorCode());
    }
}
