package org.plantscope.report.internal.words;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plantscope.study.Aim;
import org.plantscope.study.AspectWeights;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Price;
import org.plantscope.study.Scenario;
import org.plantscope.study.Threshold;
import org.plantscope.study.Words;
import org.plantscope.study.Year;

/** What sets one scenario apart: its plant count and lists, and the numbers that not all scenarios share or that
 * change with the years. */
public final class AskedWords {
    private final Set<String> sharedNumbers;

    public AskedWords(List<Scenario> all) {
        sharedNumbers = new HashSet<>(all.isEmpty() ? List.of() : numbers(all.get(0)));
        all.forEach(scenario -> sharedNumbers.retainAll(numbers(scenario)));
        all.forEach(scenario -> sharedNumbers.retainAll(numbers(scenario.withYears(List.of()))));
    }

    public String of(Scenario scenario) {
        List<String> clauses = new ArrayList<>(List.of(byYear(scenario, terms -> plantCount(terms) + " open")));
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
        List<String> numbers = new ArrayList<>();
        numbers.add("Waste to treat " + byYear(scenario, terms -> Words.exact(100 * terms.wasteShare()) + "%"));
        numbers.addAll(each(
                scenario,
                Scenario::goals,
                Goal::name,
                goal -> goal.aim().hasTarget()
                        ? limit(goal.aim(), goal.target(), goal.measure())
                        : goal.aim().label()));
        numbers.addAll(each(
                scenario,
                Scenario::thresholds,
                Threshold::name,
                threshold -> limit(threshold.rule(), threshold.value(), threshold.measure())));
        numbers.addAll(each(scenario, Scenario::prices, Price::name, price -> Words.exact(price.perUnit())));
        numbers.add(weights(scenario.weights()));
        return numbers;
    }

    private static <T> List<String> each(
            Scenario scenario,
            Function<Scenario, List<T>> items,
            Function<T, String> name,
            Function<T, String> number) {
        List<T> all = items.apply(scenario);
        return IntStream.range(0, all.size())
                .mapToObj(index -> name.apply(all.get(index)) + " "
                        + byYear(
                                scenario,
                                terms -> number.apply(items.apply(terms).get(index))))
                .toList();
    }

    /** "95%, then 90% from 2028 and 70% from 2030". */
    private static String byYear(Scenario scenario, Function<Scenario, String> words) {
        String first = words.apply(
                scenario.years().isEmpty() ? scenario : scenario.years().get(0).terms());
        List<String> later = new ArrayList<>();
        String before = first;
        for (Year year : scenario.years()) {
            String now = words.apply(year.terms());
            if (!now.equals(before)) {
                later.add(now + " from " + year.first());
            }
            before = now;
        }
        return later.isEmpty() ? first : first + ", then " + Words.list(later);
    }

    private static String limit(Aim aim, double value, Measure measure) {
        return aim.label() + " " + Words.withUnit(Words.exact(value), measure);
    }

    private static String weights(AspectWeights weights) {
        if (weights.equals(AspectWeights.ALL_ONE)) {
            return "no aspect weights";
        }
        return "weights of " + Words.percent(weights.environmental()) + " environmental, "
                + Words.percent(weights.financial()) + " financial and " + Words.percent(weights.social()) + " social";
    }
}
