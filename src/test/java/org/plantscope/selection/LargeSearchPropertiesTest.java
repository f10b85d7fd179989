package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.solver.ForcedSearch;
import org.plantscope.solver.Outcome;
import org.plantscope.solver.Solvers;
import org.plantscope.solver.internal.decomposition.Approach;
import org.plantscope.study.Aim;
import org.plantscope.study.Aspect;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Goal;
import org.plantscope.study.Study;
import org.plantscope.testing.FlowBuilder;
import org.plantscope.testing.Studies;

/** The planner answers small studies with the searches for large ones, which check every solve, whole and cut short. */
class LargeSearchPropertiesTest {
    private static final Goal LEAST_COST = new Goal(
            "Cost", FlowBuilder.measure(BuiltIn.NET_COST), Aim.LEAST, 0, Goal.Scope.TOTAL, 1, Aspect.values()[0], 1);

    @ParameterizedTest
    @CsvSource({"BRANCHING, BRANCH_AND_BOUND BENDERS", "LIKELY_INFLOWS, LIKELY_INFLOWS BENDERS", "REGIONS, REGIONS"})
    void aForcedSearchGivesTheUsualAnswer(ForcedSearch.Way way, String approaches) {
        ForcedSearch search = new ForcedSearch(way, 1);

        Studies.seeds(5).forEach(seed -> {
            Study study = RandomFlows.of(seed);
            // Most searches begin only where the routes have a cost.
            assertUsualAnswer(
                    seed % 3 == 0 ? study : Studies.changed(study, terms -> terms.withGoals(List.of(LEAST_COST))),
                    search,
                    seed);
        });

        assertThat(search.obstacles)
                .as("reasons why a plan's model was not decomposed")
                .isEmpty();
        assertThat(search.approaches).map(Approach::name).contains(approaches.split(" "));
        assertThat(search.endings).contains(Outcome.UNKNOWN, Outcome.FEASIBLE, Outcome.OPTIMAL);
    }

    @Test
    void aForcedShortlistGivesTheUsualAnswer() {
        ForcedSearch search = ForcedSearch.shortlist(1);

        Studies.seeds(12).forEach(seed -> assertUsualAnswer(RandomScenario.of(seed), search, seed));

        assertThat(search.endings).contains(Outcome.UNKNOWN, Outcome.OPTIMAL);
    }

    private static void assertUsualAnswer(Study study, ForcedSearch search, long seed) {
        assertThat(facts(study, search.asSolvers())).as("seed %d", seed).isEqualTo(facts(study, Studies.SOLVERS));
    }

    private static List<Object> facts(Study study, Solvers solvers) {
        ScenarioResult result = new Planner(study, plant -> study.plants().indexOf(plant) + 1, solvers)
                .answer(study.scenarios().get(0), new Cancellation());
        return List.of(
                result.status(),
                result.plan().map(Plan::steps),
                result.conflict().map(Conflict::rules),
                result.decisions().stream().map(Decision::basis).toList());
    }
}
