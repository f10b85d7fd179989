package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.name;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
import org.plantscope.report.internal.figures.AcrossFutures;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;

/** How a sentence names futures: "if waste is Central or High". */
public final class FutureNames {
    private static final int MOST = 3;

    private final boolean areAmountsOfWaste;

    /** Words that hold, exactly so, in each of these futures. */
    record Said(Sentence words, List<String> futures) {}

    public FutureNames(Study study) {
        List<Scenario> futures = study.futures();
        areAmountsOfWaste = futures.stream().map(Scenario::name).allMatch(FutureNames::isOneWord)
                && futures.stream().map(FutureNames::withoutItsWaste).distinct().count() == 1;
    }

    /** A name of several words is quoted, so that it does not read as part of the sentence. */
    public static Value of(String future) {
        return name(isOneWord(future) ? future : Phrases.quoted(future));
    }

    /** "the likeliest future, Central". It ends its sentence. */
    public static Sentence likeliest(Study study) {
        List<Scenario> likeliest = equallyLikeliest(study);
        return Sentence.of(
                likeliest.size() == 1
                        ? "the likeliest future, {future}"
                        : "the first of the likeliest futures, {future}",
                of(likeliest.get(0).name()));
    }

    /** The one that a meeting would take for the forecast: the likeliest, or of several the one with middling waste. */
    static String central(Study study) {
        List<Scenario> byWaste = equallyLikeliest(study).stream()
                .sorted(Comparator.comparingDouble(future -> future.years().stream()
                        .mapToDouble(row -> row.length() * row.terms().wasteShare())
                        .average()
                        .orElse(future.wasteShare())))
                .toList();
        return byWaste.get((byWaste.size() - 1) / 2).name();
    }

    private static List<Scenario> equallyLikeliest(Study study) {
        double most = study.futures().stream()
                .flatMapToDouble(future -> future.likelihood().stream())
                .max()
                .orElseThrow();
        return study.futures().stream()
                .filter(future -> future.likelihood().orElseThrow() == most)
                .toList();
    }

    /** Each different version of the words, in the order of the futures. */
    static List<Said> sayingTheSame(List<PlanOutcome> futures, Function<PlanOutcome, Optional<Sentence>> words) {
        Map<String, Said> versions = new LinkedHashMap<>();
        for (PlanOutcome future : futures) {
            words.apply(future)
                    .ifPresent(said -> versions.computeIfAbsent(said.text(), any -> new Said(said, new ArrayList<>()))
                            .futures()
                            .add(AcrossFutures.nameOf(future)));
        }
        return List.copyOf(versions.values());
    }

    /** "waste is Central or High". */
    Sentence condition(List<String> futures) {
        return Sentence.of(areAmountsOfWaste ? "waste is {futures}" : "the future is {futures}", anyOf(futures));
    }

    Sentence condition(String future) {
        return condition(List.of(future));
    }

    static Value anyOf(List<String> futures) {
        return anyOf(futures, MOST);
    }

    public static Value anyOf(List<String> futures, int most) {
        List<String> shown = futures.stream().map(future -> of(future).text()).toList();
        return shown.size() <= most + 1
                ? name(Phrases.anyOf(shown))
                : Sentence.of(
                        "{futures} or one of {count} others",
                        name(String.join(", ", shown.subList(0, most))),
                        count(shown.size() - most));
    }

    private static boolean isOneWord(String future) {
        return future.chars().allMatch(Character::isLetter);
    }

    private static Scenario withoutItsWaste(Scenario future) {
        return future.throughout(
                terms -> terms.named("").withLikelihood(OptionalDouble.empty()).withWasteAndPrices(1, terms.prices()));
    }
}
