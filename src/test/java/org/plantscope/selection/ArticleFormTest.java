package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Outcome;
import org.plantscope.solver.Solution;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.testing.Studies;

class ArticleFormTest {
    static LongStream seeds() {
        return Studies.seeds(120)
                .filter(seed -> RandomScenario.of(seed).scenarios().get(0).goals().stream()
                        .allMatch(goal -> goal.priority() == 1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theCompactModelHasTheSameOptimumAsTheArticles(long seed) {
        Study study = RandomScenario.of(seed);
        Scenario scenario = study.scenarios().get(0);
        Deadline never = Deadline.whenCancelled(new Cancellation());

        Solution article = Studies.SOLVERS.integer().solve(ArticleModel.of(study, scenario), never);
        Optional<Double> found = FirstStage.leastMiss(study, scenario);

        assertThat(article.outcome()).isEqualTo(found.isPresent() ? Outcome.OPTIMAL : Outcome.INFEASIBLE);
        found.ifPresent(miss ->
                assertThat(miss).isCloseTo(article.bound(), within(1e-6 * Math.max(1, article.bound()))));
    }
}
