package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.words.Phrases.agreeing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.selection.Decision;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Role;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/** Without flows, a closed plant's waste vanishes and its emissions with it. No cut may be given without saying so. */
public final class UnplacedWords {
    private static final String NOT_PLACED = " waste is not placed, so what it would emit elsewhere is not counted.";

    private UnplacedWords() {}

    /** This caution without its figures and its remedy; any other as it is. */
    static String shortened(String caution) {
        int start = caution.indexOf(NOT_PLACED);
        return start < 0 ? caution : caution.substring(0, start + NOT_PLACED.length());
    }

    /** Present for a plan without flows that closes a plant. */
    static Optional<String> of(Study study, Totals totals, ScenarioResult result) {
        List<Plant> closed = result.decisions().stream()
                .filter(decision -> decision.action() == Decision.Action.CLOSED)
                .map(Decision::plant)
                .toList();
        if (study.flows().isPresent() || closed.isEmpty()) {
            return Optional.empty();
        }
        List<String> inputs = study.measures(Role.INPUT).stream()
                .filter(input -> !totals.isRate(input) && totals.today(input).orElse(0) > 0)
                .map(input -> {
                    double gone = closed.stream()
                            .mapToDouble(plant -> plant.value(input))
                            .sum();
                    return Phrases.share(gone / totals.today(input).orElseThrow()) + " of " + input.name() + " ("
                            + Amounts.plain(gone, input) + ")";
                })
                .toList();
        return Optional.of(agreeing(closed.size(), "The closed plant's", "The closed plants'")
                + NOT_PLACED
                + (inputs.isEmpty()
                        ? ""
                        : agreeing(closed.size(), " With it ", " With them ") + agreeing(inputs.size(), "goes ", "go ")
                                + Words.list(inputs) + ".")
                + perUnitOfOutput(study, totals, result)
                + " " + remedy(study));
    }

    public static String remedy(Study study) {
        return "To place that waste, name Waste treated and Waste capacity on the Settings sheet"
                + (study.transport().isPresent() ? ", in place of the settings for transport." : ".");
    }

    /** Empty where the emission or the output is a rate. */
    public static OptionalDouble changePerUnit(Totals totals, ScenarioResult result, Measure emission) {
        return totals.isRate(emission) || totals.isRate(totals.mainOutput())
                ? OptionalDouble.empty()
                : totals.contrast(result, emission)
                        .per(totals.contrast(result, totals.mainOutput()))
                        .change();
    }

    private static String perUnitOfOutput(Study study, Totals totals, ScenarioResult result) {
        return Phrases.movements(PlanWords.leadingEmissions(study), emission -> changePerUnit(totals, result, emission))
                .map(words -> " Per unit of " + totals.mainOutput().name() + ", " + words + ".")
                .orElse("");
    }
}
