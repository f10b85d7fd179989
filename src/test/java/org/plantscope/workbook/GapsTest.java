package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.study.Plant;
import org.plantscope.study.Problem;
import org.plantscope.study.Study;

/** One step at a time: roles first, then the gaps in the chosen columns. All figures are made up. */
class GapsTest {
    private final Sample sample = Sample.empty()
            .sheet(
                    "Plants",
                    "Plant | Waste | Power | NOx | Lead",
                    "Avon | 120 | 61 | 9 |",
                    "Brent | 340 | 190 | | <0.1",
                    "Cray | 90 | 41 | n/a |",
                    "Dart | 510 | 305 | <1 |",
                    "Eden | 200 | 125 | 11 |")
            .sheet(
                    "Measures",
                    "Measure | Role",
                    "Waste | input",
                    "Power | good output",
                    "NOx | emission",
                    "Lead | not used")
            .sheet("Settings", "Setting | Value", "Missing figures | ask");

    @Test
    void nothingButRolesIsAskedWhileOneIsUnconfirmed() {
        sample.set("Measures!B4", "emission?").fails("Measures!B4", "a suggested role for NOx");
    }

    @Test
    void aColumnsGapsAreOneProblemWithEveryCellMarked() {
        sample.fails(
                "Plants!D3",
                "Enter NOx in the 3 cells with no figure: D3 for Brent, D4 for Cray and D5 for Dart. To do without NOx, set"
                        + " its role to 'not used' on Measures. To leave out every plant that lacks a figure (3 of 5 plants), set"
                        + " Missing figures to 'leave out' in Settings!B2.");
        assertThat(sample.read().cellsToMark()).map(Problem::cell).containsExactly("D3", "D4", "D5");
    }

    @Test
    void oneCellLeavesOutThePlantsThatLackAFigureAndNamesThem() {
        Study study = sample.set("Settings!B2", "leave out")
                .studyWarning(
                        "Settings!B2",
                        "3 of 5 plants are left out of every score, total and plan: Brent, Cray and Dart.");

        assertThat(study.plants()).map(Plant::name).containsExactly("Avon", "Eden");
    }

    @Test
    void aFigureThatIsOnlyInDoubtIsStillAskedAbout() {
        Submission read =
                sample.set("Settings!B2", "leave out").set("Plants!D6", "11 kg").read();

        assertThat(read.problems())
                .filteredOn(Problem::isError)
                .map(Sample::place)
                .containsExactly("Plants!D6");
    }

    @Test
    void leavingOutEveryPlantIsRefused() {
        Submission read = sample.set("Settings!B2", "leave out")
                .set("Measures!B5", "emission")
                .read();

        assertThat(read.study()).isEmpty();
        assertThat(read.problems()).anyMatch(problem -> problem.message().contains("That would leave no plant"));
    }

    @Test
    void aMeasureThatIsNotUsedCannotBeAGoals() {
        sample.set("Measures!B4", "not used")
                .sheet("Goals", "Goal | Measure | Aim | Target | Applies to", "Clean | NOx | at most | 5 | total")
                .fails("Goals!B2", "which is 'not used' on the Measures sheet");
    }

    @Test
    void aRegistersOwnStatusIsAskedAboutOnce() {
        sample.set("Measures!B4", "not used")
                .set("Plants!F1", "Status", "Mothballed", "Mothballed", "operating", "Mothballed")
                .fails("Plants!F2", "as do 2 more cells under it");
    }

    @Test
    void deletingIsAdvisedOnlyForARowThatRepeatsEveryFigure() {
        sample.set("Measures!B4", "not used").set("Plants!A3", "Avon");
        assertThat(sample.read().problems())
                .singleElement()
                .matches(problem -> !problem.message().contains("delete"));

        sample.set("Plants!F1", "Jahr", 2023, 2024).fails("Plants!A3", "rename the column 'Jahr' to 'Period'");
        sample.row("Plants!B3", "120 | 61 | | | 2023").fails("Plants!A3", "delete the repeated row");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "North total | 460 | 251 | 1 | 2",
                "North total | 465 | 280 | 20 | 9",
                "Zwischensumme | 460 | 251",
                "北部計 | 460 | 251",
                "North total | 460 | 251 | 7 | 1"
            })
    void aSubtotalRowGetsOneVerdictOverBothTrips(String subtotal) {
        Submission first = Sample.empty()
                .sheet(
                        "Own",
                        "Plant | Waste | Power | Lead | Zinc",
                        "Avon | 120 | 61 | 3 | 8",
                        "Brent | 340 | 190 | 5 | 6",
                        subtotal,
                        "Cray | 90 | 41 | 4 | 7",
                        "Dart | 51 | 30 | 2 | 9")
                .read();
        Sample reply = Drafts.confirmed(Drafts.returned(first));
        Stream.of("Lead", "Zinc").forEach(metal -> Drafts.answer(reply, "Measures", metal, "not used"));
        Submission second = reply.read();

        List<String> verdicts = Stream.concat(first.problems().stream(), second.problems().stream())
                .map(Problem::message)
                .filter(message -> message.contains("totals"))
                .toList();
        assertThat(verdicts).hasSize(1);
        assertThat(second.study().orElseThrow().plants())
                .hasSize(verdicts.get(0).contains("left out") ? 4 : 5);
    }
}
