package org.plantscope.report.internal.words;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.study.Measure;
import org.plantscope.study.Role;

class RatesTest {
    @ParameterizedTest
    @CsvSource({
        "Uptime, %",
        "NOx, kg/MWh",
        "Dust, mg/Nm³",
        "Dust, mg m-3",
        "SO2, ppm",
        "Gate fee, £ per tonne",
        "Age, years",
        "Availability, ''",
        "NOx rate, ''",
        "NOx (kg/t), ''",
        "Cost per tonne, £",
        "Satisfaction, points",
        "Price, £/MWh"
    })
    void ratesAndPercentagesAreAveraged(String name, String unit) {
        assertThat(Rates.isRate(new Measure(name, Role.OTHER, unit))).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "NOx, t",
        "Waste, t/year",
        "Waste, tonnes per annum",
        "Waste, tonnes a year",
        "Feed rate, t/h",
        "Capacity, MW",
        "Staff, ''",
        "Waste (t/yr), ''",
        "Power per year, MWh",
        "Sewage, m3",
        "Power generated, ''",
        "Budget, £/year"
    })
    void amountsAreAddedUpEvenWhenGivenPerYear(String name, String unit) {
        assertThat(Rates.isRate(new Measure(name, Role.OTHER, unit))).isFalse();
    }
}
