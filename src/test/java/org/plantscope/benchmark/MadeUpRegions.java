package org.plantscope.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plantscope.study.Role;
import org.plantscope.study.Words;
import org.plantscope.testing.StudyBuilder;

/** Seeded, made-up regions with flows for the benchmark. Plants and towns lie scattered over a strip of land. */
final class MadeUpRegions {
    private static final int FIRST_YEAR = 2027;

    private MadeUpRegions() {}

    /** Each plant is a source of its own waste, with about thirty others within reach. */
    static PlainWorkbook country(int plants) {
        Random random = new Random(1);
        return priced(plants(random, plants, plants / 60.0, false), 0.5).setting("Longest haul", 80);
    }

    /** Waste falls by 2% of today's each year, lives end in any of those years, and each plant can be rebuilt in a year's pause. */
    static PlainWorkbook overYears(int plants, int towns, int years) {
        Random random = new Random(1);
        List<List<?>> rows = plants(random, plants, 3, true);
        double waste = rows.stream().mapToDouble(row -> (Double) row.get(2)).sum();
        return priced(rows, 0.7)
                .sheet(
                        "Sources",
                        List.of("Source", "Supply", "Latitude", "Longitude"),
                        IntStream.range(0, towns)
                                .mapToObj(town -> List.of(
                                        "Made-up town " + town,
                                        waste / towns * random.nextDouble(0.2, 1.8),
                                        50 + random.nextDouble(2),
                                        10 + random.nextDouble(3))))
                .sheet(
                        "Upgrades",
                        List.of("Upgrade", "Plant", "Cost", "Last year", "Needs a pause", "Power"),
                        rows.stream()
                                .map(row -> List.of(
                                        "Rebuild",
                                        row.get(0),
                                        200 * (Double) row.get(1),
                                        FIRST_YEAR + 40,
                                        "yes",
                                        "10%")))
                .sheet(
                        "Years",
                        List.of("Year", "Waste to treat"),
                        IntStream.range(0, years).mapToObj(year -> List.of(FIRST_YEAR + year, 100 - 2 * year + "%")));
    }

    private static List<List<?>> plants(Random random, int count, double degreesEast, boolean mortal) {
        List<List<?>> rows = new ArrayList<>();
        for (int plant = 1; plant <= count; plant++) {
            double capacity = Math.rint(100_000 * Math.exp(0.8 * random.nextGaussian()));
            double waste = Math.rint(capacity * random.nextDouble(0.6, 0.9));
            rows.add(List.of(
                    "Made-up plant " + plant,
                    capacity,
                    waste,
                    Math.rint(waste * random.nextDouble(0.2, 0.6)),
                    Math.rint(1e6 + capacity * random.nextDouble(35, 50)),
                    50 + random.nextDouble(2),
                    10 + random.nextDouble(degreesEast),
                    mortal ? FIRST_YEAR + random.nextInt(1, 30) : ""));
        }
        return rows;
    }

    private static PlainWorkbook priced(List<List<?>> plants, double minimumLoad) {
        return new PlainWorkbook(new StudyBuilder()
                        .measures(Role.INPUT, "Capacity", "Waste")
                        .measures(Role.GOOD_OUTPUT, "Power")
                        .measures(Role.OTHER, "Fixed cost")
                        .scoresOnly())
                .sheet(
                        "Plants",
                        List.of(
                                "Plant",
                                "Capacity",
                                "Waste",
                                "Power",
                                "Fixed cost",
                                "Latitude",
                                "Longitude",
                                "Last year"),
                        plants.stream())
                .sheet("Outlets", List.of("Outlet", "Cost per unit"), Stream.of(List.of("Export", 95)))
                .sheet(
                        "Prices",
                        List.of("Price", "Measure", "Kind", "Per unit"),
                        Stream.of(
                                List.of("Upkeep", "Fixed cost", "cost", 1),
                                List.of("Running cost", "Waste", "cost", 17),
                                List.of("Power price", "Power", "income", 60),
                                List.of("Demolition", "Capacity", "closing", 60)))
                .sheet(
                        "Goals",
                        List.of("Goal", "Measure", "Aim", "Applies to"),
                        Stream.of(List.of("Cheapest", "Net cost", "least", "total")))
                .setting("Waste treated", "Waste")
                .setting("Waste capacity", "Capacity")
                .setting("Haulage rate", 0.15)
                .setting("Minimum load", Words.percent(minimumLoad));
    }
}
