package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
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
        assertSameOptimum(RandomScenario.of(seed));
    }

    @Test
    void soItHasWithHundredsOfThousandsOfTonnesToHaul() throws Exception {
        assertSameOptimum(Studies.read(Path.of("excel-templates/plantscope-example-haulage.xlsx")));
    }

    private static void assertSameOptimum(Study study) {
        assertThat(study.scenarios())
                .isNotEmpty()
                .allSatisfy(scenario -> ArticleModel.assertSameMiss(
                        FirstStage.leastMiss(study, scenario), ArticleModel.leastMiss(study, scenario)));
    }
}
