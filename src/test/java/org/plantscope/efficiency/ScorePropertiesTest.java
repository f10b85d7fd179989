package org.plantscope.efficiency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Role;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.testing.Studies;

class ScorePropertiesTest {
    static LongStream seeds() {
        return Studies.seeds(25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aFewPeersAtATimeGiveTheSameStepAsAllAtOnce(long seed) {
        Fleet fleet = Fleet.of(RandomFleet.of(Studies.random(seed)).scoresOnly());
        for (Direction direction : Direction.values()) {
            List<Blend> blends = Sweep.of(fleet, direction, Studies.scorer());
            for (int plant : fleet.positions()) {
                Blend whole =
                        new PeerSearch(Studies.scorer().envelope(fleet, plant), direction).allAtOnce(fleet.existing());
                assertThat(blends.get(plant).outcome()).isEqualTo(whole.outcome());
                if (whole.isSolved()) {
                    assertThat(blends.get(plant).objective())
                            .isCloseTo(whole.objective(), within(1e-7 * Math.max(1, -whole.objective())));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void neitherRowOrderNorAUnitChangesAScoreOrRank(long seed) {
        Random random = Studies.random(seed);
        Study study = RandomFleet.of(random).scoresOnly();
        List<PlantScore> scores = Scores.of(study, Studies.scorer());

        assertThat(Scores.of(Studies.shuffled(study, random), Studies.scorer()))
                .containsExactlyInAnyOrderElementsOf(scores);
        List<PlantScore> rescaled = Scores.of(
                Studies.inOtherUnit(
                        study,
                        study.measures().get(random.nextInt(study.measures().size())),
                        1e9),
                Studies.scorer());
        assertThat(rescaled).zipSatisfy(scores, (actual, expected) -> {
            assertThat(actual.rank()).isEqualTo(expected.rank());
            assertThat(actual.efficiency().orElse(9))
                    .isCloseTo(expected.efficiency().orElse(9), within(1e-7));
            assertThat(actual.strictEfficiency().orElse(9))
                    .isCloseTo(expected.strictEfficiency().orElse(9), within(1e-7));
        });
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void moreEmissionsNeverRaiseStrictEfficiency(long seed) {
        Random random = Studies.random(seed);
        Study study = Stream.generate(() -> RandomFleet.of(random).scoresOnly())
                .filter(fleet -> !fleet.measures(Role.EMISSION).isEmpty())
                .findFirst()
                .orElseThrow();
        Measure emission = study.measures(Role.EMISSION).get(0);
        Plant plant = study.plants().get(random.nextInt(study.plants().size()));
        Plant dirtier = plant.with(emission, plant.value(emission) * 1.5 + 0.1);
        Study after = study.withPlants(study.plants().stream()
                .map(other -> other.equals(plant) ? dirtier : other)
                .toList());

        assertThat(Ranking.of(after, Studies.scorer()).strictEfficiency(dirtier).orElseThrow())
                .isLessThanOrEqualTo(Ranking.of(study, Studies.scorer())
                                .strictEfficiency(plant)
                                .orElse(1)
                        + 1e-7);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void targetsAreThePeersBlendAndScoreAsEfficient(long seed) {
        Study study = RandomFleet.of(Studies.random(seed)).scoresOnly();
        Map<String, Plant> byName = study.plants().stream().collect(Collectors.toMap(Plant::name, plant -> plant));
        List<Plant> withTargets = new ArrayList<>(study.plants());
        for (PlantScore score : Scores.of(study, Studies.scorer())) {
            for (Measure measure : score.targets().isEmpty() ? List.<Measure>of() : study.measures()) {
                double blend = score.peers().stream()
                        .mapToDouble(
                                peer -> peer.weight() * byName.get(peer.name()).value(measure))
                        .sum();
                double target = score.targets().get(measure.name());
                double gain = (target - score.plant().value(measure)) * (measure.role() == Role.GOOD_OUTPUT ? 1 : -1);
                assertThat(target).isCloseTo(blend, within(1e-7 * blend));
                assertThat(gain).isGreaterThanOrEqualTo(-1e-7 * target);
            }
            if (study.measures(Role.GOOD_OUTPUT).stream()
                    .anyMatch(output -> score.targets().getOrDefault(output.name(), 0.0) > 0)) {
                withTargets.add(new Plant("Target of " + score.plant().name(), Status.CANDIDATE, score.targets()));
            }
        }
        Ranking fedBack = Ranking.of(study.withPlants(withTargets), Studies.scorer());

        assertThat(withTargets.subList(study.plants().size(), withTargets.size()))
                .isNotEmpty()
                .allSatisfy(
                        target -> assertThat(fedBack.strictEfficiency(target).orElseThrow())
                                .isCloseTo(1, within(1e-6)));
    }
}
