package org.plantscope.report.layout;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.plantscope.workbook.Look.Style;

class LetteringTest {
    private static long lines(String text, double room) {
        return Math.round(Lettering.height(text, Style.CELL, room) / Lettering.height("", Style.CELL, room));
    }

    @Test
    void textWrapsAtSpacesAndAtLineBreaks() {
        assertThat(lines("1234 1234", 12)).isEqualTo(1);
        assertThat(lines("123456 123456 123456", 12)).isEqualTo(3);
        assertThat(lines("1\n2", 12)).isEqualTo(2);
    }

    @Test
    void aWordWiderThanItsColumnIsBroken() {
        assertThat(lines("1".repeat(35), 12)).isEqualTo(4);
    }

    @Test
    void fullWidthScriptsGetTwiceTheRoom() {
        assertThat(Lettering.width("焼却炉", Style.CELL)).isEqualTo(Lettering.width("123456", Style.CELL));
    }
}
