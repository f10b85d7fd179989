package org.plantscope.selection.internal.question;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Flows;
import org.plantscope.study.Measure;
import org.plantscope.study.Outlet;
import org.plantscope.study.Plant;
import org.plantscope.study.Price;
import org.plantscope.study.Route;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Upgrade;

/** A typical size for each measure, so that rows and tolerances are the same in any units. */
final class TypicalSizes {
    /** A cost so many times the others is typed to mean "never". As a size, it would hide them all within the tolerance. */
    private static final double FAR_ABOVE = 1e3;

    private final Map<String, Double> sizes = new HashMap<>();
    private final Map<BuiltIn, Double> builtIn = new EnumMap<>(BuiltIn.class);

    TypicalSizes(Study study, Scenario scenario, List<Plant> plants, List<Route> routes) {
        for (Measure measure : study.measures()) {
            double mean = mean(plants.stream().mapToDouble(plant -> plant.value(measure)));
            sizes.put(measure.name(), mean > 0 ? mean : 1);
        }
        study.flows().ifPresent(flows -> builtIn(flows, scenario, routes));
    }

    double of(Measure measure) {
        return requireNonNull(sizes.get(measure.name()), measure.name());
    }

    double of(BuiltIn total) {
        return requireNonNull(builtIn.get(total));
    }

    /** A built-in total has no column, so it gets the size that it would have for a plant of mean size. */
    private void builtIn(Flows flows, Scenario scenario, List<Route> routes) {
        double waste = of(flows.treated());
        double haulage = usual(routes.stream().mapToDouble(route -> route.cost(waste)));
        double investment = usual(flows.upgrades().stream().mapToDouble(Upgrade::cost))
                + priced(scenario, kind -> kind == Price.Kind.BUILDING);
        double outlets = waste * usual(flows.network().outlets().stream().mapToDouble(Outlet::costPerUnit));
        double oneOff = investment + priced(scenario, kind -> kind == Price.Kind.CLOSING);
        put(BuiltIn.WASTE_TO_OUTLETS, waste);
        put(BuiltIn.SPARE_CAPACITY, waste);
        put(BuiltIn.HAULAGE_COST, haulage);
        put(
                BuiltIn.HAULAGE_DISTANCE,
                waste
                        * mean(routes.stream()
                                .mapToDouble(route -> route.distance().orElse(0))));
        put(BuiltIn.INVESTMENT, investment);
        double running = priced(scenario, Price.Kind::isYearly);
        double others = running > 0 ? running : haulage + outlets;
        double charged = flows.money().yearlyCharge() * oneOff;
        double yearly = running + (others > 0 && charged > FAR_ABOVE * others ? 0 : charged);
        // Far routes and dear outlets are seldom used, so they set the size only where nothing else does.
        put(BuiltIn.NET_COST, yearly > 0 ? yearly : others);
    }

    private double priced(Scenario scenario, Predicate<Price.Kind> kind) {
        return scenario.prices().stream()
                .filter(price -> kind.test(price.kind()))
                .mapToDouble(price -> Math.abs(price.perUnit()) * of(price.measure()))
                .sorted()
                .sum();
    }

    private void put(BuiltIn total, double size) {
        builtIn.put(total, size > 0 ? size : 1);
        sizes.putIfAbsent(total.label(), of(total));
    }

    /** The mean, without the costs that are far above the middle one. */
    private static double usual(DoubleStream costs) {
        double[] all = costs.map(Math::abs).sorted().toArray();
        double[] some = DoubleStream.of(all).filter(cost -> cost > 0).toArray();
        return mean(DoubleStream.of(all).filter(cost -> cost == 0 || cost <= FAR_ABOVE * some[(some.length - 1) / 2]));
    }

    private static double mean(DoubleStream values) {
        return values.map(Math::abs).sorted().average().orElse(0);
    }
}
