package org.plantscope.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.report.MadeUp.solved;
import static org.plantscope.report.MadeUpFlows.NOX;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.words.AskedWords;
import org.plantscope.study.Aim;
import org.plantscope.study.Flows;
import org.plantscope.study.Measure;
import org.plantscope.study.Money;
import org.plantscope.study.Network;
import org.plantscope.study.Outlet;
import org.plantscope.study.Place;
import org.plantscope.study.Price;
import org.plantscope.study.Problem;
import org.plantscope.study.Role;
import org.plantscope.study.Route;
import org.plantscope.study.Scenario;
import org.plantscope.study.Source;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.study.Upgrade;
import org.plantscope.study.Year;

/** The headline must hold however the study is set up, also when read by an opponent of the plan. */
class FlowSummaryTest {
    private static final String NO_ROOM =
            "The plants have no room for a breakdown or more waste: Spare capacity is 0 t,"
                    + " against 100 t when doing nothing.";

    private final MadeUpFlows study = new MadeUpFlows();

    private static List<String> of(Study study) {
        return Summary.sentences(solved(study));
    }

    private void landfill(Map<String, Double> perUnit) {
        study.outlets.add(new Outlet("Landfill", OptionalDouble.of(100), 5, perUnit));
    }

    @Test
    void threeSentencesSayWhatIsTreatedSavedChangedAndCut() {
        assertThat(of(study.base()))
                .startsWith(
                        "The scenario \"Base\" treats all 300 t in 2 plants, and saves EUR 2,400 a year against doing nothing.",
                        "It closes Cedar.",
                        "Against doing nothing, it cuts NOx by 43%, and raises Power by 22%, but also raises Haulage distance by 6,000 t × km.",
                        NO_ROOM,
                        "The plan's Net cost is EUR 2,600 a year, the least that your rules allow.")
                .noneMatch(sentence -> sentence.contains("today's fleet") || sentence.contains("not placed"));
    }

    @Test
    void aFallInTheWasteIsNotCountedAsThePlansCut() {
        study.goals.clear();
        Study less = study.with(study.scenario("Less", 0.8));
        assertThat(of(less.withFlows(less.flows().orElseThrow().withMinimumLoad(0))))
                .startsWith(
                        "The scenario \"Less\" treats all 240 t in 3 plants, and costs the same as doing nothing.",
                        "It closes no plant.")
                .noneMatch(sentence -> sentence.contains("cuts"));
    }

    @Test
    void wasteSentAwayIsNotCalledTreatedAndItsEmissionsAreNotCalledCut() {
        landfill(Map.of());
        assertThat(of(study.base()))
                .startsWith(
                        "The scenario \"Base\" treats 200 t in 1 plant, sends the other 100 t (33%) to Landfill, and"
                                + " saves EUR 3,100 a year against doing nothing.")
                .contains("Landfill has no figure for NOx on the Outlets sheet, so what the waste emits there is not"
                        + " counted. The plan sends 100 t more there than doing nothing, so any cut may only be moved"
                        + " elsewhere. For the same amount treated in the plants, NOx falls by 57%.");
    }

    @Test
    void anOutletThatStatesItsEmissionNeedsNoCaution() {
        landfill(Map.of("NOx", 0.6));
        assertThat(of(study.base()))
                .anyMatch(sentence -> sentence.contains("raises NOx by 14%"))
                .noneMatch(sentence -> sentence.contains("moved elsewhere"));
    }

    @Test
    void aDearerPlanSaysSoAndAMissedTargetFollowsTheLead() {
        study.prices = List.of(new Price("Upkeep", MadeUpFlows.UPKEEP, Price.Kind.COST, 0.1));
        study.goals.add(MadeUpFlows.noxAtMost(32));
        List<String> sentences = of(study.base());
        assertThat(sentences.get(0)).endsWith("and costs EUR 300 a year more than doing nothing.");
        assertThat(sentences.get(3)).isEqualTo("It misses Less NOx by 25%.");
        assertThat(sentences.get(5))
                .startsWith("Doing nothing is cheaper, but in this comparison it need not meet your goals");
    }

    @Test
    void aPlanThatWasNotAskedToSaveDoesNotPassForTheCheapest() {
        String caution = "No goal asks for a low Net cost";
        assertThat(of(study.base())).noneMatch(sentence -> sentence.startsWith(caution));
        study.goals.clear();
        assertThat(Summary.message(solved(study.base()))).anyMatch(sentence -> sentence.startsWith(caution));
        study.prices = List.of();
        assertThat(of(study.base())).noneMatch(sentence -> sentence.startsWith(caution));
    }

    @Test
    void aSavingSaysWhichCostsItTakesToVanishAndWhatEachPriceIsFor() {
        String vanishes = "No cost rises with a plant's load, so a closure saves all of its Upkeep.";
        assertThat(of(study.base())).contains(vanishes).noneMatch(sentence -> sentence.contains("as free"));
        study.prices = List.of(study.prices.get(0), new Price("Burning", MadeUpFlows.WASTE, Price.Kind.COST, 2.5));
        assertThat(of(study.base())).doesNotContain(vanishes);
        assertThat(Written.of(solved(study.base())).rows("Base"))
                .contains("Prices: Burning, EUR 2.5 a tonne of Waste.");
    }

