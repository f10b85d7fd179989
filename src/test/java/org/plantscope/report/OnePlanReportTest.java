package org.plantscope.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plantscope.testing.ThreeFutures.DECIDING_AGAIN;
import static org.plantscope.testing.ThreeFutures.SETTINGS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.plantscope.analysis.Results;
import org.plantscope.jobs.Answer;
import org.plantscope.jobs.Verdict;
import org.plantscope.selection.Gap;
import org.plantscope.selection.OnePlan;
import org.plantscope.selection.PlanStatus;
import org.plantscope.testing.Answers;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.testing.OpenXml;
import org.plantscope.testing.ThreeFutures;
import org.plantscope.workbook.internal.sheets.tryit.Switching;

/** The figures are worked out in {@link ThreeFutures}. */
class OnePlanReportTest {
    private static final String SHEET = "One plan";

    record Run(Answer answer, JsonNode json, Written written) {
        static Run of(Map<String, String> changed) throws Exception {
            return of(ThreeFutures.with(changed));
        }

        static Run of(byte[] sent) throws Exception {
            Answer answer = Answers.to(sent);
            assertThat(answer.verdict()).as("%s", answer.problems()).isEqualTo(Verdict.DONE);
            return new Run(answer, new ObjectMapper().readTree(answer.json()), Written.read(answer.workbook()));
        }

        void has(String path, double expected) {
            assertThat(json.at(path).isNumber()).as(path).isTrue();
            assertThat(json.at(path).asDouble()).as(path).isCloseTo(expected, within(0.01));
        }

        String text(String sheet) {
            return String.join("\n", written.rows(sheet));
        }

        String message() {
            return String.join("\n", answer.summary());
        }
    }

    @Test
    void theJsonHasThePlanItsTestsAndBothValues() throws Exception {
        Run run = Run.of(Map.of());
        JsonNode across = run.json.get("acrossFutures");

        assertThat(run.json.at("/leading/scenario").asText()).isEqualTo("One plan");
        assertThat(run.json.at("/leading/because").asText()).isEqualTo("futures");
        assertThat(across.get("status").asText()).isEqualTo("optimal");
        assertThat(across.get("planFor").asText()).isEqualTo("average");
        assertThat(across.at("/stages/0/goal").asText()).isEqualTo("Cheap");
        Map.of(
                        "stages/0/mean",
                        4250,
                        "stages/0/worst",
                        4800,
                        "stages/0/regret",
                        1200,
                        "saving/mean",
                        2950,
                        "saving/worst",
                        2400,
                        "futures/0/netCost",
                        3800,
                        "valueOfKnowing",
                        800,
                        "valueOfWaiting",
                        550)
                .forEach((path, figure) -> run.has("/acrossFutures/" + path, figure));
        run.has("/acrossFutures/changes", 1.75);
        run.has("/acrossFutures/futures/1/likelihood", 0.5);
        assertThat(across.get("tests"))
                .hasSize(6)
                .allMatch(test -> test.has("results") == test.get("possible").asBoolean());
        assertThat(across.get("tests"))
                .filteredOn(test -> !test.get("possible").asBoolean())
                .hasSize(2)
                .allSatisfy(test -> {
                    assertThat(test.get("future").asText()).isEqualTo("High");
                    assertThat(test.at("/shortfalls/0/year").asInt()).isEqualTo(2032);
                    assertThat(test.at("/shortfalls/0/unplaced").asDouble()).isCloseTo(40, within(1e-4));
                });
    }

