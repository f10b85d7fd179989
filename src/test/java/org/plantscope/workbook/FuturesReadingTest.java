package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.workbook.FlowSamples.changed;
import static org.plantscope.workbook.FlowSamples.withFutures;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.study.PlanFor;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;

class FuturesReadingTest {
    private static List<Double> likelihoods(Study study) {
        return study.futures().stream()
                .map(future -> future.likelihood().orElseThrow())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"25%, 75%, -", "0.25, 0.75, 0", "25, 75, 0%", "25%, 0.75, none"})
    void likelihoodsThatAddUpNeedNoRemark(String low, String high, String rival) {
        Study study = withFutures().set("Scenarios!B2", low, high, rival).study();

        assertThat(likelihoods(study)).containsExactly(0.25, 0.75);
        assertThat(study.settings().planFor()).isEqualTo(PlanFor.WORST_CASE);
        assertThat(study.settings().decideAgainIn()).hasValue(2033);
    }

    @ParameterizedTest
    @CsvSource({"1, 3", "12.5%, 37.5%", "50%, 150%"})
    void othersAreScaledWithANote(String low, String high) {
        assertThat(likelihoods(withFutures()
                        .set("Scenarios!B2", low, high)
                        .studyWarning("Scenarios!B1", "25% for 'Low' and 75% for 'High'")))
                .containsExactly(0.25, 0.75);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            Scenarios!B3=                      # Scenarios!B2 # two or more
            Scenarios!B3=0                     # Scenarios!B2 # two or more
            Scenarios!B3=-0.75                 # Scenarios!B3 # cannot be negative
            Scenarios!B3=likely                # Scenarios!B3 # such as 30%
            Scenarios!B2=25%, Scenarios!B3=75  # Scenarios!B3 # Did you mean 75%?
            Scenarios!C4=noo                   # Scenarios!C4 # 'yes' or 'no'
            Scenarios!B1=Likelyhood            # Scenarios!B1 # Did you mean 'Likelihood'?
            Scenarios!A3=one plan              # Scenarios!A3 # Give this scenario another
            Settings!B13=worse case            # Settings!B13 # Did you mean 'worst case'?
            Settings!B14=2027                  # Settings!B14 # after the first Year, 2027
            Settings!B14=2036                  # Settings!B14 # no later than the last, 2035
            Settings!B14=5                     # Settings!B14 # calendar year
            """)
    void badInputIsRefusedAtItsCell(String changes, String cell, String words) {
        changed(withFutures(), changes).fails(cell, words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total | 100%", "Sum: | 1", " | 1"})
    void aRowThatAddsUpTheLikelihoodsIsNoFuture(String row) {
        assertThat(withFutures().row("Scenarios!A5", row).study())
                .isEqualTo(withFutures().study());
    }

    @Test
    void aFutureMayBeAsLikelyAsTheOthersTogether() {
        assertThat(likelihoods(withFutures()
                        .set("Scenarios!B3", 0.25)
                        .row("Scenarios!A5", "Average | 0.5")
                        .study()))
                .containsExactly(0.25, 0.25, 0.5);
    }

    @Test
    void decidingAgainNeedsYears() {
        Sample sample = FlowSamples.oneYear()
                .sheet("Scenarios", "Scenario | Probability", "Low | 40%", "High | 60%")
                .row("Settings!A13", "Decide again in | never");

        assertThat(likelihoods(sample.study())).containsExactly(0.4, 0.6);
        sample.set("Settings!B13", 2031).fails("Settings!B13", "Years sheet");
    }

    @Test
    void futuresNeedFlows() {
        Sample.scoresOnly()
                .sheet("Scenarios", "Scenario | Likelihood", "Low | 40%", "High | 60%")
                .fails("Scenarios!B1", "Waste treated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Plan for | worst case", "Plan for | the county", "Decide again in | 2033"})
    void withoutFuturesTheirSettingsChangeNothing(String row) {
        assertThat(FlowSamples.dated().row("Settings!A13", row).studyWarning("Settings!B13", "no futures"))
                .isEqualTo(FlowSamples.dated().study());
    }

    @Test
    void thereMayBeFiftyFutures() {
        Sample sample = FlowSamples.dated().sheet("Scenarios", "Scenario | Likelihood");
        IntStream.rangeClosed(2, 51).forEach(row -> sample.row("Scenarios!A" + row, "Forecast " + row + " | 2%"));

        assertThat(sample.study().futures()).hasSize(50);
        sample.row("Scenarios!A52", "Another | 2%").fails("Scenarios!B52", "the limit is 50");
    }

    @Test
    void recommendMayNameTheOnePlanOnlyWhereThereIsOneOrAScenarioOfThatName() {
        String row = "Recommend | one plan";

        assertThat(withFutures().row("Settings!A15", row).study().settings().recommend())
                .contains(Study.ONE_PLAN);
        Sample without = FlowSamples.dated().row("Settings!A13", row);
        without.fails("Settings!B13", "only for futures");
        assertThat(without.set("Scenarios!A3", "ONE PLAN").study().settings().recommend())
                .contains("ONE PLAN");
    }

    @ParameterizedTest
    @CsvSource({
        "Likelihood, Prices!A3, C",
        "Other changes, Prices!A3, C",
        "Likelihood, Thresholds!A2, D",
        "Chance, Thresholds!A2, D"
    })
    void aPriceOrRuleOfTheSameNameKeepsItsColumn(String name, String cell, String column) {
        Study study = FlowSamples.oneYear()
                .set(cell, name)
                .set("Scenarios!" + column + "1", name, 1, 45)
                .study();

        Scenario less = study.scenarios().get(1);
        assertThat(study.futures()).isEmpty();
        assertThat(
                        column.equals("C")
                                ? less.prices().get(1).perUnit()
                                : less.thresholds().get(0).value())
                .isEqualTo(45);
    }

    @ParameterizedTest
    @CsvSource({"Likelihood, high, unlikely", "Other changes, no, a new tax", "Other charges, no, yes"})
    void aColumnOfRemarksIsLeftAloneWithAWarning(String header, String first, String second) {
        assertThat(FlowSamples.dated()
                        .set("Scenarios!G1", header, first, second)
                        .studyWarning("Scenarios!G1", "takes only"))
                .isEqualTo(FlowSamples.dated().study());
    }
}
