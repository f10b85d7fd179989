package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.money;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.YourPlan;
import org.plantscope.study.Money;
import org.plantscope.study.Study;

/** What is added to Your plan when its switches were made on the one plan, and so hold in every future. */
public final class YourFuturesWords {
    private YourFuturesWords() {}

    /** Net cost in each future, under that future's name. */
    public static List<SideBySide> costs(Totals totals, YourPlan yours) {
        ToDoubleFunction<ScenarioResult> cost =
                result -> totals.outcome(result).orElseThrow().netCost();
        return IntStream.range(0, yours.futures().size())
                .mapToObj(index -> new SideBySide(
                        yours.futures().get(index).scenario().name(),
                        cost.applyAsDouble(yours.futures().get(index)),
                        cost.applyAsDouble(yours.startFutures().get(index))))
                .toList();
    }

    /** Empty without futures, and where there are no costs to compare. */
    static Optional<Sentence> worst(Study study, Totals totals, YourPlan yours) {
        if (yours.leavesWaste() || SideBySide.netCost(totals, yours).isEmpty()) {
            return Optional.empty();
        }
        List<SideBySide> costs = costs(totals, yours);
        return costs.stream().max(Comparator.comparingDouble(SideBySide::yours)).map(worst -> {
            Money money = study.flows().orElseThrow().money();
            return Sentence.of(
                    "Your switches hold in every future. At worst its Net cost is {yours}, and the one plan's is {theirs}.",
                    money(worst.yours(), money),
                    money(
                            costs.stream()
                                    .mapToDouble(SideBySide::recommended)
                                    .max()
                                    .orElseThrow(),
                            money));
        });
    }

    /** How a sentence on its steps begins. They are those of the likeliest future, where futures may part. */
    static Sentence subject(Study study, YourPlan yours) {
        return yours.futures().isEmpty() || study.settings().decideAgainIn().isEmpty()
                ? Sentence.of("It")
                : Sentence.of(
                        "If {future}, it",
                        new FutureNames(study)
                                .condition(yours.recommended().scenario().name()));
    }
}
