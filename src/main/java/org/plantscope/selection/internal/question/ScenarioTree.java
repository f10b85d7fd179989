package org.plantscope.selection.internal.question;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.plantscope.study.PlanFor;
import org.plantscope.study.Plant;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;

/**
 * The futures that one plan must serve. They share their actions up to an epoch, and each then has its own. A scenario
 * that is planned by itself is a tree of one future.
 *
 * @param likelihoods adding up to 1
 * @param sharedEpochs how many of the first epochs have the same actions in every future
 * @param ownPlans the best for each future by itself, from which regret is counted
 */
public record ScenarioTree(
        List<Question> futures,
        List<Double> likelihoods,
        int sharedEpochs,
        PlanFor planFor,
        Optional<Policy> ownPlans) {
    public static ScenarioTree of(Question question) {
        return new ScenarioTree(
                List.of(question), List.of(1.0), question.epochs.size(), PlanFor.AVERAGE, Optional.empty());
    }

    /** Of the study's futures. Without their own plans there is no regret to count, so the average stands in for it. */
    public static ScenarioTree of(Study study, ToIntFunction<Plant> rank, Optional<Policy> ownPlans) {
        List<Question> futures = questions(study, study.futures(), rank);
        int parting = study.settings().decideAgainIn().orElse(Integer.MAX_VALUE);
        PlanFor asked = study.settings().planFor();
        return new ScenarioTree(
                futures,
                study.futures().stream()
                        .map(future -> future.likelihood().orElseThrow())
                        .toList(),
                (int) futures.get(0).epochs.stream()
                        .filter(epoch -> epoch.firstYear().orElse(0) < parting)
                        .count(),
                asked == PlanFor.LEAST_REGRET && ownPlans.isEmpty() ? PlanFor.AVERAGE : asked,
                ownPlans);
    }

    /** For what all the futures have in common: the study, its plants, their ranks and the epochs. */
    public Question first() {
        return futures.get(0);
    }

    public boolean isSingle() {
        return futures.size() == 1;
    }

    public List<Scenario> scenarios() {
        return futures.stream().map(future -> future.scenario).toList();
    }

    /** The same tree with these scenarios of this study as its futures. */
    public ScenarioTree asking(Study study, List<Scenario> scenarios) {
        return new ScenarioTree(
                questions(study, scenarios, first().rank), likelihoods, sharedEpochs, planFor, ownPlans);
    }

    /** The same tree with the futures acting alike in so many epochs. */
    public ScenarioTree sharing(int epochs) {
        return new ScenarioTree(futures, likelihoods, epochs, planFor, ownPlans);
    }

    public ScenarioTree onAverage() {
        return new ScenarioTree(futures, likelihoods, sharedEpochs, PlanFor.AVERAGE, ownPlans);
    }

    private static List<Question> questions(Study study, List<Scenario> scenarios, ToIntFunction<Plant> rank) {
        return IntStream.range(0, scenarios.size())
                .mapToObj(index -> new Question(
                        study,
                        scenarios.get(index),
                        rank,
                        scenarios.size() > 1 ? OptionalInt.of(index) : OptionalInt.empty()))
                .toList();
    }

    /** Whether the plan takes the same steps in every future until they part. */
    public boolean isFollowedBy(Policy plan) {
        return isSingle()
                || futures.stream()
                                .map(future -> Set.copyOf(plan.in(future, future.cases.get(sharedEpochs - 1))
                                        .steps()))
                                .distinct()
                                .count()
                        == 1;
    }
}
