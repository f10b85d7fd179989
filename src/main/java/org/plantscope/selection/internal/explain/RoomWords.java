package org.plantscope.selection.internal.explain;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Rule;
import org.plantscope.selection.internal.question.Stretch;
import org.plantscope.study.Aim;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Plant;
import org.plantscope.study.Source;
import org.plantscope.study.Threshold;
import org.plantscope.study.Upgrade;
import org.plantscope.study.Words;

/**
 * The sum behind a conflict over waste: too little room, or too little waste for the plants that must run. A sum is given
 * only where the rules of the conflict are enough to make it fail. Its figures then count the scenario's whole Keep open
 * and Close lists, of which a conflict names no more than it needs.
 */
final class RoomWords {
    private static final int MOST_SOURCES = 3;

    private final Question question;
    private final List<Rule> conflict;

    RoomWords(Question question, List<Rule> conflict) {
        this.question = question;
        this.conflict = conflict;
    }

    /** With a space before it; empty where no simple sum shows the conflict. */
    String sentence() {
        return question.stretches.stream()
                .filter(stretch -> question.hasFlows())
                .flatMap(stretch -> tooFewPlants(stretch)
                        .or(() -> tooLittleRoom(stretch))
                        .or(() -> outOfReach(stretch))
                        .or(() -> tooLittleWaste(stretch))
                        .or(() -> starved(stretch))
                        .stream())
                .findFirst()
                .map(sentence -> " " + sentence + ".")
                .orElse("");
    }

    private Optional<String> tooFewPlants(Stretch stretch) {
        int able = able(stretch, question.scenario::mustClose).size();
        return question.isDated()
                        && has(RuleKind.MIN_PLANTS, stretch)
                        && able(stretch, named(RuleKind.CLOSE)).size()
                                < stretch.terms().minPlants()
                ? Optional.of(
                        (able == 0 ? "No plant" : "Only " + Words.count(able, "plant")) + " can run" + stretch.when())
                : Optional.empty();
    }

    private Optional<String> tooLittleRoom(Stretch stretch) {
        int most =
                has(RuleKind.MAX_PLANTS, stretch) ? stretch.terms().maxPlants().orElseThrow() : question.plants.size();
        double waste = question.wasteToTreat(stretch);
        OptionalDouble reserve = reserve(stretch);
        if (room(able(stretch, named(RuleKind.CLOSE)), most, stretch) >= waste + reserve.orElse(0)
                || (reserve.isEmpty() && !has(RuleKind.WASTE_TO_TREAT, stretch))) {
            return Optional.empty();
        }
        List<Plant> able = able(stretch, question.scenario::mustClose);
        double room = room(able, most, stretch);
        boolean enlarged = able.stream()
                .limit(most)
                .anyMatch(plant -> room(plant, stretch) > question.flows().capacityOf(plant));
        String start = (most < able.size()
                        ? Words.count(most, "plant") + (most == 1 ? " holds" : " hold")
                        : "The plants that can run hold")
                + (enlarged ? ", with upgrades," : "") + " at most " + amount(room);
        String end = " to treat" + stretch.when();
        if (reserve.isPresent()) {
            return Optional.of(start
                    + (room < waste ? " of the " : ", against ")
                    + amount(waste)
                    + end
                    + (reserve.getAsDouble() > 0
                            ? ", with " + amount(reserve.getAsDouble()) + " more to be kept spare"
                            : ""));
        }
        double away = outletRoom();
        return Optional.of(start + " of the " + amount(waste) + end
                + (away > 0 && room + away < waste ? ", and the outlets take at most " + amount(away) : ""));
    }

    private Optional<String> outOfReach(Stretch stretch) {
        Map<String, Double> reachable = new HashMap<>();
        able(stretch, named(RuleKind.CLOSE))
                .forEach(plant -> question.routesTo(plant)
                        .forEach(route -> reachable.merge(route.source(), room(plant, stretch), Double::sum)));
        List<String> stranded = question.sources().stream()
                .filter(source -> reachable.getOrDefault(source.name(), 0.0) < stretch.supplyOf(source))
                .map(Source::name)
                .toList();
        return stranded.isEmpty() || !has(RuleKind.WASTE_TO_TREAT, stretch)
                ? Optional.empty()
                : Optional.of("The plants within reach of " + Words.list(stranded, MOST_SOURCES)
                        + " have too little room for the waste from there" + stretch.when());
    }

