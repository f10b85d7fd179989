package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.words.Phrases.agreeing;
import static org.plantscope.report.internal.words.Phrases.quoted;
import static org.plantscope.report.internal.words.Phrases.some;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plantscope.selection.Haulage;
import org.plantscope.selection.Haulage.Delivery;
import org.plantscope.selection.Plan;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Words;

/** Demand that is not met. It needs saying, because a plant that gets no waste still counts at its full figures. */
public final class ShortfallWords {
    private static final String FULL_LOAD =
            " Totals, goals and thresholds still count every open plant at its full figures.";

    private ShortfallWords() {}

    static String of(ScenarioResult result) {
        long underfed = underfed(result).size();
        if (underfed == 0) {
            return "Every open plant gets the waste it needs.";
        }
        return Words.count(underfed, "plant")
                + agreeing(underfed, " gets less waste than it needs: ", " get less waste than they need: ")
                + extent(result)
                + FULL_LOAD;
    }

    public static Optional<String> across(List<ScenarioResult> planned) {
        List<ScenarioResult> concerned =
                planned.stream().filter(result -> !underfed(result).isEmpty()).toList();
        return concerned.stream()
                .max(Comparator.comparingDouble(ShortfallWords::shareNotMet))
                .map(worst -> concerned.size() == 1
                        ? "In " + quoted(worst.scenario().name()) + ", " + of(worst)
                        : "In " + Phrases.partOf(concerned.size(), planned.size())
                                + " plans, some plants get less waste than they need. "
                                + quoted(worst.scenario().name()) + " lacks most: " + extent(worst) + FULL_LOAD);
    }

    private static String extent(ScenarioResult result) {
        List<String> empty = underfed(result).stream()
                .filter(delivery -> delivery.received() == 0)
                .map(Delivery::plant)
                .toList();
        return Phrases.share(shareNotMet(result)) + " of the open plants' demand is not met"
                + (empty.isEmpty() ? "." : ", and " + some(empty) + agreeing(empty.size(), " gets", " get") + " none.");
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
