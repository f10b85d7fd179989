package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.plantscope.workbook.FlowSamples.changed;
import static org.plantscope.workbook.FlowSamples.dated;
import static org.plantscope.workbook.FlowSamples.oneYear;
import static org.plantscope.workbook.FlowSamples.pooled;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake in a workbook with flows gets one message, at its cell and with its remedy. */
class FlowProblemsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Settings!B3=                          | Settings!B3   | Enter as Waste capacity the measure
        Settings!A2=, Settings!B2=            | Settings!B3   | needs Waste treated beside it
        Settings!B2=Wast                      | Settings!B2   | Did you mean 'Waste'?
        Settings!B3=500000                    | Settings!B3   | is not a figure
        Settings!A13=Waste demand, Settings!B13=Waste | Settings!B13 | article's transport model
        Settings!A13=Shortfall penalty, Settings!B13=1 | Settings!B13 | Clear this cell
        Settings!A5=Minimum lode              | Settings!A5   | Did you mean 'Minimum load'?
        Settings!B5=0.7                       | Settings!B5   | Did you mean 70%?
        Settings!B5=70                        | Settings!B5   | Did you mean 70%?
        Settings!B5=120%                      | Settings!B5   | from 0% to 100%
        Settings!B9=3.5                       | Settings!B9   | Did you mean 3.5%?
        Settings!B6=0.7                       | Settings!B6   | Did you mean 70%?
        Settings!B4=-1                        | Settings!B4   | one unit of waste for one kilometre
        Settings!B7=0.3                       | Settings!B7   | 1 or more, such as 1.3
        Settings!B8=60 miles                  | Settings!B8   | in km
        Settings!A8=Longest haul (miles), Settings!B8=60 | Settings!A8 | distances are in kilometres
        Settings!B10=0                        | Settings!B10  | 1 or more, such as 20
        Settings!B11=5                        | Settings!B11  | such as EUR
        Settings!B12=NOx                      | Settings!B12  | two different measures
        Settings!B12=NOx; nox                 | Settings!B12  | two different measures
        Settings!B12=Net costs; NOx           | Settings!B12  | Did you mean 'Net cost'?
        Measures!C3=t/day                     | Measures!C3   | give both in the same unit
        Measures!D2=no                        | Measures!D2   | the load itself
        Measures!D4=maybe                     | Measures!D4   | choose 'yes' or 'no'
        Measures!A7=Latitude, Measures!B7=other | Measures!A7 | is not a measure
        Plants!B6=0                           | Plants!B6     | Enter the figures of a normal year
        Plants!H2=95                          | Plants!H2     | between -90 and 90
        Plants!H2=141.3, Plants!I2=43         | Plants!H2     | swap this cell and I2
        Plants!H2=6190000, Plants!I2=560000   | Plants!H2     | not as a grid reference
        Plants!I2=350                         | Plants!I2     | between -180 and 180
        Plants!H2=10 E, Plants!I2=55 N        | Plants!H2     | swap this cell and I2
        Plants!I2=10 N                        | Plants!I2     | A Longitude is E or W
        Plants!H2=10, Plants!I2=55            | Plants!H2     | if Latitude and Longitude were swapped
        Sources!D2=-10                        | Sources!D2    | if the Longitude had the other sign
        Sources!C2=-55.9                      | Sources!C2    | if the Latitude had the other sign
        Plants!H2=-82, Plants!I2=28           | Plants!H2     | near the South Pole
        Plants!H2=0, Plants!I2=0              | Plants!H2     | open sea
        Plants!H2=55°75' N                    | Plants!H2     | must be below 60
        Plants!H2=55.1, 10.2, Plants!I2=      | Plants!H2     | Enter only the Latitude of Avon
        Plants!I2=                            | Plants!I2     | only one coordinate
        Plants!H2=, Plants!I2=                | Plants!H2     | enter the Latitude and Longitude of Avon
        Sources!C1=Longitude, Sources!D1=Latitude | Sources!D2 | swapped on Sources, or on Plants
        Sources!C1=Note 1, Sources!D1=Note 2  | Sources!A1    | Give each source a Latitude
        Sources!B2=0, Sources!B3=0, Sources!B4=0 | Sources!B1 | no waste in it
        Settings!B8=100, Sources!C2=57, Plants!H4=55.4, Outlets!B2=0 | Sources!A2 | Raise the Longest haul to 188 km, which reaches Eden
        Routes!D1=Distance (miles)            | Routes!D1     | distances are in kilometres
        Outlets!D1=NOxx                       | Outlets!D1    | Did you mean 'NOx'?
        Outlets!D1=Capacity, Outlets!D2=9000  | Outlets!D2    | under the header 'Most'
        Outlets!C2=-5                         | Outlets!C2    | cannot be negative
        Outlets!A3=landfill, Outlets!C3=5     | Outlets!A3    | a name of its own
        Prices!B3=Powr                        | Prices!B3     | Did you mean 'Power'?
        Prices!B3=Waste to outlets            | Prices!B3     | are in Net cost already
        Prices!C3=fee                         | Prices!C3     | choose 'cost', 'income', 'closing' or 'building'
        Prices!D3=                            | Prices!D3     | Enter the money for each unit
        Prices!A2=Reserve                     | Thresholds!A2 | So does Prices!A2. Give each goal, threshold and price
        Prices!A2=Waste to treat              | Prices!A2     | Choose another name
        Goals!F3=1                            | Goals!F3      | a Priority of its own
        Goals!D3=0                            | Goals!D3      | has no Target
        Goals!D2=                             | Goals!D2      | set Aim to 'least' or 'most'
        Goals!E3=benchmark                    | Goals!E3      | Choose 'total'
        Thresholds!C2=each                    | Thresholds!C2 | Choose 'total'
        Thresholds!C2=average                 | Thresholds!C2 | Choose 'total'
        Thresholds!E2=10%                     | Thresholds!E2 | not a percentage
        Scenarios!B3=70                       | Scenarios!B3  | Did you mean 70%?
        Scenarios!B3=-30%                     | Scenarios!B3  | such as 70% for 30% less
        Scenarios!B3=+10%                     | Scenarios!B3  | not the change in it
        Scenarios!C3=80%                      | Scenarios!C3  | A price is not a percentage
        Scenarios!C1=Power prize              | Scenarios!C1  | Did you mean 'Power price'?
        Scenarios!G1=Cheap, Scenarios!G3=5    | Scenarios!G3  | no Target to change
        Upgrades!B3=Coln                      | Upgrades!B3   | Did you mean 'Colne'?
        Upgrades!B3=                          | Upgrades!B3   | Enter the plants that could have this upgrade
        Upgrades!C3=                          | Upgrades!C3   | Enter a number of 0 or more as Cost
        Upgrades!D2=-0.65                     | Upgrades!D2   | Did you mean -65%?
        Upgrades!D3=-65                       | Upgrades!D3   | Did you mean -65%?
        Upgrades!E3=10                        | Upgrades!E3   | Did you mean 10%?
        Upgrades!D2=-150                      | Upgrades!D2   | takes NOx at Avon from 120 to -30
        Upgrades!E3=-110%                     | Upgrades!E3   | cannot be negative
        Upgrades!E1=Waste                     | Upgrades!E3   | an upgrade cannot change
        Upgrades!A3=catalyst, Upgrades!B3=Avon | Upgrades!A3  | also for Avon
        """)
    void anErrorInOneYear(String changes, String place, String words) {
        changed(oneYear(), changes).fails(place, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Years!A4=2025                         | Years!A4      | out of order: it comes after 2028 in A3
        Years!A4=2028, Years!C4=85%           | Years!C4      | Years!C3 sets another number for 2028
        Years!A3=2028/29                      | Years!A3      | one calendar year
        Years!A3=                             | Years!A3      | one calendar year
        Years!A5=2305                         | Years!A5      | at most 100 years
        Years!B3=Les                          | Years!B3      | Did you mean 'Less'?
        Years!C3=0.9                          | Years!C3      | Did you mean 90%?
        Years!D1=Demolition                   | Years!D3      | paid once
        Years!E1=Cleen air                    | Years!E1      | Did you mean 'Clean air'?
        Years!F4=2, Scenarios!F3=3            | Scenarios!F3  | above Max plants (2, from Years!F4) in 'Less'
        Prices!A2=Year                        | Prices!A2     | The Years sheet has a column of its own
        Plants!L6=2030                        | Plants!L6     | before the First year of Eden, 2031
        Plants!K2=2030                        | Plants!K2     | Set its Status to 'candidate'
        Plants!L2=25                          | Plants!L2     | such as 2030
        Upgrades!F3=2026                      | Upgrades!F3   | cannot shorten a life
        Upgrades!F2=2050                      | Upgrades!F2   | Brent has no Last year
        Upgrades!G3=6 months                  | Upgrades!G3   | choose 'yes' or 'no'
        """)
    void anErrorOverTheYears(String changes, String place, String words) {
        changed(dated(), changes).fails(place, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Plants!C4=55000                       | Plants!C4     | taken as the capacity of Colne
        Plants!H4=40, Plants!I4=-4            | Plants!H4     | Check its Latitude and Longitude
        Plants!I5=-10                         | Plants!I5     | if the Longitude had the other sign
        Settings!B8=40                        | Plants!A3     | no waste can get to Brent
        Settings!B8=70, Sources!C2=57, Plants!H4=55.4, Plants!H6=55.3 | Sources!A2 | all the waste of North must go to outlets
        Settings!B7=13                        | Settings!B7   | 13 times as long
        Settings!B6=10%                       | Settings!B6   | 40,000 t, against a usual 400,000 t
        Sources!B2=160, Sources!B3=200, Sources!B4=40 | Sources!B1 | Check that both are in the same unit
        Measures!C6=£m                        | Prices!D2     | all other money must be in £m
        Settings!B11=DKK                      | Prices!D2     | enter the rate of exchange
        Prices!D3=-60                         | Prices!D3     | income counts as a cost
        Prices!C5=closing                     | Plants!G6     | costs nothing to build
        Outlets!B2=, Outlets!C2=              | Outlets!A2    | any amount of waste at no cost
        Upgrades!D2=0%, Upgrades!B2=Avon      | Upgrades!A2   | changes nothing at Avon
        Plants!L4=2020                        | Plants!L4     | ended before the first Year, 2027
        Plants!K6=2036                        | Plants!K6     | Eden cannot be built
        Plants!L4=2028                        | Upgrades!G3   | stands still for 2 years (2029–2030)
        Plants!L1=Last yaer, Upgrades!F3=, Upgrades!G3=no | Plants!L1 | Did you mean 'Last year'?
        Years!C5=300%                         | Years!A5      | a year that no plan can serve in 'Today'
        """)
    void aWarning(String changes, String place, String words) {
        changed(dated(), changes).studyWarning(place, words);
    }

    @Test
    void anIslandThatTheOtherSheetSpellsDifferentlyIsPointedOutOnBoth() {
        assertThat(oneYear().set("Sources!E4", "Holme").read().problems())
                .extracting(
                        Sample::place,
                        problem -> problem.message().replaceAll(".*(Did you mean '\\w+'|no waste can get).*", "$1"))
                .containsExactly(
                        tuple("Sources!E4", "Did you mean 'Holm'"),
                        tuple("Plants!A5", "no waste can get"),
                        tuple("Plants!J5", "Did you mean 'Holme'"));
    }

    @Test
    void sourcesNeedARateOrRoutesAndRoutesNeedARateOrSources() {
        oneYear().without("Routes").clear("Settings!B4").fails("Sources!A1", "Enter a Haulage rate");
        oneYear().without("Sources").clear("Settings!B4").clear("Plants!J5").fails("Routes!A1", "there are no sources");
    }

    @Test
    void whatNeedsARateSaysSoWithoutOne() {
        pooled().set("Plants!J5", "Holm").studyWarning("Plants!J5", "moves between all plants for free");
        pooled().row("Settings!A4", "Longest haul | 50")
                .studyWarning("Settings!B4", "only the routes that a Haulage rate makes");
    }

    @Test
    void haulageDistanceNeedsADistanceOnEveryRoute() {
        changed(oneYear(), "Goals!B3=Haulage distance, Sources!C4=, Sources!D4=")
                .row("Routes!A3", "Holm town | Derwent | 2")
                .fails("Goals!B3", "the route from Holm town to Derwent has no distance");
        pooled().row("Settings!A4", "Trade-off | Haulage distance; NOx")
                .fails("Settings!B4", "the study has no routes");
    }

    @Test
    void aSheetForFlowsUnderAnotherNameIsPointedOut() {
        Sample sample = oneYear();
        sample.workbook.setSheetName(sample.workbook.getSheetIndex("Outlets"), "Outlet");

        sample.fails("Outlet", "Did you mean 'Outlets'?");
    }

    @Test
    void tooManyRoutesAreRefusedWithTheLimit() {
        crowded(400).fails("Settings!B4", "more than the limit of 150,000 routes. Enter a Longest haul");
    }

    @Test
    void soAreTooManyRoutesTimesRows() {
        crowded(320)
                .sheet("Years", "Year", "2027", "2028", "2029", "2030", "2031")
                .fails(
                        "Years!A2",
                        "5 rows of years with 102,400 routes in each, and the limit for the two multiplied is 500,000");
    }

    private static Sample crowded(int plants) {
        Sample sample = pooled().row("Settings!A4", "Haulage rate | 0.2");
        for (int plant = 0; plant < plants; plant++) {
            sample.row(
                    "Plants!A" + (plant + 2),
                    "P" + plant + " | 100 | 150 | 60 | 12 | 400 | operating | 55." + (100 + plant) + " | 10");
        }
        return sample;
    }
}
