package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.plantscope.workbook.FlowSamples.STEP_KM;
import static org.plantscope.workbook.FlowSamples.changed;
import static org.plantscope.workbook.FlowSamples.oneYear;
import static org.plantscope.workbook.FlowSamples.pooled;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.study.Aim;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Flows;
import org.plantscope.study.Goal;
import org.plantscope.study.Location;
import org.plantscope.study.Measure;
import org.plantscope.study.Money;
import org.plantscope.study.Network;
import org.plantscope.study.Outlet;
import org.plantscope.study.Price;
import org.plantscope.study.Route;
import org.plantscope.study.Scenario;
import org.plantscope.study.Source;
import org.plantscope.study.Study;
import org.plantscope.study.Upgrade;
import org.plantscope.workbook.Sample.Formatted;

/** What a workbook with flows means, rule by rule. */
class FlowRulesTest {
    @Test
    void withNeitherRateNorSourcesAllTheWasteIsOneSourceAndHaulageIsFree() {
        Study study = pooled().study();
        Network network = study.flows().orElseThrow().network();

        assertThat(network.origin()).isEqualTo(Network.Origin.POOLED);
        assertThat(network.sources()).containsExactly(new Source("All waste", 400_000));
        assertThat(network.routes()).hasSize(5).allMatch(route -> route.cost(1) == 0);
        assertThat(study.scenarios()).extracting(Scenario::name).containsExactly("Base");
    }

    @Test
    void aRuleOnABuiltInTotalNeedNotSayThatItAppliesToTheTotal() {
        Study study = oneYear().clear("Goals!E3").clear("Thresholds!C2").study();

        assertThat(study.scenarios()).isEqualTo(oneYear().study().scenarios());
    }

    @Test
    void theSettingsHaveTheirDefaults() {
        Study study = pooled().study();

        assertThat(study.flows().orElseThrow().minimumLoad()).isEqualTo(0.5);
        assertThat(study.flows().orElseThrow().money()).isEqualTo(new Money("", 0.035, 20));
        assertThat(study.scenarios().get(0).wasteShare()).isEqualTo(1);
    }

    @Test
    void withARateAndNoSourcesEachExistingPlantIsASourceOfItsOwnWaste() {
        Network network = network(oneYear().without("Sources").set("Routes!A2", "Derwent"));

        assertThat(network.origin()).isEqualTo(Network.Origin.PLANTS);
        assertThat(network.sources())
                .containsExactly(
                        new Source("Avon", 100_000),
                        new Source("Brent", 200_000),
                        new Source("Colne", 60_000),
                        new Source("Derwent", 40_000));
        assertThat(route(network, "Avon", "Avon").costPerUnit()).isZero();
        assertThat(plantsFrom(network, "Derwent")).containsExactlyInAnyOrder("Derwent", "Avon");
    }

    @Test
    void aRateMakesARouteToEveryPlantOnTheSameIsland() {
        Network network = network(oneYear().without("Routes").set("Sources!E3", "Mainland", " HOLM."));

        assertThat(plantsFrom(network, "South")).containsExactlyInAnyOrder("Avon", "Brent", "Colne", "Eden");
        assertThat(plantsFrom(network, "Holm town")).containsExactly("Derwent");
        assertThat(network.placeOfSource("Holm town").island())
                .isEqualTo(network.placeOfPlant("Derwent").island());
    }

    @ParameterizedTest
    @CsvSource({"'', 1.3", "1.5, 1.5"})
    void aMadeRouteCostsTheRateTimesTheGreatCircleTimesTheRoadFactor(String typed, double factor) {
        Route route = route(network(changed(oneYear(), "Settings!B7=" + typed)), "South", "Brent");

        assertThat(route.distance().orElseThrow()).isCloseTo(4 * STEP_KM * factor, within(1e-9));
        assertThat(route.costPerUnit()).isCloseTo(0.2 * 4 * STEP_KM * factor, within(1e-9));
    }

    @Test
    void noRouteIsMadeBeyondTheLongestHaulButAListedOneStays() {
        // From South, Brent is 57.82 km away by road, and 44.5 km as the crow flies.
        Network network = network(oneYear().set("Settings!B8", 57.8).set("Sources!C2", 55.8));

        assertThat(plantsFrom(network, "South")).containsExactly("Avon");
        assertThat(plantsFrom(network(oneYear().set("Settings!B8", 57.9)), "South"))
                .containsExactlyInAnyOrder("Avon", "Brent");
        assertThat(route(network, "Holm town", "Avon").distance()).hasValue(140);
    }

