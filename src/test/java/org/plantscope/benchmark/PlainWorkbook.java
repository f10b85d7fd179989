package org.plantscope.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.plantscope.study.Measure;
import org.plantscope.study.Study;

/** A study's plants, and any further tables, as a workbook with no styling. */
final class PlainWorkbook {
    private final Map<String, List<List<?>>> sheets = new LinkedHashMap<>();

    PlainWorkbook(Study study) {
        sheet(
                "Plants",
                Stream.concat(Stream.of("Plant"), study.measures().stream().map(Measure::name))
                        .toList(),
                study.plants().stream()
                        .map(plant -> Stream.<Object>concat(
                                        Stream.of(plant.name()),
                                        study.measures().stream().map(plant::value))
                                .toList()));
        sheet(
                "Measures",
                List.of("Measure", "Role", "Unit"),
                study.measures().stream()
                        .map(measure -> List.of(measure.name(), measure.role().label(), measure.unit())));
        sheet("Settings", List.of("Setting", "Value"), Stream.empty());
        setting("Returns to scale", study.settings().returnsToScale().label());
    }

    PlainWorkbook sheet(String name, List<String> header, Stream<List<?>> rows) {
        sheets.put(name, new ArrayList<>(Stream.concat(Stream.of(header), rows).toList()));
        return this;
    }

    PlainWorkbook setting(String name, Object value) {
        sheets.get("Settings").add(List.of(name, value));
        return this;
    }

    Path write(Path file) throws IOException {
        try (SXSSFWorkbook workbook = new SXSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            sheets.forEach((name, rows) -> fill(workbook.createSheet(name), rows));
            workbook.write(out);
        }
        return file;
    }

    private static void fill(Sheet sheet, List<List<?>> rows) {
        for (int index = 0; index < rows.size(); index++) {
            var row = sheet.createRow(index);
            for (Object value : rows.get(index)) {
                var cell = row.createCell(row.getPhysicalNumberOfCells());
                if (value instanceof Number number) {
                    cell.setCellValue(number.doubleValue());
                } else {
                    cell.setCellValue(value.toString());
                }
            }
        }
    }
}
