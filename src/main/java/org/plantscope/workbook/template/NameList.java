package org.plantscope.workbook.template;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Choice;
import org.plantscope.study.Reference;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.InputSheet;

/**
 * Drop-downs that follow what the planner types. Each is a defined name that runs to the last filled cell. They refer
 * to whole columns and rows, so that deleting a row cannot break them.
 */
enum NameList {
    PLANTS("Plantscope_plants"),
    PLANT_COLUMNS("Plantscope_plant_columns"),
    MEASURES("Plantscope_measures"),
    GOALS("Plantscope_goals"),
    THRESHOLDS("Plantscope_thresholds"),
    SOURCES("Plantscope_sources"),
    PRICES("Plantscope_prices"),
    SCENARIOS("Plantscope_scenarios"),
    UPGRADES("Plantscope_upgrades"),
    ACTIONS("Plantscope_actions"),
    TOTALS("Plantscope_totals"),
    REFERENCES("Plantscope_references"),
    TERMS("Plantscope_goals_and_thresholds");

    // A drop-down takes one range, so lists with two origins are joined in hidden columns of Start here.
    private static final int REFERENCES_COLUMN = 24;
    private static final int RULES_COLUMN = 25;
    private static final int TOTALS_COLUMN = 26;
    private static final int ACTIONS_COLUMN = 27;
    private static final int JOINED_LENGTH = 100;
    private static final int LONGEST = 30_000;

    private final String definedName;

    NameList(String definedName) {
        this.definedName = definedName;
    }

    String definedName() {
        return definedName;
    }

    static void defineAll(XSSFWorkbook workbook, Map<InputSheet, Filling> fillings) {
        for (NameList list : values()) {
            Name name = workbook.getName(list.definedName);
            if (name == null) {
                name = workbook.createName();
                name.setNameName(list.definedName);
            }
            name.setRefersToFormula(list.range());
        }
        Sheet startHere = workbook.getSheet(InputFormat.START_HERE);
        PLANTS.joinAfter(
                List.of(Reference.AVERAGE, Reference.NONE),
                startHere,
                REFERENCES_COLUMN,
                names(fillings, Column.PLANT));
        UPGRADES.joinAfter(
                List.of(InputFormat.CLOSE, InputFormat.BUILD),
                startHere,
                ACTIONS_COLUMN,
                names(fillings, Column.UPGRADE));
        joinRules(
                startHere,
                names(fillings, Column.GOAL),
                names(fillings, Column.THRESHOLD),
                names(fillings, Column.PRICE));
        joinTotals(startHere, names(fillings, Column.MEASURE));
    }

    private String range() {
        return switch (this) {
            case PLANTS -> namesOn(InputSheet.PLANTS);
            case MEASURES -> namesOn(InputSheet.MEASURES);
            case GOALS -> namesOn(InputSheet.GOALS);
            case THRESHOLDS -> namesOn(InputSheet.THRESHOLDS);
            case SOURCES -> namesOn(InputSheet.SOURCES);
            case PRICES -> namesOn(InputSheet.PRICES);
            case SCENARIOS -> namesOn(InputSheet.SCENARIOS);
            case UPGRADES -> namesOn(InputSheet.UPGRADES);
            case ACTIONS -> filledCells(InputFormat.START_HERE, ACTIONS_COLUMN, 1, JOINED_LENGTH);
            case TOTALS -> filledCells(InputFormat.START_HERE, TOTALS_COLUMN, 1, JOINED_LENGTH);
            case PLANT_COLUMNS -> ownHeadersOnPlants();
            case REFERENCES -> filledCells(InputFormat.START_HERE, REFERENCES_COLUMN, 1, JOINED_LENGTH);
            case TERMS -> filledCells(InputFormat.START_HERE, RULES_COLUMN, 1, JOINED_LENGTH);
        };
    }

    private static String namesOn(InputSheet sheet) {
        return filledCells(sheet.title(), 0, 2, LONGEST);
    }

