package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.plantscope.report.Summary;
import org.plantscope.testing.Answers;
import org.plantscope.testing.Shared;

class CombinedAsTest {
    /** Derwent closes, which leaves 292,000 of 597,000 MWh from three plants of four. */
    private static Sample withPowerIn(String unit) {
        return Sample.scoresOnly()
                .sheet("Scenarios", "Scenario | Min plants | Max plants | Close", "Three | 3 | 3 | Derwent; Eden")
                .set("Plants!C2", 61000)
                .set("Measures!C3", unit);
    }

    private static List<String> summary(Sample sample) throws Exception {
        return Summary.sentences(Answers.to(sample.bytes()).results().orElseThrow());
    }

    @Test
    void aYearlyAmountInAnotherLanguageGivesTheSameSummaryAsInEnglish() throws Exception {
        assertThat(summary(withPowerIn("MWh/Jahr").set("Measures!C4", "t/年")))
                .isEqualTo(summary(withPowerIn("MWh")))
                .anyMatch(sentence -> sentence.contains("keeps 49% of Power"))
                .noneMatch(sentence -> sentence.contains("guess"));
    }

    @Test
    void theSharedWorkbookWithForeignUnitsIsAddedUp() throws Exception {
        assertThat(Answers.to(Files.readAllBytes(Shared.file("inputs/foreign-units.xlsx")))
                        .summary())
                .anyMatch(sentence -> sentence.contains("keeps 53% of Power and cuts NOx by 45%"));
    }

    @Test
    void aGuessIsOwnedUpToUntilTheColumnSettlesIt() throws Exception {
        Sample sample = withPowerIn("units/mwaka").clear("Measures!C2");
        assertThat(summary(sample))
                .anyMatch(sentence -> sentence.contains("keeps 65% of average Power"))
                .contains("For the fleet's figures, Waste was added up, and Power (units/mwaka) was averaged. That is a"
                        + " guess. To settle it, put total or average in a column headed \"Combined as\" on the"
                        + " Measures sheet.");

        assertThat(summary(sample.set("Measures!D1", "Combined as", "Sum", "total")))
                .isEqualTo(summary(withPowerIn("MWh").clear("Measures!C2").set("Measures!D1", "Combined as", "Sum")));
    }

    @Test
    void anotherWordInTheColumnIsAskedAbout() {
        withPowerIn("MWh")
                .set("Measures!D1", "Combined as", "median")
                .fails("Measures!D2", "choose 'total' or 'average'");
    }
}
