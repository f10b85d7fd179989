package org.plantscope.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.plantscope.selection.FirstStage;
import org.plantscope.selection.OnePlan;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Words;
import org.plantscope.testing.Studies;

/** Times studies with flows: the whole command, and the first stage beside the textbook model. */
final class FlowBenchmark {
    private static final Duration FOR_A_KNOWN_OPTIMUM = Duration.ofMinutes(5);

    /** The textbook model is stopped once it has taken this many times as long as ours, which is twice the target. */
    private static final int TEXTBOOK_PATIENCE = 10;

    private static final Duration LEAST_FOR_TEXTBOOK = Duration.ofSeconds(20);

    private FlowBenchmark() {}

    static void workbook(Path workbook, Study study, Command command) throws Exception {
        double seconds = Stopwatch.once(() -> command.solve(workbook, "-Xmx2g"));
        System.out.printf(
                Locale.ROOT,
                "  Whole command, 2 GB heap: %.1f s%s%n",
                seconds,
                command.peakMegabytes().stream()
                        .mapToObj(peak -> ", at most " + peak + " MB in all")
                        .findFirst()
                        .orElse(""));
        for (JsonNode scenario : command.scenarios()) {
            System.out.printf(
                    Locale.ROOT,
                    "    %s: %s%s; %d of %d decisions priced%n",
                    scenario.get("name").asText(),
                    scenario.get("status").asText(),
                    scenario.has("gap")
                            ? ", gap "
                                    + Words.percent(scenario.at("/gap/fraction").asDouble()) + " in "
                                    + scenario.at("/gap/stage").asText()
                            : "",
                    scenario.path("decisions")
                            .valueStream()
                            .filter(decision -> decision.has("ifReversed"))
                            .count(),
                    scenario.path("decisions").size());
        }
        JsonNode onePlan = command.result().path("acrossFutures");
        if (!onePlan.isMissingNode()) {
            System.out.printf(
                    "    %s: %s%s%n",
                    OnePlan.NAME,
                    onePlan.get("status").asText(),
                    onePlan.has("gap")
                            ? ", gap "
                                    + Words.percent(onePlan.at("/gap/fraction").asDouble())
                            : "");
            if (!onePlan.has("gap")) {
                FuturesBenchmark.run(study);
            }
        } else if (TextbookModel.fits(study, study.scenarios().get(0))) {
            besideTheTextbook(study, study.scenarios().get(0));
        }
    }

    static void knownOptima(Path list) throws Exception {
        for (String line : Files.readAllLines(list).stream().skip(1).toList()) {
            OrLibrary.Instance instance = OrLibrary.read(list, line);
            long start = System.nanoTime();
            FirstStage.Result ours = FirstStage.solve(
                    instance.study(), instance.study().scenarios().get(0), FOR_A_KNOWN_OPTIMUM);
            System.out.printf(
                    Locale.ROOT,
                    "  %s: %.3f, %s in %.1f s%n",
                    instance.name(),
                    ours.best(),
                    ours.proven() ? "proven" : "NOT PROVEN",
                    since(start));
            assertThat(ours.best()).as(instance.name()).isCloseTo(instance.optimum(), withinPercentage(1e-5));
        }
    }

    /** Neither gets more than the study's Time limit. */
    private static void besideTheTextbook(Study study, Scenario scenario) throws Exception {
        Studies.SOLVERS.selfTest();
        Duration limit = study.settings().timeLimit();
        long start = System.nanoTime();
        FirstStage.Result ours = FirstStage.solve(study, scenario, limit);
        double ourTime = since(start);
        Duration patience = Collections.max(
                List.of(LEAST_FOR_TEXTBOOK, Duration.ofMillis((long) (1000 * TEXTBOOK_PATIENCE * ourTime))));
        start = System.nanoTime();
        TextbookModel.Result theirs = TextbookModel.solve(study, scenario, Collections.min(List.of(limit, patience)));
        double theirTime = since(start);
        double rounding = 1e-6 * Math.abs(ours.best());
        assertThat(theirs.best())
                .as("the textbook's plan against our bound")
                .isGreaterThanOrEqualTo(ours.bound() - rounding);
        assertThat(ours.best())
                .as("our plan against the textbook's bound")
                .isGreaterThanOrEqualTo(theirs.bound() - rounding);
        System.out.printf(
                Locale.ROOT,
                "  Least Net cost of %s: %s in %.1f s; the textbook model: %s in %.1f s%s%n",
                scenario.name(),
                ending(ours.proven(), ours.best(), ours.bound()),
                ourTime,
                ending(theirs.proven(), theirs.best(), theirs.bound()),
                theirTime,
                ours.proven()
                        ? String.format(
                                Locale.ROOT,
                                "; %s%.1f times faster",
                                theirs.proven() ? "" : "at least ",
                                theirTime / ourTime)
                        : "");
    }

    private static String ending(boolean proven, double best, double bound) {
        if (proven || Double.isInfinite(best)) {
            return proven ? "proven" : "no plan";
        }
        return "gap " + Words.percent(Math.min(1, (best - bound) / Math.abs(best)));
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
