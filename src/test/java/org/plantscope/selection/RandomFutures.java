package org.plantscope.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.plantscope.study.Aim;
import org.plantscope.study.Aspect;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Commitment;
import org.plantscope.study.Flows;
import org.plantscope.study.Goal;
import org.plantscope.study.Outlet;
import org.plantscope.study.PlanFor;
import org.plantscope.study.Plant;
import org.plantscope.study.Price;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Upgrade;
import org.plantscope.study.Year;
import org.plantscope.testing.FlowBuilder;
import org.plantscope.testing.Studies;

/** Adds commitments or futures to the studies of {@link RandomFlows}. */
final class RandomFutures {
    private static final List<String> NAMES = List.of("Low", "High", "Central");

    private final Random random;
    private final Study study;
    private final Scenario base;
    private final List<Integer> years;

    /** Three seeds in four have Years. A fleet whose lives all end would fail in every future alike. */
    private RandomFutures(long seed) {
        random = Studies.random(seed + 1_000_000);
        study = LongStream.iterate(2 * seed + (seed % 4 == 3 ? 1 : 0), next -> next + 1_000_000)
                .mapToObj(RandomFlows::of)
                .filter(some -> some.flows()
                        .orElseThrow()
                        .lifeOf(some.plants().get(0))
                        .lastYear()
                        .isEmpty())
                .findFirst()
                .orElseThrow();
        base = study.scenarios().get(0);
        years = base.years().stream().map(Year::first).toList();
    }

    /** With one scenario. */
    static Study committed(long seed) {
        RandomFutures some = new RandomFutures(seed);
        return some.study.withScenarios(List.of(some.base.withCommitments(some.commitments(2), !some.oneIn(4))));
    }

    /** With two or three futures, planned for on average. */
    static Study of(long seed) {
        return new RandomFutures(seed).withFutures();
    }

    static Study planningFor(Study study, PlanFor planFor) {
        return study.withSettings(
                study.settings().withFutures(planFor, study.settings().decideAgainIn()));
    }

    static Study decidingAgainIn(Study study, OptionalInt year) {
        return study.withSettings(study.settings().withFutures(study.settings().planFor(), year));
    }

    private Study withFutures() {
        List<Double> likelihoods =
                any(List.of(List.of(0.5, 0.5), List.of(0.9, 0.1), List.of(0.25, 0.25, 0.5), List.of(0.2, 0.7, 0.1)));
        // Most of these studies would otherwise fail on some rule in one future or another, or have nothing to wait
        // for.
        Scenario ruled = oneIn(3)
                ? base
                : base.throughout(terms -> terms.withThresholds(List.of()).withPlantCount(1, OptionalInt.empty()));
        Scenario common = oneIn(3) ? ruled : costed(ruled, oneIn(2));
        Flows flows = study.flows().orElseThrow();
        List<Outlet> outlets =
                oneIn(2) ? flows.network().outlets() : List.of(new Outlet("O1", OptionalDouble.empty(), 12, Map.of()));
        List<Commitment> forAll = oneIn(3) ? commitments(5) : List.of();
        List<Scenario> futures = IntStream.range(0, likelihoods.size())
                .mapToObj(index -> future(common, NAMES.get(index))
                        .withCommitments(oneIn(8) ? commitments(3) : forAll, !oneIn(30))
                        .withLikelihood(OptionalDouble.of(likelihoods.get(index))))
                .toList();
        return decidingAgainIn(
                study.withScenarios(futures)
                        .withFlows(flows.withNetwork(flows.network().withOutlets(outlets))
                                .withMinimumLoad(flows.minimumLoad() * any(List.of(0.0, 0.5, 1.0)))),
                years.isEmpty() || oneIn(5)
                        ? OptionalInt.empty()
                        : OptionalInt.of(any(years.subList(1, years.size()))));
    }

