package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.study.Study;
import org.plantscope.workbook.Sample.Formatted;
import org.plantscope.workbook.Sample.Formula;

/** Writes the sample study again with untidy forms combined at random. Set -Dstudies for a longer run. */
class UntidyFormsPropertyTest {
    private static final int STUDIES = Integer.getInteger("studies", 100);
    private static final Map<String, String> UNITS =
            Map.of("Waste", "t", "Power", "MWh", "NOx", "t", "Availability", "%", "Budget", "£", "Supply", "t");
    private static final Map<String, List<String>> SYNONYMS = Map.of(
            "at most", List.of("<=", "≤", "max"),
            "at least", List.of(">=", "≥", "minimum"),
            "variable", List.of("VRS"),
            "good output", List.of("desirable output", "good-output"),
            "NOx", List.of("NOₓ"));
    /** The columns that give a thing its name, which comes back as it is spelt there. */
    private static final Set<String> DEFINING = Set.of(
            "Plants Plant",
            "Measures Measure",
            "Measures Unit",
            "Goals Goal",
            "Thresholds Threshold",
            "Thresholds Either-or group",
            "Scenarios Scenario",
            "Sources Source");

    private Random random;
    private Sample untidy;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anyMixOfUntidyFormsGivesTheCleanStudy(boolean withFutures) {
        Sample tidy = withFutures ? withFutures() : Sample.full();
        Study clean = tidy.study();
        for (int seed = 0; seed < STUDIES; seed++) {
            random = new Random(seed * 7919L);
            untidy = chance(6) ? new Sample(new HSSFWorkbook()) : Sample.empty();
            List<Sheet> sheets = new ArrayList<>();
            tidy.workbook.forEach(sheets::add);
            Collections.shuffle(sheets, random);
            sheets.forEach(this::rewrite);
            Submission submission = untidy.read();
            assertThat(submission.study())
                    .as("seed %d: %s", seed, submission.problems())
                    .contains(clean);
        }
    }

    private static Sample withFutures() {
        return Sample.scoresOnly()
                .sheet(
                        "Scenarios",
                        "Scenario | Likelihood | Other changes",
                        "Low | 0.25 | yes",
                        "High | 0.75",
                        "Rival | 0 | no")
                .sheet("Years", "Year | Scenario", "2027", "2035 | High")
                .sheet(
                        "Commitments",
                        "Plant | Action | Not before | By | Scenario",
                        "Avon; Café Nord | close | 2030 | 2032 | Low; Rival",
                        "Derwent | close | | now | High",
                        "Eden | build | never")
                .sheet(
                        "Settings",
                        "Setting | Value",
                        "Waste treated | Waste",
                        "Waste capacity | Waste",
                        "Plan for | least regret",
                        "Decide again in | 2031");
    }

    private void rewrite(Sheet clean) {
        Sheet sheet = untidy.workbook.createSheet(recased(clean.getSheetName()) + (chance(4) ? " " : ""));
        List<String> headers = new ArrayList<>();
        clean.getRow(0).forEach(cell -> headers.add(cell.getStringCellValue()));
        int[] columns = scatter(headers.size());
        int row = writeTitle(sheet, columns[0]);
        boolean hasUnitsRow = chance(2) && headers.stream().anyMatch(UNITS::containsKey);
        for (int i = 0; i < headers.size(); i++) {
            String unit = UNITS.get(headers.get(i));
            boolean inHeader = unit != null && !hasUnitsRow && chance(3);
            put(sheet, row, columns[i], spaced(reworded(headers.get(i))) + (inHeader ? " (" + unit + ")" : ""));
            put(sheet, row + 1, columns[i], hasUnitsRow ? unit : null);
        }
        row += hasUnitsRow ? 2 : 1;
        int notation = random.nextInt(4);
        int[] forms = random.ints(headers.size(), 0, 6).toArray();
        for (int from = 1; from <= clean.getLastRowNum(); from++, row++) {
            row += chance(5) ? 1 : 0;
            Row source = clean.getRow(from);
            for (Cell cell : source) {
                int i = cell.getColumnIndex();
                put(
                        sheet,
                        row,
                        columns[i],
                        cell.getCellType() == CellType.NUMERIC
                                ? number(cell.getNumericCellValue(), headers.get(i), forms[i], notation)
                                : text(
                                        cell.getStringCellValue(),
                                        DEFINING.contains(clean.getSheetName() + " " + headers.get(i))));
            }
            sheet.getRow(row).setZeroHeight(chance(10));
        }
        writeFoot(sheet, row, columns, Set.of("Plants", "Sources").contains(clean.getSheetName()));
    }

