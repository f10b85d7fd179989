package org.plantscope.benchmark;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Role;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;

/** Seeded, made-up fleets for the benchmark. */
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

    /** A random part of the fleet that should halve each emission, with fewer plants and less output in each scenario. */
    static PlainWorkbook withTotalGoals(Study fleet, int plants) {
        Study study =
                fleet.withPlants(Studies.shuffled(fleet, new Random(1)).plants().subList(0, plants));
        Measure output = study.measures(Role.GOOD_OUTPUT).get(0);
        return halvingEachEmission(study)
                .sheet(
                        "Thresholds",
                        List.of("Threshold", "Measure", "Applies to", "Rule", "Value"),
                        Stream.of(List.of("Enough", output.name(), "total", "at least", 0)))
                .sheet(
                        "Scenarios",
                        List.of("Scenario", "Max plants", "Enough"),
                        IntStream.range(0, 10)
                                .mapToObj(step -> List.of(
                                        "Step " + step,
                                        plants * (100 - 3 * step) / 100,
                                        total(study, output) * (0.9 - 0.02 * step))));
    }

    /** Plants and towns scattered over a square of 200 km, with a route to each plant from its six nearest towns. */
    static PlainWorkbook withHaulage(int plants, int towns) {
        Random random = new Random(1);
        StudyBuilder builder = StudyBuilder.fuelPowerNox("Budget");
        for (int plant = 1; plant <= plants; plant++) {
            double waste = random.nextInt(100_000, 600_000);
            builder.plant(
                    "Made-up plant " + plant,
                    waste,
                    waste * random.nextDouble(0.4, 0.9),
                    waste * random.nextDouble(0.001, 0.002),
                    waste * 10);
        }
        Study study = builder.scoresOnly();
        Supplier<Point2D> place = () -> new Point2D.Double(random.nextDouble(200), random.nextDouble(200));
        List<Point2D> townPlaces = Stream.generate(place).limit(towns).toList();
        double fairShare = total(study, study.measures(Role.INPUT).get(0)) / towns;
        return halvingEachEmission(study)
                .setting("Waste demand", "Fuel")
                .setting("Transport budget", "Budget")
                .setting("Shortfall penalty", 1e-5)
                .sheet(
                        "Sources",
                        List.of("Source", "Supply"),
                        IntStream.range(0, towns)
                                .mapToObj(town -> List.of("Town " + town, fairShare * random.nextDouble(0.5, 1.5))))
                .sheet(
                        "Routes",
                        List.of("Source", "Plant", "Cost per unit", "Fixed cost", "Min", "Max"),
                        study.plants().stream().flatMap(plant -> routesTo(plant, place.get(), townPlaces)))
                .sheet(
                        "Scenarios",
                        List.of("Scenario", "Min plants"),
                        IntStream.of(60, 70, 80).mapToObj(share -> List.of(share + "% open", plants * share / 100)));
    }

    private static Stream<List<?>> routesTo(Plant plant, Point2D site, List<Point2D> towns) {
        return IntStream.range(0, towns.size())
                .boxed()
                .sorted(Comparator.comparingDouble(town -> site.distance(towns.get(town))))
                .limit(6)
                .map(town -> List.of(
                        "Town " + town, plant.name(), 5 + site.distance(towns.get(town)) / 8, 50_000, 5_000, 300_000));
    }

    private static PlainWorkbook halvingEachEmission(Study study) {
        return new PlainWorkbook(study)
                .sheet(
                        "Goals",
                        List.of("Goal", "Measure", "Aim", "Target", "Applies to"),
                        study.measures(Role.EMISSION).stream()
                                .map(emission -> List.of(
                                        emission.name() + " goal",
                                        emission.name(),
                                        "at most",
                                        total(study, emission) / 2,
                                        "total")));
    }

    private static double total(Study study, Measure measure) {
        return study.plants().stream()
                .mapToDouble(plant -> plant.value(measure))
                .sum();
    }
}
