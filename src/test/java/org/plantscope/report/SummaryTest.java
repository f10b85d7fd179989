package org.plantscope.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.report.MadeUp.atMost;
import static org.plantscope.report.MadeUp.clean;
import static org.plantscope.report.MadeUp.fourPlants;
import static org.plantscope.report.MadeUp.needing;
import static org.plantscope.report.MadeUp.plant;
import static org.plantscope.report.MadeUp.solved;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.words.AskedWords;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.study.Aim;
import org.plantscope.study.Aspect;
import org.plantscope.study.Goal;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;

class SummaryTest {
    private static final String UNPLACED = "The closed plants' waste is not placed, so what it would emit elsewhere is"
            + " not counted. With them goes 50% of Waste (200 t). Per unit of Power, NOx falls by 50%. To place that waste, name"
            + " Waste treated and Waste capacity on the Settings sheet.";

    private static List<String> of(Study study) {
        return Summary.sentences(solved(study));
    }

    @Test
    void aStudyWithoutScenariosSpeaksOnlyOfScores() {
        assertThat(of(fourPlants()))
                .containsExactly(
                        "1 of the 4 plants is efficient, with a strict efficiency of 1: Ash. Dale scores lowest, at 0.22.",
                        "Cedar has an efficiency of 1 only because no blend of other plants pollutes in the same way. Go by strict efficiency.",
                        "For a plan of which plants to keep, add a goal on the Goals sheet and send the workbook again.");
    }

    @Test
    void oneScenarioIsAnsweredInFull() {
        assertThat(of(fourPlants(clean("Base"))))
                .startsWith(
                        "The scenario \"Base\" keeps 2 of the 4 plants open. It closes Cedar and Dale.",
                        "Against today's fleet, it keeps 60% of Power and cuts NOx by 70%.",
                        "It meets 1 of 2 goals, and misses Model plant by 25%.",
                        UNPLACED,
                        "Each of these changes is firm (your goals and rules leave no choice).",
                        "One of the closest calls: Closing Birch would raise the miss on Less NOx from 0% to 33% (NOx from 30 to 40 t), and the whole goal miss from 25% to 58%. That plan also keeps Cedar open.",
                        "A benchmark goal describes the best blend of open plants, not what the fleet emits.");
    }

    @Test
    void severalScenariosGiveWhatTheyHaveInCommon() {
        assertThat(of(fourPlants(atMost("Four", 4), atMost("Three", 3), atMost("Two", 2), needing("Too much", 999, 4))))
                .containsSubsequence(
                        "The scenario that is best on the goals, \"Four\", keeps all 4 plants open.",
                        "3 of the 4 scenarios have a plan, with 2 to 4 plants open.",
                        "2 of today's 4 plants stay open in every plan; Dale closes most often, in 2 of 3 plans.",
                        "Across the plans, every closure is on merit: the goals allow either, so the fewest changes and then the ranking decide.",
                        "\"Too much\" is impossible. Its sheet says which rules conflict.")
                .anyMatch(sentence -> sentence.startsWith("In \"Three\": The closed plant"));
    }

    @Test
    void severalScenariosSayWhetherTheirGoalsAreMet() {
        assertThat(of(fourPlants(clean("Clean"), atMost("Two", 2))))
                .contains(
                        "1 of 2 plans meets every goal: \"Two\".",
                        "The largest goal miss is on Model plant in \"Clean\", by 25%.");

        Scenario met = MadeUp.scenario("Met", 1, 4, clean("").goals().subList(0, 1), List.of());
        assertThat(of(fourPlants(met, atMost("Two", 2)))).contains("Every plan meets every goal.");
    }

    @Test
    void plantsThatGetTooLittleWasteAreSaidToCountInFull() {
        Scenario three = MadeUp.scenario("Three", 3, 3, List.of(), List.of());
        Scenario four = MadeUp.scenario("Four", 4, 4, List.of(), List.of());
        String fullLoad = " Totals, goals and thresholds still count every open plant at its full figures.";

        assertThat(of(MadeUp.withHaulage(fourPlants(four))))
                .anySatisfy(sentence -> assertThat(sentence)
                        .endsWith("2 plants get less waste than they need: 30% of the open plants' demand is not met,"
                                + " and Dale gets none." + fullLoad));
        assertThat(of(MadeUp.withHaulage(fourPlants(atMost("Two", 2), three, four))))
                .contains("In 2 of 3 plans, some plants get less waste than they need. \"Four\" lacks most: 30% of the"
                        + " open plants' demand is not met, and Dale gets none." + fullLoad);
    }

    @Test
    void aScenarioIsIntroducedByWhatSetsItApart() {
        List<Scenario> all = List.of(needing("Less", 150, 3), needing("More", 200, 3));

        assertThat(new AskedWords(all).of(all.get(1)).text())
                .isEqualTo("Asked for: at most 3 plants open; Enough power at least 200 MWh.");
        assertThat(new AskedWords(all.subList(1, 2)).of(all.get(1)).text())
                .isEqualTo("Asked for: at most 3 plants open.");
    }

