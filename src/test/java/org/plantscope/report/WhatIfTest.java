package org.plantscope.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.testing.FlowBuilder.CAPACITY;
import static org.plantscope.testing.FlowBuilder.NOX;
import static org.plantscope.testing.FlowBuilder.UPKEEP;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.apache.poi.ss.usermodel.Row;
import org.junit.jupiter.api.Test;
import org.plantscope.analysis.Analysis;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
import org.plantscope.report.internal.words.ClosestCalls;
import org.plantscope.report.internal.words.WorthWords;
import org.plantscope.selection.Decision;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Aim;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Choices;
import org.plantscope.study.Price;
import org.plantscope.study.Progress;
import org.plantscope.study.Scenario;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.testing.FlowBuilder;
import org.plantscope.testing.Studies;
import org.plantscope.testing.TriedSheet;

/** What is said of a plan other than the one that was found: every change behind its cost, and nothing that is not so. */
class WhatIfTest {
    private static final RunDetails RUN = new RunDetails("1", "Made up.xlsx", "", Instant.EPOCH);

    /** Of 150 t, Ash can take all once it is enlarged, which costs less than keeping Birch. */
    private static FlowBuilder fleet() {
        return new FlowBuilder()
                .plant("Ash", 90, 100, 90, 90, 10)
                .plant("Birch", 60, 100, 60, 120, 30)
                .upgrade("Third line", "Ash", 50, CAPACITY, 0.6)
                .price(UPKEEP, Price.Kind.COST, 1)
                .leastNetCost();
    }

    @Test
    void anotherPlantsUpgradeThatIsDroppedIsNamedEverywhere() throws IOException {
        Results results = switching(fleet().year(2030, 1).year(2031, 1), "Birch", true);
        String dropped = "no longer upgrades Ash (Third line, 2030)";
        JsonNode json = json(results);

        assertThat(json.get("summary").toString()).contains("keeps Birch open", "It also " + dropped);
        assertThat(String.join(" ", cells(results, "Your plan")))
                .contains(dropped, "upgraded 2030 (Third line)")
                .doesNotContain("keep their recommended dates");
        assertThat(json.at("/scenarios/1/decisions/0/reason").asText()).contains("chosen afresh");
        assertThat(json.at("/scenarios/0/decisions/1/ifReversed/sentence").asText())
                .endsWith("That plan also " + dropped + ".");
        assertThat(cells(results, "Summary")).anyMatch(text -> text.endsWith("That plan also " + dropped + "."));
    }

    @Test
    void aReasonThatQuotesAPriceNamesTheOtherChangesBehindIt() throws IOException {
        Results results = Studies.run(fleet().build());
        ScenarioResult result = results.scenarios().get(0);
        Decision birch = result.decisions().get(1);
        Sentence reason = new WorthWords(results.study(), result).reason(birch);

        assertThat(reason.text()).startsWith(birch.reason());
        assertThat(reason.values(Value.NameList.class)).containsExactly(Value.names(List.of("Ash (Third line)"), 3));
        assertThat(cells(results, result.scenario().name())).contains(reason.text());
    }

    @Test
    void aCandidateThatIsBuiltAndThenRetiredCountsAsBuilt() {
        Study study = new FlowBuilder()
                .plant("Ash", 90, 100, 90, 90, 10)
                .plant("Stopgap", Status.CANDIDATE, 60, 100, 60, 120, 30)
                .lastYear("Stopgap", 2030)
                .price(UPKEEP, Price.Kind.COST, 1)
                .leastNetCost()
                .year(2030, 1.5)
                .year(2031, 1)
                .build();
        Scenario first = study.scenarios().get(0);
        Results results = Studies.run(study.withScenarios(List.of(first, first.named("Again"))));

        assertThat(results.shareOpen()).containsEntry("Stopgap", 0.0);
        assertThat(Summary.sentences(results)).contains("The candidate Stopgap is built in every plan.");
    }