    @Test
    void theFirstPageGivesTheStepsAndTheMeanBesideTheWorst() throws Exception {
        Run run = Run.of(Map.of());

        assertThat(run.message())
                .contains(
                        "recommended",
                        "Close Cedar now.",
                        "Decide on Ash in time for 2032: close it if waste is Low, and keep it running if Central or High.",
                        "£4,250",
                        "£4,800",
                        "£2,950",
                        "£2,400",
                        "40 t with nowhere to go in 2032 if waste is High");
        for (String sheet : List.of("Summary", SHEET)) {
            assertThat(run.written.rows(sheet))
                    .contains(
                            "Weighted mean | 4,250 | 2,950 | 2.5",
                            "Made for Central | 3,000 | 3,000 | 40 t short in 2032 | fails",
                            "One plan | 3,800 | 4,200 | 4,800 | 4,250",
                            "Birch | Central | as above | closed");
            assertThat(run.text(sheet)).contains("worth at most £800", "is worth £550");
        }
        assertThat(run.written.rows(SHEET))
                .filteredOn(row -> row.startsWith("Cedar | open |"))
                .hasSize(1);
        assertThat(run.text("Central")).contains("for Central alone");
        assertThat(run.text("Try it")).contains("the likeliest future, Central");
        assertThat(run.written.rows("Comparison"))
                .anyMatch(row -> row.startsWith("Birch") && row.contains("decide in time for 2032"));
    }

    @Test
    void withoutDecideAgainInEverythingIsDecidedNow() throws Exception {
        Run run = Run.of(Map.of("Settings", SETTINGS));

        run.has("/acrossFutures/stages/0/mean", 4800);
        assertThat(run.text(SHEET)).contains("Close Cedar now.").doesNotContain("Decide on", "aiting");
    }

    @Test
    void futuresThatDifferInPricesAreNotCalledWaste() throws Exception {
        Run run = Run.of(Map.of(
                "Settings",
                SETTINGS + "\nPlan for,worst case",
                "Years",
                "",
                "Scenarios",
                "Scenario,Likelihood,Waste to treat,Staff\nLow,25%,50%,1\nCentral,50%,100%,1\nHigh,25%,140%,2"));

        assertThat(run.message())
                .contains(
                        "best in the worst of the 3 futures", "£2,000 a year", "£3,200 at worst, if the future is High")
                .doesNotContain("waste is");
        assertThat(run.written.rows(SHEET))
                .contains("Made for Low | 600 | 50 t short | 90 t short | fails")
                .doesNotContain("Timeline");
    }

    @Test
    void aSavingSaysWhichYearsItLeavesOut() throws Exception {
        Run run = Run.of(Map.of("Plants", """
                Plant,Status,Waste,Capacity,Power,NOx,Upkeep
                Ash,,50,100,25,10,1000
                Birch,candidate,30,50,15,3,600
                Cedar,,50,50,10,8,800""", "Years", ThreeFutures.years("180%")));

        assertThat(run.message())
                .contains(
                        "Doing nothing has no room for the waste in 2032 if waste is High",
                        "and do not build it if Central");
        assertThat(run.written.rows("Summary"))
                .anyMatch(row -> row.startsWith("High | 25%") && row.endsWith("2030–2031"));
    }

    @Test
    void waitingMayBeWhatMakesAPlanPossible() throws Exception {
        Run run = Run.of(Map.of("Settings", DECIDING_AGAIN.replace("Minimum load,0%", "Minimum load,50%")));

        assertThat(run.json.at("/acrossFutures/needsWaiting").asBoolean()).isTrue();
        assertThat(run.json.get("acrossFutures").has("valueOfWaiting")).isFalse();
        assertThat(run.text(SHEET)).contains("Waiting until 2032 is what makes a plan possible");
    }

    @Test
    void identicalFuturesLeaveNothingToDecideOrToLearn() throws Exception {
        Run run = Run.of(Map.of("Years", "Year\n2030\n2032"));

        run.has("/acrossFutures/valueOfKnowing", 0);
        run.has("/acrossFutures/valueOfWaiting", 0);
        assertThat(run.text(SHEET))
                .contains("Nothing is left to decide for 2032", "forecast would be worth nothing", "is worth nothing");
    }

    @Test
    void missedTargetsAreNamedWithTheirFutures() throws Exception {
        Run run = Run.of(
                Map.of(
                        "Goals",
                        "Goal,Measure,Aim,Target,Applies to,Priority\nClean,NOx,at most,16,total,1\nCheap,Net cost,least,,total,2"));

        assertThat(run.message())
                .contains("It misses Clean if waste is High.", "It meets every target if waste is Low or Central.");
    }

