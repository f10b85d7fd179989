package org.plantscope.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"5460123.4|5,460,123", "0.0234567|0.02346", "999.99|1,000", "-12.5|-12.5", "0|0", "1e-7|0.0000001"
            })
    void aNumberKeepsFourDigitsAndEveryWholeUnit(double value, String words) {
        assertThat(Words.number(value)).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.04|0.09|from 4% to 9%",
                "0.13681|0.13712|from 13.68% to 13.71%",
                "0|0.000012|from 0% to 0.0012%",
                "1.234|25|from 123% to 2,500%"
            })
    void twoPercentagesAreAlwaysToldApart(double from, double to, String words) {
        assertThat(Words.percentChange(from, to)).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource({"'', 148", "%, 148%", "t, 148 t", "1-10, 148 (1-10)"})
    void aUnitNeverRunsIntoItsNumber(String unit, String words) {
        assertThat(Words.withUnit("148", new Measure("Any", Role.OTHER, unit))).isEqualTo(words);
    }

    @Test
    void ordinalsFollowEnglish() {
        assertThat(IntStream.of(1, 2, 3, 4, 11, 12, 13, 21, 112, 1002).mapToObj(Words::ordinal))
                .containsExactly("1st", "2nd", "3rd", "4th", "11th", "12th", "13th", "21st", "112th", "1,002nd");
    }

    @Test
    void aLongListIsCutShortButNeverForOneName() {
        assertThat(Words.list(List.of("A", "B", "C"), 2)).isEqualTo("A, B and C");
        assertThat(Words.list(List.of("A", "B", "C", "D"), 2)).isEqualTo("A, B and 2 more");
    }
}
