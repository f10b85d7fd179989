package org.plantscope.selection.internal.question;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.selection.Step;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Commitment;
import org.plantscope.study.Flows;
import org.plantscope.study.Goal;
import org.plantscope.study.Life;
import org.plantscope.study.Measure;
import org.plantscope.study.Money;
import org.plantscope.study.Outlet;
import org.plantscope.study.Plant;
import org.plantscope.study.Reference;
import org.plantscope.study.Role;
import org.plantscope.study.Route;
import org.plantscope.study.Scenario;
import org.plantscope.study.Source;
import org.plantscope.study.Study;
import org.plantscope.study.Transport;
import org.plantscope.study.Upgrade;

/** One scenario of one study, with the figures that every model and check of it needs. Lists are in name order, unless they say otherwise. */
public final class Question {
    public final Study study;
    public final Scenario scenario;
    public final List<Plant> plants;

    /** The order for a model, so that where the solver is left a tie, no plant's name sways it. */
    public final List<Plant> byRank;

    public final ToIntFunction<Plant> rank;
    /** Its place among the futures that are planned together; 0 for a scenario that is planned by itself. */
    public final int index;

    public final List<Epoch> epochs;

    /** One for each epoch. */
    public final List<OperatingCase> cases;

    private final boolean isFuture;
    private final TypicalSizes sizes;
    private final Map<String, Plant> plantsByName = new HashMap<>();
    private final Map<String, List<Route>> routesByPlant;
    private final Map<String, List<Upgrade>> upgradesByPlant;

    public Question(Study study, Scenario scenario, ToIntFunction<Plant> rank) {
        this(study, scenario, rank, OptionalInt.empty());
    }

    Question(Study study, Scenario scenario, ToIntFunction<Plant> rank, OptionalInt amongFutures) {
        index = amongFutures.orElse(0);
        isFuture = amongFutures.isPresent();
        this.study = study;
        this.scenario = scenario;
        this.rank = rank;
        plants = study.plantsByName();
        plants.forEach(plant -> plantsByName.put(plant.name(), plant));
        byRank = plants.stream().sorted(Comparator.comparingInt(rank)).toList();
        epochs = Epoch.allOf(scenario.years(), study.flows().map(Flows::money).orElse(Money.DEFAULTS));
        cases = epochs.stream()
                .map(epoch -> new OperatingCase(
                        epoch, isDated() ? scenario.years().get(epoch.index()).terms() : scenario))
                .toList();
        List<Route> routes = study.transport()
                .map(Transport::routes)
                .or(() -> study.flows().map(flows -> flows.network().routes()))
                .orElse(List.of());
        routesByPlant = routes.stream()
                .sorted(Comparator.comparing(Route::source, sourceOrder()))
                .collect(Collectors.groupingBy(Route::plant));
        upgradesByPlant = study.flows().stream()
                .flatMap(flows -> flows.upgrades().stream())
                .sorted(Comparator.comparing(Upgrade::name))
                .collect(Collectors.groupingBy(Upgrade::plant));
        sizes = new TypicalSizes(study, scenario, plants, routes);
    }

    /** The same study and ranks under other terms. */
    public Question asking(Scenario other) {
        return new Question(study, other, rank);
    }

    /** Whether it is planned together with other futures. */
    public boolean isFuture() {
        return isFuture;
    }

    public boolean hasFlows() {
        return study.flows().isPresent();
    }

    /** Only for a study that has them. */
    public Flows flows() {
        return study.flows().orElseThrow();
    }

    public boolean isDated() {
        return !scenario.years().isEmpty();
    }

    public Epoch lastEpoch() {
        return epochs.get(epochs.size() - 1);
    }

    public Epoch epochOf(Step step) {
        return epochs.stream()
                .filter(epoch -> epoch.firstYear().equals(step.year()))
                .findFirst()
                .orElseThrow();
    }

