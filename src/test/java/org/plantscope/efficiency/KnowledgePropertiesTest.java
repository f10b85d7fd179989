package org.plantscope.efficiency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Role;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.study.WorthLimit;
import org.plantscope.testing.Studies;

/** Fixed measures and limits on Worth, on random fleets. */
class KnowledgePropertiesTest {
    static LongStream seeds() {
        return Studies.seeds(20);
    }

    private static Study study(Random random) {
        return Knowledge.random(
                RandomFleet.of(random)
                        .moreScores(ExtraScore.RADIAL, ExtraScore.SUPER_EFFICIENCY, ExtraScore.SLACKS_BASED)
                        .scoresOnly(),
                random);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theStepsAreThoseOfTheModelsInPrices(long seed) {
        Study study = study(Studies.random(seed));
        Ranking ranking = Ranking.of(study, Studies.scorer());

        for (SecondOpinion opinion : MoreScores.of(study, Studies.scorer())) {
            Plant plant = opinion.plant();
            Blend strict = ranking.blends.get(ranking.position(plant));
            assertSame(strict.isSolved() ? Direction.step(strict) : -1, PriceModel.strictStep(study, plant));
            assertSame(1 - opinion.radialInput().orElse(2), PriceModel.radialStep(study, plant, true));
            assertSame(opinion.radialOutput().orElse(0) - 1, PriceModel.radialStep(study, plant, false));
        }
    }

    private static void assertSame(double step, OptionalDouble expected) {
        assertThat(step).isCloseTo(expected.orElse(-1), within(1e-7 * Math.max(1, step)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void worthMovesStrictEfficiencyAloneAndNeverUp(long seed) {
        Study study = study(Studies.random(seed));
        Study without = study.withSettings(study.settings().withWorth(List.of()));

        assertThat(Scores.of(study, Studies.scorer()))
                .zipSatisfy(Scores.of(without, Studies.scorer()), (with, plain) -> {
                    assertThat(with.efficiency()).isEqualTo(plain.efficiency());
                    assertThat(with.strictWithoutWorth()).isEqualTo(plain.strictEfficiency());
                    assertThat(with.isEfficientOnlyUnderEquality()).isEqualTo(plain.isEfficientOnlyUnderEquality());
                    assertThat(with.strictEfficiency().orElse(0))
                            .isLessThanOrEqualTo(plain.strictEfficiency().orElse(0) + 1e-8);
                });
        assertThat(MoreScores.of(study, Studies.scorer())).isEqualTo(MoreScores.of(without, Studies.scorer()));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void targetsAreNoWorseThanNowAndScoreAsEfficient(long seed) {
        Study study = study(Studies.random(seed));
        List<Plant> withTargets = new ArrayList<>(study.plants());
        for (PlantScore score : Scores.of(study, Studies.scorer())) {
            if (score.strictEfficiency().isEmpty()) {
                assertThat(score.note()).startsWith("No score");
                continue;
            }
            Map<String, Double> figures = new HashMap<>(score.plant().values());
            for (Measure measure : study.measures()) {
                assertThat(score.targets().containsKey(measure.name())).isEqualTo(!measure.fixed());
                double now = score.plant().value(measure);
                double target = score.targets().getOrDefault(measure.name(), now);
                assertThat(target).isNotNegative();
                assertThat((target - now) * (measure.role() == Role.GOOD_OUTPUT ? 1 : -1))
                        .isGreaterThanOrEqualTo(-1e-7 * Math.max(now, 1e-3));
                figures.put(measure.name(), target);
            }
            if (score.strictEfficiency().getAsDouble() > 1e-4) {
                withTargets.add(new Plant("Target of " + score.plant().name(), Status.CANDIDATE, figures));
            }
        }
        Ranking fedBack = Ranking.of(study.withPlants(withTargets), Studies.scorer());

        assertThat(withTargets.subList(study.plants().size(), withTargets.size()))
                .allSatisfy(target ->
                        assertThat(fedBack.strictEfficiency(target).orElse(1)).isCloseTo(1, within(1e-5)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withoutANoteTheTargetsAreWhatThePeersAddUpTo(long seed) {
        Study study = study(Studies.random(seed));
        Map<String, Plant> plants = new HashMap<>();
        study.plants().forEach(plant -> plants.put(plant.name(), plant));

        for (PlantScore score : Scores.of(study, Studies.scorer())) {
            if (score.note().isEmpty()) {
                score.targets().forEach((measure, target) -> {
                    double blended = score.peers().stream()
                            .mapToDouble(peer -> peer.weight()
                                    * plants.get(peer.name()).values().get(measure))
                            .sum();
                    assertThat(target).isCloseTo(blended, within(1e-4 * Math.max(blended, 1e-3)));
                });
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void neitherRowOrderNorAUnitChangesAScore(long seed) {
        Random random = Studies.random(seed);
        Study study = study(random);
        List<PlantScore> scores = Scores.of(study, Studies.scorer());
        List<WorthLimit> limits = new ArrayList<>(study.settings().worth());
        Collections.shuffle(limits, random);
        Study shuffled =
                Studies.shuffled(study, random).withSettings(study.settings().withWorth(limits));

        assertThat(Scores.of(shuffled, Studies.scorer())).containsExactlyInAnyOrderElementsOf(scores);

        Measure changed = study.measures().get(random.nextInt(study.measures().size()));
        Study rescaled = Studies.inOtherUnit(study, changed, 1e9)
                .withSettings(study.settings().withWorth(List.of()));
        for (WorthLimit limit : limits) {
            double factor =
                    limit.measure().equals(changed) ? 1e-9 : limit.inUnitsOf().equals(changed) ? 1e9 : 1;
            rescaled = Knowledge.worth(
                    rescaled,
                    limit.measure().name(),
                    limit.inUnitsOf().name(),
                    factor * limit.atLeast().orElse(Double.NaN),
                    factor * limit.atMost().orElse(Double.NaN));
        }
        assertThat(Scores.of(rescaled, Studies.scorer()))
                .zipSatisfy(
                        scores,
                        (actual, expected) -> assertThat(
                                        actual.strictEfficiency().orElse(9))
                                .isCloseTo(expected.strictEfficiency().orElse(9), within(1e-7)));
    }
}
