package org.plantscope.report.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FiguresTextTest {
    @Test
    void aFigureReadsAsItsCellDoes() {
        assertThat(NumberStyle.WHOLE.of(-1_234_567.5).shown()).isEqualTo("-1,234,568");
        assertThat(NumberStyle.YEAR.of(2031).shown()).isEqualTo("2031");
        assertThat(NumberStyle.PERCENT.of(0.1 * 0.175).shown()).isEqualTo("1.8%");
        assertThat(NumberStyle.SCORE.of(0.99996).shown()).isEqualTo("0.99996");
        assertThat(NumberStyle.CHANGE.of(0.023).shown()).isEqualTo("+2.3%");
        assertThat(NumberStyle.WHOLE.of(2.5e15).shown()).isEqualTo("2.50E+15");
    }

    @Test
    void theSolversNoiseHasNoSign() {
        assertThat(NumberStyle.CHANGE.of(-1e-12).shown()).isEqualTo("0.0%");
        assertThat(NumberStyle.around(5000).of(-1e-10).shown()).isEqualTo("0");
    }
}