    private static String filledCells(String sheet, int column, int firstRow, int lastRow) {
        String letter = CellReference.convertNumToColString(column);
        String whole = "'" + sheet + "'!$" + letter + ":$" + letter;
        String searched = "'" + sheet + "'!$" + letter + "$1:$" + letter + "$" + lastRow;
        return stretch(whole, firstRow, "(" + searched + "<>\"\")*ROW(" + searched + ")");
    }

    private static String ownHeadersOnPlants() {
        String headers = "'" + InputSheet.PLANTS.title() + "'!$1:$1";
        int first = InputSheet.PLANTS.columns().size() + 1;
        String isOwn = Stream.concat(
                        Stream.of(""),
                        InputSheet.PLANTS.columnsWithFlows().stream()
                                .filter(Column::isAddedByFlows)
                                .map(Column::header))
                .map(ours -> "(" + headers + "<>\"" + ours + "\")*")
                .collect(Collectors.joining());
        return stretch(headers, first, isOwn + "COLUMN(" + headers + ")");
    }

    private static String stretch(String line, int first, String filledPositions) {
        return "INDEX(" + line + "," + first + "):INDEX(" + line + ",MAX(" + first + ",SUMPRODUCT(MAX("
                + filledPositions + "))))";
    }

    private void joinAfter(List<Choice> words, Sheet sheet, int column, List<String> names) {
        List<String> fixed = words.stream().map(Choice::label).toList();
        join(
                sheet,
                column,
                Stream.concat(fixed.stream(), names.stream()).toList(),
                position -> position <= fixed.size()
                        ? "\"" + fixed.get(position - 1) + "\""
                        : entry(String.valueOf(position - fixed.size())));
    }

    private static void joinRules(Sheet sheet, List<String> goals, List<String> thresholds, List<String> prices) {
        String beforeThresholds = GOALS.length();
        String beforePrices = "(" + beforeThresholds + "+" + THRESHOLDS.length() + ")";
        join(
                sheet,
                RULES_COLUMN,
                Stream.of(goals, thresholds, prices).flatMap(NameList::cellsOf).toList(),
                position -> "IF(" + position + "<=" + beforeThresholds + "," + GOALS.entry(String.valueOf(position))
                        + ",IF(" + position + "<=" + beforePrices + ","
                        + THRESHOLDS.entry(position + "-" + beforeThresholds)
                        + "," + PRICES.entry(position + "-" + beforePrices) + "))");
    }

    private static void joinTotals(Sheet sheet, List<String> measures) {
        List<String> builtIn = Stream.of(BuiltIn.values()).map(BuiltIn::label).toList();
        join(
                sheet,
                TOTALS_COLUMN,
                Stream.concat(cellsOf(measures), builtIn.stream()).toList(),
                position -> "IF(" + position + "<=" + MEASURES.length() + "," + MEASURES.entry(String.valueOf(position))
                        + ",IFERROR(CHOOSE(" + position + "-" + MEASURES.length() + ",\""
                        + String.join("\",\"", builtIn) + "\"),\"\"))");
    }

    /** An empty list still spans one cell. */
    private static Stream<String> cellsOf(List<String> names) {
        return names.isEmpty() ? Stream.of("") : names.stream();
    }

    private String length() {
        return "ROWS(" + definedName + ")";
    }

    private String entry(String position) {
        return "IFERROR(INDEX(" + definedName + "," + position + ")&\"\",\"\")";
    }

    /** Each formula is saved with its present value, for programs that do not calculate on opening. */
    private static void join(Sheet sheet, int column, List<String> present, IntFunction<String> formulaAt) {
        for (int row = 0; row < JOINED_LENGTH; row++) {
            Cell cell = CellUtil.getRow(row, sheet).createCell(column);
            cell.setCellFormula(formulaAt.apply(row + 1));
            cell.setCellValue(row < present.size() ? present.get(row) : "");
        }
        sheet.setColumnHidden(column, true);
    }

    private static List<String> names(Map<InputSheet, Filling> fillings, Column column) {
        return fillings.getOrDefault(column.sheet(), Filling.NONE).texts(column);
    }
}
