package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.number;
import static org.plantscope.report.internal.document.Value.percent;
import static org.plantscope.report.internal.document.Value.year;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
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
        sharedNumbers = new HashSet<>(all.isEmpty() ? List.of() : Sentence.texts(numbers(all.get(0))));
        all.forEach(scenario -> sharedNumbers.retainAll(Sentence.texts(numbers(scenario))));
        all.forEach(scenario -> sharedNumbers.retainAll(Sentence.texts(numbers(scenario.withYears(List.of())))));
    }

    public Sentence of(Scenario scenario) {
        List<Sentence> clauses = Account.present(
                Optional.of(byYear(scenario, AskedWords::plantCount)),
                listed("keep open {plants}", scenario.keepOpen()),
                listed("close {plants}", scenario.close()));
        numbers(scenario).stream()
                .filter(number -> !sharedNumbers.contains(number.text()))
                .forEach(clauses::add);
        return Sentence.of("Asked for: {terms}.", Sentence.joined("; ", clauses));
    }

    private static Sentence plantCount(Scenario scenario) {
        int least = scenario.minPlants();
        if (scenario.maxPlants().isEmpty()) {
            return least > 1
                    ? Sentence.of("at least {plants} open", count(least, "plant"))
                    : Sentence.of("any number of plants open");
        }
        int most = scenario.maxPlants().getAsInt();
        if (least > 1 && most != least) {
            return Sentence.of("at least {least} and at most {plants} open", count(least), count(most, "plant"));
        }
        return Sentence.of(most == least ? "exactly {plants} open" : "at most {plants} open", count(most, "plant"));
    }

    private static Optional<Sentence> listed(String template, Collection<String> plants) {
        return Sentence.when(
                !plants.isEmpty(),
                template,
                Phrases.toActOn(plants.stream().sorted().toList()));
    }

    private static List<Sentence> numbers(Scenario scenario) {
        return Account.joined(
                List.of(Sentence.of(
                        "Waste to treat {share}",
                        byYear(scenario, terms -> Sentence.of("{percent}%", number(100 * terms.wasteShare()))))),
                each(
                        scenario,
                        Scenario::goals,
                        Goal::name,
                        goal -> goal.aim().hasTarget()
                                ? limit(goal.aim(), goal.target(), goal.measure())
                                : name(goal.aim().label())),
                each(
                        scenario,
                        Scenario::thresholds,
                        Threshold::name,
                        threshold -> limit(threshold.rule(), threshold.value(), threshold.measure())),
                each(scenario, Scenario::prices, Price::name, price -> number(price.perUnit())),
                List.of(weights(scenario.weights())));
    }

    private static <T> List<Sentence> each(
            Scenario scenario, Function<Scenario, List<T>> items, Function<T, String> name, Function<T, Value> number) {
        List<T> all = items.apply(scenario);
        return IntStream.range(0, all.size())
                .mapToObj(index -> Sentence.of(
                        "{name} {number}",
                        name(name.apply(all.get(index))),
                        byYear(
                                scenario,
                                terms -> number.apply(items.apply(terms).get(index)))))
                .toList();
    }

    /** "95%, then 90% from 2028 and 70% from 2030". */
    private static Sentence byYear(Scenario scenario, Function<Scenario, Value> words) {
        Value first = words.apply(
                scenario.years().isEmpty() ? scenario : scenario.years().get(0).terms());
        List<Sentence> later = new ArrayList<>();
        Value before = first;
        for (Year year : scenario.years()) {
            Value now = words.apply(year.terms());
            if (!now.text().equals(before.text())) {
                later.add(Sentence.of("{number} from {year}", now, year(year.first())));
            }
            before = now;
        }
        return later.isEmpty()
                ? Sentence.of("{number}", first)
                : Sentence.of("{first}, then {later}", first, Sentence.listed(later));
    }

    private static Sentence limit(Aim aim, double value, Measure measure) {
        return Sentence.of("{at most} {amount}", name(aim.label()), name(Words.withUnit(Words.exact(value), measure)));
    }

    private static Sentence weights(AspectWeights weights) {
        if (weights.equals(AspectWeights.ALL_ONE)) {
            return Sentence.of("no aspect weights");
        }
        return Sentence.of(
                "weights of {share} environmental, {share} financial and {share} social",
                percent(weights.environmental()),
                percent(weights.financial()),
                percent(weights.social()));
    }
}
