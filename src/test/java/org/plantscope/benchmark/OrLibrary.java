package org.plantscope.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.plantscope.study.Aim;
import org.plantscope.study.Aspect;
import org.plantscope.study.AspectWeights;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Flows;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Money;
import org.plantscope.study.Network;
import org.plantscope.study.Plant;
import org.plantscope.study.Price;
import org.plantscope.study.Role;
import org.plantscope.study.Route;
import org.plantscope.study.Scenario;
import org.plantscope.study.Settings;
import org.plantscope.study.Source;
import org.plantscope.study.Status;
import org.plantscope.study.Study;

/** The OR-Library's capacitated warehouse problems as studies, from a list of their files and optima. */
final class OrLibrary {
    record Instance(String name, Study study, double optimum) {}

    private static final Measure CAPACITY = new Measure("Capacity", Role.INPUT, "t");
    private static final Measure WASTE = new Measure("Waste", Role.GOOD_OUTPUT, "t");
    private static final Measure FIXED_COST = new Measure("Fixed cost", Role.OTHER, "");

    private OrLibrary() {}

    /** Each line after the header is "instance,file,capacity,optimum", with a capacity only where the file leaves it open. */
    static Instance read(Path list, String line) throws IOException {
        String[] fields = line.split(",", -1);
        Iterator<String> words = Arrays.asList(
                        Files.readString(list.resolveSibling(fields[1])).strip().split("\\s+"))
                .iterator();
        int sites = Integer.parseInt(words.next());
        int customers = Integer.parseInt(words.next());
        List<Plant> plants = new ArrayList<>();
        for (int site = 1; site <= sites; site++) {
            String listed = words.next();
            double capacity = Double.parseDouble(fields[2].isEmpty() ? listed : fields[2]);
            plants.add(new Plant(
                    "Site " + site,
                    Status.OPERATING,
                    Map.of(
                            CAPACITY.name(),
                            capacity,
                            WASTE.name(),
                            capacity,
                            FIXED_COST.name(),
                            Double.parseDouble(words.next()))));
        }
        List<Source> sources = new ArrayList<>();
        List<Route> routes = new ArrayList<>();
        for (int customer = 1; customer <= customers; customer++) {
            Source source = new Source("Town " + customer, Double.parseDouble(words.next()));
            sources.add(source);
            plants.forEach(plant -> routes.add(new Route(
                    source.name(),
                    plant.name(),
                    Double.parseDouble(words.next()) / source.supply(),
                    0,
                    0,
                    OptionalDouble.empty())));
        }
        return new Instance(fields[0], study(plants, sources, routes), Double.parseDouble(fields[3]));
    }

    private static Study study(List<Plant> plants, List<Source> sources, List<Route> routes) {
        Network network = new Network(Network.Origin.LISTED, sources, routes, List.of(), Map.of(), Map.of());
        Flows flows = new Flows(WASTE, CAPACITY, 0, Set.of(WASTE.name()), network, Money.DEFAULTS, List.of(), Map.of());
        Goal cheapest = new Goal(
                "Cheapest", flows.measure(BuiltIn.NET_COST), Aim.LEAST, 0, Goal.Scope.TOTAL, 1, Aspect.FINANCIAL, 1);
        Scenario base = new Scenario(
                        "Base",
                        1,
                        OptionalInt.empty(),
                        Set.of(),
                        Set.of(),
                        AspectWeights.ALL_ONE,
                        List.of(cheapest),
                        List.of())
                .withWasteAndPrices(1, List.of(new Price("Upkeep", FIXED_COST, Price.Kind.COST, 1)));
        return new Study(
                        List.of(CAPACITY, WASTE, FIXED_COST),
                        plants,
                        List.of(base),
                        Optional.empty(),
                        Optional.empty(),
                        Settings.DEFAULTS)
                .withFlows(flows);
    }
}
