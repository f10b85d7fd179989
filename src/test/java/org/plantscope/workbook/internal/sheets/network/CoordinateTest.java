package org.plantscope.workbook.internal.sheets.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinateTest {
    /** Each takes degrees, minutes, seconds, the side's letter, and a minus sign or nothing. */
    private static final List<String> WITH_SECONDS = List.of(
            "%d°%d'%s\"%s",
            "%d° %d′ %s″ %s",
            "%dº%d’%s” %s",
            "%d˚ %d´ %s´´%s",
            "%d %d %s %s",
            "%d:%d:%s%s",
            "%d-%d-%s %s",
            "%dd %dm %ss %s",
            "%ddeg %dmin %ssec %s",
            "%4$s %1$d°%2$d'%3$s''",
            "%5$s%1$d°%2$02d'%3$s\"",
            "%5$s%1$d %2$d %3$s");

    @Test
    void anyNotationReadsTheSame() {
        Random random = new Random(11);
        for (int trial = 0; trial < 300; trial++) {
            int degrees = random.nextInt(trial % 5 == 0 ? 1 : 90);
            int minutes = random.nextInt(60);
            double seconds = random.nextInt(6000) / 100.0;
            String side = List.of("N", "E", "S", "W").get(random.nextInt(4));
            String sign = "SW".contains(side) ? List.of("-", "−").get(random.nextInt(2)) : "";
            double size = degrees + minutes / 60.0 + seconds / 3600;
            List<String> typed = new ArrayList<>(List.of(
                    String.format(Locale.ROOT, "%s%.9f", sign, size),
                    String.format(Locale.ROOT, "%.9f° %s", size, side),
                    String.format(Locale.ROOT, "%s%.9f", side.toLowerCase(Locale.ROOT), size),
                    String.format(Locale.ROOT, "%s %d° %.7f'", side, degrees, minutes + seconds / 60)));
            WITH_SECONDS.forEach(
                    form -> typed.add(String.format(Locale.ROOT, form, degrees, minutes, seconds, side, sign)));
            for (String text : typed) {
                for (String variant : List.of(text, text.replace('.', ','), " " + text.replace(' ', '\u00A0'))) {
                    assertThat(Coordinate.parse(variant)
                                    .map(Coordinate::degrees)
                                    .orElse(Double.NaN))
                            .as(variant)
                            .isCloseTo(sign.isEmpty() ? size : -size, within(1e-8));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        55,676           | 55.676
        12.5 degrees East| 12.5
        33.5 South       | -33.5
        -33.5 S          | -33.5
        33d 30m S        | -33.5
        33d 30m 36s      | 33.51
        北緯35度30分36秒   | 35.51
        １３９．５Ｅ        | 139.5
        """)
    void reads(String typed, double degrees) {
        assertThat(Coordinate.parse(typed).orElseThrow().degrees()).isCloseTo(degrees, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "N",
                "55.6, 12.5",
                "55.6 12.5",
                "55, 12",
                "55°60'",
                "55°10'60\"",
                "-55 N",
                "N 55 E",
                "12 O",
                "55.676.1",
                "SU 387 148",
                "1 2 3 4"
            })
    void refusesToGuess(String typed) {
        assertThat(Coordinate.parse(typed)).isEmpty();
    }
}