    private Optional<String> tooLittleWaste(Stretch stretch) {
        int fewest = has(RuleKind.MIN_PLANTS, stretch) ? stretch.terms().minPlants() : 0;
        double waste = question.wasteToTreat(stretch);
        if (!conflict.contains(Rule.of(RuleKind.MINIMUM_LOAD))
                || needed(able(stretch, named(RuleKind.CLOSE)), named(RuleKind.KEEP_OPEN), fewest, stretch) <= waste) {
            return Optional.empty();
        }
        double needed = needed(
                able(stretch, question.scenario::mustClose),
                question.scenario::mustOpen,
                stretch.terms().minPlants(),
                stretch);
        return Optional.of("The plants that must run need at least " + amount(needed) + ", but there is only "
                        + amount(waste) + " to treat" + stretch.when())
                .filter(any -> needed > waste);
    }

    /** The least loads of the plants that are kept open, and of the smallest others that make up the number. */
    private double needed(List<Plant> able, Predicate<Plant> keptOpen, int fewest, Stretch stretch) {
        List<Plant> kept = able.stream()
                .filter(plant -> keptOpen.test(plant) && runsIfKept(plant, stretch))
                .toList();
        return kept.stream().mapToDouble(this::leastLoad).sum()
                + able.stream()
                        .filter(plant -> !kept.contains(plant))
                        .mapToDouble(this::leastLoad)
                        .sorted()
                        .limit(Math.max(0, fewest - kept.size()))
                        .sum();
    }

    /** Keep open neither forbids a pause nor calls for a longer life. */
    private boolean runsIfKept(Plant plant, Stretch stretch) {
        return stretch.index() >= question.startOfLife(plant)
                && stretch.index() < question.endOfLife(plant, Optional.empty())
                && !(question.isDated() && question.upgrades(plant).stream().anyMatch(Upgrade::needsPause));
    }

    private Optional<String> starved(Stretch stretch) {
        ToDoubleFunction<Plant> withinReach = plant -> question.sources().stream()
                .filter(source -> question.routesTo(plant).stream()
                        .anyMatch(route -> route.source().equals(source.name())))
                .mapToDouble(stretch::supplyOf)
                .sum();
        return question.plants.stream()
                .filter(plant ->
                        conflict.contains(Rule.of(RuleKind.KEEP_OPEN, plant.name())) && room(plant, stretch) > 0)
                .filter(plant -> conflict.contains(Rule.of(RuleKind.MINIMUM_LOAD))
                        && withinReach.applyAsDouble(plant) < leastLoad(plant))
                .findFirst()
                .map(plant -> plant.name() + " needs at least " + amount(leastLoad(plant))
                        + " to run, but its routes reach only " + amount(withinReach.applyAsDouble(plant))
                        + stretch.when());
    }

    private Predicate<Plant> named(RuleKind list) {
        return plant -> conflict.contains(Rule.of(list, plant.name()));
    }

    /** The plants that can run, largest first. */
    private List<Plant> able(Stretch stretch, Predicate<Plant> closed) {
        return question.plants.stream()
                .filter(plant -> !closed.test(plant) && room(plant, stretch) > 0)
                .sorted(Comparator.comparingDouble(plant -> -room(plant, stretch)))
                .toList();
    }

    private double room(List<Plant> largestFirst, int most, Stretch stretch) {
        return largestFirst.stream()
                .limit(most)
                .mapToDouble(plant -> room(plant, stretch))
                .sum();
    }

    private double room(Plant plant, Stretch stretch) {
        if (stretch.index() < question.startOfLife(plant)) {
            return 0;
        }
        return question.versions(plant).stream()
                .filter(version -> !stretch.isAfter(version.life()))
                .mapToDouble(version -> question.flows().capacityOf(version.figures()))
                .max()
                .orElse(0);
    }

    private double leastLoad(Plant plant) {
        return question.versions(plant).stream()
                .mapToDouble(version -> question.flows().leastLoadOf(version.figures()))
                .min()
                .orElseThrow();
    }

    private double outletRoom() {
        return question.outlets().stream()
                .mapToDouble(outlet -> outlet.most().orElse(Double.POSITIVE_INFINITY))
                .sum();
    }

    private OptionalDouble reserve(Stretch stretch) {
        return conflict.stream()
                .filter(rule ->
                        rule.stretch() == stretch.index() && rule.thresholds().size() == 1)
                .map(rule -> rule.thresholds().get(0))
                .filter(threshold -> threshold.rule() == Aim.AT_LEAST
                        && question.study.builtIn(threshold.measure()).equals(Optional.of(BuiltIn.SPARE_CAPACITY)))
                .mapToDouble(Threshold::value)
                .max();
    }

    private boolean has(RuleKind kind, Stretch stretch) {
        return conflict.contains(Rule.of(kind, stretch));
    }

    private String amount(double waste) {
        return Words.withUnit(Words.number(waste), question.flows().treated());
    }
}
