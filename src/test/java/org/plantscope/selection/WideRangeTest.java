package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.plantscope.efficiency.Ranking;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.search.Firmness;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.selection.internal.search.Stages;
import org.plantscope.solver.Deadline;
import org.plantscope.study.Aim;
import org.plantscope.study.Aspect;
import org.plantscope.study.AspectWeights;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Role;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.testing.Shared;
import org.plantscope.testing.Studies;

/** Real power stations, the smallest of which lie within the solver's usual tolerance of the fleet's totals. */
class WideRangeTest {
    @Test
    void fiveHundredPlantsOfEverySizeGetAProvenPlan() throws IOException {
        Study all = Studies.read(Shared.file("cases/power-stations.xlsx"));
        Study fleet =
                all.withPlants(Studies.shuffled(all, new Random(1)).plants().subList(0, 500));
        ToDoubleFunction<Measure> total = measure -> fleet.plants().stream()
                .mapToDouble(plant -> plant.value(measure))
                .sum();
        Measure power = fleet.measures(Role.GOOD_OUTPUT).get(0);
        Scenario halve = new Scenario(
                "Halve",
                1,
                OptionalInt.empty(),
                Set.of(),
                Set.of(),
                AspectWeights.ALL_ONE,
                fleet.measures(Role.EMISSION).stream()
                        .map(emission -> new Goal(
                                emission.name(),
                                emission,
                                Aim.AT_MOST,
                                total.applyAsDouble(emission) / 2,
                                Goal.Scope.TOTAL,
                                1,
                                Aspect.ENVIRONMENTAL,
                                1))
                        .toList(),
                List.of(new Threshold(
                        "Enough",
                        power,
                        Threshold.Scope.TOTAL,
                        Aim.AT_LEAST,
                        0.9 * total.applyAsDouble(power),
                        Optional.empty())));
        Ranking ranking = Ranking.of(fleet, Studies.scorer());

        Question question = new Question(fleet, halve, ranking::rank);
        Stages stages = Stages.solve(
                new PlanSearch(question, Studies.SOLVERS.integer()), Deadline.whenCancelled(new Cancellation()));
        Firmness firmness = stages.firmness();

        assertThat(stages.status()).isEqualTo(PlanStatus.OPTIMAL);
        assertThat(stages.goalMiss().get(0).miss()).as("as HiGHS finds it").isCloseTo(1.16615541, within(1e-6));
        assertThat(fleet.plants().stream()
                        .map(plant -> firmness.of(question, plant))
                        .distinct())
                .containsExactlyInAnyOrder(Decision.Basis.FIRM, Decision.Basis.ON_MERIT);
    }
}