    /** An open plant is dear, and the least Net cost comes second or first. */
    private static Scenario costed(Scenario scenario, boolean second) {
        return scenario.throughout(terms -> {
            List<Goal> goals = new ArrayList<>(terms.goals().stream()
                    .filter(goal -> second && goal.priority() == 1)
                    .toList());
            goals.add(new Goal(
                    "Cost",
                    FlowBuilder.measure(BuiltIn.NET_COST),
                    Aim.LEAST,
                    0,
                    Goal.Scope.TOTAL,
                    1,
                    Aspect.FINANCIAL,
                    goals.isEmpty() ? 1 : 2));
            Price staff = new Price("Staff", FlowBuilder.CAPACITY, Price.Kind.COST, 4);
            return terms.withGoals(goals)
                    .withWasteAndPrices(
                            terms.wasteShare(),
                            Stream.concat(terms.prices().stream(), Stream.of(staff))
                                    .toList());
        });
    }

    private Scenario future(Scenario common, String name) {
        double waste = any(name.equals("Low") ? List.of(0.25, 0.5, 0.75) : List.of(1.0, 1.0, 1.25, 1.5));
        double prices = any(List.of(1.0, 1.0, 0.25, 3.0));
        double limits = any(List.of(1.0, 1.0, 1.0, 0.75, 1.5));
        boolean fewer = oneIn(10);
        boolean listed = oneIn(10);
        boolean startsAlike = !years.isEmpty() && oneIn(2);
        Set<String> plant = Set.of(any(study.plants()).name());
        boolean kept = oneIn(2);
        Scenario changed = common.throughout(terms -> terms.withWasteAndPrices(
                        waste * terms.wasteShare(),
                        terms.prices().stream()
                                .map(price ->
                                        price.measure().equals(FlowBuilder.POWER) || price.kind() == Price.Kind.BUILDING
                                                ? price.withPerUnit(prices * price.perUnit())
                                                : price)
                                .toList())
                .withGoals(terms.goals().stream()
                        .map(goal -> goal.withTarget(limits * goal.target()))
                        .toList())
                .withThresholds(terms.thresholds().stream()
                        .map(limit -> limit.withValue(limits * limit.value()))
                        .toList())
                .withPlantCount(terms.minPlants(), fewer ? OptionalInt.of(2) : terms.maxPlants()));
        List<Year> rows = new ArrayList<>(changed.years());
        if (startsAlike) {
            Year first = rows.get(0);
            rows.set(
                    0,
                    new Year(
                            first.first(),
                            first.length(),
                            first.terms()
                                    .withWasteAndPrices(
                                            common.years().get(0).terms().wasteShare(),
                                            first.terms().prices())));
        }
        return changed.withYears(rows)
                .throughout(
                        terms -> (listed ? terms.withLists(kept ? plant : Set.of(), kept ? Set.of() : plant) : terms)
                                .named(name));
    }

    /** For about one action in so many. */
    private List<Commitment> commitments(int rarity) {
        List<Commitment> all = new ArrayList<>();
        for (Plant plant : study.plants()) {
            if (oneIn(rarity)) {
                all.add(commitment(
                        plant, plant.exists() ? Commitment.Action.CLOSE : Commitment.Action.BUILD, Optional.empty()));
            }
            for (Upgrade upgrade : study.flows().orElseThrow().upgrades()) {
                if (upgrade.plant().equals(plant.name()) && oneIn(rarity)) {
                    all.add(commitment(plant, Commitment.Action.UPGRADE, Optional.of(upgrade.name())));
                }
            }
        }
        return all;
    }

    private Commitment commitment(Plant plant, Commitment.Action action, Optional<String> upgrade) {
        OptionalInt none = OptionalInt.empty();
        if (years.isEmpty() || oneIn(4)) {
            return oneIn(2)
                    ? new Commitment(plant.name(), action, upgrade, OptionalInt.of(Commitment.NEVER), none)
                    : new Commitment(plant.name(), action, upgrade, none, OptionalInt.of(Commitment.NOW));
        }
        int first = any(years.subList(1, years.size()));
        int kind = random.nextInt(5);
        return new Commitment(
                plant.name(),
                action,
                upgrade,
                kind < 4 ? OptionalInt.of(first) : none,
                kind > 2
                        ? OptionalInt.of(any(years.subList(kind == 4 ? 0 : years.indexOf(first), years.size())))
                        : none);
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
