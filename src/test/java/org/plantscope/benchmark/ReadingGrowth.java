package org.plantscope.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Submission;

/**
 * Prints how the time to read a planner's own table grows with its size, for each layout. The figures are made up. Run
 * it with {@code mvn -Dquick test -Dtest=ReadingGrowth}; no build does.
 */
class ReadingGrowth {
    private static final int USUAL_PLANTS = 300;
    private static final int RUNS = 3;
    private static final List<String> YEARS = List.of("2023", "2024", "2025");
    private static final List<String> MEASURES = List.of("Waste", "Staff", "Power", "Heat", "NOx");

    private enum Layout {
        SHEET_A_YEAR,
        YEAR_COLUMN,
        YEARS_ACROSS,
        LONG_FORM,
        PLANTS_ACROSS
    }

    @Test
    void print() throws IOException {
        for (Layout layout : Layout.values()) {
            double large = seconds(layout, 10 * USUAL_PLANTS);
            double usual = seconds(layout, USUAL_PLANTS);
            System.out.printf(Locale.ROOT, "%-14s %.2f s, %.2f s: %.1f times%n", layout, usual, large, large / usual);
        }
    }

    /** The least processor time of a few runs, which other work on the machine does not add to. */
    private static double seconds(Layout layout, int plants) throws IOException {
        byte[] content = workbook(layout, plants);
        long least = Long.MAX_VALUE;
        for (int run = 0; run < RUNS; run++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            try (Submission read = Submission.read(content, "Register.xlsx")) {
                least = Math.min(least, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
                assertThat(read.draft().orElseThrow().sheets().get(InputSheet.PLANTS))
                        .hasSize(1 + plants * YEARS.size());
            }
        }
        return least / 1e9;
    }

    private static byte[] workbook(Layout layout, int count) throws IOException {
        // One plant in ten has a namesake in another town.
        List<List<String>> plants = IntStream.range(0, count)
                .mapToObj(plant -> List.of("Works " + (plant % 10 == 1 ? plant - 1 : plant), "Town " + plant))
                .toList();
        Random random = new Random(1);
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            Sheet sheet = workbook.createSheet(YEARS.get(0));
            switch (layout) {
                case SHEET_A_YEAR ->
                    YEARS.forEach(year -> {
                        Sheet own = year.equals(sheet.getSheetName()) ? sheet : workbook.createSheet(year);
                        add(own, List.of("Plant", "Town"), MEASURES);
                        plants.forEach(plant -> add(own, plant, figures(MEASURES.size(), random)));
                    });
                case YEAR_COLUMN -> {
                    add(sheet, List.of("Plant", "Town", "Jahr"), MEASURES);
                    YEARS.forEach(year -> plants.forEach(
                            plant -> add(sheet, plant, List.of(year), figures(MEASURES.size(), random))));
                }
                case YEARS_ACROSS -> {
                    add(
                            sheet,
                            List.of("Plant", "Town"),
                            MEASURES.stream()
                                    .flatMap(name -> YEARS.stream().map(year -> name + " " + year))
                                    .toList());
                    plants.forEach(plant -> add(sheet, plant, figures(MEASURES.size() * YEARS.size(), random)));
                }
                case LONG_FORM -> {
                    add(sheet, List.of("Plant", "Town", "Year", "Item", "Amount"));
                    plants.forEach(plant -> YEARS.forEach(year ->
                            MEASURES.forEach(name -> add(sheet, plant, List.of(year, name), figures(1, random)))));
                }
                case PLANTS_ACROSS -> {
                    add(
                            sheet,
                            List.of("Item", "Year"),
                            plants.stream()
                                    .map(plant -> String.join(" of ", plant))
                                    .toList());
                    YEARS.forEach(
                            year -> MEASURES.forEach(name -> add(sheet, List.of(name, year), figures(count, random))));
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }

    private static List<Double> figures(int count, Random random) {
        return random.doubles(count, 10_000, 90_000).map(Math::rint).boxed().toList();
    }

    private static void add(Sheet sheet, List<?>... parts) {
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        int column = 0;
        for (Object cell : Stream.of(parts).flatMap(List::stream).toList()) {
            if (cell instanceof Double number) {
                row.createCell(column++).setCellValue(number);
            } else {
                row.createCell(column++).setCellValue(cell.toString());
            }
        }
    }
}
