package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.amount;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.share;
import static org.plantscope.report.internal.words.Phrases.agreeing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.selection.Decision;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Role;
import org.plantscope.study.Study;

/** Without flows, a closed plant's waste vanishes and its emissions with it. No cut may be given without saying so. */
public final class UnplacedWords {
    private UnplacedWords() {}

    /** Present for a plan without flows that closes a plant. */
    static Optional<Sentence> of(Study study, Totals totals, ScenarioResult result) {
        List<Plant> closed = result.decisions().stream()
                .filter(decision -> decision.action() == Decision.Action.CLOSED)
                .map(Decision::plant)
                .toList();
        if (study.flows().isPresent() || closed.isEmpty()) {
            return Optional.empty();
        }
        List<Sentence> inputs = study.measures(Role.INPUT).stream()
                .filter(input -> !totals.isRate(input) && totals.today(input).orElse(0) > 0)
                .map(input -> {
                    double gone = closed.stream()
                            .mapToDouble(plant -> plant.value(input))
                            .sum();
                    return Sentence.of(
                            "{share} of {input} ({amount})",
                            share(gone / totals.today(input).orElseThrow()),
                            name(input.name()),
                            amount(gone, input));
                })
                .toList();
        String lost = closed.size() == 1
                ? agreeing(inputs.size(), "With it goes {input}.", "With it go {inputs}.")
                : agreeing(inputs.size(), "With them goes {input}.", "With them go {inputs}.");
        List<Sentence> more = Account.present(
                Optional.of(Sentence.of(lost, Sentence.listed(inputs))).filter(any -> !inputs.isEmpty()),
                perUnitOfOutput(study, totals, result),
                Optional.of(remedy(study)));
        return Optional.of(Sentence.of(agreeing(
                        closed.size(),
                        "The closed plant's waste is not placed, so what it would emit elsewhere is not counted.",
                        "The closed plants' waste is not placed, so what it would emit elsewhere is not counted."))
                .thenInFull(Sentence.joined(more)));
    }

    static Sentence remedy(Study study) {
        return Sentence.of(
                study.transport().isPresent()
                        ? "To place that waste, name Waste treated and Waste capacity on the Settings sheet, in place of the settings for transport."
                        : "To place that waste, name Waste treated and Waste capacity on the Settings sheet.");
    }

    /** Empty where the emission or the output is a rate. */
    public static OptionalDouble changePerUnit(Totals totals, ScenarioResult result, Measure emission) {
        return totals.isRate(emission) || totals.isRate(totals.mainOutput())
                ? OptionalDouble.empty()
                : totals.contrast(result, emission)
                        .per(totals.contrast(result, totals.mainOutput()))
                        .change();
    }

    private static Optional<Sentence> perUnitOfOutput(Study study, Totals totals, ScenarioResult result) {
        return Phrases.movements(PlanWords.leadingEmissions(study), emission -> changePerUnit(totals, result, emission))
                .map(words -> Sentence.of(
                        "Per unit of {output}, {changes}.",
                        name(totals.mainOutput().name()),
                        words));
    }
}