    @Test
    void aListedRouteReplacesTheOneMadeAndTakesItsDistanceFromTheCoordinates() {
        Route route = route(network(oneYear().row("Routes!A3", "South | Brent | 3 | | 9000")), "South", "Brent");

        assertThat(route.costPerUnit()).isEqualTo(3);
        assertThat(route.max()).hasValue(9000);
        assertThat(route.distance().orElseThrow()).isCloseTo(4 * STEP_KM * 1.3, within(1e-9));
    }

    @Test
    void aPlaceNeedsNoCoordinatesIfAllItsRoutesAreListed() {
        Network network =
                network(changed(oneYear(), "Sources!C4=, Sources!D4=").row("Routes!A3", "Holm town | Derwent | 2"));

        assertThat(route(network, "Holm town", "Derwent").distance()).isEmpty();
    }

    @Test
    void theRoutesAndUpgradesOfAPlantThatIsLeftOutGoWithIt() {
        Flows flows = oneYear()
                .set("Plants!G2", "leave out")
                .studyWarning("Plants!G2", "Avon")
                .flows()
                .orElseThrow();

        assertThat(flows.network().routes()).noneMatch(route -> route.plant().equals("Avon"));
        assertThat(flows.upgrades()).extracting(Upgrade::plant).containsExactly("Brent", "Colne");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Measures!D2=               | Waste Power NOx
        Measures!C5=kg/t           | Waste Power
        Measures!D4=no             | Waste NOx
        Measures!D6=Yes            | Waste Power NOx Upkeep
        Measures!B2=other          | Waste Power NOx
        """)
    void wasteGoodOutputsAndEmissionsThatAreNotRatesFollowLoadUnlessToldOtherwise(String change, String following) {
        assertThat(flows(changed(pooled(), change)).followLoad()).containsExactlyInAnyOrder(following.split(" "));
    }

    @Test
    void aYearlyUnitIsTheSameAsThePlainOne() {
        assertThat(flows(pooled().set("Measures!C2", "tonnes", "t/year"))
                        .capacity()
                        .unit())
                .isEqualTo("t/year");
    }

    @Test
    void wasteToTreatIsAnAmountOrAPercentageOfTheUsualSupply() {
        Sample sample = oneYear().set("Settings!B6", 300_000).set("Scenarios!B3", new Formatted(1.1, "0%"));

        assertThat(sample.study().scenarios()).extracting(Scenario::wasteShare).containsExactly(0.75, 1.1);
    }

    @Test
    void aScenariosColumnReplacesAPriceOrALimitOnABuiltInTotal() {
        List<Scenario> scenarios = changed(oneYear(), "Scenarios!D3=-5000, Scenarios!G1=Demolition, Scenarios!G3=0")
                .study()
                .scenarios();

        assertThat(scenarios.get(0).prices()).extracting(Price::perUnit).containsExactly(1.0, 60.0, 50.0, 700.0);
        assertThat(scenarios.get(1).prices()).extracting(Price::perUnit).containsExactly(1.0, 45.0, 0.0, 700.0);
        assertThat(scenarios.get(1).thresholds().get(0).value()).isEqualTo(-5000);
    }

    @Test
    void anOutletHasNoLimitAndAddsNothingUnlessItSaysSo() {
        assertThat(network(oneYear().row("Outlets!A3", "Export | no limit | 120"))
                        .outlets())
                .containsExactly(
                        new Outlet("Landfill", OptionalDouble.of(50_000), 95, Map.of("NOx", 0.0001)),
                        new Outlet("Export", OptionalDouble.empty(), 120, Map.of()));
    }

    @Test
    void anUpgradesPercentageChangesAFigureAndItsNumberIsAddedForEachPlantNamed() {
        Map<String, Upgrade.Change> catalyst = Map.of("NOx", new Upgrade.Change(-0.65, true));

        assertThat(flows(oneYear().set("Upgrades!D2", new Formatted(-0.65, "0%")))
                        .upgrades())
                .containsExactly(
                        new Upgrade("Catalyst", "Avon", 8e6, OptionalInt.empty(), false, catalyst),
                        new Upgrade("Catalyst", "Brent", 8e6, OptionalInt.empty(), false, catalyst),
                        new Upgrade(
                                "New line",
                                "Colne",
                                3e7,
                                OptionalInt.empty(),
                                false,
                                Map.of("Capacity", new Upgrade.Change(40_000, false))));
    }

    @Test
    void aSmallNumberWithItsUnitIsAdded() {
        assertThat(flows(oneYear().set("Upgrades!D2", "-0.65 t"))
                        .upgrades()
                        .get(0)
                        .changes())
                .containsEntry("NOx", new Upgrade.Change(-0.65, false));
    }

    @Test
    void goalsAndTheTradeOffNameBuiltInTotals() {
        Study study = oneYear().study();
        Goal cheap = study.scenarios().get(0).goals().get(1);

        assertThat(cheap.aim()).isEqualTo(Aim.LEAST);
        assertThat(study.builtIn(cheap.measure())).contains(BuiltIn.NET_COST);
        assertThat(study.settings().tradeOff())
                .extracting(Measure::name, Measure::unit)
                .containsExactly(tuple("Net cost", "EUR"), tuple("NOx", "t"));
    }

    @Test
    void aMeasureOfThePlannersOwnWinsOverABuiltInTotal() {
        Study study = changed(oneYear(), "Plants!F1=net cost, Measures!A6=net cost, Prices!B2=net cost")
                .study();

        assertThat(study.scenarios().get(0).goals().get(1).measure())
                .isEqualTo(study.measures().get(4));
    }

    @Test
    void leastAndMostNeedNeitherFlowsNorATargetColumn() {
        Study study = Sample.scoresOnly()
                .sheet(
                        "Goals",
                        "Goal | Measure | Aim | Applies to | Priority",
                        "Clean | NOx | least | total",
                        "Strong | Power | most | benchmark | 2")
                .study();

        assertThat(study.scenarios().get(0).goals())
                .extracting(Goal::aim, Goal::target)
                .containsExactly(tuple(Aim.LEAST, 0.0), tuple(Aim.MOST, 0.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Measures!C6=EUR                            | EUR
        Measures!C6=£ a year                       | £
        Measures!C6=FTE                            | ''
        Measures!C6=                               | ''
        Prices!D2=7.45                             | ''
        Prices!D2=7.45, Settings!B11=DKK           | DKK
        Settings!B11=€                             | €
        Measures!C6=£m, Settings!B11=£m            | £m
        """)
    void theCurrencyIsStatedOrIsTheUnitOfAMeasurePricedAtOne(String changes, String currency) {
        assertThat(flows(changed(oneYear(), changes)).money().currency()).isEqualTo(currency);
    }