    @Test
    void withoutOnePlanTheFirstPageSaysSoAndWhyAnotherLeads() throws Exception {
        Run run = Run.of(Map.of("Years", ThreeFutures.years("230%")));

        assertThat(run.json.at("/acrossFutures/status").asText()).isEqualTo("impossible");
        run.has("/acrossFutures/shortfalls/0/unplaced", 30);
        assertThat(run.answer.summary().get(0))
                .contains("No one plan", "30 t in 2032 if waste is High", "\"Low\" leads");
        assertThat(run.text("Summary")).doesNotContain("recommended");
        assertThat(run.written.rows(SHEET)).contains("What would work", "High | 2032 | 30.0");
        OpenXml.assertValid(run.answer.workbook());
    }

    @Test
    void aRemedyNamesTheFutureWhoseRuleMustChange() throws Exception {
        Run run = Run.of(Map.of("Scenarios", "Scenario,Likelihood,Max plants\nLow,25%,1\nCentral,50%,\nHigh,25%,"));

        assertThat(run.json.at("/acrossFutures/remedyEdits").findValuesAsText("scenario"))
                .contains("Low");
        assertThat(run.answer.summary().get(0)).contains("No one plan");
    }

    @Test
    void leastRegretHasItsColumnAndSavingsAreAgainstTheNamedYardstick() throws Exception {
        Run run = Run.of(Map.of(
                "Settings",
                DECIDING_AGAIN + "\nPlan for,least regret\nCompare with,Two",
                "Scenarios",
                "Scenario,Likelihood,Keep open\nLow,25%,\nCentral,50%,\nHigh,25%,\nTwo,,Ash; Birch"));

        assertThat(run.written.rows(SHEET)).contains("One plan | 3,800 | 4,200 | 4,800 | 4,250 | 1,200");
        assertThat(run.message()).contains("Against \"Two\" it saves £550 on average, but nothing if waste is High.");
        assertThat(run.text(SHEET)).containsOnlyOnce("\"Two\" is run without goals");
    }

    @Test
    void withoutGoalsOrPricesOnlyTheRulesAreTested() throws Exception {
        Run run = Run.of(Map.of("Goals", "", "Prices", ""));

        assertThat(run.message()).contains("meets your rules in the 3 futures", "Change nothing now.");
        assertThat(run.text(SHEET)).contains("meets the rules").doesNotContain("Net cost", "perfect forecast");
    }

    @Test
    void whatIsNotProvenOrServesAnEarlierGoalIsSaidToBeSo() {
        MadeUpFlows made = new MadeUpFlows();
        Results results = MadeUp.solved(made.with(
                made.scenario("Low", 0.6).withLikelihood(OptionalDouble.of(0.5)),
                made.scenario("High", 1).withLikelihood(OptionalDouble.of(0.5))));

        assertThat(saidOf(results, new OnePlan.Gain(0, false, OptionalInt.empty())))
                .contains("Of the plans found in the time", "a gap of 10%", "that is not proven");
        assertThat(saidOf(results, new OnePlan.Gain(0, true, OptionalInt.of(1))))
                .contains("helps to meet your goals at priority 1")
                .doesNotContain("worth nothing");
    }

    /** The Summary, had time run out with this as the value of knowing. */
    private static String saidOf(Results results, OnePlan.Gain knowing) {
        OnePlan plan = results.onePlan().orElseThrow();
        Optional<Gap> gap = Optional.of(
                new Gap("average Net cost", 100, 90, plan.mainStage().flatMap(OnePlan.Stage::goal)));
        OnePlan unproven = new OnePlan(
                PlanStatus.BEST_FOUND,
                plan.futures(),
                plan.stages(),
                gap,
                Optional.empty(),
                List.of(),
                plan.trials(),
                Optional.of(knowing),
                Optional.empty(),
                false);
        Results changed = new Results(
                results.study(),
                results.scores(),
                results.scenarios(),
                results.shareOpen(),
                List.of(),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                results.solver(),
                Optional.empty(),
                Optional.empty(),
                Optional.of(unproven));
        return String.join(" ", Summary.sentences(changed));
    }

