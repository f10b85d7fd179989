package org.plantscope.workbook.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.plantscope.workbook.table.Entry.Kind;

/** Excel shows 0 for a formula that copies, looks up or adds up blank cells. Such a zero is a missing figure. */
final class BlankPrecedents {
    private static final int LONGEST_CHAIN = 5;
    private static final int LONGEST_FORMULA = 400;

    /** The start of a call, a cell, or else a defined name or a column of an Excel table. */
    private static final Pattern OPERAND = Pattern.compile("(?<function>[A-Za-z_][\\w.]*)\\("
            + "|(?<cell>(?:(?:'[^'\\[]+'|[\\p{L}\\p{N}_.]+)!)?\\$?\\b[A-Z]{1,3}\\$?\\d{1,7}\\b)"
            + "|(?<![\\w.])[\\p{L}_][\\p{L}\\p{N}_.]*(?:\\[(?:[^\\[\\]]|\\[[^\\[\\]]*])*])?");

    private static final Pattern PRODUCT = Pattern.compile("[\\d\\s*/().%]*");
    private static final Pattern SUM = Pattern.compile("[-+\\d\\s*/().%]*");

    private static final Pattern ZERO = Pattern.compile("\\s*0*\\.?0*%?\\s*");
    private static final Pattern ASKS_IF_MISSING = Pattern.compile("\\b(?:IS[A-Z]+|COUNT[A-Z]*|LEN)\\(|\"\"");

    /** Why a zero is no figure. A sum of nothing may be meant as 0, so it is asked about even in an optional column. */
    record Cause(Kind kind, String reason) {}

    private static final Cause LOOKED_UP = new Cause(Kind.BLANK, "the cell that it looks up is blank");
    private static final Cause NO_FIGURES =
            new Cause(Kind.UNREADABLE, "it finds no figures to work on (if 0 is right, type it in)");
    private static final Cause STAND_IN = new Cause(Kind.STAND_IN, "that is what it gives where it finds no figure");

    private final Set<String> unloadedSheets;
    private final Calculator calculator;

    BlankPrecedents(Calculator calculator, Set<String> unloadedSheets) {
        this.calculator = calculator;
        this.unloadedSheets = unloadedSheets;
    }

    /** The blank that makes a product zero, or the first of a sum's terms when all of them are blank. */
    Optional<Cause> behindZero(XSSFCell cell) {
        try {
            return inArithmetic(cell.getCellFormula(), cell, LONGEST_CHAIN);
        } catch (RuntimeException notUnderstood) {
            return Optional.empty();
        }
    }

    private Optional<Cause> inArithmetic(String formula, XSSFCell cell, int steps) {
        if (formula.length() > LONGEST_FORMULA) {
            return Optional.empty();
        }
        List<Optional<Cause>> operands = new ArrayList<>();
        StringBuilder operators = new StringBuilder();
        Matcher operand = OPERAND.matcher(formula);
        int next = formula.startsWith("+") ? 1 : 0;
        while (operand.find(next)) {
            operators.append(formula, next, operand.start());
            next = operand.end();
            if (operand.group("function") != null) {
                List<String> arguments = arguments(formula.substring(next));
                next += String.join(",", arguments).length() + 1;
                operands.add(inCall(operand.group("function"), arguments, cell, steps));
            } else if (operand.group("cell") != null) {
                operands.add(inCell(operand.group(), cell.getSheet(), steps));
            } else {
                operands.add(whenBlank(operand.group(), cell, blank(operand.group())));
            }
        }
        operators.append(formula, next, formula.length());
        boolean isMissing = PRODUCT.matcher(operators).matches()
                || (SUM.matcher(operators).matches() && operands.stream().allMatch(Optional::isPresent));
        return isMissing ? operands.stream().flatMap(Optional::stream).findFirst() : Optional.empty();
    }

    private Optional<Cause> inCall(String function, List<String> arguments, XSSFCell cell, int steps) {
        String all = String.join(",", arguments);
        return switch (function.replace("_xlfn.", "")) {
            case "ROUND", "ROUNDUP", "ROUNDDOWN", "ABS" -> inArithmetic(arguments.get(0), cell, steps);
            case "IFERROR", "IFNA" ->
                inArithmetic(arguments.get(0), cell, steps)
                        .or(() -> inFallback("ISERROR(" + arguments.get(0) + ")", arguments.get(1), cell, steps));
            case "IF" -> inChosenBranch(arguments, cell, steps);
            case "VLOOKUP", "HLOOKUP", "LOOKUP", "INDEX", "INDIRECT", "OFFSET" -> lookedUp(function, all, cell);
            case "XLOOKUP" -> lookedUp(function, all, cell).or(() -> inIfNotFound(function, arguments, cell, steps));
            case "SUM", "MIN", "MAX" ->
                inArithmetic(String.join("+", arguments), cell, steps)
                        .or(() -> when("COUNT(" + all + ")=0", cell, NO_FIGURES));
            case "SUMIF" ->
                whenNothingMatches(arguments.get(arguments.size() == 2 ? 0 : 2), arguments.subList(0, 2), cell);
            case "SUMIFS" -> whenNothingMatches(arguments.get(0), arguments.subList(1, arguments.size()), cell);
            default -> Optional.empty();
        };
    }

