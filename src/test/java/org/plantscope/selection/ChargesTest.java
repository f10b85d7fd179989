package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plantscope.testing.FlowBuilder.CAPACITY;
import static org.plantscope.testing.FlowBuilder.POWER;
import static org.plantscope.testing.FlowBuilder.UPKEEP;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.plantscope.study.Aim;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Money;
import org.plantscope.study.Price;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.study.Year;
import org.plantscope.testing.FlowBuilder;
import org.plantscope.testing.Shared;
import org.plantscope.testing.Studies;
import org.plantscope.workbook.Submission;

class ChargesTest {
    private static final double CLOSE = 1e-6;

    /** A refit that saves 10 a year at the only plant. */
    private static FlowBuilder refit(double cost) {
        return new FlowBuilder()
                .plant("Old", 10, 20, 5, 5, 20)
                .price(UPKEEP, Price.Kind.COST, 1)
                .upgrade("Refit", "Old", cost, UPKEEP, -0.5)
                .leastNetCost();
    }

    private static List<Double> charges(ScenarioResult result) {
        return result.plan().orElseThrow().rows().stream()
                .map(row -> row.treatment().orElseThrow().costs().stream()
                        .filter(line -> line.kind() == Treatment.CostLine.Kind.UPGRADES)
                        .mapToDouble(Treatment.CostLine::amount)
                        .sum())
                .toList();
    }

    private static double netCost(ScenarioResult result) {
        return result.plan().orElseThrow().goals().get(0).result();
    }

    @Test
    void aCostIsChargedForItsWriteOffYearsAndNoLonger() {
        ScenarioResult result = Studies.answer(
                refit(40).money(0, 5).year(2030, 1).year(2040, 1).year(2044, 1).build());

        assertThat(charges(result)).containsExactly(4.0, 0.0, 0.0);
        assertThat(netCost(result)).isCloseTo(15 * 10 + 40, within(CLOSE));
    }

    @Test
    void chargesOverPartOfAYearStillAddUpToTheCostAndAYearsInterest() {
        ScenarioResult result = Studies.answer(refit(40)
                .money(0.1, 2.5)
                .year(2030, 1)
                .year(2032, 1)
                .year(2044, 1)
                .build());
        double running = IntStream.range(0, 15)
                .mapToDouble(year -> 10 / Math.pow(1.1, year))
                .sum();

        assertThat(netCost(result)).isCloseTo(running + 44, within(CLOSE));
    }

    @Test
    void workOnAPlantThatSoonClosesIsPaidForInFull() {
        FlowBuilder dying = refit(30).money(0, 20).year(2030, 1).lastYear("Old", 2031);

        assertThat(Studies.answer(dying.build()).plan().orElseThrow().steps()).isEmpty();
    }

    @Test
    void workThatARuleForcesGivesItsLossAndNoPayback() {
        FlowBuilder forced = refit(30)
                .money(0, 20)
                .year(2030, 1)
                .lastYear("Old", 2031)
                .limit(Threshold.Scope.TOTAL, UPKEEP, Aim.AT_MOST, 10);
        ScenarioResult result = Studies.answer(forced.build());
        BusinessCase refit = result.businessCases().get(0);

        assertThat(charges(result)).containsExactly(15.0);
        assertThat(result.plan().orElseThrow().treatment().orElseThrow().stillToCharge())
                .isCloseTo(15, within(CLOSE));
        assertThat(refit.paybackYears()).isEmpty();
        assertThat(refit.loss().orElseThrow()).isCloseTo(30 - 2 * 10, within(CLOSE));
    }

    @Test
    void refittingAndThenDemolishingHidesNothing() {
        Study study = refit(40)
                .money(0, 20)
                .plant("Other", 10, 20, 5, 5, 0)
                .limit(Threshold.Scope.TOTAL, UPKEEP, Aim.AT_MOST, 10)
                .year(2030, 1.5)
                .year(
                        2032,
                        terms -> terms.withWasteAndPrices(0.5, terms.prices())
                                .withThresholds(
                                        List.of(terms.thresholds().get(0).withValue(0))))
                .build();
        ScenarioResult result = Studies.answer(study);

        assertThat(charges(result)).containsExactly(2.0, 36.0);
        assertThat(result.plan().orElseThrow().treatment().orElseThrow().stillToCharge())
                .isZero();
        assertThat(result.businessCases().get(0).loss().orElseThrow()).isCloseTo(20, within(CLOSE));
    }

