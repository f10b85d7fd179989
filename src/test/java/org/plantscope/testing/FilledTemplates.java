package org.plantscope.testing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.workbook.template.Template;

/** Workbooks as a planner would send them in: the template, with something typed in it. */
public final class FilledTemplates {
    private static final byte[] BLANK = Template.blank();

    private FilledTemplates() {}

    /** Three plants and one scenario that closes Weak. It solves at once. */
    public static byte[] small() {
        return typedInto(
                BLANK,
                Map.of(
                        "Plants!D1", List.of("Waste", "Power"),
                        "Plants!A2", List.of("Strong", "", "", 100, 80),
                        "Plants!A3", List.of("Middling", "", "", 100, 60),
                        "Plants!A4", List.of("Weak", "", "", 100, 40),
                        "Measures!A2", List.of("Waste", "input"),
                        "Measures!A3", List.of("Power", "good output"),
                        "Scenarios!A2", List.of("Two plants", 2)));
    }

    /** The small study with text in Plants!E3 and an unknown role in Measures!B2. */
    public static byte[] broken() {
        return typedInto(small(), Map.of("Plants!E3", List.of("unknown"), "Measures!B2", List.of("fuel bill")));
    }

    /** Five exact totals to hit with 60 plants, which keeps a solver busy for far longer than any test waits. */
    public static byte[] endless() {
        Random random = new Random(1);
        List<Object> measures = List.of("A", "B", "C", "D", "E");
        Map<String, List<Object>> rows = new HashMap<>(Map.of("Plants!D1", measures));
        for (int plant = 0; plant < 60; plant++) {
            List<Object> row = new ArrayList<>(List.of("Plant " + plant, "", ""));
            random.ints(measures.size(), 100, 1000).forEach(row::add);
            rows.put("Plants!A" + (plant + 2), row);
        }
        for (int index = 0; index < measures.size(); index++) {
            Object measure = measures.get(index);
            rows.put("Measures!A" + (index + 2), List.of(measure, index == 0 ? "input" : "good output"));
            rows.put("Goals!A" + (index + 2), List.of("Hit " + measure, measure, "exactly", 16_500, "total"));
        }
        return typedInto(BLANK, rows);
    }

    public static byte[] endlessForDays() {
        return withTimeLimit(endless(), 100_000);
    }

    public static byte[] withTimeLimit(byte[] content, int seconds) {
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(content))) {
            for (Row row : workbook.getSheet("Settings")) {
                if (String.valueOf(row.getCell(0)).equals("Time limit")) {
                    return typedInto(content, Map.of("Settings!B" + (row.getRowNum() + 1), List.of(seconds)));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        throw new IllegalArgumentException("The workbook has no Time limit");
    }

    /** Types each row from its cell, such as "Plants!A2", to the right. Empty text skips a cell. */
    public static byte[] typedInto(byte[] content, Map<String, List<Object>> rows) {
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(content))) {
            rows.forEach((place, values) -> {
                CellReference start = new CellReference(place);
                Row row = CellUtil.getRow(start.getRow(), workbook.getSheet(start.getSheetName()));
                for (int offset = 0; offset < values.size(); offset++) {
                    if (values.get(offset) instanceof Number number) {
                        row.createCell(start.getCol() + offset).setCellValue(number.doubleValue());
                    } else if (values.get(offset) instanceof String text && !text.isEmpty()) {
                        row.createCell(start.getCol() + offset).setCellValue(text);
                    }
                }
            });
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
