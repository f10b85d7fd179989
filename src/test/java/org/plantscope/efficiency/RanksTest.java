package org.plantscope.efficiency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.plantscope.study.Measure;
import org.plantscope.study.Price;
import org.plantscope.study.Role;
import org.plantscope.study.Study;
import org.plantscope.testing.FlowBuilder;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;

/** In each fleet the names would give the wrong order. */
class RanksTest {
    @Test
    void ofPlantsThatMakeNothingTheCleanerForItsInputsComesFirst() {
        StudyBuilder fleet = StudyBuilder.fuelPowerNox()
                .plant("A", 0, 0, 1)
                .plant("B", 10, 0, 4)
                .plant("C", 40, 0, 8)
                .plant("D", 10, 5, 4);

        assertThat(order(fleet.scoresOnly())).containsExactly("D", "C", "B", "A");
    }

    @Test
    void aPlantThatDoesTheSameWithLessComesFirstAndTheOtherIsToldWhatItCouldSpare() {
        List<PlantScore> scores = byRank(staffed().scoresOnly());

        assertThat(scores).extracting(score -> score.plant().name()).containsExactly("B", "A", "C");
        assertThat(scores.get(1).isEfficient()).isTrue();
        assertThat(scores.get(1).couldSpare()).hasSize(1).allSatisfy((input, amount) -> {
            assertThat(input.name()).isEqualTo("Staff");
            assertThat(amount).isCloseTo(5, within(1e-6));
        });
        assertThat(scores.get(0).couldSpare()).isEmpty();
        assertThat(scores.get(2).couldSpare()).isEmpty();
    }

    @Test
    void aFixedInputCountsInTheRankButCannotBeSpared() {
        Study plain = staffed().scoresOnly();
        List<Measure> measures = plain.measures().stream()
                .map(each -> new Measure(
                        each.name(),
                        each.role(),
                        each.unit(),
                        each.combinedAs(),
                        each.name().equals("Staff")))
                .toList();
        Study study =
                new Study(measures, plain.plants(), List.of(), Optional.empty(), Optional.empty(), plain.settings());

        assertThat(order(study)).containsExactly("B", "A", "C");
        assertThat(byRank(study)).allMatch(score -> score.couldSpare().isEmpty());
    }

    @Test
    void plantsWithNoScoreComeLastAndTheOneThatTakesLessLeadsThem() {
        StudyBuilder fleet = StudyBuilder.fuelPowerNox()
                .plant("A", 9, 0, 0)
                .plant("B", 2, 0, 0)
                .plant("C", 9, 1, 0);

        assertThat(order(fleet.scoresOnly())).containsExactly("C", "B", "A");
    }

    @Test
    void plantsInTheSameProportionsGoBySizeInAnyUnit() {
        for (double unit : new double[] {1, 0.1, 1.0 / 3, 7e-9, 1.3e9}) {
            List<PlantScore> scores = byRank(StudyBuilder.fuelPowerNox()
                    .plant("A", 1.1 * unit, 0.7, 0.3 / unit)
                    .plant("B", 3.3 * unit, 2.1, 0.9 / unit)
                    .plant("C", 7.7 * unit, 4.9, 2.1 / unit)
                    .scoresOnly());

            assertThat(scores).extracting(score -> score.plant().name()).containsExactly("C", "B", "A");
            assertThat(scores.get(0).tie()).contains(new Tie(List.of("A", "B"), Optional.of("size")));
            assertThat(scores.get(0).tiedWith()).isEmpty();
        }
    }

    @Test
    void figuresThatAreNotScoredDecideBeforeTheName() {
        assertSecondLeads(9, 5, study -> study, "Capacity");
        assertSecondLeads(8, 4, study -> study.price(FlowBuilder.UPKEEP, Price.Kind.COST, 1), "Upkeep");
        assertSecondLeads(8, 6, study -> study.price(FlowBuilder.UPKEEP, Price.Kind.INCOME, 1), "Upkeep");
        assertSecondLeads(8, 5, study -> study.lastYear("A", 2040), "Last year");
        assertSecondLeads(
                8, 5, study -> study.source("Town", 8).route("Town", "A", 2).route("Town", "B", 1), "their routes");
        assertSecondLeads(8, 5, study -> study.upgrade("Filter", "B", 1, FlowBuilder.NOX, -0.5), "their upgrades");
    }

    private static void assertSecondLeads(double capacity, double upkeep, UnaryOperator<FlowBuilder> terms, String by) {
        FlowBuilder study = new FlowBuilder().plant("A", 4, 8, 3, 2, 5).plant("B", 4, capacity, 3, 2, upkeep);

        assertThat(byRank(terms.apply(study).build()).get(0).tie()).contains(new Tie(List.of("A"), Optional.of(by)));
    }

    private static StudyBuilder staffed() {
        return new StudyBuilder()
                .measures(Role.INPUT, "Fuel", "Staff")
                .measures(Role.GOOD_OUTPUT, "Power")
                .plant("A", 10, 8, 6)
                .plant("B", 10, 3, 6)
                .plant("C", 10, 9, 4);
    }

    private static List<String> order(Study study) {
        return byRank(study).stream().map(score -> score.plant().name()).toList();
    }

    private static List<PlantScore> byRank(Study study) {
        return Scores.of(study, Studies.scorer()).stream()
                .sorted(Comparator.comparingInt(PlantScore::rank))
                .toList();
    }
}
