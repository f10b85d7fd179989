package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.study.History;
import org.plantscope.study.Period;
import org.plantscope.study.Plant;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.workbook.Sample.Formatted;

class PeriodsTest {
    /** The rows come in the order middle, last, first. Brent leaves and Derwent arrives. */
    private static Sample over(Object first, Object middle, Object last) {
        return Sample.empty()
                .sheet("Measures", "Measure | Role", "Waste | input", "Power | good output")
                .sheet(
                        "Plants",
                        "Plant | Waste | Power | Period | Status",
                        "AVON | 11 | 6",
                        "Brent | 21 | 9",
                        "Avon | 12 | 7",
                        "Derwent | 30 | 20",
                        "avon | 10 | 5",
                        "Brent | 20 | 8")
                .set("Plants!D2", middle, middle, last, last, first, first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2022        | 2023       | 2024
            2023 Q4     | 2024 Q1    | 2024-Q2
            Q4 2023     | Q1 2024    | Q3 2024
            2023 H2     | 2024 H1    | 2024 H2
            2010/11     | 2011/12    | 2012/13
            2010-11     | 2011-12    | 2012-13
            FY2022      | FY2023     | FY 2024
            2023-11     | 2023-12    | 2024-01
            Dec 2023    | April 2024 | Aug 2024
            2023-12-31  | 2024-3-31  | 30 June 2024
            31/12/2023  | 01/02/2024 | 02/03/2024
            12/31/2023  | 01/02/2024 | 02/01/2024
            Year 2      | Year 9     | Year 10
            """)
    void periodsComeInTimeOrderWhateverTheRowOrder(String first, String middle, String last) {
        History history = over(first, middle, last).study().history().orElseThrow();
        assertThat(history.periods()).extracting(Period::label).containsExactly(first, middle, last);
        assertThat(history.decidedOn()).isEqualTo(last);
    }

    @Test
    void plantsComeAndGoAndKeepOneSpelling() {
        Study study = over(2022, 2023, 2024).study();
        assertThat(study.history().orElseThrow().periods())
                .extracting(period -> period.plants().stream().map(Plant::name).toList())
                .containsExactly(List.of("Avon", "Brent"), List.of("Avon", "Brent"), List.of("Avon", "Derwent"));
        assertThat(study.plants())
                .extracting(plant -> plant.values().get("Waste"))
                .containsExactly(12.0, 30.0);
    }

    @Test
    void theSettingChoosesThePeriodToDecideOn() {
        Sample dated =
                over(date(2022), date(2023), date(2024)).sheet("Settings", "Setting | Value", "Period | 31 March 2022");
        assertThat(dated.study().history().orElseThrow().decidedOn()).isEqualTo("2022-03-31");
        assertThat(dated.study().plants())
                .extracting(plant -> plant.values().get("Waste"))
                .containsExactly(10.0, 20.0);
        dated.set("Settings!B2", 2021).fails("Settings!B2", "Those are 2022-03-31, 2023-03-31 and 2024-03-31");
    }

    @Test
    void anOrderThatCannotBeToldIsAskedAbout() {
        over(2022, 2023, "2024 Q1").fails("Plants!D4", "cannot be told");
        over("01/02/2024", "02/01/2024", "03/03/2024").fails("Plants!D2", "whether the day or the month comes first");
        assertThat(over("Before", "During", "After").read().study()).isEmpty();
        assertThat(over("t-2", "t-1", "t-0").read().study()).isEmpty();
    }

    @Test
    void everyExistingPlantHasOneRowInAPeriod() {
        over(2022, 2023, 2024).clear("Plants!D3").fails("Plants!D3", "Enter the period");
        over(2022, 2023, 2024).set("Plants!D6", 2023).fails("Plants!A6", "So does Plants!A2");
        Study planned = over(2022, 2023, 2024)
                .row("Plants!A8", "Eden | 15 | 9 | | candidate")
                .study();
        assertThat(planned.plants()).extracting(Plant::name).containsExactly("Avon", "Derwent", "Eden");
    }

    @ParameterizedTest
    @CsvSource({"keep open", "close", "candidate"})
    void aStatusGivenOnlyForAnotherPeriodIsPointedOut(String status) {
        Sample sample = over(2022, 2023, 2024).set("Plants!E6", status);

        assertThat(sample.studyWarning("Plants!E4", "although Plants!E6 holds '" + status + "'")
                        .plants())
                .extracting(Plant::status)
                .containsOnly(Status.OPERATING);
        assertThat(sample.set("Plants!E4", "operating").read().problems()).isEmpty();
    }

    @Test
    void aCandidateDatedInTheFutureIsToldToDropItsPeriod() {
        over(2022, 2023, 2024)
                .row("Plants!A8", "Eden | 15 | 9 | 2027 | candidate")
                .fails("Plants!D8", "clear this cell");
    }

    @Test
    void repeatedNamesBesideAYearColumnSuggestPeriod() {
        assertThat(over(2022, 2023, 2024).set("Plants!D1", "Year").read().problems())
                .hasSize(3)
                .allMatch(problem -> problem.message().contains("rename the column 'Year' to 'Period'"));
    }

    private static Object date(int year) {
        return new Formatted(LocalDate.of(year, 3, 31), "dd/mm/yyyy");
    }
}
