package org.plantscope.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.study.Measure.CombinedAs;

class RatesTest {
    private static Stream<Measure> in(String units) {
        return Arrays.stream(units.strip().split("\\s*[|\n]\\s*")).map(unit -> new Measure("X", Role.OTHER, unit));
    }

    @Test
    void amountsAreAddedUpWhateverThePeriodAndTheLanguage() {
        assertThat(in("""
                t | MW | m3 | £m | people | t/year | tonnes per annum | tonnes a year | t p.a. | tpa | t/day | t/h | £/year
                t/24 h | t yr-1 | t·a⁻¹ | GWh a^-1 | Nm³/h | kW·h/a | t CO2e/yr | g I-TEQ/a | t/yr (dry) | t (2023/24)
                t/an | tonnes par an | t/j | MWh/Jahr | Tonnen pro Jahr | t je Tag | Mg/a | T€/Monat | ton per jaar
                t/año | toneladas al año | t/ANO | t all'anno | ton/år | ton pr. år | ton om året | t/v | Mg/rok | t/év
                ton/yıl | TON/GÜN | τόνοι/έτος | тыс. т/год | тонн в год | МВт·ч/год | т/рік | t/年 | 万吨/年 | 吨每日
                ｔ／日 | トン/年度 | 年間トン | 1日あたりトン | 千円/年 | 톤/년 | 톤/일 | ตัน/ปี | ตันต่อวัน | tấn/năm | ton/hari
                kg/p.a. | kg per calendar year | kg/Betriebsstunde | kg per l'anno | kg/Wo.
                टन/वर्ष | टन प्रति दिन | طن/سنة
                """).filter(measure -> measure.isRate() || measure.isRateGuessed()))
                .isEmpty();
    }

    @Test
    void ratesAndLevelsAreAveragedWhateverTheLanguage() {
        assertThat(in("""
                % | ％ | per cent | %/year | ppm | °C | 1-10 | years | Jahre | 年 | kg/t | kg/MWh | kWh/t | g/GJ | mg/Nm3
                mg/Nm³ | mg m-3 | kg t⁻¹ | ng I-TEQ/Nm3 | mg/Nm3 at 11% O2 | £ per tonne | £ a tonne | £/MWh | t/t | t/MWh
                kg/capita/year | kg/(a·EW) | t/year/MW | t per 1,000 residents | € pro Tonne | € la tonne | kg/hab/an
                zł za tonę | руб./т | 元/吨 | 円/トン | トン当たり円 | 원/톤 | 톤당 원 | kg/人·日 | บาท/ตัน
                """).filter(measure -> !measure.isRate() || measure.isRateGuessed()))
                .isEmpty();
    }

    @Test
    void theWordsThatJavaItselfHasForAYearAndAMonthAreKnown() {
        Stream<Measure> units = Stream.of(
                        "bg ca cs da de el es et fi fr hi hr hu id it ja ko lt lv ms nb nl pl pt ro ru sk sl sr sv th tr uk vi zh"
                                .split(" "))
                .map(Locale::forLanguageTag)
                .flatMap(language -> Stream.of(ChronoField.YEAR, ChronoField.MONTH_OF_YEAR)
                        .flatMap(period -> in("kg/" + period.getDisplayName(language))));

        assertThat(units.toList())
                .contains(new Measure("X", Role.OTHER, "kg/Jahr"))
                .filteredOn(measure -> measure.isRate() || measure.isRateGuessed())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "NOx (kg/t), '', true, false",
        "Waste (t/yr), '', false, false",
        "Power per year, MWh, false, false",
        "Strom pro Jahr, MWh, false, false",
        "Heat/power sold, MWh, false, false",
        "Availability, '', true, true",
        "Verfügbarkeit, '', true, true",
        "NOx rate, '', true, true",
        "Satisfaction, points, true, true",
        "Cost per tonne, £, true, true",
        "Cost per visit, £, true, true",
        "Kosten pro Tonne, €, true, true",
        "Staff, '', false, true",
        "Power generated, '', false, true",
        "Feed rate, t/h, false, true",
        "Deliveries, lorries/day, false, true",
        "Waste, t/mwaka, false, true",
        "Ash, t at 20% water, false, true",
        "Fee, €/bin, true, true",
        "Metals, mg/g, true, true"
    })
    void whereTheUnitDoesNotSettleItTheAnswerIsMarkedAsAGuess(
            String name, String unit, boolean isRate, boolean isGuess) {
        Measure measure = new Measure(name, Role.OTHER, unit);
        assertThat(List.of(measure.isRate(), measure.isRateGuessed())).containsExactly(isRate, isGuess);
    }

    @Test
    void thePlannersChoiceOutranksTheUnitAndIsNoGuess() {
        Measure added = new Measure("Fee", Role.OTHER, "€/bin", Optional.of(CombinedAs.TOTAL));
        Measure averaged = new Measure("Size", Role.OTHER, "t/year", Optional.of(CombinedAs.AVERAGE));

        assertThat(List.of(added.isRate(), added.isRateGuessed(), averaged.isRateGuessed()))
                .containsOnly(false);
        assertThat(averaged.isRate()).isTrue();
    }
}
