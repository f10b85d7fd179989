package org.plantscope.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.jobs.internal.AnswerNames;

class VerdictTest {
    @ParameterizedTest
    @CsvSource({
        "Fleet.xlsx, xlsx, Fleet - results.xlsx",
        "Fleet.XLS, xlsx, Fleet - results.xlsx",
        "Fleet v1.2.xlsm, xlsm, Fleet v1.2 - results.xlsm",
        "Fleet v1.2, xlsx, Fleet v1.2 - results.xlsx",
        "焚烧厂.csv, xlsx, 焚烧厂 - results.xlsx"
    })
    void aResultIsNamedAfterItsInput(String input, String extension, String expected) {
        assertThat(Verdict.DONE.fileName(input, extension)).isEqualTo(expected);
    }

    @Test
    void namesTooLongForADiskAreCutBetweenCharactersAndStayDistinct() {
        String first = Verdict.NEEDS_FIXING.fileName("🔥".repeat(62) + "1.xlsx", "xlsx");
        String second = Verdict.NEEDS_FIXING.fileName("🔥".repeat(62) + "2.xlsx", "xlsx");

        assertThat(first).matches("(🔥)+~\\p{XDigit}{8} - needs fixing\\.xlsx").isNotEqualTo(second);
        assertThat(first.getBytes(StandardCharsets.UTF_8)).hasSizeBetween(252, 255);
    }

    @ParameterizedTest
    @CsvSource({
        "Fleet - results.xlsx, Fleet.xlsx",
        "Fleet - needs fixing - results (2).xlsm, Fleet.xlsm",
        "Fleet - results (new).xlsx, Fleet.xlsx",
        "Fleet - results - Copy.xlsx, Fleet - Copy.xlsx",
        "Fleet - results v2.xlsx, Fleet v2.xlsx",
        "Survey - results of testing.xlsx, Survey - results of testing.xlsx",
        "results.xlsx, results.xlsx"
    })
    void anAnswerThatIsSentAgainIsKnownByItsFirstName(String sent, String original) {
        assertThat(AnswerNames.original(sent)).isEqualTo(original);
    }
}
