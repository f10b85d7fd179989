package org.plantscope.report.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.junit.jupiter.api.Test;

class FiguresTest {
    private static final DataFormatter EXCEL = new DataFormatter(Locale.UK);

    private static String shown(Cell cell) {
        return EXCEL.formatRawCellContents(cell.number, 200, cell.figures.format());
    }

    @Test
    void decimalsSuitTheMiddleAmountAndASmallOneStillShows() {
        Figures figures = Figures.suiting(DoubleStream.of(0.0012, 48.26, 5_460_123.4));

        assertThat(DoubleStream.of(0, 0.0012, 48.26, 5_460_123.4)
                        .mapToObj(figures::of)
                        .map(FiguresTest::shown))
                .containsExactly("0.0", "0.0012", "48.3", "5,460,123.4");
    }

    @Test
    void aScoreOrShareBelowOneNeverShowsAsOne() {
        assertThat(shown(Figures.SCORE.of(0.99996))).isEqualTo("0.99996");
        assertThat(shown(Figures.SCORE.of(0.9999999))).isEqualTo("1.000");
        assertThat(shown(Figures.SHARE.of(0.995))).isEqualTo("99.5%");
        assertThat(shown(Figures.PERCENT.of(0.0001))).isEqualTo("0.01%");
    }

    @Test
    void aResultThatJustMissesItsTargetDoesNotLookEqualToIt() {
        assertThat(shown(Figures.comparing(85, 84.996).of(84.996))).isEqualTo("84.996");
    }

    @Test
    void anyAmountFitsItsColumnAndKeepsItsLeadingDigits() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            double middle = Math.pow(10, 30 * random.nextDouble() - 12);
            double amount = middle * Math.pow(10, 14 * random.nextDouble() - 7) * (random.nextBoolean() ? 1 : -1);
            Cell cell = Figures.suiting(DoubleStream.of(middle)).of(amount);
            String text = shown(cell);

            assertThat(Double.parseDouble(text.replace(",", "")) / amount)
                    .as(text)
                    .isBetween(0.95, 1.05);
            assertThat(cell.width())
                    .as(text)
                    .isGreaterThanOrEqualTo(
                            text.length() - 0.5 * text.replaceAll("[^,.-]", "").length());
        }
    }

    @Test
    void aFigureThatIsNoNumberIsAFaultAndNotABlank() {
        assertThatIllegalArgumentException().isThrownBy(() -> Figures.SCORE.of(Double.NaN));
    }
}
