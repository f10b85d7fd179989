package org.plantscope.report.internal.words;

import java.util.List;
import java.util.OptionalDouble;
import org.plantscope.study.Scenario;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.study.Study;
import org.plantscope.report.internal.document.Value;
import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.name;
/** How a sentence names futures: "if waste is Central or High". */
public final class FutureNames {
    private static final int MOST = 3;

    private final boolean areAmountsOfWaste;

    public FutureNames(Study study) {
        List<Scenario> futures = study.futures();
        areAmountsOfWaste = futures.stream().map(Scenario::name).allMatch(FutureNames::isOneWord)
                && futures.stream().map(FutureNames::withoutItsWaste).distinct().count() == 1;
    }

    /** A name of several words is quoted, so that it does not read as part of the sentence. */
    public static Value of(String future) {
        return name(isOneWord(future) ? future : Phrases.quoted(future));
    }

    /** "waste is Central or High". */
    Sentence condition(List<String> futures) {
        return Sentence.of(areAmountsOfWaste ? "waste is {futures}" : "the future is {futures}", anyOf(futures));
    }

    Sentence condition(String future) {
        return condition(List.of(future));
    }

    static Value anyOf(List<String> futures) {
        List<String> shown = futures.stream().map(future -> of(future).text()).toList();
        return shown.size() <= MOST + 1
                ? name(Phrases.anyOf(shown))
                : Sentence.of("{futures} or one of {count} others", name(String.join(", ", shown.subList(0, MOST))), count(shown.size() - MOST));
    }

    private static boolean isOneWord(String future) {
        return future.chars().allMatch(Character::isLetter);
    }

    private static Scenario withoutItsWaste(Scenario future) {
        return future.throughout(terms -> terms.named("").withLikelihood(OptionalDouble.empty()).withWasteAndPrices(1, terms.prices()));
    }
}