    private void writeFoot(Sheet sheet, int firstFreeRow, int[] columns, boolean mayHaveTotal) {
        int row = firstFreeRow;
        if (mayHaveTotal && chance(2)) {
            put(sheet, row, columns[0], pick(List.of("Total", "AVERAGE", "Fleet total:")));
            put(sheet, row++, columns[1], 123456);
        }
        if (chance(2)) {
            put(
                    sheet,
                    row + random.nextInt(2),
                    columns[0],
                    pick(List.of("* provisional", "Source: annual returns", "Note: made up")));
            put(sheet, row + 30, columns[1], new Formatted(null, "0.00"));
        }
    }

    /** Columns in any order, away from A, with empty ones between. */
    private int[] scatter(int count) {
        int first = random.nextInt(4);
        List<Integer> places = new ArrayList<>(IntStream.range(first, first + count + random.nextInt(3))
                .boxed()
                .toList());
        Collections.shuffle(places, random);
        return places.stream().limit(count).mapToInt(Integer::intValue).toArray();
    }

    private int writeTitle(Sheet sheet, int column) {
        if (chance(3)) {
            return random.nextInt(3);
        }
        put(sheet, 0, column, pick(List.of("Fleet review 2025", sheet.getSheetName(), "Plant figures, by measure")));
        if (chance(2)) {
            sheet.addMergedRegion(new CellRangeAddress(0, 0, column, column + 3));
        }
        put(sheet, 1, 0, pick(List.of("Status", "Prepared", "Name")));
        put(sheet, 1, 1, pick(List.of("draft", 2025)));
        return 2 + random.nextInt(3);
    }

    private Object number(double value, String header, int form, int notation) {
        String unit = UNITS.getOrDefault(header, "");
        String typed = typed(value, notation);
        return switch (form) {
            case 0 -> typed;
            case 1 -> unit.equals("£") ? "£" + typed : typed + " " + unit;
            case 2 ->
                untidy.workbook instanceof HSSFWorkbook
                        ? value
                        : new Formula(BigDecimal.valueOf(2 * value).toPlainString() + "/2", chance(2) ? value : null);
            case 3 -> unit.equals("%") ? new Formatted(value / 100, "0.0%") : new Formatted(value, "#,##0");
            default -> value;
        };
    }

    /** Two decimals are always written, since a lone 120,000 is rightly asked about. */
    private static String typed(double value, int notation) {
        DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.ROOT);
        symbols.setDecimalSeparator(".,,.".charAt(notation));
        symbols.setGroupingSeparator(",.\u00A0'".charAt(notation));
        return new DecimalFormat("#,##0.00", symbols).format(value);
    }

    private String text(String text, boolean defining) {
        return spaced(defining ? text : reworded(text).replace(" ", pick(List.of(" ", "  "))));
    }

    private String reworded(String text) {
        return recased(SYNONYMS.containsKey(text) && chance(2) ? pick(SYNONYMS.get(text)) : text);
    }

    private String recased(String text) {
        return pick(List.of(text, text.toUpperCase(Locale.ROOT), text.toLowerCase(Locale.ROOT)));
    }

    private String spaced(String text) {
        String inner = text.replace(" ", pick(List.of(" ", "\u00A0")));
        return pick(List.of("", " ", "\u200B"))
                + Normalizer.normalize(inner, chance(2) ? Normalizer.Form.NFD : Normalizer.Form.NFC)
                + pick(List.of("", "", "\u00A0", "\n"));
    }

    private void put(Sheet sheet, int row, int column, Object value) {
        untidy.put(CellUtil.getRow(row, sheet).createCell(column), value);
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }
}
