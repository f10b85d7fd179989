package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.study.Measure;
import org.plantscope.study.Role;
import org.plantscope.study.Study;

/** Without the two settings, every name that flows use is the planner's own. */
class WithoutFlowsTest {
    private final Study usual = Sample.full().study();

    @ParameterizedTest
    @ValueSource(strings = {"Prices", "Years", "Outlets", "Upgrades", "Price", "Year"})
    void aSheetIsLeftAloneHoweverLong(String name) {
        Sample sample = Sample.full().sheet(name, "Year | Price | Outlet | Upgrade", "soon | #REF! | 3 | x");
        sample.set(name + "!A3", IntStream.range(0, 5100).boxed().toArray());

        assertThat(sample.study()).isEqualTo(usual);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Latitude", "Longitude", "Island", "First year", "Last year"})
    void aColumnOfPlantsIsLeftAlone(String header) {
        assertThat(Sample.full().set("Plants!H1", header, 999, "unknown", 0).study())
                .isEqualTo(usual);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Latitude", "Distance", "Island", "Last year", "Net cost", "Investment", "Waste treated"})
    void aMeasureIsThePlannersOwn(String name) {
        Study study = Sample.full()
                .set("Plants!D1", name)
                .set("Measures!A4", name)
                .set("Goals!B2", name)
                .study();

        assertThat(study.scenarios().get(0).goals().get(0).measure()).isEqualTo(new Measure(name, Role.EMISSION, "t"));
        assertThat(study.plants().get(0).values()).containsEntry(name, 95.25);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Waste to treat", "Year", "Net cost"})
    void aGoalKeepsItsColumnOnScenarios(String name) {
        Study study =
                Sample.full().set("Goals!A2", name).set("Scenarios!I1", name).study();

        assertThat(study.scenarios().get(1).goals().get(0).target()).isEqualTo(450.5);
        assertThat(study.scenarios().get(1).wasteShare()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Routes!G1=Distance, Routes!G2=far                       | Routes!G1
        Sources!C1=Latitude, Sources!C2=999                     | Sources!C1
        Measures!D1=Follows load, Measures!D2=partly            | Measures!D1
        Settings!A10=Discount rate, Settings!B10=high           | Settings!B10
        Settings!A10=Discount rates, Settings!B10=4             | Settings!A10
        Settings!A10=Rate, Settings!B10=4                       | Settings!A10
        Settings!A10=Waste capacity, Settings!B10=1.2 Mt        | Settings!B10
        Settings!A10=Trade-off, Settings!B10=jobs against smoke | Settings!B10
        Settings!A10=Currency, Settings!B10=£, Settings!A11=Currency, Settings!B11=€ | Settings!B10
        """)
    void whatWasNotUsedBeforeIsStillOnlyAWarning(String changes, String place) {
        assertThat(FlowSamples.changed(Sample.full(), changes).studyWarning(place, ""))
                .isEqualTo(usual);
    }

    @Test
    void aFilledSheetOfTheTemplateSaysWhatItNeeds() {
        Sample sample =
                Sample.full().sheet("Prices", "Price | Measure | Kind | Per unit", "Sales | Power | income | 60");

        assertThat(sample.studyWarning("Prices!A1", "name a measure as Waste treated"))
                .isEqualTo(usual);
    }

    @Test
    void aBuiltInTotalSaysWhatItNeeds() {
        Sample.full().set("Goals!B2", "Net cost").fails("Goals!B2", "name a measure as Waste treated");
    }

    @Test
    void aTradeOffWorksAndAsksForAPlan() {
        Study study = Sample.scoresOnly()
                .sheet("Settings", "Setting | Value", "Trade-off | power; NOx")
                .study();

        assertThat(study.settings().tradeOff()).extracting(Measure::name).containsExactly("Power", "NOx");
        assertThat(study.scenarios()).hasSize(1);
    }
}