    private Optional<Cause> lookedUp(String function, String arguments, XSSFCell cell) {
        return whenBlank(function + "(" + arguments + ")", cell, LOOKED_UP);
    }

    private Optional<Cause> whenBlank(String lookUp, XSSFCell cell, Cause cause) {
        return calculator.findsBlank(lookUp, cell) ? Optional.of(cause) : Optional.empty();
    }

    private Optional<Cause> inIfNotFound(String xlookup, List<String> arguments, XSSFCell cell, int steps) {
        if (arguments.size() < 4 || arguments.get(3).isBlank()) {
            return Optional.empty();
        }
        List<String> probe = new ArrayList<>(arguments);
        String fallback = probe.set(3, "\"not found\"");
        return inFallback("ISTEXT(" + xlookup + "(" + String.join(",", probe) + "))", fallback, cell, steps);
    }

    /** Where it cannot be told whether the first choice failed, a fallback of 0 is pointed out all the same. */
    private Optional<Cause> inFallback(String firstChoiceFails, String fallback, XSSFCell cell, int steps) {
        Optional<Boolean> failed = calculator.truth(firstChoiceFails, cell);
        if (ZERO.matcher(fallback).matches()) {
            return failed.orElse(true) ? Optional.of(STAND_IN) : Optional.empty();
        }
        return failed.orElse(false) ? inArithmetic(fallback, cell, steps) : Optional.empty();
    }

    private Optional<Cause> inChosenBranch(List<String> arguments, XSSFCell cell, int steps) {
        String condition = arguments.get(0);
        return calculator
                .truth("IF(" + condition + ",TRUE,FALSE)", cell)
                .map(holds -> holds ? 1 : 2)
                .filter(index -> index < arguments.size())
                .map(arguments::get)
                .flatMap(branch -> ZERO.matcher(branch).matches()
                                && ASKS_IF_MISSING.matcher(condition).find()
                        ? Optional.of(STAND_IN)
                        : inArithmetic(branch, cell, steps));
    }

    private Optional<Cause> inCell(String written, XSSFSheet from, int steps) {
        CellReference reference = new CellReference(written);
        XSSFSheet sheet =
                reference.getSheetName() == null ? from : from.getWorkbook().getSheet(reference.getSheetName());
        if (sheet == null || unloadedSheets.contains(sheet.getSheetName())) {
            return Optional.empty();
        }
        XSSFRow row = sheet.getRow(reference.getRow());
        XSSFCell cell = row == null ? null : row.getCell(reference.getCol());
        if (cell == null || cell.getCellType() == CellType.BLANK) {
            return Optional.of(blank(written.replace("$", "")));
        }
        return cell.getCellType() == CellType.FORMULA && steps > 0
                ? inArithmetic(cell.getCellFormula(), cell, steps - 1)
                : Optional.empty();
    }

    private static Cause blank(String place) {
        return new Cause(Kind.BLANK, place + " is blank");
    }

    private Optional<Cause> whenNothingMatches(String figures, List<String> conditions, XSSFCell cell) {
        String count = "COUNTIFS(" + String.join(",", conditions) + "," + figures;
        return when(count + ",\">=0\")+" + count + ",\"<0\")=0", cell, NO_FIGURES);
    }

    private Optional<Cause> when(String test, XSSFCell cell, Cause cause) {
        return calculator.truth(test, cell).orElse(false) ? Optional.of(cause) : Optional.empty();
    }

    /** The arguments of a call, from the text that follows its opening bracket. */
    private static List<String> arguments(String text) {
        List<String> arguments = new ArrayList<>();
        int start = 0;
        int depth = 0;
        char quote = 0;
        for (int i = 0; depth >= 0; i++) {
            char c = text.charAt(i);
            if (quote != 0) {
                quote = c == quote ? 0 : quote;
            } else if (c == '"' || c == '\'') {
                quote = c;
            } else {
                depth += ("([{".indexOf(c) >= 0 ? 1 : 0) - (")]}".indexOf(c) >= 0 ? 1 : 0);
                if (depth < 0 || (depth == 0 && c == ',')) {
                    arguments.add(text.substring(start, i));
                    start = i + 1;
                }
            }
        }
        return arguments;
    }
}