    @Test
    void aSavingWithoutRoutesSaysThatHaulageIsFree() {
        Study routed = study.base();
        Flows flows = routed.flows().orElseThrow();
        List<Route> free = routed.plants().stream()
                .map(plant -> new Route("All", plant.name(), 0, 0, 0, OptionalDouble.empty()))
                .toList();
        Network pooled = new Network(
                Network.Origin.POOLED, List.of(new Source("All", 300)), free, List.of(), Map.of(), Map.of());
        assertThat(Summary.message(solved(routed.withFlows(flows.withNetwork(pooled)))))
                .anyMatch(sentence -> sentence.startsWith("Haulage is counted as free"));
    }

    @Test
    void theMessageSaysThatAScenarioIsImpossibleWhenItLeadsWithAnother() {
        assertThat(Summary.message(solved(study.with(study.scenario("Base", 1), study.scenario("Flood", 2)))))
                .contains("\"Flood\" is impossible. Its sheet says which rules conflict.");
        assertThat(Summary.message(solved(study.with(study.scenario("Flood", 2), study.scenario("Base", 1)))))
                .contains("\"Flood\" is impossible. Its sheet says which rules conflict.");
    }

    @Test
    void littleRoomIsOnTheFirstPageOnceAndInTheMessageUnlessThePlannerSetTheReserve() {
        assertThat(Summary.message(solved(study.base()))).contains(NO_ROOM);
        study.thresholds.add(new Threshold(
                "Reserve",
                new Measure("Spare capacity", Role.OTHER, "t"),
                Threshold.Scope.TOTAL,
                Aim.AT_LEAST,
                0,
                Optional.empty()));
        Results results = solved(study.base());
        assertThat(Summary.message(results)).doesNotContain(NO_ROOM);
        assertThat(String.join("\n", Written.of(results).rows("Summary")))
                .containsOnlyOnce(NO_ROOM)
                .containsSubsequence(NO_ROOM, "Main figures");
    }

    @Test
    void withoutPricesHaulageAloneDoesNotPassForTheCost() {
        study.prices = List.of();
        study.goals.add(MadeUpFlows.least("Cleanest", NOX, 1));
        assertThat(of(study.base()).get(0))
                .endsWith(
                        "costs EUR 600 a year more than doing nothing. That leaves out what the plants cost to run and"
                                + " what they earn, as neither has a price.");
        study.goals.clear();
        assertThat(of(study.base()).get(0))
                .endsWith("in 3 plants. Nothing has a price, so it is not known what that costs or saves.");
    }

    @Test
    void withoutACurrencyNoneIsInvented() {
        study.money = new Money("", 0, 10);
        assertThat(of(study.base()).get(0)).endsWith("saves 2,400 in Net cost a year against doing nothing.");
    }

    @Test
    void whereDoingNothingHasNoRoomNothingIsSavedOrCut() {
        study.upgrades.add(new Upgrade(
                "New line",
                "Ash",
                1000,
                OptionalInt.empty(),
                false,
                Map.of("Capacity", new Upgrade.Change(300, false))));
        List<String> sentences = of(study.with(study.scenario("More", 1.5)));
        assertThat(sentences.get(0))
                .contains("treats all 450 t", "has a Net cost of EUR")
                .endsWith("Doing nothing has no room for 50 t of the waste, so there is no saving or cut to give.");
        assertThat(sentences)
                .contains(
                        "One-off costs are EUR 1,000 for upgrades. Net cost spreads each over its write-off years at 0%.")
                .noneMatch(sentence -> sentence.contains("Against doing nothing"));
    }

    @Test
    void withYearsOnlyThoseWithAYardstickAreComparedAndTheyAreDiscounted() {
        assertThat(of(MadeUpFlows.dated()))
                .startsWith(
                        "The scenario \"Base\" treats all the waste of 2030–2032 in 2 plants, and saves EUR 4,320 against"
                                + " doing nothing over 2030–2031 (discounted). In cash, with one-off costs paid in full, it saves"
                                + " EUR 4,320. That leaves out the EUR 500 of one-off costs that it pays in the other years."
                                + " After 2032, EUR 310 is still to be charged for its one-off costs."
                                + " Doing nothing has no room in 2032, when 30 t"
                                + " would have nowhere to go, so savings and cuts leave that time out.",
                        "It closes Cedar (2030), and upgrades Birch (Rebuild, 2032).");
    }

    @Test
    void aPlanThatIsOnlyTheBestFoundIsNeverCalledTheLeast() {
        Results solved = solved(study.base());
        List<String> sentences = Summary.sentences(MadeUpFlows.stoppedAt(solved, -1300));
        assertThat(sentences.get(0)).startsWith("The best plan found for the scenario \"Base\" treats all");
        assertThat(String.join(" ", sentences))
                .contains("no plan can do better than EUR -1,300, a gap of 150%", "the least found in the time")
                .doesNotContain("rules allow");
        assertThat(String.join(" ", Summary.sentences(MadeUpFlows.stoppedAt(solved, Double.NEGATIVE_INFINITY))))
                .contains("it is not known how much better a plan could do");
    }

