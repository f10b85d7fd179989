package org.plantscope.selection;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.selection.FlowPlans.twoPlants;
import static org.plantscope.selection.FlowPropertiesTest.assertClose;
import static org.plantscope.testing.FlowBuilder.UPKEEP;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.selection.internal.search.Reached;
import org.plantscope.selection.internal.search.Stages;
import org.plantscope.solver.Deadline;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Plant;
import org.plantscope.study.Price;
import org.plantscope.study.Scenario;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.testing.Studies;

class ReversalsTest {
    static LongStream seeds() {
        return Studies.seeds(14);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withFlowsEachEqualsTheScenarioWithThePlantOnThatList(long seed) {
        assertEachIsConfirmed(RandomFlows.of(seed));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withoutFlowsEachEqualsTheScenarioWithThePlantOnThatList(long seed) {
        assertEachIsConfirmed(RandomScenario.of(seed));
    }

    @Test
    void decisionsArePricedInMoneyFromClosestCallToClearest() {
        Study study = twoPlants()
                .plant("Cedar", 20, 30, 20, 20, 5)
                .price(UPKEEP, Price.Kind.COST, 1000)
                .leastNetCost()
                .build();
        List<Reversal> reversals = Studies.answer(study).decisions().stream()
                .flatMap(decision -> decision.ifReversed().stream())
                .toList();

        assertThat(reversals)
                .extracting(reversal -> reversal.closeness() + " " + reversal.sentence())
                .containsExactly(
                        "2 Closing Ash would leave no plan that meets the rules.",
                        "1 Keeping Birch open would cost EUR 25,000 a year more.",
                        "1 Closing Cedar would cost EUR 25,000 a year more.");
    }

    private static void assertEachIsConfirmed(Study study) {
        Scenario scenario = study.scenarios().get(0);
        for (Decision decision : Studies.answer(study).decisions()) {
            Plant plant = decision.plant();
            if (scenario.mustOpen(plant) || scenario.mustClose(plant)) {
                assertThat(decision.ifReversed()).isEmpty();
            } else if (scenario.years().isEmpty()) {
                assertThat(decision.ifReversed().map(Reversal::list))
                        .contains(decision.action().isOpen() ? Status.CLOSE : Status.KEEP_OPEN);
            }
            decision.ifReversed()
                    .ifPresent(reversal -> assertConfirmed(reversal, listed(study, plant, reversal.list())));
        }
    }

    private static void assertConfirmed(Reversal reversal, Study listed) {
        PlanSearch search =
                new PlanSearch(new Question(listed, listed.scenarios().get(0), plant -> 1), Studies.SOLVERS.integer());
        Stages solved = Stages.choosePlants(search, Deadline.after(Duration.ofMinutes(10), new Cancellation()));

        assertThat(reversal.proven()).isTrue();
        assertThat(solved.status())
                .as(reversal.sentence())
                .isEqualTo(reversal.possible() ? PlanStatus.OPTIMAL : PlanStatus.IMPOSSIBLE);
        if (reversal.possible()) {
            Map<String, Double> results = Reached.results(solved.reached());
            assertThat(reversal.goalMiss())
                    .zipSatisfy(
                            solved.goalMiss(),
                            (miss, least) -> assertClose(miss.miss(), least.miss(), reversal.sentence()));
            assertThat(reversal.results()).containsOnlyKeys(results.keySet());
            results.forEach((goal, result) ->
                    assertClose(requireNonNull(reversal.results().get(goal)), result, reversal.sentence()));
        }
    }

    private static Study listed(Study study, Plant plant, Status list) {
        return Studies.changed(study, terms -> {
            Set<String> keepOpen = new HashSet<>(terms.keepOpen());
            Set<String> close = new HashSet<>(terms.close());
            (list == Status.CLOSE ? close : keepOpen).add(plant.name());
            return terms.withLists(keepOpen, close);
        });
    }
}
