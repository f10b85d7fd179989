package org.plantscope.selection;

import static org.plantscope.testing.FlowBuilder.CAPACITY;
import static org.plantscope.testing.FlowBuilder.NOX;
import static org.plantscope.testing.FlowBuilder.POWER;
import static org.plantscope.testing.FlowBuilder.UPKEEP;
import static org.plantscope.testing.FlowBuilder.WASTE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import org.plantscope.study.Aim;
import org.plantscope.study.Aspect;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Goal;
import org.plantscope.study.Life;
import org.plantscope.study.Measure;
import org.plantscope.study.Outlet;
import org.plantscope.study.Price;
import org.plantscope.study.Reference;
import org.plantscope.study.Role;
import org.plantscope.study.Route;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.study.Upgrade;
import org.plantscope.testing.FlowBuilder;
import org.plantscope.testing.Studies;

/** Small made-up studies with flows that mix every kind of rule. Figures are small whole numbers, so that ties are common. */
final class RandomFlows {
    /** What the figures are multiplied by: those in tonnes, those in money, and all others. */
    record Units(double waste, double money, double other) {
        static final Units PLAIN = new Units(1, 1, 1);

        double of(Measure measure) {
            return measure.unit().equals("t") ? waste : measure.unit().equals("EUR") ? money : other;
        }
    }

    private static final List<Measure> OWN = List.of(WASTE, CAPACITY, POWER, NOX, NOX, UPKEEP);
    private static final Measure NET_COST = FlowBuilder.measure(BuiltIn.NET_COST);

    private final Random random;
    /** Apart, so that a seed gives the same study in all else. */
    private final Random writeOffs;

    private final Units units;
    private final List<Integer> years = new ArrayList<>();
    private final FlowBuilder study = new FlowBuilder();
    private final int plants;

    private RandomFlows(long seed, Units units) {
        random = Studies.random(seed);
        writeOffs = Studies.random(-seed);
        this.units = units;
        for (int row = seed % 2 == 0 ? between(2, 3) : 0, year = 2030; row > 0; row--, year += any(1, 1, 3)) {
            years.add(year);
        }
        plants = years.isEmpty() ? between(3, 5) : between(3, 6 - years.size());
    }

    /** Even seeds have Years. */
    static Study of(long seed) {
        return of(seed, Units.PLAIN);
    }

    static Study of(long seed, Units units) {
        RandomFlows flows = new RandomFlows(seed, units);
        flows.plants();
        flows.terms();
        flows.network();
        flows.prices();
        flows.goals();
        flows.thresholds();
        flows.years.forEach(flows::year);
        return flows.study.build();
    }

    private void plants() {
        double[] figures = {};
        for (int plant = 0; plant < plants; plant++) {
            String name = "P" + plant;
            Status status = plant > 0 && oneIn(3)
                    ? any(Status.CANDIDATE, Status.CANDIDATE, Status.CANDIDATE, Status.KEEP_OPEN, Status.CLOSE)
                    : Status.OPERATING;
            if (plant == 0 || !oneIn(4)) {
                int waste = between(2, 8);
                figures = new double[] {
                    waste * units.waste,
                    (waste + between(-1, 8)) * units.waste,
                    between(1, 9) * units.other,
                    between(1, 9) * units.other,
                    between(0, 9) * units.other
                };
            }
            study.plant(name, status, figures);
            int first = status == Status.CANDIDATE && !years.isEmpty() ? years.get(random.nextInt(years.size())) : 2029;
            OptionalInt last = oneIn(3) ? lastYearFrom(first) : OptionalInt.empty();
            study.life(name, new Life(first > 2030 ? OptionalInt.of(first) : OptionalInt.empty(), last));
            for (int upgrade = any(0, 0, 0, 1, 1, plant == 0 ? 2 : 0); upgrade > 0; upgrade--) {
                upgrade("U" + upgrade, name, last);
            }
        }
    }

