package org.plantscope.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.plantscope.study.Aim;
import org.plantscope.study.Problem;
import org.plantscope.study.Settings;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.testing.FlowBuilder;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;

class VariationsTest {
    private final StudyBuilder study = StudyBuilder.fuelPowerNox()
            .plant("Best", 10, 100, 10)
            .plant("Twin A", 10, 50, 20)
            .plant("Twin B", 10, 50, 20)
            .plant("Worst", 10, 10, 90)
            .maxPlants(2)
            .uncertainty(0.05);

    @Test
    void twinsAreACloseCallAndAClearLeaderIsNot() {
        Results results = Studies.run(study.build());
        Uncertainty uncertainty = results.uncertainty().orElseThrow();
        List<Uncertainty.Chance> chances = uncertainty.scenarios().get(0).plants();

        assertThat(uncertainty.draws()).isEqualTo(Uncertainty.MOST_DRAWS);
        assertThat(chances).extracting(Uncertainty.Chance::closeCall).containsExactly(false, true, true, false);
        assertThat(chances)
                .zipSatisfy(
                        List.of(1.0, 0.5, 0.5, 0.0),
                        (chance, share) ->
                                assertThat(chance.shareOpen()).isCloseTo(share, within(chance.samplingError())));
        assertThat(results.scores().get(1).strictEfficiency().orElseThrow())
                .isStrictlyBetween(
                        uncertainty.scores().get(1).lowest(),
                        uncertainty.scores().get(1).highest());
        assertThat(uncertainty.scores())
                .extracting(range -> range.bestRank() + "-" + range.worstRank())
                .containsExactly("1-1", "2-3", "2-3", "4-4");
    }

    @Test
    void aThresholdAtTheEdgeMakesSomeDrawsImpossible() {
        Uncertainty.Stability stability = Studies.run(
                        study.threshold("Enough", Threshold.Scope.TOTAL, "Power", Aim.AT_LEAST, 150)
                                .build())
                .uncertainty()
                .orElseThrow()
                .scenarios()
                .get(0);

        assertThat(stability.drawsWithPlan()).isBetween(80, 160);
        assertThat(stability.plants().get(0).shareOpen()).isEqualTo(1);
    }

    @Test
    void aDrawStaysWithinTheSpreadWhateverTheRowOrder() {
        Study base = study.build();
        Study varied = Variations.varied(base, 0.05, 7);

        assertThat(Variations.varied(Studies.shuffled(base, new Random(3)), 0.05, 7)
                        .plants())
                .containsExactlyInAnyOrderElementsOf(varied.plants());
        assertThat(varied.plants())
                .zipSatisfy(
                        base.plants(),
                        (after, before) -> assertThat(base.measures())
                                .allSatisfy(measure -> assertThat(after.value(measure) / before.value(measure))
                                        .isBetween(0.95, 1.05)
                                        .isNotEqualTo(1)));
    }

    @Test
    void withNoTimeThereAreNoDrawsAndItSaysSo() {
        Results results = Studies.run(study.timeLimit(Duration.ZERO).scoresOnly());

        assertThat(results.uncertainty().orElseThrow().scores()).isEmpty();
        assertThat(results.warnings())
                .extracting(Problem::message)
                .anyMatch(message -> message.contains("time for 0 of 200"));
    }

    @Test
    void theSamplingErrorIsWilsons() {
        double zSquared = 1.959964 * 1.959964;

        assertThat(Variations.samplingError(200, 200)).isCloseTo(zSquared / (200 + zSquared), within(1e-6));
    }

    @Test
    void withFlowsAPlantThatIsOnlyJustNeededIsACloseCall() {
        Study study = new FlowBuilder()
                .plant("Ash", 60, 100, 120, 60, 10)
                .plant("Birch", 39, 80, 40, 120, 30)
                .least(FlowBuilder.UPKEEP)
                .build();
        Settings plain = study.settings();
        Settings unsure = new Settings(
                plain.returnsToScale(), plain.reference(), plain.timeLimit(), Set.of(), OptionalDouble.of(0.05));

        Uncertainty uncertainty =
                Studies.run(study.withSettings(unsure)).uncertainty().orElseThrow();

        assertThat(uncertainty.draws()).isEqualTo(Uncertainty.MOST_DRAWS);
        assertThat(uncertainty.scenarios().get(0).plants())
                .extracting(Uncertainty.Chance::closeCall)
                .containsExactly(false, true);
    }
}
