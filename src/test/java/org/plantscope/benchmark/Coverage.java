package org.plantscope.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.plantscope.efficiency.Bootstrap;
import org.plantscope.efficiency.MoreScores;
import org.plantscope.efficiency.SecondOpinion;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.ReturnsToScale;
import org.plantscope.study.Role;
import org.plantscope.study.Study;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;

/**
 * How often the bootstrap's 95% range holds the true input score, in made-up fleets behind a known frontier. It takes
 * minutes, so the test suite leaves it out: mvn -Dquick test -Dtest=Coverage
 */
class Coverage {
    private static final int FLEETS = 100;

    /** The spread of the logarithm of a plant's waste. The mean true score is then 0.80. */
    private static final double WASTE = 0.3;

    private final SummaryStatistics held = new SummaryStatistics();
    private final SummaryStatistics below = new SummaryStatistics();
    private final SummaryStatistics flattery = new SummaryStatistics();
    private final SummaryStatistics flatteryLeft = new SummaryStatistics();

    @Test
    void run() {
        System.out.printf("%nThe bootstrap's 95%% range, over %d made-up fleets a row%n", FLEETS);
        for (int plants : List.of(20, 50)) {
            print(plants, 1, ReturnsToScale.CONSTANT);
            print(plants, 2, ReturnsToScale.CONSTANT);
            print(plants, 4, ReturnsToScale.CONSTANT);
            print(plants, 4, ReturnsToScale.VARIABLE);
        }
        print(200, 4, ReturnsToScale.CONSTANT);
    }

    private static void print(int plants, int inputs, ReturnsToScale returns) {
        Coverage coverage = new Coverage();
        for (int fleet = 0; fleet < FLEETS; fleet++) {
            coverage.tryFleet(plants, inputs, returns, Studies.random(fleet));
        }
        assertThat(Math.abs(coverage.flatteryLeft.getMean())).isLessThan(coverage.flattery.getMean());
        System.out.printf(
                Locale.ROOT,
                "  %d plants, %d measures, %s returns: holds the truth for %.0f%% of plants (± %.0f), which lies below it"
                        + " for %.0f%%; scores too high by %.3f, corrected by %.3f; %d fleets had ranges%n",
                plants,
                inputs + 1,
                returns.label(),
                100 * coverage.held.getMean(),
                200 * coverage.held.getStandardDeviation() / Math.sqrt((double) coverage.held.getN()),
                100 * coverage.below.getMean(),
                coverage.flattery.getMean(),
                coverage.flatteryLeft.getMean(),
                coverage.held.getN());
    }

    /** The best output is the geometric mean of the inputs; with variable returns, that to the power of 0.8. */
    private void tryFleet(int plants, int inputs, ReturnsToScale returns, Random random) {
        StudyBuilder builder = new StudyBuilder()
                .measures(
                        Role.INPUT,
                        IntStream.range(0, inputs)
                                .mapToObj(input -> "Input " + input)
                                .toArray(String[]::new))
                .measures(Role.GOOD_OUTPUT, "Output")
                .returns(returns)
                .moreScores(ExtraScore.BOOTSTRAP);
        List<Double> truths = new ArrayList<>();
        for (int plant = 0; plant < plants; plant++) {
            double truth = Math.exp(-WASTE * Math.abs(random.nextGaussian()));
            double[] figures = new double[inputs + 1];
            figures[inputs] = 1;
            for (int input = 0; input < inputs; input++) {
                double needed = 10 + 10 * random.nextDouble();
                figures[input] = needed / truth;
                figures[inputs] *= Math.pow(needed, (returns == ReturnsToScale.CONSTANT ? 1 : 0.8) / inputs);
            }
            truths.add(truth);
            builder.plant("Plant " + plant, figures);
        }
        Study study = builder.scoresOnly();
        Bootstrap.Result result = Bootstrap.addedTo(
                MoreScores.of(study, Studies.scorer()), study, Bootstrap.MOST_DRAWS, Studies.scorer());
        if (result.draws() > 0) {
            count(result.opinions(), truths);
        }
    }

    /** The plants of one fleet err together, so the fleet is the unit of the sampling error. */
    private void count(List<SecondOpinion> opinions, List<Double> truths) {
        double inside = 0;
        for (int plant = 0; plant < truths.size(); plant++) {
            double truth = truths.get(plant);
            SecondOpinion.Range range = opinions.get(plant).bootstrap().orElseThrow();
            inside += range.low() <= truth && truth <= range.high() ? 1 : 0;
            below.addValue(truth < range.low() ? 1 : 0);
            flattery.addValue(opinions.get(plant).radialInput().orElseThrow() - truth);
            flatteryLeft.addValue(range.corrected() - truth);
        }
        held.addValue(inside / truths.size());
    }
}
