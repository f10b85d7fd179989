package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.study.Problem;

class ProblemsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Plants!D3     |               |               | is blank. Enter NOx for Brent, or set its Status to 'leave out'.
            Plants!D3     | n/a           |               | Plants!D3 holds 'n/a'. Enter NOx for Brent
            Plants!D3     | -             |               | Enter NOx for Brent
            Plants!D3     | -240          |               | Only a measure with the role 'other' can be negative
            Plants!D3     | <0.1          |               | That is a limit, not a figure
            Plants!D3     | 240 kg        |               | Type the number alone, in t.
            Plants!D3     | 24%           |               | NOx is in t, not per cent
            Plants!F3     | -2500000      |               | As Transport budget it cannot be negative
            Plants!F3     | $2,500,000    |               | The rest of its column is in £
            Plants!G3     | keep opne     |               | Did you mean 'keep open'?
            Plants!G1     | Staus         |               | Did you mean 'Status'?
            Plants!D1     | NOz           | Measures!A4   | Did you mean 'NOz'?
            Plants!H1     | nox           |               | a second column for 'NOx', after D1
            Measures!B2   | other         | Measures!B1   | no 'input'
            Measures!B3   | other         | Measures!B1   | no 'good output'
            Measures!B4   | emision       |               | Did you mean 'emission'?
            Measures!B4   |               |               | choose 'input', 'good output', 'emission' or 'other'
            Measures!B2   | input?        |               | a suggested role for Waste
            Goals!B2      | NO2           |               | Did you mean 'NOx'?
            Goals!C2      | <             |               | choose 'at most', 'at least', 'exactly', 'least'
            Goals!D2      |               |               | Enter a number as Target
            Goals!D2      | 90%           |               | NOx is in t, not per cent
            Goals!E2      | average       |               | choose 'benchmark' or 'total'
            Goals!F2      | -1            |               | It cannot be negative
            Goals!H3      | 1.5           |               | Enter a whole number of 1 or more as Priority
            Goals!F1      | Wieght        |               | Did you mean 'Weight'?
            Goals!A3      | Close         |               | The Scenarios sheet has a column of its own by that name
            Thresholds!A3 | best BLEND    |               | So does Goals!A3
            Thresholds!D2 | exactly       |               | choose 'at least' or 'at most'
            Scenarios!A3  | today         |               | So does Scenarios!A2
            Scenarios!A3  |               |               | Enter the name of the scenario
            Scenarios!B3  | 2.5           |               | whole number
            Scenarios!B2  | 0             |               | whole number of 1 or more
            Scenarios!C3  | 4             |               | Min plants is above Max plants (3)
            Scenarios!D3  | Avon; Bernt   |               | Did you mean 'Brent'?
            Scenarios!D3  | Avon, Brent   |               | Put ';' between
            Scenarios!E3  | avon          |               | also keeps open
            Scenarios!G3  |               |               | Give all three weights or none: enter Financial weight
            Scenarios!G3  | 25%           | Scenarios!F3  | all the weights with a % sign
            Scenarios!I1  | Clean airs    |               | Did you mean 'Clean air'?
            Scenarios!I1  | SO2 cap       |               | is not a goal, a threshold or a column
            Scenarios!B1  | Max plant     |               | Did you mean 'Max plants'?
            Scenarios!I3  | tight         |               | this scenario's number for Clean air
            Sources!B2    | -1            |               | It cannot be negative
            Routes!A2     | Nort          |               | Did you mean 'North'?
            Routes!B2     | Avonn         |               | Did you mean 'Avon'?
            Routes!B3     | Avon          | Routes!A3     | a second route from North to Avon, after row 2
            Routes!C3     |               |               | Enter a number of 0 or more as Cost per unit
            Routes!E2     | 200000        |               | Min is above Max (150,000)
            Settings!A2   | Return to scale |             | Did you mean 'Returns to scale'?
            Settings!B2   | varible       |               | Did you mean 'variable'?
            Settings!B3   | averge        |               | Did you mean 'average'?
            Settings!B4   |               |               | enter as Waste demand
            Settings!B7   | 0             |               | Enter the seconds
            Settings!B8   | radial; super |               | names 'super'
            Settings!B9   | 0.05          |               | could mean 5% or 0.05%
            Settings!B9   | 100           |               | a percentage below 100
            Settings!A7   | Social weight | Settings!B7   | enter Environmental weight and Financial weight too
            Settings!A7   | Period        | Settings!B7   | no plant has a Period
            Settings!A7   | Shortfall penalty |           | It is also set in Settings!B6
            """)
    void oneWrongCellGivesOneErrorWithItsPlaceAndRemedy(String cell, String typed, String place, String words) {
        Sample sample = Sample.full().clear(cell);
        if (typed != null) {
            sample.row(cell, typed);
        }
        sample.fails(place == null ? cell : place, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Plants!D3     | 240500      |             | 1,000 times more than is usual for NOx
            Plants!C3     | 190         |             | 1,000 times less than is usual for Power
            Plants!G1     | Decision    |             | heads a column of statuses
            Plants!D1     | NOx (kg)    |             | says 'kg', but the Measures sheet has NOx in 't'
            Thresholds!E3 | 0.86        |             | check that it is not 100 times off
            Goals!F1      | Importance  |             | is not a column of the Goals sheet
            Settings!A7   | Prepared by |             | is not a setting, so it was not used
            Scenarios!L3  | 7           |             | in a column with no header
            """)
    void whatMayBeMeantIsUsedWithAWarning(String cell, String typed, String place, String words) {
        Sample.full().row(cell, typed).studyWarning(place == null ? cell : place, words);
    }

    @Test
    void everyProblemIsReportedAtOnceInReadingOrder() {
        List<Problem> problems = Sample.full()
                .clear("Plants!D2")
                .set("Plants!B5", -1)
                .row("Plants!A7", "AVON | 150000 | 70000 | 99 | 80 | 950000")
                .set("Goals!C3", "more")
                .set("Scenarios!C3", 9)
                .set("Routes!A6", "West")
                .read()
                .problems();
        assertThat(problems)
                .extracting(Sample::place)
                .containsExactly("Plants!D2", "Plants!B5", "Plants!A7", "Goals!C3", "Scenarios!C3", "Routes!A6");
    }

    @Test
    void aMissingColumnOrSheetIsReportedOnceAndNotForEveryRow() {
        Sample.full().set("Goals!E1", "Notes").fails("Goals!A1", "lacks 'Applies to'");
        Sample.full().without("Measures").fails("Measures", "no sheet named 'Measures'");
        Sample.full().without("Plants").fails("Plants", "no sheet named 'Plants'");
        Sample.full().without("Sources").fails("Routes!A1", "there are no sources");
    }

    @Test
    void aMisnamedSheetIsNeverPassedOver() {
        Sample misspelt = Sample.full();
        misspelt.workbook.setSheetName(2, "Gaols");
        misspelt.fails("Gaols", "Did you mean 'Goals'?");

        Sample setAside = Sample.full();
        setAside.workbook.setSheetName(4, "Last year");
        setAside.studyWarning("Last year", "looks like a Scenarios sheet, but was not used");
    }

    @Test
    void aSlipInAGroupNameDoesNotTurnEitherIntoBoth() {
        assertThat(Sample.full().set("Thresholds!F3", "suply").read().problems())
                .allMatch(Problem::isError)
                .anyMatch(problem -> problem.message().contains("Did you mean 'supply'?"));
        assertThat(Sample.full()
                        .set("Thresholds!F2", "none", "none")
                        .study()
                        .scenarios()
                        .get(0)
                        .thresholds())
                .allMatch(threshold -> threshold.group().isEmpty());
    }

    @Test
    void aGoalInAnotherUnitThanItsMeasureIsPointedOut() {
        Sample.full().set("Goals!I1", "Unit", "kg", "MWh").studyWarning("Goals!I2", "says 'kg'");
    }

    @Test
    void aPlantThatIsSmallInEveryWayIsNotASlip() {
        assertThat(Sample.scoresOnly()
                        .row("Plants!A7", "Pilot | 200 | 110 | 0.15 | 80 | 900000")
                        .study()
                        .plants())
                .hasSize(6);
    }

    @Test
    void aLeftOutPlantCannotBeKeptOpen() {
        assertThat(Sample.full()
                        .set("Plants!G2", "leave out")
                        .read()
                        .problems()
                        .get(0)
                        .message())
                .startsWith("Scenarios!D3 names 'Avon', which is left out.");
    }

    @Test
    void aFloodOfErrorsIsCutShortAndCounted() {
        Object[] names = IntStream.range(0, 300).mapToObj(i -> "Plant " + i).toArray();
        Sample sample = Sample.scoresOnly().set("Plants!A7", names);
        IntStream.range(7, 307).forEach(row -> sample.row("Plants!B" + row, "5 lb | 5 lb | 5 lb | 5 lb | 5 lb"));
        List<Problem> problems = sample.read().problems();
        assertThat(problems).hasSize(1001);
        assertThat(problems.get(1000).message()).contains("500 more errors");
    }
}
