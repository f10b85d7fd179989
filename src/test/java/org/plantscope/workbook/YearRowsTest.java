package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.plantscope.workbook.FlowSamples.changed;
import static org.plantscope.workbook.FlowSamples.dated;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.plantscope.study.Flows;
import org.plantscope.study.Life;
import org.plantscope.study.Scenario;
import org.plantscope.study.Year;

/** How Years is cut into rows, and which number holds in each. */
class YearRowsTest {
    @Test
    void aRowStartsAtEachYearListedAndAtEachFirstYearAndLastsUntilTheNext() {
        assertThat(labels(dated(), 0)).containsExactly("2027", "2028", "2029–2030", "2031–2034", "2035");
    }

    @Test
    void aRowStartsAfterEachPlantsAndUpgradesLastYear() {
        assertThat(labels(changed(dated(), "Plants!L2=2031, Upgrades!F3=2033"), 0))
                .containsExactly("2027", "2028", "2029–2030", "2031", "2032–2033", "2034", "2035");
    }

    @Test
    void noRowStartsOutsideTheYearsListed() {
        assertThat(labels(changed(dated(), "Plants!K6=2020, Plants!L2=2035"), 0))
                .containsExactly("2027", "2028", "2029–2034", "2035");
    }

    @Test
    void aYearListedForOneScenarioStartsARowInAll() {
        assertThat(labels(dated().row("Years!A6", "2033 | Less"), 0)).contains("2031–2032", "2033–2034");
    }

    @Test
    void aValueHoldsUntilALaterYearChangesIt() {
        List<Scenario> terms = terms(dated(), 0);

        assertThat(terms).extracting(Scenario::wasteShare).containsExactly(0.95, 0.9, 0.9, 0.9, 0.8);
        assertThat(terms).extracting(YearRowsTest::powerPrice).containsExactly(60.0, 55.0, 55.0, 55.0, 55.0);
        assertThat(terms)
                .extracting(year -> year.goals().get(0).target())
                .containsExactly(400.0, 400.0, 400.0, 400.0, 300.0);
    }

    @Test
    void aScenariosRowWinsOverTheYearsForAllInWhatItSets() {
        List<Scenario> terms = terms(dated(), 1);

        assertThat(terms).allMatch(year -> year.wasteShare() == 0.7 && powerPrice(year) == 45);
        assertThat(terms.get(4).goals().get(0).target()).isEqualTo(300);
    }

    @Test
    void aScenariosOwnYearWinsFromThenOnOverBoth() {
        Sample sample = dated().row("Years!A6", "2029 | less; Today | 60%");

        assertThat(terms(sample, 0)).extracting(Scenario::wasteShare).containsExactly(0.95, 0.9, 0.6, 0.6, 0.6);
        assertThat(terms(sample, 1)).extracting(Scenario::wasteShare).containsExactly(0.7, 0.7, 0.6, 0.6, 0.6);
    }

    @Test
    void allLiftsAnEarlierLimitOnThePlants() {
        Sample sample = changed(dated(), "Years!F3=3, Years!F5=all, Scenarios!E3=all");

        assertThat(terms(sample, 0))
                .extracting(year -> year.maxPlants().orElse(99))
                .containsExactly(99, 3, 3, 3, 99);
        assertThat(terms(sample, 1)).allMatch(year -> year.maxPlants().isEmpty());
    }

    @Test
    void livesAndPausesAreRead() {
        Flows flows = dated().study().flows().orElseThrow();

        assertThat(flows.lives())
                .containsOnly(
                        entry("Avon", new Life(OptionalInt.empty(), OptionalInt.of(2040))),
                        entry("Colne", new Life(OptionalInt.empty(), OptionalInt.of(2027))),
                        entry("Eden", new Life(OptionalInt.of(2031), OptionalInt.empty())));
        assertThat(flows.upgrades().get(2).needsPause()).isTrue();
        assertThat(flows.upgrades().get(2).lastYear()).hasValue(2045);
    }

    @Test
    void withoutYearsLivesAndPausesAreIgnoredWithAWarning() {
        Submission submission = dated().without("Years").read();
        Flows flows = submission.study().orElseThrow().flows().orElseThrow();

        assertThat(submission.problems()).extracting(Sample::place).containsExactly("Plants!L2", "Upgrades!F3");
        assertThat(submission.problems()).allMatch(problem -> problem.message().contains("fill in the Years sheet"));
        assertThat(flows.lives()).isEmpty();
        assertThat(flows.upgrades())
                .noneMatch(upgrade -> upgrade.needsPause() || upgrade.lastYear().isPresent());
    }

    @Test
    void aYearInWhichNoPlantCanRunIsAnErrorUnlessOutletsMayTakeEverything() {
        String livesEnd = "Plants!L2=2034, Plants!L3=2034, Plants!L5=2034, Plants!L6=2034, Upgrades!F3=2034";

        changed(dated(), livesEnd).fails("Years!A5", "2035, a year in which no plant can run");
        assertThat(terms(changed(dated(), livesEnd + ", Outlets!B2=, Years!G5=0"), 0))
                .hasSize(5);
    }

    private static double powerPrice(Scenario terms) {
        return terms.prices().get(1).perUnit();
    }

    private static List<String> labels(Sample sample, int scenario) {
        return sample.study().scenarios().get(scenario).years().stream()
                .map(Year::label)
                .toList();
    }

    private static List<Scenario> terms(Sample sample, int scenario) {
        return sample.study().scenarios().get(scenario).years().stream()
                .map(Year::terms)
                .toList();
    }
}