    private void terms() {
        study.minimumLoad(any(0.0, 0.5, 0.5, 0.8)).waste(any(1.0, 1.0, 0.5, 0.75, 1.25));
        if (oneIn(3)) {
            int least = between(1, 2);
            study.plantCount(least, between(least, plants));
        }
        if (oneIn(4)) {
            study.lists(Set.of("P" + between(1, 2)), oneIn(3) ? Set.of("P0") : Set.of());
        }
    }

    /** A life ends as a row does. */
    private OptionalInt lastYearFrom(int earliest) {
        List<Integer> ends = years.stream()
                .map(year -> year - 1)
                .filter(year -> year >= earliest)
                .toList();
        return ends.isEmpty() ? OptionalInt.empty() : OptionalInt.of(ends.get(random.nextInt(ends.size())));
    }

    private void upgrade(String name, String plant, OptionalInt lastYear) {
        Map<String, Upgrade.Change> changes = new HashMap<>();
        for (Measure measure : List.of(CAPACITY, POWER, NOX, UPKEEP)) {
            int way = measure.role() == Role.EMISSION || oneIn(5) ? -1 : 1;
            if (oneIn(2)) {
                changes.put(
                        measure.name(),
                        oneIn(3)
                                ? new Upgrade.Change(way * units.of(measure), false)
                                : new Upgrade.Change(way * any(0.25, 0.5, 0.75), true));
            }
        }
        OptionalInt longer = lastYear.isEmpty() || oneIn(4)
                ? OptionalInt.empty()
                : oneIn(3) ? lastYearFrom(lastYear.getAsInt()) : OptionalInt.of(2060);
        study.upgrade(new Upgrade(
                name,
                plant,
                any(0, 4, 10, 30) * units.money,
                longer,
                !years.isEmpty() && oneIn(2),
                changes,
                writeOff()));
    }

    private void network() {
        for (String source : oneIn(3) ? List.<String>of() : List.of("North", "South")) {
            study.source(source, between(0, 4 * plants) * units.waste);
            int awkward = random.nextInt(2 * plants);
            for (int plant = 0; plant < plants; plant++) {
                int min = plant == awkward ? any(0, 2, 4) : 0;
                if (plant == 0 || !oneIn(6)) {
                    study.route(new Route(
                            source,
                            "P" + plant,
                            between(0, 3) * units.money / units.waste,
                            plant == awkward ? any(0, 3, 8) * units.money : 0,
                            min * units.waste,
                            oneIn(5) ? OptionalDouble.of((min + between(0, 5)) * units.waste) : OptionalDouble.empty(),
                            OptionalDouble.of(between(0, 5))));
                }
            }
        }
        for (int outlet = any(0, 1, 1, 2); outlet > 0; outlet--) {
            study.outlet(new Outlet(
                    "O" + outlet,
                    oneIn(2) ? OptionalDouble.of(between(0, 8) * units.waste) : OptionalDouble.empty(),
                    between(0, 8) * units.money / units.waste,
                    oneIn(2)
                            ? Map.of(any(NOX, NOX, UPKEEP).name(), between(1, 2) * units.other / units.waste)
                            : Map.of()));
        }
    }

    private void prices() {
        study.money(any(0.0, 0.035, 0.25), any(2, 10));
        price(UPKEEP, Price.Kind.COST, any(0, 1, 1, 3));
        price(POWER, Price.Kind.INCOME, any(0, 1, 5));
        price(any(NOX, WASTE), Price.Kind.COST, any(0, 0, 1, 2));
        price(CAPACITY, Price.Kind.INCOME, any(0, 0, 0, 1));
        price(any(CAPACITY, WASTE), Price.Kind.CLOSING, any(0, 0, 1, 4, -1));
        price(CAPACITY, Price.Kind.BUILDING, any(0, 1, 3));
    }

    private void price(Measure measure, Price.Kind kind, int perUnit) {
        if (perUnit != 0) {
            study.price(new Price(
                    measure.name() + " " + kind.label(),
                    measure,
                    kind,
                    perUnit * units.money / units.of(measure),
                    kind.isYearly() ? OptionalDouble.empty() : writeOff()));
        }
    }

