package org.plantscope.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.plantscope.study.Aim;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.testing.StudyBuilder;

class RankStatisticsTest {
    /** The expected values are SciPy 1.10's: spearmanr, kendalltau, and ks_2samp and mannwhitneyu on the mid-ranks. */
    @Test
    void theRankComparisonAgreesWithScipy() {
        RankComparison comparison = RankStatistics.compare(
                        new double[] {1, 1, 1, 0.9, 0.5, 1, 0.2, 0.5, 0, 1, 0.7, 0},
                        new double[] {1, 1, 0.93, 0.95, 0.81, 0.77, 0.6, 1, 0.55, 0.88, 0.71, 0.64})
                .orElseThrow();

        assertThat(new double[] {
                    comparison.spearman(),
                    comparison.kendall(),
                    comparison.kolmogorovSmirnov(),
                    comparison.kolmogorovSmirnovP(),
                    comparison.mannWhitney(),
                    comparison.mannWhitneyP()
                })
                .containsExactly(
                        new double[] {
                            0.6487042582719751, 0.5143444998736397, 0.25, 0.8689816711757754, 74.5, 0.9074900944936155
                        },
                        within(1e-9));
    }

    @Test
    void aRankingThatIsOneBigTieIsNotCompared() {
        assertThat(RankStatistics.compare(new double[] {1, 1, 1}, new double[] {0.5, 0.7, 1}))
                .isEmpty();
    }

    @Test
    void anEitherOrPairGetsTheCorrelationOfItsMeasures() {
        Study study = StudyBuilder.fuelPowerNox("Running")
                .plant("A", 1, 8, 1, 70)
                .plant("B", 1, 6, 1, 85)
                .plant("C", 1, 3, 1, 60)
                .plant("D", 1, 9, 1, 95)
                .threshold("Power", Threshold.Scope.TOTAL, "Power", Aim.AT_LEAST, 9, "supply")
                .threshold("Running", Threshold.Scope.AVERAGE, "Running", Aim.AT_LEAST, 80, "supply")
                .build();

        assertThat(RankStatistics.eitherOrPairs(study))
                .singleElement()
                .satisfies(pair ->
                        assertThat(pair.correlation().orElseThrow()).isCloseTo(0.729396808625797, within(1e-9)));
    }
}
