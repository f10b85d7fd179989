package org.plantscope.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plantscope.report.MadeUp.solved;
import static org.plantscope.testing.FlowBuilder.CAPACITY;
import static org.plantscope.testing.FlowBuilder.NOX;
import static org.plantscope.testing.FlowBuilder.POWER;
import static org.plantscope.testing.FlowBuilder.UPKEEP;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.plantscope.analysis.Analysis;
import org.plantscope.analysis.Results;
import org.plantscope.selection.ComparedWith;
import org.plantscope.solver.Solvers;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Choices;
import org.plantscope.study.Price;
import org.plantscope.study.Progress;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.testing.Answers;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.testing.FlowBuilder;
import org.plantscope.workbook.Setting;

/** What a saving is measured against, and what must be said beside it. */
class SavingsTest {
    /** Ash can take all the waste and earns more by it, so doing nothing leaves Birch empty, at 300 a year. Closing it costs 1,000. */
    private static FlowBuilder twoPlants() {
        return new FlowBuilder()
                .plant("Ash", 100, 200, 100, 10, 400)
                .plant("Birch", 100, 100, 50, 20, 300)
                .price(UPKEEP, Price.Kind.COST, 1)
                .price(POWER, Price.Kind.INCOME, 1)
                .price(CAPACITY, Price.Kind.CLOSING, 10)
                .leastNetCost();
    }

    /** Base, and after it a scenario "Other" that it is compared with. */
    private static Study against(Study study, UnaryOperator<Scenario> other) {
        Scenario base = study.scenarios().get(0);
        return study.withScenarios(List.of(
                        base, base.throughout(terms -> other.apply(terms).named("Other"))))
                .withSettings(study.settings().withScenariosNamed(Optional.empty(), Optional.of("Other")));
    }

    private static JsonNode base(Results results) throws IOException {
        return new ObjectMapper()
                .readTree(ResultJson.of(results, List.of(), MadeUp.RUN))
                .at("/scenarios/0");
    }

    private static void assertFigure(JsonNode json, String path, double expected) {
        assertThat(json.at(path).asDouble(Double.NaN)).as(path).isCloseTo(expected, within(1e-3));
    }

    @Test
    void withoutYearsTheCashIsTheOneOffCostsAndTheTimeToRepayThem() throws IOException {
        Results results = solved(twoPlants().build());
        JsonNode json = base(results);

        assertFigure(json, "/saving", 200);
        assertFigure(json, "/cash/total", 1000);
        assertFigure(json, "/cash/stillToCharge", 0);
        assertFigure(json, "/cash/yearsToRepay", 1000 / 300.0);
        assertFigure(json, "/savingFromEmptyPlants", 300);
        assertThat(Summary.message(results).get(0))
                .contains("EUR 1,000 in cash", "repays in 3.3 years", "whole saving rests on the EUR 300", "Birch");
    }

    @Test
    void aPlanThatSavesCanCostMoreInCash() throws IOException {
        Results results = solved(twoPlants().year(2030, 1).year(2031, 1).build());
        JsonNode json = base(results);

        assertFigure(json, "/saving", 400);
        assertFigure(json, "/cash/total", 2 * 200 + 1000);
        assertFigure(json, "/cash/saving", -400);
        assertFigure(json, "/cash/stillToCharge", 800);
        assertThat(Summary.message(results).get(0))
                .contains("saves EUR 400", "it costs EUR 400 more", "After 2031, EUR 800 is still to be charged");
        assertThat(Written.of(results).rows("Summary")).contains("Base | 1,400 | -400.0 | 800.0 | 600.0");
    }

    @Test
    void theChargesAreTheCashAndAYearsInterestOnIt() throws IOException {
        for (int seed = 0; seed < 8; seed++) {
            Random random = new Random(seed);
            double rate = 0.04 * random.nextInt(3);
            JsonNode json = base(solved(twoPlants()
                    .money(rate, 1 + random.nextInt(12))
                    .lists(Set.of(), Set.of("Birch"))
                    .year(2030, 1)
                    .year(2031 + random.nextInt(3), 0.8)
                    .year(2035 + random.nextInt(5), 0.9)
                    .build()));

            assertFigure(
                    json,
                    "/cash/total",
                    json.get("netCost").asDouble()
                            + json.at("/cash/stillToCharge").asDouble()
                            - rate * 1000);
        }
    }

    @Test
    void workInYearsThatCannotBeComparedIsNeverHidden() {
        Results results = solved(MadeUpFlows.dated());

        assertThat(Summary.message(results).get(0)).contains("leaves out the EUR 500 of one-off costs");
        assertThat(String.join(" ", Summary.sentences(results)))
                .contains("The work at Birch is done in 2032", "name it for Compare with");
        // A year's charge on 500 is 140.04, two years off at 25%.
        assertThat(Written.of(results).rows("Base"))
                .containsSubsequence("Net cost over the whole study", "Upgrades (one-off, spread) | 90");
    }

