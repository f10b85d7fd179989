package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.share;
import static org.plantscope.report.internal.words.Phrases.few;
import static org.plantscope.report.internal.words.Phrases.nameOf;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
import org.plantscope.selection.Haulage;
import org.plantscope.selection.Haulage.Delivery;
import org.plantscope.selection.Plan;
import org.plantscope.selection.ScenarioResult;

/** Demand that is not met. It needs saying, because a plant that gets no waste still counts at its full figures. */
public final class ShortfallWords {
    private static final Sentence FULL_LOAD =
            Sentence.of("Totals, goals and thresholds still count every open plant at its full figures.");

    private ShortfallWords() {}

    static Sentence of(ScenarioResult result) {
        long underfed = underfed(result).size();
        return underfed == 0
                ? Sentence.of("Every open plant gets the waste it needs.")
                : Sentence.of(
                                "{plants} {gets|get} less waste than {it needs|they need}: {extent}.",
                                count(underfed, "plant"),
                                extent(result))
                        .then(FULL_LOAD);
    }

    public static Optional<Sentence> across(List<ScenarioResult> planned) {
        List<ScenarioResult> concerned =
                planned.stream().filter(result -> !underfed(result).isEmpty()).toList();
        return concerned.stream()
                .max(Comparator.comparingDouble(ShortfallWords::shareNotMet))
                .map(worst -> concerned.size() == 1
                        ? Sentence.of("In {scenario}, {shortfall}", nameOf(worst), of(worst))
                        : Sentence.of(
                                        "In {count} of {all} plans, some plants get less waste than they need. {scenario} lacks most: {extent}.",
                                        count(concerned.size()),
                                        count(planned.size()),
                                        nameOf(worst),
                                        extent(worst))
                                .then(FULL_LOAD));
    }

    private static Sentence extent(ScenarioResult result) {
        List<String> empty = underfed(result).stream()
                .filter(delivery -> delivery.received() == 0)
                .map(Delivery::plant)
                .toList();
        Value unmet = share(shareNotMet(result));
        return empty.isEmpty()
                ? Sentence.of("{share} of the open plants' demand is not met", unmet)
                : Sentence.of(
                        "{share} of the open plants' demand is not met, and {plants} {gets|get} none",
                        unmet,
                        few(empty));
    }

    private static double shareNotMet(ScenarioResult result) {
        return deliveries(result).stream().mapToDouble(Delivery::shortfall).sum()
                / deliveries(result).stream().mapToDouble(Delivery::demand).sum();
    }

    private static List<Delivery> underfed(ScenarioResult result) {
        return deliveries(result).stream()
                .filter(delivery -> delivery.shortfall() > 0)
                .toList();
    }

    private static List<Delivery> deliveries(ScenarioResult result) {
        return result.plan().flatMap(Plan::haulage).map(Haulage::deliveries).orElse(List.of());
    }
}
