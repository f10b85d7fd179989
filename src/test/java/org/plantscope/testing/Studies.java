package org.plantscope.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.plantscope.analysis.Analysis;
import org.plantscope.analysis.Results;
import org.plantscope.efficiency.Scorer;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.solver.Solvers;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Flows;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Network;
import org.plantscope.study.Progress;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.study.Transport;
import org.plantscope.workbook.Submission;

/** Runs studies on the real solvers, and restates them in ways that must not change an answer. */
public final class Studies {
    public static final Solvers SOLVERS = Solvers.carried();

    private Studies() {}

    public static Results run(Study study) {
        return Analysis.run(study, SOLVERS, Progress.NONE, new Cancellation());
    }

    /** The answer to the first scenario. */
    public static ScenarioResult answer(Study study) {
        return run(study).scenarios().get(0);
    }

    /** With only its first scenario, so changed in every year. */
    public static Study changed(Study study, UnaryOperator<Scenario> change) {
        return study.withScenarios(List.of(study.scenarios().get(0).throughout(change)));
    }

    public static Study read(Path workbook) throws IOException {
        try (Submission submission = Submission.read(
                Files.readAllBytes(workbook), workbook.getFileName().toString())) {
            return submission.study().orElseThrow(() -> new AssertionError(submission.problems()));
        }
    }

    public static Scorer scorer() {
        return new Scorer(SOLVERS, new Cancellation(), Progress.NONE);
    }

    /** Seeds for a property test. Their number can be raised with -Dseeds=N for a longer search. */
    public static LongStream seeds(int usual) {
        return LongStream.rangeClosed(1, Integer.getInteger("seeds", usual));
    }

    /** Neighbouring seeds give {@link Random} nearly the same first draws, so they are mixed first. */
    public static Random random(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    /** Every table's rows in another order. */
    public static Study shuffled(Study study, Random random) {
        return new Study(
                study.measures(),
                shuffled(study.plants(), random),
                study.scenarios().stream()
                        .map(scenario -> shuffled(scenario, random))
                        .toList(),
                study.transport()
                        .map(transport -> new Transport(
                                shuffled(transport.sources(), random),
                                shuffled(transport.routes(), random),
                                transport.demand(),
                                transport.budget(),
                                transport.shortfallPenalty())),
                study.history(),
                study.settings(),
                study.flows().map(flows -> shuffled(flows, random)));
    }

    /** One column, and every target and threshold on it, in another unit. */
    public static Study inOtherUnit(Study study, Measure measure, double factor) {
        return study.withPlants(study.plants().stream()
                        .map(plant -> plant.with(measure, plant.value(measure) * factor))
                        .toList())
                .withScenarios(study.scenarios().stream()
                        .map(scenario -> with(
                                scenario,
                                scenario.goals().stream()
                                        .map(goal -> goal.measure().equals(measure)
                                                ? goal.withTarget(goal.target() * factor)
                                                : goal)
                                        .toList(),
                                scenario.thresholds().stream()
                                        .map(threshold -> threshold.measure().equals(measure)
                                                ? threshold.withValue(threshold.value() * factor)
                                                : threshold)
                                        .toList()))
                        .toList());
    }

    private static Scenario with(Scenario scenario, List<Goal> goals, List<Threshold> thresholds) {
        return new Scenario(
                scenario.name(),
                scenario.minPlants(),
                scenario.maxPlants(),
                scenario.keepOpen(),
                scenario.close(),
                scenario.weights(),
                goals,
                thresholds);
    }

    /** The rows of Years list their goals in the scenario's order. */
    private static Scenario shuffled(Scenario scenario, Random random) {
        long order = random.nextLong();
        return scenario.throughout(terms -> terms.withGoals(shuffled(terms.goals(), random(order)))
                .withThresholds(shuffled(terms.thresholds(), random(order)))
                .withWasteAndPrices(terms.wasteShare(), shuffled(terms.prices(), random(order))));
    }

    private static Flows shuffled(Flows flows, Random random) {
        Network network = flows.network();
        return new Flows(
                flows.treated(),
                flows.capacity(),
                flows.minimumLoad(),
                flows.followLoad(),
                network.withSources(shuffled(network.sources(), random))
                        .withRoutes(shuffled(network.routes(), random))
                        .withOutlets(shuffled(network.outlets(), random)),
                flows.money(),
                shuffled(flows.upgrades(), random),
                flows.lives());
    }

    private static <T> List<T> shuffled(List<T> items, Random random) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }
}
