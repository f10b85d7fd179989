package org.plantscope.efficiency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plantscope.study.Cancellation;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.Plant;
import org.plantscope.study.Progress;
import org.plantscope.study.Role;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;

/** Cross-efficiency and the bootstrap. */
class SmallFleetsTest {
    static LongStream seeds() {
        return Studies.seeds(12);
    }

    static List<SecondOpinion> crossed(Study study) {
        return CrossEfficiency.addedTo(MoreScores.of(study, Studies.scorer()), study, Studies.scorer());
    }

    static Bootstrap.Result ranged(Study study, int draws) {
        return Bootstrap.addedTo(MoreScores.of(study, Studies.scorer()), study, draws, Studies.scorer());
    }

    private static StudyBuilder twoInputs() {
        return new StudyBuilder()
                .measures(Role.INPUT, "Staff", "Fuel")
                .measures(Role.GOOD_OUTPUT, "Power")
                .moreScores(ExtraScore.BOOTSTRAP);
    }

    /** Lean and Frugal price the two inputs 2:1 and 1:2. Even could take either, and 2:1 is kinder to the rest. */
    @Test
    void aLeaderWithSeveralBestPricesTakesThoseKindestToTheOthers() {
        List<SecondOpinion> opinions = crossed(twoInputs()
                .plant("Lean", 2, 8, 2)
                .plant("Even", 2, 2, 1)
                .plant("Frugal", 4, 1, 1)
                .plant("New", Status.CANDIDATE, 1, 1, 1)
                .scoresOnly());

        assertThat(opinions.stream().map(opinion -> opinion.crossEfficiency().orElseThrow()))
                .zipSatisfy(
                        List.of((1 + 1 + 6.0 / 9) / 3, 1.0, (6.0 / 9 + 6.0 / 9 + 1) / 3, 2.0),
                        (actual, expected) -> assertThat(actual).isCloseTo(expected, within(1e-9)));
        assertThat(opinions.get(3).note()).contains("above 1");
    }

    /** Without zeros, the benevolent prices of a random fleet are unique, so the two must agree. */
    @ParameterizedTest
    @MethodSource("seeds")
    void crossEfficiencyIsThatOfTheModelInPrices(long seed) {
        Study random = RandomFleet.of(Studies.random(seed)).scoresOnly();
        Study study = random.withPlants(random.plants().stream()
                .filter(plant -> !plant.values().containsValue(0.0))
                .toList());
        if (study.existingPlants().size() < 3) {
            study = twoInputs()
                    .plant("A", 1, 3, 1)
                    .plant("B", 2, 1, 1)
                    .plant("C", 3, 4, 1)
                    .scoresOnly();
        }
        Study compared = study;
        List<Map<Plant, Double>> ratios = study.existingPlants().stream()
                .map(judge -> PriceModel.ratios(compared, judge))
                .toList();

        assertThat(crossed(study)).allSatisfy(opinion -> {
            double expected = ratios.stream()
                    .mapToDouble(ofJudge -> ofJudge.get(opinion.plant()))
                    .average()
                    .orElseThrow();
            assertThat(opinion.crossEfficiency().orElseThrow())
                    .isCloseTo(expected, within(1e-6 * Math.max(1, expected)));
        });
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void crossEfficiencyCopesWithZerosAndFollowsNeitherFixedNorWorthNorRowOrder(long seed) {
        Random random = Studies.random(seed);
        Study study = RandomFleet.of(random).scoresOnly();
        List<SecondOpinion> opinions = crossed(study);

        assertThat(opinions)
                .filteredOn(opinion -> opinion.plant().exists())
                .allSatisfy(opinion ->
                        assertThat(opinion.crossEfficiency().orElseThrow()).isBetween(0.0, 1.0));
        assertThat(crossed(Studies.shuffled(Knowledge.random(study, random), random)))
                .containsExactlyInAnyOrderElementsOf(opinions);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void rangesLieBelowTheScoreWhateverTheOrderOfRows(long seed) {
        Random random = Studies.random(seed);
        Study study = Knowledge.random(
                RandomFleet.of(random).moreScores(ExtraScore.BOOTSTRAP).scoresOnly(), random);
        Bootstrap.Result result = ranged(study, Bootstrap.FEWEST_DRAWS);

        assertThat(result.cutShort()).isFalse();
        for (SecondOpinion opinion : result.opinions()) {
            opinion.bootstrap()
                    .ifPresentOrElse(
                            range -> {
                                assertThat(range.low()).isPositive().isLessThanOrEqualTo(range.high());
                                assertThat(List.of(range.corrected(), range.high()))
                                        .allMatch(score ->
                                                score <= opinion.radialInput().orElseThrow());
                            },
                            () -> assertThat(result.draws() == 0
                                            || opinion.note().contains("No range"))
                                    .isTrue());
        }
        assertThat(ranged(Studies.shuffled(study, random), Bootstrap.FEWEST_DRAWS)
                        .opinions())
                .containsExactlyInAnyOrderElementsOf(result.opinions());
    }

    private static StudyBuilder fourPlants() {
        return twoInputs()
                .plant("A", 1, 4, 1)
                .plant("B", 2, 2, 1)
                .plant("C", 4, 1.5, 1)
                .plant("D", 3, 3, 1);
    }

    @Test
    void aCandidateGetsTheRangeOfItsTwinAndChangesNobodyElses() {
        List<SecondOpinion> alone = ranged(fourPlants().scoresOnly(), 200).opinions();
        List<SecondOpinion> with = ranged(
                        fourPlants()
                                .plant("Like D", Status.CANDIDATE, 3, 3, 1)
                                .plant("Best", Status.CANDIDATE, 1, 1, 1)
                                .scoresOnly(),
                        200)
                .opinions();

        assertThat(List.of(0, 1, 2, 3, 4))
                .allSatisfy(index -> assertThat(
                                with.get(index).bootstrap().orElseThrow().low())
                        .isCloseTo(
                                alone.get(Math.min(index, 3))
                                        .bootstrap()
                                        .orElseThrow()
                                        .low(),
                                within(1e-6)));
        assertThat(with.get(5).bootstrap()).isEmpty();
        assertThat(with.get(5).note()).contains("no blend of existing plants beats this candidate");
    }

    @Test
    void aFleetInWhichAllAreEfficientHasNothingToDrawFrom() {
        Bootstrap.Result result =
                ranged(twoInputs().plant("A", 1, 4, 1).plant("B", 2, 2, 1).scoresOnly(), 200);

        assertThat(result.draws()).isZero();
        assertThat(result.cutShort()).isFalse();
    }

    @Test
    void aBootstrapThatIsCutShortIsTheStartOfAWholeOne() {
        Study study = fourPlants().scoresOnly();
        List<SecondOpinion> opinions = MoreScores.of(study, Studies.scorer());
        ranged(study, 500);
        Cancellation run = new Cancellation().within(Duration.ofSeconds(2)).endingOnTime();
        AtomicInteger reports = new AtomicInteger();
        Progress stalling = (stage, fraction) -> {
            if (reports.incrementAndGet() > 300) {
                while (!run.remaining().isZero()) {
                    Thread.yield();
                }
            }
        };

        Bootstrap.Result result = Bootstrap.addedTo(opinions, study, 2000, new Scorer(Studies.SOLVERS, run, stalling));

        assertThat(result.cutShort()).isTrue();
        assertThat(result.draws()).isBetween(Bootstrap.FEWEST_DRAWS, 400);
        assertThat(result.opinions()).isEqualTo(ranged(study, result.draws()).opinions());
    }
}