    @Test
    void aNamedFutureLeadsWithAWarningOfWhereItFails() throws Exception {
        Run named = Run.of(Map.of("Settings", DECIDING_AGAIN + "\nRecommend,Central"));
        Run itself = Run.of(Map.of("Settings", DECIDING_AGAIN + "\nRecommend,One plan"));

        assertThat(named.message()).contains("The recommended scenario, \"Central\"", "40 t with nowhere to go");
        assertThat(named.text(SHEET)).contains("Close Cedar now.").doesNotContain("recommended");
        assertThat(itself.json.at("/leading/because").asText()).isEqualTo("named");
        assertThat(itself.message()).contains("Close Cedar now.").doesNotContain("has no plan");
    }

    @Test
    void aSwitchOnTryItHoldsInEveryFuture() throws Exception {
        byte[] first = Run.of(Map.of()).answer.workbook();
        Run kept = Run.of(Switching.withOpen(first, Set.of("Ash", "Birch")).orElseThrow());
        Run tooFew = Run.of(Switching.withOpen(first, Set.of("Birch")).orElseThrow());

        assertThat(kept.json.at("/scenarios/3/yourPlan/against").asText()).isEqualTo("One plan");
        assertThat(kept.written.rows("Your plan"))
                .contains("Central | 4,800 | 4,200 | 600", "High | 4,800 | 4,800 | 0");
        assertThat(kept.text("Your plan")).contains("Plants open, in the last year (weighted mean)");
        assertThat(kept.message()).contains("£300 more", "on average", "At worst");
        assertThat(kept.text("Summary")).contains("no decision changed");
        assertThat(tooFew.text("Your plan"))
                .contains("If the future is Low", "If the future is High")
                .doesNotContain("Net cost");
        OpenXml.assertValid(kept.answer.workbook());
    }

    @Test
    void aChangeToTheOnePlanAloneIsReported() throws Exception {
        Run run = Run.of(
                FilledTemplates.typedInto(Run.of(Map.of()).answer.workbook(), Map.of("Settings!B6", List.of(" "))));

        assertThat(run.text("Summary"))
                .contains(
                        "decisions changed in \"One plan\".",
                        "Ash was closed in 2032 (Low) or open (Central and High) and is now open");
    }

    @Test
    void twentyFuturesStillFitAcrossThePaper() throws Exception {
        StringBuilder scenarios = new StringBuilder("Scenario,Likelihood");
        StringBuilder years = new StringBuilder("Year,Waste to treat,Scenario\n2030,100%,");
        for (int share = 45; share <= 140; share += 5) {
            scenarios.append("\nWaste at %s,5%%".formatted(share));
            years.append("\n2032,%s%%,Waste at %1$s".formatted(share));
        }
        Run run = Run.of(Map.of("Scenarios", scenarios.toString(), "Years", years.toString()));

        assertThat(run.json.at("/acrossFutures/tests")).hasSize(380);
        assertThat(run.answer.summary()).allMatch(point -> point.length() < 600);
        assertThat(run.written.rows(SHEET))
                .allMatch(row -> row.split(" \\| ").length <= 6)
                .anyMatch(row -> row.startsWith("Made for Waste at 100 | 20 | 8 |"));
    }

    @Test
    void aScenarioShowsItsCommitmentsAndAStudyWithoutFuturesNothingElseThatIsNew() throws Exception {
        Run run = Run.of(Map.of(
                "Settings",
                SETTINGS,
                "Scenarios",
                "Scenario\nBase",
                "Years",
                "Year\n2030\n2032",
                "Commitments",
                "Plant,Action,Not before,By\nCedar,close,2032,\nBirch,close,,now"));

        assertThat(run.text("Base")).contains("do not close Cedar before 2032", "close Birch now");
        assertThat(run.json.has("acrossFutures")).isFalse();
        assertThat(run.written.sheetNames()).doesNotContain(SHEET);
        assertThat(run.text("Summary") + run.text("Base") + run.text("Try it")).doesNotContain("future");
    }
}