    private OptionalDouble writeOff() {
        return writeOffs.nextInt(3) == 0 ? OptionalDouble.of(1 + writeOffs.nextInt(6)) : OptionalDouble.empty();
    }

    private void goals() {
        study.reference(any(Reference.AVERAGE, Reference.NONE));
        int priorities = any(0, 1, 1, 1, 2, 2, 3);
        for (int priority = 1; priority <= priorities; priority++) {
            boolean hasTarget = oneIn(2);
            for (int goal = hasTarget ? between(1, 2) : 1; goal > 0; goal--) {
                boolean benchmark = oneIn(6);
                Measure measure = benchmark ? own() : !hasTarget && oneIn(2) ? NET_COST : measure();
                Aim way = isGood(measure) ? Aim.MOST : Aim.LEAST;
                study.goal(new Goal(
                        "G" + priority + goal,
                        measure,
                        hasTarget
                                ? any(
                                        side(measure),
                                        side(measure),
                                        measure.unit().equals("EUR") ? Aim.AT_MOST : Aim.EXACTLY)
                                : way,
                        hasTarget ? between(1, benchmark ? 9 : 5 * plants) * units.of(measure) : 0,
                        benchmark ? Goal.Scope.BENCHMARK : Goal.Scope.TOTAL,
                        any(1.0, 1.0, 0.5, 3.0),
                        any(Aspect.values()),
                        priority));
            }
        }
    }

    private void thresholds() {
        for (int threshold = any(0, 0, 1, 1, 2, 3); threshold > 0; threshold--) {
            Threshold.Scope scope = any(Threshold.Scope.values());
            Measure measure = scope == Threshold.Scope.TOTAL ? measure() : own();
            study.threshold(new Threshold(
                    "T" + threshold,
                    measure,
                    scope,
                    side(measure),
                    (scope == Threshold.Scope.TOTAL ? between(0, 6 * plants) : between(3, 8)) * units.of(measure),
                    oneIn(2) ? Optional.of("either") : Optional.empty()));
        }
    }

    private void year(int first) {
        double waste = any(1.0, 1.0, 0.5, 0.75, 1.25);
        double prices = any(1.0, 1.0, 0.5, 2.0);
        double targets = any(1.0, 1.0, 0.5);
        double limits = any(1.0, 1.0, 0.5, 2.0);
        boolean fewer = oneIn(8);
        study.year(
                first,
                terms -> terms.withWasteAndPrices(
                                waste,
                                terms.prices().stream()
                                        .map(price -> price.kind() == Price.Kind.INCOME
                                                ? price.withPerUnit(price.perUnit() * prices)
                                                : price)
                                        .toList())
                        .withPlantCount(terms.minPlants(), fewer ? OptionalInt.of(2) : terms.maxPlants())
                        .withGoals(terms.goals().stream()
                                .map(goal -> goal.withTarget(goal.target() * targets))
                                .toList())
                        .withThresholds(terms.thresholds().stream()
                                .map(limit -> limit.withValue(limit.value() * limits))
                                .toList()));
    }

    /** Mostly the side that a planner would ask for. Money is always kept down, since nobody pays for a route not used. */
    private Aim side(Measure measure) {
        return isGood(measure) == (measure.unit().equals("EUR") || !oneIn(4)) ? Aim.AT_LEAST : Aim.AT_MOST;
    }

    private static boolean isGood(Measure measure) {
        return List.of(POWER, WASTE, FlowBuilder.measure(BuiltIn.SPARE_CAPACITY))
                .contains(measure);
    }

    private Measure measure() {
        return oneIn(2) ? own() : FlowBuilder.measure(any(BuiltIn.values()));
    }

    private Measure own() {
        return OWN.get(random.nextInt(OWN.size()));
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    @SafeVarargs
    private <T> T any(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
