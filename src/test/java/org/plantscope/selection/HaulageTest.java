package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.plantscope.study.Aspect;
import org.plantscope.study.AspectWeights;
import org.plantscope.study.Route;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;

/** One plant that needs 100 and may spend 200, on numbers one can check by eye. */
class HaulageTest {
    private final StudyBuilder study = StudyBuilder.fuelPowerNox("Demand", "Budget")
            .plant("A", 1, 1, 1, 100, 200)
            .source("Near", 60)
            .source("Far", 500);

    @Test
    void theCheapestSourceIsEmptiedFirstAndOverspendingIsAFinancialMiss() {
        Plan plan = answer(study.route("Near", "A", 1).route("Far", "A", 5).weights(AspectWeights.scaled(1, 2, 1)))
                .plan()
                .orElseThrow();
        Haulage haulage = plan.haulage().orElseThrow();

        assertThat(haulage.shipments()).extracting(Shipment::quantity).containsExactly(40.0, 60.0);
        assertThat(haulage.sources()).extracting(Haulage.SourceUse::left).containsExactly(460.0, 0.0);
        assertThat(plan.miss(1, Aspect.FINANCIAL)).isCloseTo(0.5 * 60 / 200, within(1e-9));
    }

    @Test
    void aFixedCostCanMakeTheNearSourceTheDearOne() {
        study.route(new Route("Near", "A", 1, 70, 0, OptionalDouble.empty())).route("Far", "A", 2);

        assertThat(haulage().shipments())
                .extracting(shipment -> shipment.route().source())
                .containsExactly("Far");
    }

    @Test
    void aRoutesMinimumMayExceedAHardDemand() {
        study.route(new Route("Far", "A", 1, 0, 150, OptionalDouble.empty()));

        assertThat(haulage().deliveries().get(0).received()).isEqualTo(150);
    }

    @Test
    void aPenaltyLetsAPlantGoShort() {
        study.route("Near", "A", 1).penalty(0.01);

        assertThat(haulage().deliveries().get(0).shortfall()).isEqualTo(40);
        assertThat(haulage().shortfallMiss()).isCloseTo(0.4, within(1e-12));
    }

    @Test
    void theToleranceOnTheGoalMissIsNotSpentOnDeliveringLess() {
        study.route("Far", "A", 1).penalty(1e-5);

        assertThat(haulage().deliveries().get(0).shortfall()).isZero();
    }

    @Test
    void aHardDemandThatCannotBeMetOffersEveryWayOut() {
        Conflict conflict = answer(study.route("Near", "A", 1)).conflict().orElseThrow();

        assertThat(conflict.rules()).containsExactly("Waste demand: A", "Supply: Near");
        assertThat(conflict.remedies())
                .extracting(Remedy::sentence)
                .satisfiesExactly(
                        sentence -> assertThat(sentence).startsWith("Give a Shortfall penalty"),
                        sentence -> assertThat(sentence).startsWith("Lower Demand of A to 60,"),
                        sentence -> assertThat(sentence).startsWith("Raise the Supply of Near to 100,"));
    }

    private Haulage haulage() {
        return answer(study).plan().orElseThrow().haulage().orElseThrow();
    }

    private static ScenarioResult answer(StudyBuilder study) {
        return Studies.run(study.build()).scenarios().get(0);
    }
}
