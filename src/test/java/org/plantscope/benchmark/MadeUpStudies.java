package org.plantscope.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Role;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;

/** Seeded, made-up fleets for the benchmark, and plain workbooks of them. */
final class MadeUpStudies {
    private MadeUpStudies() {}

    static Study fleet(int plants) {
        Random random = new Random(1);
        StudyBuilder study = new StudyBuilder()
                .measures(Role.INPUT, "Capacity", "Fuel")
                .measures(Role.GOOD_OUTPUT, "Power")
                .measures(Role.EMISSION, "NOx", "SO2", "CO2");
        DoubleUnaryOperator scatter = spread -> Math.exp(spread * random.nextGaussian());
        for (int plant = 1; plant <= plants; plant++) {
            double capacity = 50 * scatter.applyAsDouble(1.2);
            double power = capacity * 8760 * random.nextDouble(0.1, 0.9);
            double fuel = 11 * power * scatter.applyAsDouble(0.2);
            study.plant(
                    "Made-up plant " + plant,
                    capacity,
                    fuel,
                    power,
                    1e-4 * fuel * scatter.applyAsDouble(0.7),
                    2e-5 * fuel * scatter.applyAsDouble(1),
                    0.06 * fuel * scatter.applyAsDouble(0.2));
        }
        return study.scoresOnly();
    }

    /** Ten of each plant, with every figure moved by up to a tenth, in random order. */
    static Study tenfold(Study study) {
        Random random = new Random(1);
        List<Plant> plants = new ArrayList<>();
        for (Plant plant : study.plants()) {
            for (int copy = 1; copy <= 10; copy++) {
                Map<String, Double> values = new HashMap<>();
                study.measures()
                        .forEach(measure ->
                                values.put(measure.name(), plant.value(measure) * random.nextDouble(0.9, 1.1)));
                plants.add(new Plant(plant.name() + " copy " + copy, Status.OPERATING, values));
            }
        }
        return Studies.shuffled(study.withPlants(plants), random);
    }

    static Path write(Study study, Path file) throws IOException {
        return write(plantSheets(study), file);
    }

    /** A random part of the fleet that should halve each emission, with fewer plants and less output in each scenario. */
    static Path writeWithTotalGoals(Study fleet, int plants, Path file) throws IOException {
        Study study =
                fleet.withPlants(Studies.shuffled(fleet, new Random(1)).plants().subList(0, plants));
        ToDoubleFunction<Measure> total = measure -> study.plants().stream()
                .mapToDouble(plant -> plant.value(measure))
                .sum();
        Measure output = study.measures(Role.GOOD_OUTPUT).get(0);
        Map<String, List<List<?>>> sheets = plantSheets(study);
        sheets.put(
                "Goals",
                table(
                        List.of("Goal", "Measure", "Aim", "Target", "Applies to"),
                        study.measures(Role.EMISSION).stream()
                                .map(emission -> List.of(
                                        emission.name() + " goal",
                                        emission.name(),
                                        "at most",
                                        total.applyAsDouble(emission) / 2,
                                        "total"))));
        sheets.put(
                "Thresholds",
                table(
                        List.of("Threshold", "Measure", "Applies to", "Rule", "Value"),
                        Stream.of(List.of("Enough", output.name(), "total", "at least", 0))));
        sheets.put(
                "Scenarios",
                table(
                        List.of("Scenario", "Max plants", "Enough"),
                        IntStream.range(0, 10)
                                .mapToObj(step -> List.of(
                                        "Step " + step,
                                        plants * (100 - 3 * step) / 100,
                                        total.applyAsDouble(output) * (0.9 - 0.02 * step)))));
        return write(sheets, file);
    }

    private static Map<String, List<List<?>>> plantSheets(Study study) {
        Map<String, List<List<?>>> sheets = new LinkedHashMap<>();
        sheets.put(
                "Plants",
                table(
                        Stream.concat(
                                        Stream.of("Plant"),
                                        study.measures().stream().map(Measure::name))
                                .toList(),
                        study.plants().stream()
                                .map(plant -> Stream.<Object>concat(
                                                Stream.of(plant.name()),
                                                study.measures().stream().map(plant::value))
                                        .toList())));
        sheets.put(
                "Measures",
                table(
                        List.of("Measure", "Role", "Unit"),
                        study.measures().stream()
                                .map(measure ->
                                        List.of(measure.name(), measure.role().label(), measure.unit()))));
        sheets.put(
                "Settings",
                table(
                        List.of("Setting", "Value"),
                        Stream.of(List.of(
                                "Returns to scale",
                                study.settings().returnsToScale().label()))));
        return sheets;
    }

    private static List<List<?>> table(List<String> header, Stream<List<?>> rows) {
        return Stream.concat(Stream.of(header), rows).toList();
    }

    private static Path write(Map<String, List<List<?>>> sheets, Path file) throws IOException {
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
