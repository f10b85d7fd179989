package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.analysis.Analysis;
import org.plantscope.selection.internal.explain.Diagnosis;
import org.plantscope.selection.internal.explain.Reasons;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.ScenarioTree;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.selection.internal.search.Stages;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Model;
import org.plantscope.solver.Solution;
import org.plantscope.solver.Solver;
import org.plantscope.study.Aim;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Goal;
import org.plantscope.study.Progress;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;

@Timeout(120)
class TimeLimitTest {
    @Test
    void aScenarioThatCannotBeProvenInTimeIsNeverCalledOptimal() {
        ScenarioResult result =
                Studies.run(hard(Duration.ofSeconds(3))).scenarios().get(0);
        Gap gap = result.gap().orElseThrow();

        assertThat(result.status()).isEqualTo(PlanStatus.BEST_FOUND);
        assertThat(gap.stage()).isEqualTo("goal miss");
        assertThat(gap.found())
                .isEqualTo(result.plan().orElseThrow().miss(1))
                .isEqualTo(result.goalMiss().get(0).miss())
                .isGreaterThan(gap.bound());
        assertThat(result.decisions()).extracting(Decision::basis).containsOnly(Decision.Basis.NOT_CHECKED);
        assertThat(result.notes()).singleElement().asString().contains("60 decisions", "Time limit");
    }

    @Test
    void noTimeAtAllIsNotMistakenForImpossible() {
        assertThat(Studies.run(hard(Duration.ZERO)).scenarios().get(0).status()).isEqualTo(PlanStatus.NO_PLAN_FOUND);
    }

    @ParameterizedTest
    @CsvSource({
        "100, 0, Keeping it open would raise the miss on NOx goal from 0% to 100%.",
        "101, 101, Keeping it open would raise the goal miss or break a rule."
    })
    void manyReasonsGetOnlyAPartOfTheTimeLimit(int closures, int skipped, String reason) {
        StudyBuilder builder = StudyBuilder.fuelPowerNox()
                .plant("Kept", Status.KEEP_OPEN, 1, 1, 1)
                .goal("NOx", Aim.AT_MOST, 1, Goal.Scope.TOTAL)
                .timeLimit(Duration.ZERO);
        IntStream.range(0, closures).forEach(plant -> builder.plant("P" + plant, 1, 1, 1));
        Study study = builder.build();
        Solver solver = Studies.SOLVERS.integer();
        Deadline never = Deadline.whenCancelled(new Cancellation());
        PlanSearch all = new PlanSearch(new Question(study, study.scenarios().get(0), plant -> 1), solver);
        Reasons reasons = Reasons.of(all, Stages.solve(all, never), never).get(0);

        assertThat(reasons.decisions()).extracting(Decision::reason).containsOnly("Its Status is keep open.", reason);
        assertThat(reasons.skipped()).isEqualTo(skipped);
    }

    @Test
    void aRemedyThatCouldNotBeNarrowedDownSaysSo() {
        Study study = StudyBuilder.fuelPowerNox()
                .plant("Ash", 1, 10, 1)
                .plant("Birch", 1, 10, 1)
                .plant("Cedar", 1, 10, 1)
                .threshold("Supply", Threshold.Scope.TOTAL, "Power", Aim.AT_LEAST, 15)
                .maxPlants(1)
                .build();
        Solver real = Studies.SOLVERS.integer();
        Solver noTimeToImprove = new Solver() {
            @Override
            public Solution solve(Model model, Deadline deadline, Optional<Solution> start) {
                return real.solve(model, start.isPresent() ? deadline.within(Duration.ZERO) : deadline, start);
            }

            @Override
            public String description() {
                return real.description();
            }
        };
        Question question = new Question(study, study.scenarios().get(0), plant -> 1);
        Deadline never = Deadline.whenCancelled(new Cancellation());

        assertThat(new Diagnosis(ScenarioTree.of(question), real, never)
                        .conflict()
                        .remedies())
                .hasSize(2)
                .allMatch(remedy -> remedy.sentence().contains("the nearest number"));
        assertThat(new Diagnosis(ScenarioTree.of(question), noTimeToImprove, never)
                        .conflict()
                        .remedies())
                .hasSize(2)
                .allMatch(remedy -> remedy.sentence().endsWith("a much smaller change may do, but time ran out."));
    }

    @Test
    void aCancelledRunGivesNoResult() {
        Cancellation cancellation = new Cancellation();
        Progress cancelOncePlanning = (step, fraction) -> {
            if (step.startsWith("Planning")) {
                CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS).execute(cancellation::request);
            }
        };

        assertThatThrownBy(() ->
                        Analysis.run(hard(Duration.ofHours(1)), Studies.SOLVERS, cancelOncePlanning, cancellation))
                .isInstanceOf(CancellationException.class);
    }

    /** Seven totals to hit exactly with 60 plants: far beyond what branch and bound can prove. */
    private static Study hard(Duration timeLimit) {
        Random random = new Random(1);
        String[] measures = IntStream.range(0, 7).mapToObj(index -> "M" + index).toArray(String[]::new);
        StudyBuilder study = StudyBuilder.fuelPowerNox(measures).timeLimit(timeLimit);
        IntStream.range(0, 60)
                .forEach(plant ->
                        study.plant("P" + plant, random.doubles(10, 1, 1000).toArray()));
        Arrays.stream(measures).forEach(measure -> study.goal(measure, Aim.EXACTLY, 15_000, Goal.Scope.TOTAL));
        return study.build();
    }
}