    @Test
    void theScenarioToCompareWithRunsOnTheOtherScenariosWaste() throws IOException {
        Study study = twoPlants().waste(0.5).build();
        Results results = solved(against(
                study, terms -> terms.withLists(Set.of(), Set.of("Ash")).withWasteAndPrices(0.25, terms.prices())));
        JsonNode json = base(results);

        // Birch alone on 100 t: upkeep of 300, less 50 for power, and a tenth of 2,000 for closing Ash.
        assertFigure(json, "/comparedWith/totals/Net cost", 450);
        assertFigure(json, "/doingNothing/totals/Net cost", 600);
        assertThat(json.at("/comparedWith/scenario").asText()).isEqualTo("Other");
        assertFigure(json, "/saving", 50);
        assertFigure(json, "/costTotal/comparedWith", 450);
        assertThat(results.scenarios().get(1).comparedWith()).isEmpty();
        assertThat(Summary.message(results).get(0)).contains("EUR 1,000 in cash for one-off costs, against EUR 2,000");
    }

    @Test
    void nothingAboutAPlanSpeaksOfDoingNothingOnceItHasAnotherYardstick() {
        Results results = solved(against(MadeUpFlows.dated(), terms -> terms.withLists(Set.of("Cedar"), Set.of())));
        Written written = Written.of(results);

        assertThat(Summary.message(results).get(0)).contains("against \"Other\" over those 3 years");
        assertThat(written.sheetNames())
                .filteredOn(name -> !name.endsWith("Other"))
                .allSatisfy(sheet -> assertThat(written.rows(sheet))
                        .noneMatch(row -> row.replace("\"Other\" itself is compared with doing nothing", "")
                                        .matches("(?is).*doing nothing.*")
                                && !row.startsWith("\"Other\"")
                                && !row.contains("\"Other\" costs more")));
    }

    @Test
    void aYardstickWithoutAPlanGivesWayToDoingNothing() {
        Results results = solved(against(twoPlants().build(), terms -> terms.withWasteAndPrices(9, terms.prices())));

        assertThat(results.scenarios().get(0).comparedWith()).isEmpty();
        assertThat(Summary.message(results))
                .anyMatch(point -> point.startsWith("Compare with names \"Other\", which has no plan"));
    }

    @Test
    void yourPlanHasTheSameYardstick() throws Exception {
        Study study = against(twoPlants().build(), terms -> terms.withPlantCount(2, OptionalInt.empty()));
        Choices keep = new Choices(Map.of("Birch", true), Map.of(), OptionalInt.empty());
        Results results = Analysis.run(study, keep, Solvers.carried(), Progress.NONE, new Cancellation());

        assertThat(results.yourPlan().orElseThrow().result().comparedWith())
                .map(ComparedWith::scenario)
                .contains("Other");
    }

    @Test
    void switchesMadeOnAnotherDatedPlanKeepItsDates() throws Exception {
        Study dated = twoPlants().year(2030, 1.2).year(2031, 1).build();
        Scenario base = dated.scenarios().get(0);
        Study study = dated.withScenarios(List.of(
                base.throughout(
                        terms -> terms.withPlantCount(2, OptionalInt.empty()).named("Both")),
                base));
        // On the plan of "Both", Birch was switched off, which closes it at once. The leading plan closes it in 2031.
        Choices choices = new Choices(
                Map.of("Ash", true, "Birch", false),
                Map.of(),
                OptionalInt.empty(),
                Map.of("Ash", true, "Birch", true),
                Optional.empty());
        Results results = Analysis.run(study, choices, Solvers.carried(), Progress.NONE, new Cancellation());

        assertThat(results.recommended()
                        .orElseThrow()
                        .plan()
                        .orElseThrow()
                        .rows()
                        .get(0)
                        .open())
                .contains("Birch");
        assertThat(results.yourPlan().orElseThrow().plan().rows().get(0).open()).containsExactly("Ash");
    }

    @Test
    void withoutFlowsCompareWithIsNotUsed() throws Exception {
        String cell = "B" + (Setting.COMPARE_WITH.ordinal() + 2);
        byte[] workbook =
                FilledTemplates.typedInto(FilledTemplates.small(), Map.of("Settings!" + cell, List.of("Last year")));

        assertThat(new ObjectMapper().readTree(Answers.to(workbook).json()).get("problems"))
                .filteredOn(problem -> problem.path("cell").asText().equals(cell))
                .map(problem -> problem.get("severity").asText())
                .containsExactly("warning");
    }

    @Test
    void aChangeTooSmallToMatterReadsUnchanged() {
        Results results = solved(new FlowBuilder()
                .plant("Ash", 100, 100, 100, 10, 400)
                .upgrade("Tuning", "Ash", 1, NOX, -0.0002)
                .least(NOX)
                .build());

        assertThat(Summary.sentences(results)).contains("Against doing nothing, it leaves NOx and Power unchanged.");
        assertThat(Written.of(results).rows("Summary")).anyMatch(row -> row.endsWith("| unchanged | unchanged"));
    }
}