    @Test
    void anImpossibleScenarioNamesItsRulesAndARemedy() {
        List<String> sentences = of(fourPlants(needing("Base", 200, 2)));

        assertThat(sentences.get(0))
                .startsWith("The scenario \"Base\" is impossible: the rules ")
                .contains("Max plants", "Enough power", " conflict.");
        assertThat(sentences.get(1)).contains("180");
    }

    @Test
    void whenAllAreImpossibleNoPlanIsClaimed() {
        assertThat(of(fourPlants(needing("A", 999, 4), needing("B", 200, 2))))
                .startsWith(
                        "Neither of the 2 scenarios has a plan.",
                        "\"A\" and \"B\" are impossible. Their sheets say which rules conflict.");
    }

    @Test
    void runningOutOfTimeIsNeverCalledImpossibleOrBest() {
        String text =
                String.join("\n", Summary.sentences(MadeUp.outOfTime(solved(fourPlants(clean("A"), clean("B"))))));

        assertThat(text)
                .contains("The only scenario with a plan, \"A\",", "not checked")
                .contains("\"A\" has a plan that meets every rule, but time ran out", "\"B\" ran out of time")
                .doesNotContain("impossible", "optimal");
    }

    @Test
    void aBuiltCandidateIsNotCountedAmongTodaysPlantsAndARiseIsNotCalledACut() {
        assertThat(of(MadeUp.withCandidate(fourPlants(needing("Grow", 400, 5)), 150, 5)))
                .startsWith(
                        "The scenario \"Grow\" keeps all 4 plants open. It builds Elm.",
                        "Against today's fleet, it raises Power by 50%, but raises NOx by 5%.");
    }

    @Test
    void candidatesAreCountedOverThePlans() {
        assertThat(of(MadeUp.withCandidate(fourPlants(needing("Grow", 400, 5), atMost("Stay", 5)), 150, 5)))
                .contains("No plan closes a plant.", "The candidate Elm is built in 1 of 2 plans.");
    }

    @Test
    void aPlantWithoutAScoreIsNamed() {
        assertThat(of(MadeUp.study(List.of(plant("Ash", 100, 10, 90), plant("Idle", 0, 0, 0)))))
                .contains("Idle could not be scored. The Scores sheet says why.");
    }

    @Test
    void twoHundredScenariosStillGiveAFewShortSentences() {
        Results one = solved(fourPlants(needing("Too much", 999, 4)));

        assertThat(Summary.sentences(MadeUp.withScenarios(
                        one, Collections.nCopies(200, one.scenarios().get(0)))))
                .hasSizeLessThan(6)
                .anyMatch(sentence -> sentence.contains("and 197 more are impossible"))
                .allMatch(sentence -> sentence.length() < 200);
    }

    @Test
    void nearlyEverythingIsNotRoundedToEverything() {
        assertThat(Phrases.share(0.9991)).isEqualTo("nearly 100%");
        assertThat(Phrases.score(0.9996)).isEqualTo("0.9996");
    }

    @Test
    void whereTheRankingDecidesTheClosestCallsAreAtItsEdge() {
        assertThat(Written.of(solved(MadeUp.study(MadeUp.fleet(6), MadeUp.atMost("Four", 4))))
                        .rows("Summary"))
                .contains(
                        "For 6 plants, the opposite decision would do as well on your goals and rules. Of those, the"
                                + " lowest-ranked that is open is Plant 4 (rank 4), and the highest-ranked that is not open is Plant 3 (rank 5).");
    }

    @Test
    void aGoalWithoutATargetIsReachedAndNeverMet() {
        Goal most = new Goal("Most power", MadeUp.POWER, Aim.MOST, 0, Goal.Scope.TOTAL, 1, Aspect.SOCIAL, 1);
        Results results = solved(fourPlants(MadeUp.scenario("Two", 1, 2, List.of(most), List.of())));
        assertThat(Summary.sentences(results))
                .contains("The plan's Power is 180 MWh, the most that your rules allow.")
                .noneMatch(sentence -> sentence.contains("meets"));
        assertThat(Written.of(results).rows("Summary"))
                .contains(
                        "Scenario | Status | Plants open | Closed | Most power (MWh)",
                        "Today | 300 | 100",
                        "This plan | 180 | 30",
                        "Change | -40.0% | -70.0%")
                .as("one swap is one call")
                .containsSequence(
                        "The closest calls",
                        "Closing Birch would lower Power by 10 MWh. That plan also keeps Cedar open.",
                        "Closing Ash would lower Power by 30 MWh. That plan also keeps Cedar open.",
                        "Keeping Dale open would lower Power by 30 MWh. That plan also closes Birch.");
    }
}
