package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.workbook.FlowSamples.changed;
import static org.plantscope.workbook.FlowSamples.withFutures;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.study.Commitment;
import org.plantscope.study.Commitment.Action;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Year;

class CommitmentsSheetTest {
    private static final String HEADER = "Plant | Action | Not before | By | Scenario";
    private static final OptionalInt NONE = OptionalInt.empty();

    private static Commitment closing(String plant, OptionalInt notBefore, OptionalInt by) {
        return new Commitment(plant, Action.CLOSE, Optional.empty(), notBefore, by);
    }

    private static List<Commitment> ofFirst(Study study) {
        return study.scenarios().get(0).commitments();
    }

    @Test
    void eachScenarioGetsItsOwnAndEveryYearStartsARowForAll() {
        Study study = withFutures().study();

        assertThat(study.scenarios().get(2).commitments())
                .containsExactly(
                        closing("Avon", OptionalInt.of(2030), NONE),
                        closing("Brent", OptionalInt.of(2030), NONE),
                        new Commitment(
                                "Brent",
                                Action.UPGRADE,
                                Optional.of("Catalyst"),
                                OptionalInt.of(2029),
                                OptionalInt.of(2032)),
                        new Commitment("Eden", Action.BUILD, Optional.empty(), OptionalInt.of(Commitment.NEVER), NONE));
        assertThat(study.scenarios())
                .extracting(scenario -> scenario.commitments().size())
                .containsExactly(3, 2, 4);
        assertThat(study.scenarios()).extracting(Scenario::otherChanges).containsExactly(true, true, false);
        assertThat(study.scenarios().get(0).years())
                .allMatch(year -> year.terms().commitments().isEmpty()
                        && year.terms().likelihood().isEmpty())
                .extracting(Year::first)
                .containsExactly(2027, 2028, 2029, 2030, 2031, 2032, 2033, 2035);
    }

    @Test
    void theStrictestOfSeveralRowsHoldsInAnyOrder() {
        String[] rows = {"Avon | close | 2028 | 2034", "avon | Closure | 2030", "Avon | close | | 2032 | Low"};

        assertThat(ofFirst(withFutures()
                        .sheet("Commitments", HEADER, rows[0], rows[1], rows[2])
                        .study()))
                .containsExactly(closing("Avon", OptionalInt.of(2030), OptionalInt.of(2032)))
                .isEqualTo(ofFirst(withFutures()
                        .sheet("Commitments", HEADER, rows[2], rows[1], rows[0])
                        .study()));
    }

    @Test
    void aByBeforeTheStudyIsNowAndOneAfterItIsDropped() {
        Study study = withFutures()
                .sheet(
                        "Commitments",
                        HEADER,
                        "Avon | close | | 2020",
                        "Brent | close | | 2036",
                        "Derwent | close | 2027 | now")
                .studyWarning("Commitments!D3", "after the last Year, 2035");

        assertThat(ofFirst(study))
                .containsExactly(
                        closing("Avon", NONE, OptionalInt.of(Commitment.NOW)),
                        closing("Derwent", OptionalInt.of(2027), OptionalInt.of(Commitment.NOW)));
    }

