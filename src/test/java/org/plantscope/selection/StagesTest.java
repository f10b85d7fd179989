package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.plantscope.selection.internal.model.ScenarioModel;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.selection.internal.search.Stages;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Model;
import org.plantscope.solver.Solution;
import org.plantscope.solver.Solver;
import org.plantscope.study.Aim;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Goal;
import org.plantscope.study.Study;
import org.plantscope.testing.FlowBuilder;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;

class StagesTest {
    @Test
    void aFalseOptimumFromTheSolverIsPutRight() {
        Study study = StudyBuilder.fuelPowerNox()
                .plant("A", 1, 9, 10)
                .plant("B", 1, 8, 20)
                .plant("C", 1, 7, 50)
                .minPlants(2)
                .goal("NOx", Aim.AT_MOST, 25, Goal.Scope.TOTAL)
                .build();
        Question question = new Question(study, study.scenarios().get(0), plant -> 1);
        AtomicReference<ScenarioModel> plans = new AtomicReference<>();
        AtomicBoolean first = new AtomicBoolean(true);
        Solver blindAtFirst = new Solver() {
            @Override
            public Solution solve(Model model, Deadline deadline, Optional<Solution> start) {
                Model seen = model.copy();
                if (first.getAndSet(false)) {
                    seen.require(
                            "overlooks the best plan",
                            plans.get()
                                    .cases
                                    .get(0)
                                    .figures
                                    .open(question.plant("C"))
                                    .equalTo(1));
                }
                return Studies.SOLVERS.integer().solve(seen, deadline, start);
            }

            @Override
            public String description() {
                return "SCIP, made to err once";
            }
        };

        PlanSearch search = new PlanSearch(question, blindAtFirst);
        plans.set(search.plans.of(question));

        Stages stages = Stages.solve(search, Deadline.whenCancelled(new Cancellation()));

        assertThat(stages.plan().orElseThrow().only().open()).containsExactly("A", "B");
        assertThat(stages.goalMiss()).containsExactly(new LeastMiss(1, 0.2));
    }

    @Test
    void aProvenResultWhoseTiesTimeRanOutOnHasAGapOfNothing() {
        Study study = FlowPlans.twoPlants().least(FlowBuilder.UPKEEP).build();
        AtomicInteger solves = new AtomicInteger();
        Solver lateForTheSecond = new Solver() {
            @Override
            public Solution solve(Model model, Deadline deadline, Optional<Solution> start) {
                return Studies.SOLVERS
                        .integer()
                        .solve(model, solves.incrementAndGet() == 2 ? deadline.within(Duration.ZERO) : deadline, start);
            }

            @Override
            public String description() {
                return "SCIP, out of time once";
            }
        };
        Question question = new Question(study, study.scenarios().get(0), plant -> 1);

        Stages stages =
                Stages.solve(new PlanSearch(question, lateForTheSecond), Deadline.whenCancelled(new Cancellation()));

        assertThat(stages.status()).isEqualTo(PlanStatus.BEST_FOUND);
        assertThat(stages.areGoalsProven()).isTrue();
        assertThat(stages.gap().orElseThrow().stage()).isEqualTo("Upkeep");
        assertThat(stages.gap().orElseThrow().fraction()).isZero();
    }
}