    @Test
    void spareCapacityThatIsReliedOnIsQualifiedWhereThereIsAnIsland() {
        study.places.put("Ash", new Place(Optional.empty(), "Holm"));

        Measure spare = new Measure("Spare capacity", Role.OTHER, "t");
        study.thresholds.add(new Threshold("Reserve", spare, Threshold.Scope.TOTAL, Aim.AT_LEAST, 0, Optional.empty()));
        assertThat(of(study.base()))
                .anyMatch(
                        sentence -> sentence.startsWith("Spare capacity ignores routes") && sentence.contains("Holm"));
    }

    @Test
    void aScenarioIsIntroducedByItsOwnWasteAndByWhatChangesWithTheYears() {
        List<Scenario> all = List.of(study.scenario("Usual", 1), study.scenario("Less", 0.7));
        assertThat(new AskedWords(all).of(all.get(1)).text())
                .isEqualTo("Asked for: at most 3 plants open; Waste to treat 70%.");
        List<Scenario> dated = MadeUpFlows.dated().scenarios();
        assertThat(new AskedWords(dated).of(dated.get(0)).text())
                .isEqualTo("Asked for: at most 3 plants open; Waste to treat 100%, then 110% from 2032.");
    }

    @Test
    void aSavingOverTheYearsDoesNotHideThatThePlanEndsUpDearer() {
        Scenario first = study.scenario("Base", 1);
        study.prices = List.of(new Price("Upkeep", MadeUpFlows.UPKEEP, Price.Kind.COST, 0.1));
        Scenario dated =
                first.withYears(List.of(new Year(2030, 1, first), new Year(2031, 1, study.scenario("Base", 1))));
        assertThat(of(study.with(dated)).subList(0, 4))
                .anyMatch(sentence -> sentence.contains("saves EUR 2,100 against doing nothing over those 2 years."))
                .contains("The saving comes early: by 2031 the plan costs EUR 300 a year more than doing nothing.");
    }

    @Test
    void aResultThatIsProvenIsNotDoubtedBecauseTiesWereLeftOpen() {
        Results solved = solved(study.base());
        double cost =
                solved.scenarios().get(0).plan().orElseThrow().goals().get(0).result();
        assertThat(String.join(" ", Summary.sentences(MadeUpFlows.stoppedAt(solved, cost))))
                .contains(
                        "no plan can do better than its Net cost of EUR 2,600", "others that do as well", "rules allow")
                .doesNotContain("a gap of");
    }

    @Test
    void littleRoomIsSaidOfEveryYearThatHasIt() {
        Scenario usual = study.scenario("Base", 0.97);
        Scenario dated = usual.withYears(List.of(
                new Year(2030, 2, usual), new Year(2032, 3, study.scenario("Base", 0.99)), new Year(2035, 1, usual)));
        assertThat(of(study.with(dated)))
                .contains(
                        "The plants have little room for a breakdown or more waste in 2030–2035: Spare capacity is 3 t"
                                + " in 2032–2034, against 103 t when doing nothing.");
    }

    @Test
    void wasteWithNowhereToGoInSeveralYearsIsByTheYear() {
        Study dated = MadeUpFlows.dated();
        Scenario first = dated.scenarios().get(0);
        Year last = first.years().get(1);
        Scenario longer = first.withYears(List.of(first.years().get(0), new Year(2032, 2, last.terms())));
        assertThat(of(dated.withScenarios(List.of(longer))).get(0))
                .contains("no room in 2032–2033, when 30 t a year would have nowhere to go");
    }

    private List<String> warnings() {
        return solved(study.base()).warnings().stream().map(Problem::message).toList();
    }

    @Test
    void aPriceThatRunsAgainstItsMeasureIsNamedUnlessTheUsualOneIsThereToo() {
        Price tax = new Price("Tax", MadeUpFlows.POWER, Price.Kind.COST, 1);
        study.prices = List.of(tax, new Price("Levy", NOX, Price.Kind.INCOME, 1));
        assertThat(warnings())
                .anyMatch(text -> text.startsWith("Tax has the Kind cost, so the more Power a plant makes, the dearer"))
                .anyMatch(text ->
                        text.startsWith("Levy has the Kind income, so the more NOx a plant emits, the cheaper"));
        study.prices = List.of(tax, new Price("Sales", MadeUpFlows.POWER, Price.Kind.INCOME, 5));
        assertThat(warnings()).noneMatch(text -> text.contains("has the Kind"));
    }

    @Test
    void anUpgradeCostInAnotherUnitIsNamed() {
        Map.of("Thousands", 1.0, "Filter", 1000.0, "Free", 0.0, "Ones", 1e6)
                .forEach((name, cost) ->
                        study.upgrades.add(new Upgrade(name, "Ash", cost, OptionalInt.empty(), false, Map.of())));
        assertThat(warnings())
                .anyMatch(text -> text.startsWith("The Cost of Ones and Thousands is more than 500 times"));
    }
}