    @Test
    void aNotBeforeAfterTheStudyHoldsThroughoutIt() {
        assertThat(ofFirst(withFutures().set("Commitments!C2", 2300).studyWarning("Commitments!C2", "'never'")))
                .contains(closing("Avon", OptionalInt.of(2300), NONE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            Avonn | close | 2030            # A5 # Did you mean 'Avon'?
            all | close | 2030              # A5 # Enter the plants
            Avon; Brent | Catalist | 2030   # B5 # Did you mean 'Catalyst'?
            Derwent | Catalyst | 2030       # B5 # list the work for this plant on Upgrades
            Avon | | 2030                   # B5 # is blank
            Avon | build | 2030             # B5 # exists already
            Eden | close | never            # B5 # is a candidate
            Derwent | close                 # B5 # does not say when
            Derwent | close | soon          # C5 # or 'never'
            Derwent | close | now           # C5 # or 'never'
            Derwent | close | | never       # D5 # or 'now'
            Derwent | close | | 30          # D5 # calendar year
            Derwent | close | 2032 | 2031   # D5 # Commitments!C5 rules it out before 2032
            Derwent | close | never | 2031  # D5 # Commitments!C5 rules it out
            Avon | close | | now | High     # D5 # Commitments!C2 rules it out before 2030
            Eden | build | | 2030 | High    # D5 # First year on Plants is 2031
            Colne | New line | 2029 | 2030  # D5 # life ends in 2027
            Avon | close | 2031 | | Hihg    # E5 # Did you mean 'High'?
            """)
    void aBadRowIsRefusedAtItsCell(String row, String cell, String words) {
        withFutures().row("Commitments!A5", row).fails("Commitments!" + cell, words);
    }

    @Test
    void workMayBeDueInTheYearAfterTheLifeThatItLengthens() {
        assertThat(ofFirst(withFutures()
                        .row("Commitments!A5", "Colne | New line | 2028 | 2030")
                        .study()))
                .hasSize(4);
    }

    @Test
    void twoUpgradesMayBeDueAtOnePlantOnlyInDifferentScenarios() {
        Sample sample = withFutures()
                .row("Upgrades!A4", "Filter | Brent | 1000000 | -10%")
                .row("Commitments!A5", "Brent | Filter | | now | Low");

        assertThat(ofFirst(sample.study())).hasSize(4);
        sample.clear("Commitments!E5").fails("Commitments!D5", "at most one upgrade");
    }

    @Test
    void withoutYearsOnlyNowAndNeverAreAllowed() {
        Sample sample =
                FlowSamples.oneYear().sheet("Commitments", HEADER, "Avon | close | never", "Brent | close | | now");

        assertThat(ofFirst(sample.study()))
                .containsExactly(
                        closing("Avon", OptionalInt.of(Commitment.NEVER), NONE),
                        closing("Brent", NONE, OptionalInt.of(Commitment.NOW)));
        sample.set("Commitments!C3", "never").fails("Commitments!D3", "rules it out");
        sample.set("Commitments!C3", 2030).fails("Commitments!C3", "Years sheet");
    }

    @Test
    void anUpgradeMayBeCalledCloseUntilACommitmentCouldMeanEither() {
        assertThat(FlowSamples.dated().set("Upgrades!A2", "close").study().flows())
                .isPresent();
        changed(withFutures(), "Upgrades!A2=close, Commitments!A3=Colne, Commitments!B3=close")
                .fails("Commitments!B2", "Rename the upgrade");
    }

    @Test
    void withoutFlowsTheListIsPointedOutAndChangesNothing() {
        assertThat(Sample.full()
                        .sheet("Commitments", HEADER, "Avon | close | never")
                        .studyWarning("Commitments!A1", "Waste treated"))
                .isEqualTo(Sample.full().study());
    }

    @Test
    void aSheetWithOnlyByIsReadButAMemoOfThatNameIsLeftAlone() {
        Study plain = FlowSamples.dated().study();

        assertThat(ofFirst(FlowSamples.dated()
                        .sheet("Commitments", "Plant | Action | By", "Avon | Catalyst | 2029")
                        .study()))
                .hasSize(1);
        assertThat(FlowSamples.dated()
                        .sheet("Commitments", "Plant | Promise | By", "Avon | Open day | 2029")
                        .study())
                .isEqualTo(plain);
        assertThat(FlowSamples.dated()
                        .sheet(
                                "Commitments",
                                "Plant | Action | By",
                                "Avon | Paint the gate | 2029",
                                "Brent | close | the board")
                        .studyWarning("Commitments!A1", "taken for your own"))
                .isEqualTo(plain);
    }

    @Test
    void datesUnderAnUnknownHeaderAreAnErrorWhereThePlantsAndActionsAreOurs() {
        for (String header : List.of("Plant | Action | Soonest", "Plant | Action | Soonest | By")) {
            FlowSamples.dated()
                    .sheet("Commitments", header, "Avon | close | 2030", "Avon | Catalyst | 2029")
                    .fails("Commitments!C1", "'Not before'");
        }
        FlowSamples.dated()
                .sheet("Commitments", "Plant | Action", "Avon | close")
                .fails("Commitments!B2", "when");
        for (String memo : List.of("Avon | Paint the gate | 2029", "Head office | close | 2029")) {
            assertThat(FlowSamples.dated()
                            .sheet("Commitments", "Plant | Action | Soonest", memo)
                            .studyWarning("Commitments!A1", "taken for your own"))
                    .isEqualTo(FlowSamples.dated().study());
        }
    }

    @Test
    void earliestAndDeadlineAreReadButDoNotMakeAMemoOurs() {
        assertThat(ofFirst(FlowSamples.dated()
                        .sheet("Commitments", "Plant | Action | Earliest | Deadline", "Avon | close | 2029 | 2030")
                        .study()))
                .containsExactly(closing("Avon", OptionalInt.of(2029), OptionalInt.of(2030)));
        FlowSamples.dated()
                .sheet("Commitments", "Plant | Action | Earliest", "Avon | Paint the gate | 2029")
                .studyWarning("Commitments!A1", "taken for your own");
    }

    @Test
    void aMisspeltSheetOrHeaderIsNotPassedOverInSilence() {
        FlowSamples.dated()
                .sheet("Commitment", HEADER, "Avon | close | 2030")
                .studyWarning("Commitment", "rename it to 'Commitments'");
        withFutures().set("Commitments!C1", "Not befor").fails("Commitments!C1", "Did you mean 'Not before'?");
    }
}
