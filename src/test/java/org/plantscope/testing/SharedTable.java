package org.plantscope.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.plantscope.study.Role;

/** The published tables beside the checkout, whose columns start with x_ for inputs, y_ for outputs and b_ for emissions. */
public final class SharedTable {
    private SharedTable() {}

    public static List<Map<String, String>> rows(String name) throws IOException {
        try (CSVParser parser = CSVParser.parse(
                Shared.file("data/" + name),
                StandardCharsets.UTF_8,
                CSVFormat.DEFAULT.builder().setHeader().get())) {
            return parser.stream().map(CSVRecord::toMap).toList();
        }
    }

    /** A study with the table's measures and no plants yet. */
    public static StudyBuilder measuresOf(List<Map<String, String>> rows) {
        return new StudyBuilder()
                .measures(Role.INPUT, columns(rows, "x_"))
                .measures(Role.GOOD_OUTPUT, columns(rows, "y_"))
                .measures(Role.EMISSION, columns(rows, "b_"));
    }

    public static StudyBuilder addPlants(StudyBuilder study, List<Map<String, String>> rows) {
        List<String> columns = Stream.of("x_", "y_", "b_")
                .flatMap(prefix -> Arrays.stream(columns(rows, prefix)))
                .toList();
        rows.forEach(row -> study.plant(
                row.get("dmu"),
                columns.stream().mapToDouble(column -> number(row, column)).toArray()));
        return study;
    }

    public static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column).replace("Inf", "Infinity"));
    }

    private static String[] columns(List<Map<String, String>> rows, String prefix) {
        return rows.get(0).keySet().stream()
                .filter(column -> column.startsWith(prefix))
                .toArray(String[]::new);
    }
}