    static LongStream datedSeeds() {
        return Studies.seeds(30).map(seed -> 2 * seed);
    }

    @ParameterizedTest
    @MethodSource("datedSeeds")
    void theChargesAndWhatIsLeftOfThemAddUpToWhatIsPaid(long seed) {
        Study study = RandomFlows.of(seed);
        Money money = study.flows().orElseThrow().money();
        ScenarioResult result = Studies.answer(study);
        List<Year> years = result.scenario().years();
        List<Treatment> rows = result.plan().stream()
                .flatMap(plan -> plan.rows().stream())
                .map(row -> row.treatment().orElseThrow())
                .toList();
        double charged = 0;
        double paid = 0;
        for (int row = 0; row < rows.size(); row++) {
            Treatment treatment = rows.get(row);
            Set<Treatment.CostLine.Kind> oneOff =
                    treatment.paid().stream().map(Treatment.CostLine::kind).collect(Collectors.toSet());
            charged += treatment.stillToCharge()
                    + IntStream.rangeClosed(
                                            years.get(row).first(),
                                            years.get(row).last())
                                    .mapToDouble(year -> money.discount(year - 2030))
                                    .sum()
                            * treatment.costs().stream()
                                    .filter(line -> oneOff.contains(line.kind()))
                                    .mapToDouble(Treatment.CostLine::amount)
                                    .sum();
            paid += money.discount(years.get(row).first() - 2030)
                    * treatment.paid().stream()
                            .mapToDouble(Treatment.CostLine::amount)
                            .sum();
        }

        assertThat(rows).hasSize(result.status() == PlanStatus.IMPOSSIBLE ? 0 : years.size());
        assertThat(charged).isCloseTo((1 + money.discountRate()) * paid, within(CLOSE));
    }

    static Stream<UnaryOperator<FlowBuilder>> prohibitiveCosts() {
        return Stream.of(
                study -> study.upgrade("Never", "A", 1e15, POWER, 0.1),
                study -> study.upgrade("Never", "A", 1e15, POWER, 0.1)
                        .upgrade("Idle", "B", 5, POWER, 0.1)
                        .limit(Threshold.Scope.TOTAL, FlowBuilder.measure(BuiltIn.INVESTMENT), Aim.AT_MOST, 4),
                study -> study.plant("New", Status.CANDIDATE, 10, 20, 5, 5, 1)
                        .price(CAPACITY, Price.Kind.BUILDING, 1e15),
                study -> study.landfill(1e15));
    }

    @ParameterizedTest
    @MethodSource("prohibitiveCosts")
    void aCostTypedToMeanNeverHidesNoOtherCost(UnaryOperator<FlowBuilder> never) {
        FlowBuilder study = new FlowBuilder()
                .plant("A", 10, 20, 5, 5, 100)
                .plant("B", 10, 20, 5, 5, 102)
                .plant("C", 10, 20, 9, 1, 103)
                .price(UPKEEP, Price.Kind.COST, 1)
                .leastNetCost();
        ScenarioResult result = Studies.answer(never.apply(study).build());

        assertThat(result.status()).isEqualTo(PlanStatus.OPTIMAL);
        assertThat(netCost(result)).isCloseTo(202, within(CLOSE));
    }

    @ParameterizedTest
    @CsvSource({
        "write-off-charged-thrice, 47500000, 1",
        "write-off-overrun, 49500000, 1",
        "upgrade-cost-1e15, 23932413, 0"
    })
    void theFilesThatWereChargedWronglyGiveTheRightCost(String name, double cost, int upgrades) throws IOException {
        ScenarioResult result = answer(name);

        assertThat(netCost(result)).isCloseTo(cost, within(1.0));
        assertThat(result.businessCases()).hasSize(upgrades);
    }

    @Test
    void noCaptureIsFittedToTheDyingPlant() throws IOException {
        assertThat(answer("capture-on-dying-plant").plan().orElseThrow().steps())
                .isEmpty();
    }

    private static ScenarioResult answer(String name) throws IOException {
        return Studies.answer(
                Submission.read(Files.readAllBytes(Shared.file("inputs/" + name + ".xlsx")), name + ".xlsx")
                        .study()
                        .orElseThrow());
    }
}
