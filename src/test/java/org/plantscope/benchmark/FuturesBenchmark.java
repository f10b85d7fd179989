package org.plantscope.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.plantscope.selection.FuturesStages;
import org.plantscope.study.PlanFor;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/** Times the one plan under each Plan for beside plain SCIP, and as its futures grow in number. */
final class FuturesBenchmark {
    private static final double TARGET = 3;

    /** Plain SCIP is stopped once it has taken this many times as long as we did. */
    private static final int PATIENCE = 5;

    private FuturesBenchmark() {}

    static void run(Study study) throws Exception {
        FuturesStages stages = new FuturesStages(study);
        for (PlanFor planFor : PlanFor.values()) {
            printWhole("Plan for " + planFor.label(), stages, planFor);
            besidePlainScip(stages, planFor);
        }
        for (int count : study.futures().get(0).years().isEmpty() ? List.of(5, 10, 20) : List.<Integer>of()) {
            printWhole(count + " futures, on average", new FuturesStages(widened(study, count)), PlanFor.AVERAGE);
        }
    }

    private static void printWhole(String what, FuturesStages stages, PlanFor planFor) throws Exception {
        List<FuturesStages.Whole> whole = new ArrayList<>();
        double seconds = Stopwatch.once(() -> whole.add(stages.whole(planFor)));
        System.out.printf(
                Locale.ROOT,
                "  %s: %s%s in %.1f s, with the trials and every tie%n",
                what,
                whole.get(0).status().label(),
                whole.get(0)
                        .gap()
                        .map(gap -> ", gap " + Words.percent(gap.fraction()))
                        .orElse(""),
                seconds);
    }

    private static void besidePlainScip(FuturesStages stages, PlanFor planFor) throws Exception {
        List<FuturesStages.Goals> found = new ArrayList<>();
        double ours = Stopwatch.once(() -> found.add(stages.goals(planFor)));
        double theirs = Stopwatch.once(
                () -> found.add(stages.goalsOnPlainScip(planFor, Duration.ofMillis((long) (1000 * PATIENCE * ours)))));
        if (found.get(0).proven()) {
            List<Double> plain = found.get(1).values();
            assertThat(found.get(0).values().subList(0, plain.size()))
                    .zipSatisfy(
                            plain,
                            (value, same) ->
                                    assertThat(value).isCloseTo(same, within(1e-5 * Math.max(1, Math.abs(same)))));
            Stopwatch.printFaster(
                    "  The goals beside plain SCIP" + (found.get(1).proven() ? "" : ", which was stopped unproven"),
                    ours,
                    theirs,
                    TARGET);
        }
    }

    /** Equally likely futures whose waste runs evenly from the study's least to its most, under each one's prices in turn. */
    private static Study widened(Study study, int count) {
        List<Scenario> futures = study.futures();
        DoubleSummaryStatistics waste =
                futures.stream().mapToDouble(Scenario::wasteShare).summaryStatistics();
        return study.withScenarios(IntStream.range(0, count)
                .mapToObj(index -> {
                    Scenario like = futures.get(index % futures.size());
                    return like.named("Future " + (index + 1))
                            .withWasteAndPrices(
                                    waste.getMin() + (waste.getMax() - waste.getMin()) * index / (count - 1),
                                    like.prices())
                            .withLikelihood(OptionalDouble.of(1.0 / count));
                })
                .toList());
    }
}