    @Test
    void aStepThatOnlyMovesIsGivenBothYears() throws IOException {
        FlowBuilder study = fleet().lastYear("Birch", 2030).year(2030, 1).year(2031, 1);

        assertThat(json(switching(study, "Birch", true)).at("/scenarios/1/lead").toString())
                .contains("closes Birch in 2031 instead of 2030", "upgrades Ash in 2031 instead of 2030")
                .doesNotContain("keeps");
    }

    @Test
    void aSwitchThatChangesNothingSaysSo() throws IOException {
        FlowBuilder study = fleet().lastYear("Birch", 2029).year(2030, 1).year(2031, 1);
        JsonNode yours = json(switching(study, "Birch", true)).at("/scenarios/1");

        assertThat(yours.get("lead").toString())
                .contains("Switching Birch changes nothing.", "costs the same")
                .doesNotContain("keeps");
        assertThat(yours.at("/decisions/1/reason").asText())
                .isEqualTo("As in the plan on which you made your switches.");
    }

    @Test
    void wasteWithNowhereToGoIsGivenForItsWorstYearAndMeetsNoGoal() throws IOException {
        Results results = switching(fleet().year(2030, 0.8).year(2031, 1.2), "Ash", false);

        assertThat(String.join(" ", cells(results, "Your plan")))
                .contains("20 t of waste with nowhere to go in 2030, and as much as 80 t in 2031.")
                .doesNotContain("Net cost", "proven best");
    }

    @Test
    void aReversalThatIsPricedInGoalMissNamesItsOtherChangesToo() throws IOException {
        FlowBuilder study = new FlowBuilder()
                .plant("Ash", 50, 100, 50, 50, 10)
                .plant("Birch", 50, 100, 50, 100, 30)
                .plantCount(1, 1)
                .goal(NOX, Aim.AT_MOST, 100);

        assertThat(json(Studies.run(study.build()))
                        .at("/scenarios/0/decisions/0/ifReversed/sentence")
                        .asText())
                .endsWith("That plan also keeps Birch open.");
    }

    @Test
    void aBrokenThresholdIsNotExcusedByAnEitherOrGroup() throws IOException {
        FlowBuilder study = fleet().threshold(upkeep("Staff cap", 20, Optional.empty()));
        assertThat(cells(switching(study, "Birch", true), "Your plan"))
                .contains("broken")
                .noneMatch(text -> text.contains("either-or") || text.contains("within the rules"));

        study.threshold(upkeep("Tight", 15, Optional.of("Staff"))).threshold(upkeep("Loose", 50, Optional.of("Staff")));
        assertThat(cells(switching(study, "Birch", true), "Your plan"))
                .containsOnlyOnce("broken", "does not", "holds")
                .noneMatch(text -> text.contains("within the rules"));
    }

    @Test
    void plansThatDifferOnlyInAnUpgradeDisagreeAboutThatPlant() {
        Study study = fleet().lists(Set.of(), Set.of("Birch")).build();
        Scenario much = study.scenarios().get(0);
        Scenario little = much.withWasteAndPrices(0.5, much.prices()).named("Less waste");

        assertThat(ClosestCalls.across(Studies.run(study.withScenarios(List.of(much, little)))))
                .map(Sentence::text)
                .contains("The plans disagree about Ash (upgraded in 1 of 2).");
    }

    private static Threshold upkeep(String name, double most, Optional<String> group) {
        return new Threshold(name, UPKEEP, Threshold.Scope.TOTAL, Aim.AT_MOST, most, group);
    }

    private static Results switching(FlowBuilder study, String plant, boolean open) {
        Choices choices = new Choices(Map.of(plant, open), Map.of(), OptionalInt.empty());
        return Analysis.run(study.build(), choices, Studies.SOLVERS, Progress.NONE, new Cancellation());
    }

    private static JsonNode json(Results results) throws IOException {
        return new ObjectMapper().readTree(ResultJson.of(results, List.of(), RUN));
    }

    private static List<String> cells(Results results, String sheet) throws IOException {
        List<String> texts = new ArrayList<>();
        for (Row row : new TriedSheet(ResultWorkbook.writeAlone(List.of(), results, RUN), sheet).sheet) {
            row.forEach(cell -> texts.add(cell.toString()));
        }
        return texts;
    }
}
