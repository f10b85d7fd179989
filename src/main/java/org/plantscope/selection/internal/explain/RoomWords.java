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
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.rules.Rule;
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
        return question.cases.stream()
                .filter(during -> question.hasFlows())
                .flatMap(during -> tooFewPlants(during)
                        .or(() -> tooLittleRoom(during))
                        .or(() -> outOfReach(during))
                        .or(() -> tooLittleWaste(during))
                        .or(() -> starved(during))
                        .stream())
                .findFirst()
                .map(sentence -> " " + sentence + ".")
                .orElse("");
    }

    private Optional<String> tooFewPlants(OperatingCase during) {
        int able = able(during, question.scenario::mustClose).size();
        return question.isDated()
                        && has(RuleKind.MIN_PLANTS, during)
                        && able(during, named(RuleKind.CLOSE)).size()
                                < during.terms().minPlants()
                ? Optional.of(
                        (able == 0 ? "No plant" : "Only " + Words.count(able, "plant")) + " can run" + during.when())
                : Optional.empty();
    }

    private Optional<String> tooLittleRoom(OperatingCase during) {
        int most = has(RuleKind.MAX_PLANTS, during) ? during.terms().maxPlants().orElseThrow() : question.plants.size();
        double waste = question.wasteToTreat(during);
        OptionalDouble reserve = reserve(during);
        if (room(able(during, named(RuleKind.CLOSE)), most, during) >= waste + reserve.orElse(0)
                || (reserve.isEmpty() && !has(RuleKind.WASTE_TO_TREAT, during))) {
            return Optional.empty();
        }
        List<Plant> able = able(during, question.scenario::mustClose);
        double room = room(able, most, during);
        boolean enlarged = able.stream()
                .limit(most)
                .anyMatch(plant -> room(plant, during) > question.flows().capacityOf(plant));
        String start = (most < able.size()
                        ? Words.count(most, "plant") + (most == 1 ? " holds" : " hold")
                        : "The plants that can run hold")
                + (enlarged ? ", with upgrades," : "") + " at most " + amount(room);
        String end = " to treat" + during.when();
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

    private Optional<String> outOfReach(OperatingCase during) {
        Map<String, Double> reachable = new HashMap<>();
        able(during, named(RuleKind.CLOSE))
                .forEach(plant -> question.routesTo(plant)
                        .forEach(route -> reachable.merge(route.source(), room(plant, during), Double::sum)));
        List<String> stranded = question.sources().stream()
                .filter(source -> reachable.getOrDefault(source.name(), 0.0) < during.supplyOf(source))
                .map(Source::name)
                .toList();
        return stranded.isEmpty() || !has(RuleKind.WASTE_TO_TREAT, during)
                ? Optional.empty()
                : Optional.of("The plants within reach of " + Words.list(stranded, MOST_SOURCES)
                        + " have too little room for the waste from there" + during.when());
    }

    private Optional<String> tooLittleWaste(OperatingCase during) {
        int fewest = has(RuleKind.MIN_PLANTS, during) ? during.terms().minPlants() : 0;
        double waste = question.wasteToTreat(during);
        if (!conflict.contains(Rule.of(RuleKind.MINIMUM_LOAD, question, ""))
                || needed(able(during, named(RuleKind.CLOSE)), named(RuleKind.KEEP_OPEN), fewest, during) <= waste) {
            return Optional.empty();
        }
        double needed = needed(
                able(during, question.scenario::mustClose),
                question.scenario::mustOpen,
                during.terms().minPlants(),
                during);
        return Optional.of("The plants that must run need at least " + amount(needed) + ", but there is only "
                        + amount(waste) + " to treat" + during.when())
                .filter(any -> needed > waste);
    }

    /** The least loads of the plants that are kept open, and of the smallest others that make up the number. */
    private double needed(List<Plant> able, Predicate<Plant> keptOpen, int fewest, OperatingCase during) {
        List<Plant> kept = able.stream()
                .filter(plant -> keptOpen.test(plant) && runsIfKept(plant, during))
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
    private boolean runsIfKept(Plant plant, OperatingCase during) {
        return during.index() >= question.startOfLife(plant)
                && during.index() < question.endOfLife(plant, Optional.empty())
                && !(question.isDated() && question.upgrades(plant).stream().anyMatch(Upgrade::needsPause));
    }

    private Optional<String> starved(OperatingCase during) {
        ToDoubleFunction<Plant> withinReach = plant -> question.sources().stream()
                .filter(source -> question.routesTo(plant).stream()
                        .anyMatch(route -> route.source().equals(source.name())))
                .mapToDouble(during::supplyOf)
                .sum();
        return question.plants.stream()
                .filter(plant -> conflict.contains(Rule.of(RuleKind.KEEP_OPEN, question, plant.name()))
                        && room(plant, during) > 0)
                .filter(plant -> conflict.contains(Rule.of(RuleKind.MINIMUM_LOAD, question, ""))
                        && withinReach.applyAsDouble(plant) < leastLoad(plant))
                .findFirst()
                .map(plant -> plant.name() + " needs at least " + amount(leastLoad(plant))
                        + " to run, but its routes reach only " + amount(withinReach.applyAsDouble(plant))
                        + during.when());
    }

    private Predicate<Plant> named(RuleKind list) {
        return plant -> conflict.contains(Rule.of(list, question, plant.name()));
    }

    /** The plants that can run, largest first. */
    private List<Plant> able(OperatingCase during, Predicate<Plant> closed) {
        return question.plants.stream()
                .filter(plant -> !closed.test(plant) && room(plant, during) > 0)
                .sorted(Comparator.comparingDouble(plant -> -room(plant, during)))
                .toList();
    }

    private double room(List<Plant> largestFirst, int most, OperatingCase during) {
        return largestFirst.stream()
                .limit(most)
                .mapToDouble(plant -> room(plant, during))
                .sum();
    }

    private double room(Plant plant, OperatingCase during) {
        if (during.index() < question.startOfLife(plant)) {
            return 0;
        }
        return question.versions(plant).stream()
                .filter(version -> !during.epoch().isAfter(version.life()))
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

    private OptionalDouble reserve(OperatingCase during) {
        return conflict.stream()
                .filter(rule ->
                        rule.row() == during.index() && rule.thresholds().size() == 1)
                .map(rule -> rule.thresholds().get(0))
                .filter(threshold -> threshold.rule() == Aim.AT_LEAST
                        && question.study.builtIn(threshold.measure()).equals(Optional.of(BuiltIn.SPARE_CAPACITY)))
                .mapToDouble(Threshold::value)
                .max();
    }

    private boolean has(RuleKind kind, OperatingCase during) {
        return conflict.contains(Rule.of(kind, question, during));
    }

    private String amount(double waste) {
        return Words.withUnit(Words.number(waste), question.flows().treated());
    }
}
