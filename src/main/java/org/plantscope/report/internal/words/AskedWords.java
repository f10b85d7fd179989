package org.plantscope.report.internal.words;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plantscope.study.Aim;
import org.plantscope.study.AspectWeights;
import org.plantscope.study.Measure;
import org.plantscope.study.Scenario;
import org.plantscope.study.Words;

/** What sets one scenario apart: its plant count and lists, and the numbers that not all scenarios share. */
public final class AskedWords {
    private final Set<String> sharedNumbers;

    public AskedWords(List<Scenario> all) {
        sharedNumbers = new HashSet<>(all.isEmpty() ? List.of() : numbers(all.get(0)));
        all.forEach(scenario -> sharedNumbers.retainAll(numbers(scenario)));
    }

    public String of(Scenario scenario) {
        List<String> clauses = new ArrayList<>(List.of(plantCount(scenario) + " open"));
        listed("keep open ", scenario.keepOpen().stream()).forEach(clauses::add);
        listed("close ", scenario.close().stream()).forEach(clauses::add);
        numbers(scenario).stream()
                .filter(number -> !sharedNumbers.contains(number))
                .forEach(clauses::add);
        return "Asked for: " + String.join("; ", clauses) + ".";
    }

    private static String plantCount(Scenario scenario) {
        int least = scenario.minPlants();
        if (scenario.maxPlants().isEmpty()) {
            return least > 1 ? "at least " + Words.count(least, "plant") : "any number of plants";
        }
        int most = scenario.maxPlants().getAsInt();
        if (most == least) {
            return "exactly " + Words.count(most, "plant");
        }
        return (least > 1 ? "at least " + Words.exact(least) + " and " : "") + "at most " + Words.count(most, "plant");
    }

    private static Stream<String> listed(String lead, Stream<String> names) {
        List<String> sorted = names.sorted().toList();
        return sorted.isEmpty() ? Stream.empty() : Stream.of(lead + Phrases.many(sorted));
    }

    private static List<String> numbers(Scenario scenario) {
        return Stream.of(
                        scenario.goals().stream()
                                .map(goal -> limit(goal.name(), goal.aim(), goal.target(), goal.measure())),
                        scenario.thresholds().stream()
                                .map(threshold -> limit(
                                        threshold.name(), threshold.rule(), threshold.value(), threshold.measure())),
                        Stream.of(weights(scenario.weights())))
                .flatMap(Function.identity())
                .toList();
    }

    private static String limit(String name, Aim aim, double value, Measure measure) {
        return name + " " + aim.label() + " " + Words.withUnit(Words.exact(value), measure);
    }

    private static String weights(AspectWeights weights) {
        if (weights.equals(AspectWeights.ALL_ONE)) {
            return "no aspect weights";
        }
        return "weights of " + Words.percent(weights.environmental()) + " environmental, "
                + Words.percent(weights.financial()) + " financial and " + Words.percent(weights.social()) + " social";
    }
}
