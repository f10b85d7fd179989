package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.study.Problem;
import org.plantscope.study.Study;

class WriteOffYearsTest {
    private static Sample withColumns(String price, String upgrade) {
        return FlowSamples.oneYear()
                .set("Prices!E1", "Write-off years")
                .set("Prices!E5", price)
                .set("Upgrades!H1", "Write-off years")
                .set("Upgrades!H3", upgrade);
    }

    @Test
    void aRowMayHaveItsOwn() {
        Study study = withColumns("30", "8 years").read().study().orElseThrow();

        assertThat(study.scenarios().get(1).prices())
                .extracting(price -> price.writeOffYears().orElse(0))
                .containsExactly(0.0, 0.0, 0.0, 30.0);
        assertThat(study.flows().orElseThrow().upgrades())
                .extracting(upgrade -> upgrade.writeOffYears().orElse(0))
                .containsExactly(0.0, 0.0, 8.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-5", "0.5", "10%"})
    void lessThanAYearIsRefusedAtItsCell(String years) {
        assertThat(withColumns(years, years).read().problems())
                .filteredOn(Problem::isError)
                .extracting(Problem::cell)
                .containsExactlyInAnyOrder("E5", "H3");
    }

    @Test
    void remarksUnderThatHeadingAndYearsBesideAYearlyPriceAreLeftWithAWarning() {
        Submission read = withColumns("30", "ask finance").set("Prices!E2", "5").read();

        assertThat(read.study()).isPresent();
        assertThat(read.problems()).extracting(Problem::cell).contains("E2", "H3");
    }
}
