package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.selection.FlowPlans.rounded;
import static org.plantscope.selection.FlowPlans.twoPlants;
import static org.plantscope.selection.FlowPlans.upgrade;
import static org.plantscope.testing.FlowBuilder.CAPACITY;
import static org.plantscope.testing.FlowBuilder.NOX;
import static org.plantscope.testing.FlowBuilder.UPKEEP;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.plantscope.study.Price;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.testing.FlowBuilder;
import org.plantscope.testing.Studies;

class BusinessCasesTest {
    @Test
    void aFilterIsComparedWithThePlantItselfAtThePlansLoads() {
        Study study = twoPlants()
                .upgrade("Filter", "Ash", 400, NOX, -0.5)
                .price(NOX, Price.Kind.COST, 2)
                .leastNetCost()
                .build();
        BusinessCase filter = onlyCase(study);

        assertThat(filter.atSameLoads()).isTrue();
        assertEffect(filter, 100, -50);
        assertThat(rounded(filter.paybackYears().orElseThrow())).isEqualTo(4);
        assertThat(rounded(filter.costPerUnitAvoided(
                                NOX, study.flows().orElseThrow().money())
                        .orElseThrow()))
                .isEqualTo((40 - 100) / 50.0);
    }

    @Test
    void aFilterThatEarnsNothingHasACostForEachUnitAvoidedAndNoPayback() {
        Study study =
                twoPlants().upgrade("Filter", "Ash", 400, NOX, -0.5).least(NOX).build();

        assertThat(onlyCase(study).paybackYears()).isEmpty();
        assertThat(rounded(onlyCase(study)
                        .costPerUnitAvoided(NOX, study.flows().orElseThrow().money())
                        .orElseThrow()))
                .isEqualTo(0.8);
    }

    @Test
    void aBuildIsComparedWithThePlanWithoutIt() {
        BusinessCase build = onlyCase(withCandidate().landfill(10).build());

        assertThat(build.cost()).isEqualTo(200);
        assertThat(build.atSameLoads()).isFalse();
        assertEffect(build, 50 * 10 - 5, 100);
    }

    @Test
    void aBuildThatTheWasteNeedsHasNothingToBeComparedWith() {
        BusinessCase build = onlyCase(withCandidate().build());

        assertThat(build.neededForRoom()).isTrue();
        assertThat(build.effect()).isEmpty();
    }

    @Test
    void anEffectIsTheMeanFromItsOwnYearOnWithThePause() {
        FlowBuilder study = twoPlants()
                .lists(Set.of("Ash", "Birch"), Set.of())
                .upgrade(upgrade("Birch", OptionalInt.empty(), true))
                .price(NOX, Price.Kind.COST, 1)
                .leastNetCost();
        BusinessCase refit = onlyCase(study.year(2029, 1.8)
                .year(2030, 1)
                .year(2031, 1.8)
                .year(2033, 1.8)
                .build());

        assertThat(refit.step().year()).hasValue(2030);
        assertEffect(refit, 3 * 120 / 4.0, -90);
    }

    /** 230 t, which is 50 t more than Ash and Birch hold. */
    private static FlowBuilder withCandidate() {
        return twoPlants()
                .plant("Cedar", Status.CANDIDATE, 50, 50, 50, 100, 5)
                .waste(2.3)
                .price(CAPACITY, Price.Kind.BUILDING, 4)
                .price(UPKEEP, Price.Kind.COST, 1)
                .leastNetCost();
    }

    private static BusinessCase onlyCase(Study study) {
        List<BusinessCase> cases = Studies.answer(study).businessCases();
        assertThat(cases).hasSize(1);
        return cases.get(0);
    }

    private static void assertEffect(BusinessCase businessCase, double saving, double nox) {
        BusinessCase.Effect effect = businessCase.effect().orElseThrow();
        assertThat(rounded(effect.saving())).isEqualTo(saving);
        assertThat(rounded(effect.changes().getOrDefault("NOx", 0.0))).isEqualTo(nox);
    }
}