    /** First served first. Haulage counts at priority 1. */
    public List<Integer> priorities() {
        return Stream.concat(
                        scenario.goals().stream().map(Goal::priority), study.transport().map(transport -> 1).stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Whether the open plants leave something to solve for: a blend, shipments or loads. */
    public boolean hasQuantities() {
        return scenario.hasBenchmarkGoal() || study.transport().isPresent() || hasFlows();
    }

    /** Whether the measure's total comes from solved quantities, and so carries their rounding. */
    public boolean followsQuantities(Measure measure) {
        return hasFlows()
                && study.builtIn(measure)
                        .map(builtIn -> builtIn != BuiltIn.SPARE_CAPACITY && builtIn != BuiltIn.INVESTMENT)
                        .orElseGet(() -> flows().followsLoad(measure)
                                || outlets().stream().anyMatch(outlet -> outlet.perUnit(measure) != 0));
    }

    public double weight(Goal goal) {
        return goal.weight() * scenario.weights().of(goal.aspect());
    }

    /** How many times a year of the epoch counts in a least or most goal. Net cost alone is discounted. */
    public double yearsCounted(Epoch epoch, Measure measure) {
        return study.builtIn(measure).equals(Optional.of(BuiltIn.NET_COST)) ? epoch.discountedYears() : epoch.length();
    }

    /** The column's mean absolute value, or 1 for a column of zeros. */
    public double meanSize(Measure measure) {
        return sizes.of(measure);
    }

    public double meanSize(BuiltIn total) {
        return sizes.of(total);
    }

    /** What a miss is measured against: the target itself, or its column's mean size when the target is 0. */
    public double yardstick(double target, Measure measure) {
        return target != 0 ? Math.abs(target) : meanSize(measure);
    }

    /** What changing this plant costs in merit: most for closing the best plant, or for building the worst. */
    public int merit(Plant plant) {
        return plant.exists() ? plants.size() + 1 - rank.applyAsInt(plant) : rank.applyAsInt(plant);
    }

    public boolean isFixed(Plant plant) {
        return scenario.mustOpen(plant) || scenario.mustClose(plant);
    }

    public Plant plant(String name) {
        return requireNonNull(plantsByName.get(name), name);
    }

    public List<Upgrade> upgrades(Plant plant) {
        return upgradesByPlant.getOrDefault(plant.name(), List.of());
    }

    public boolean hasUpgrades() {
        return !upgradesByPlant.isEmpty();
    }

    /** As it is, then after each upgrade. */
    public List<PlantVersion> versions(Plant plant) {
        return Stream.concat(
                        Stream.of(Optional.<Upgrade>empty()),
                        upgrades(plant).stream().map(Optional::of))
                .map(upgrade -> version(plant, upgrade))
                .toList();
    }

    public PlantVersion version(Plant plant, Optional<Upgrade> upgrade) {
        return new PlantVersion(
                upgrade.map(some -> some.appliedTo(plant)).orElse(plant), upgrade, life(plant, upgrade));
    }

    /** The first epoch in which the plant can stand, or {@link Course#NEVER}. */
    public int startOfLife(Plant plant) {
        Life life = life(plant, Optional.empty());
        return plant.exists() ? 0 : firstEpoch(epoch -> !epoch.isBefore(life) && !epoch.isAfter(life));
    }

    /** The first epoch in which the plant can no longer run, or {@link Course#NEVER}. */
    public int endOfLife(Plant plant, Optional<Upgrade> upgrade) {
        Life life = life(plant, upgrade);
        return firstEpoch(epoch -> epoch.isAfter(life));
    }

    /** The first epoch in which a commitment's Not before allows its action; past the last where none does. */
    public int firstAllowed(Commitment commitment) {
        int year = commitment.notBefore().orElse(Integer.MIN_VALUE);
        return (int) epochs.stream()
                .filter(epoch -> epoch.firstYear().orElse(0) < year)
                .count();
    }

    /** The first epoch of its life, if any, in which every future lets the plant be closed, or a candidate built. */
    public Optional<Epoch> firstChance(Plant plant) {
        Commitment.Action action = plant.exists() ? Commitment.Action.CLOSE : Commitment.Action.BUILD;
        int first = (isFuture ? study.futures() : List.of(scenario))
                .stream()
                        .flatMap(each -> each.commitments().stream())
                        .filter(each -> each.plant().equals(plant.name()) && each.action() == action)
                        .mapToInt(this::firstAllowed)
                        .reduce(startOfLife(plant), Math::max);
        return first < Math.min(epochs.size(), endOfLife(plant, Optional.empty()))
                ? Optional.of(epochs.get(first))
                : Optional.empty();
    }

    /** The most of each input that the benchmark may use; empty when nothing limits it. */
    public Map<Measure, Double> referenceInputs() {
        Reference reference = study.settings().reference();
        if (!scenario.hasBenchmarkGoal() || reference instanceof Reference.None) {
            return Map.of();
        }
        return meanInputs(
                reference instanceof Reference.Named named
                        ? List.of(plant(named.plant()))
                        : plants.stream().filter(Plant::exists).toList());
    }

    public Map<Measure, Double> meanInputs(List<Plant> ofPlants) {
        Map<Measure, Double> inputs = new TreeMap<>(Comparator.comparing(Measure::name));
        study.measures(Role.INPUT)
                .forEach(input -> inputs.put(
                        input,
                        ofPlants.stream()
                                .mapToDouble(plant -> plant.value(input))
                                .average()
                                .orElseThrow()));
        return inputs;
    }

    /** In the order of {@link #sourcesByRank}. */
    public List<Route> routesTo(Plant plant) {
        return routesByPlant.getOrDefault(plant.name(), List.of());
    }

    public List<Source> sources() {
        return Stream.concat(
                        study.transport().stream().flatMap(transport -> transport.sources().stream()),
                        study.flows().stream().flatMap(flows -> flows.network().sources().stream()))
                .sorted(Comparator.comparing(Source::name))
                .toList();
    }

    /** Those that bear a plant's name go by its rank, after the others. */
    public List<Source> sourcesByRank() {
        return sources().stream()
                .sorted(Comparator.comparing(Source::name, sourceOrder()))
                .toList();
    }

    private Comparator<String> sourceOrder() {
        return Comparator.<String>comparingInt(
                        name -> plantsByName.containsKey(name) ? rank.applyAsInt(plant(name)) : 0)
                .thenComparing(Comparator.naturalOrder());
    }

    public Source source(String name) {
        return sources().stream()
                .filter(source -> source.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public List<Outlet> outlets() {
        return flows().network().outlets().stream()
                .sorted(Comparator.comparing(Outlet::name))
                .toList();
    }

    public double wasteToTreat(OperatingCase during) {
        return flows().network().usualSupply() * during.terms().wasteShare();
    }

    private Life life(Plant plant, Optional<Upgrade> upgrade) {
        Life life = hasFlows() ? flows().lifeOf(plant) : Life.ENDLESS;
        return upgrade.map(life::after).orElse(life);
    }

    private int firstEpoch(Predicate<Epoch> test) {
        return epochs.stream().filter(test).mapToInt(Epoch::index).findFirst().orElse(Course.NEVER);
    }
}