    @Test
    void coordinatesMayBeWhatExcelTookForATimeOrStandUnderAHeaderThatNamesTheirSide() {
        Sample sample = pooled().set("Plants!H2", new Formatted(55.25 / 24, "[h]:mm:ss"))
                .set("Plants!I1", "Longitude (°W)");

        assertThat(network(sample).placeOfPlant("Avon").location()).contains(new Location(55.25, -10));
    }

    @Test
    void aFarPlaceIsAcceptedOnceItsSidesAreNamed() {
        Network network = network(changed(oneYear(), "Plants!H4=10 N, Plants!I4=56 E"));

        assertThat(network.placeOfPlant("Colne").location()).contains(new Location(10, 56));
    }

    @Test
    void aTotalRowUnderTheSourcesIsNoSource() {
        Submission submission = oneYear().row("Sources!A5", "Total | 400000").read();

        assertThat(submission
                        .study()
                        .orElseThrow()
                        .flows()
                        .orElseThrow()
                        .network()
                        .usualSupply())
                .isEqualTo(400_000);
    }

    private static Flows flows(Sample sample) {
        return sample.study().flows().orElseThrow();
    }

    private static Network network(Sample sample) {
        return flows(sample).network();
    }

    private static List<String> plantsFrom(Network network, String source) {
        return network.routes().stream()
                .filter(route -> route.source().equals(source))
                .map(Route::plant)
                .toList();
    }

    private static Route route(Network network, String source, String plant) {
        List<Route> found = network.routes().stream()
                .filter(route -> route.source().equals(source) && route.plant().equals(plant))
                .toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }
}
