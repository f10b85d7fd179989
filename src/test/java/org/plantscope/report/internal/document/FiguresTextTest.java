package org.plantscope.report.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FiguresTextTest {
    @Test
    void aFigureReadsAsItsCellDoes() {
        assertThat(Figures.WHOLE.of(-1_234_567.5).shown()).isEqualTo("-1,234,568");
        assertThat(Figures.YEAR.of(2031).shown()).isEqualTo("2031");
        assertThat(Figures.PERCENT.of(0.1 * 0.175).shown()).isEqualTo("1.8%");
        assertThat(Figures.SCORE.of(0.99996).shown()).isEqualTo("0.99996");
        assertThat(Figures.CHANGE.of(0.023).shown()).isEqualTo("+2.3%");
        assertThat(Figures.WHOLE.of(2.5e15).shown()).isEqualTo("2.50E+15");
    }

    @Test
    void theSolversNoiseHasNoSign() {
        assertThat(Figures.CHANGE.of(-1e-12).shown()).isEqualTo("0.0%");
        assertThat(Figures.around(5000).of(-1e-10).shown()).isEqualTo("0");
    }
}
