package org.plantscope.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.workbook.AddedSheets;

/** A made-up workbook with one plant that no other has, by which its answer is known. */
record Parcel(int number, Kind kind, byte[] content) {
    private static final byte[] SMALL = FilledTemplates.small();
    private static final byte[] ENDLESS = FilledTemplates.endlessForDays();
    private static final String MARK = "Marked plant ";

    enum Kind {
        SMALL,
        LARGER,
        BAD_CELL,
        NOT_A_WORKBOOK,
        CUT_SHORT,
        /** Runs until it is cancelled. */
        ENDLESS
    }

    /** Of every 20, 12 are small, 2 larger, and 6 bad. But one in 40 is endless in place of small. */
    static Parcel numbered(int number, Random random) {
        if (number % 40 == 7) {
            return new Parcel(number, Kind.ENDLESS, ENDLESS);
        }
        int place = number % 20;
        Kind kind = place < 12
                ? Kind.SMALL
                : place < 14
                        ? Kind.LARGER
                        : place < 18 ? Kind.BAD_CELL : place < 19 ? Kind.NOT_A_WORKBOOK : Kind.CUT_SHORT;
        Map<String, List<Object>> rows = new HashMap<>(Map.of("Plants!A2", List.of(MARK + number)));
        if (kind == Kind.LARGER) {
            for (int plant = 5; plant < 102; plant++) {
                rows.put(
                        "Plants!A" + plant,
                        List.of("Plant " + plant, "", "", 100 + random.nextInt(99), 20 + random.nextInt(50)));
            }
        } else if (kind == Kind.BAD_CELL) {
            rows.put("Plants!E3", List.of("unknown"));
        }
        byte[] workbook = FilledTemplates.typedInto(SMALL, rows);
        return new Parcel(
                number,
                kind,
                switch (kind) {
                    case NOT_A_WORKBOOK -> ("%PDF-1.4 " + number).getBytes(StandardCharsets.UTF_8);
                    case CUT_SHORT -> Arrays.copyOf(workbook, workbook.length / 2);
                    default -> workbook;
                });
    }

    String fileName() {
        return stem() + ".xlsx";
    }

    String stem() {
        return "Müll " + number;
    }

    boolean isEndless() {
        return kind == Kind.ENDLESS;
    }

    boolean isGood() {
        return kind == Kind.SMALL || kind == Kind.LARGER;
    }

    String answerName() {
        return stem() + (isGood() ? " - results.xlsx" : " - needs fixing.xlsx");
    }

    /** Every part of the answer must open, and it must be about this workbook and no other. */
    void check(byte[] answer) throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(answer))) {
            Set<String> anywhere = new TreeSet<>();
            Set<String> inOurSheets = new TreeSet<>();
            for (Sheet sheet : workbook) {
                anywhere.addAll(marks(sheet));
                inOurSheets.addAll(AddedSheets.isOurs(sheet) ? marks(sheet) : Set.of());
            }
            Set<String> own = isGood() || kind == Kind.BAD_CELL ? Set.of(MARK + number) : Set.of();
            assertThat(anywhere).as("plants in the answer to %s", fileName()).isEqualTo(own);
            assertThat(workbook.getSheetName(0)).as(fileName()).isEqualTo(isGood() ? "Summary" : "Problems");
            assertThat(!isGood() || inOurSheets.equals(own))
                    .as("%s is scored", fileName())
                    .isTrue();
        }
    }

    private static Set<String> marks(Sheet sheet) {
        Set<String> marks = new TreeSet<>();
        sheet.forEach(row -> row.forEach(cell -> {
            if (cell.getCellType() == CellType.STRING
                    && cell.getStringCellValue().matches(MARK + "\\d+")) {
                marks.add(cell.getStringCellValue());
            }
        }));
        return marks;
    }
}
