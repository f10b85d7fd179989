package org.plantscope.report.internal.figures;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plantscope.selection.Plan;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.Treatment;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Flows;
import org.plantscope.study.Measure;
import org.plantscope.study.Outlet;
import org.plantscope.study.Study;

/**
 * What a plan with flows comes to, against its yardstick. With Years, the two are compared over the same years only:
 * those in which the yardstick has room.
 */
public final class PlanOutcome {
    /** Lines of Net cost cancel, and leave the solver's error on their own size. */
    private static final double COST_NOISE = 1e-7;

    private final ScenarioResult result;
    private final Flows flows;
    private final List<YearOutcome> stretches;
    private final List<YearOutcome> compared;

    /**
     * A line of Net cost. Income is negative.
     *
     * @param inAllYears the plan's, also in the years that cannot be compared
     */
    public record Cost(Treatment.CostLine.Kind kind, String name, Contrast amounts, double inAllYears) {}

    /** What an outlet takes in an average year. */
    public record Taken(Outlet outlet, Contrast quantity, double inAllYears) {}

    PlanOutcome(ScenarioResult result, Flows flows) {
        this.result = result;
        this.flows = flows;
        stretches = YearOutcome.of(result, flows.money());
        compared = stretches.stream()
                .filter(stretch -> stretch.yardstick().isPresent())
                .toList();
    }

    public ScenarioResult result() {
        return result;
    }

    public Yardstick yardstick() {
        return Yardstick.of(result);
    }

    public Flows flows() {
        return flows;
    }

    public Plan plan() {
        return result.plan().orElseThrow();
    }

    public List<YearOutcome> stretches() {
        return stretches;
    }

    public List<YearOutcome> compared() {
        return compared;
    }

    public YearOutcome last() {
        return stretches.get(stretches.size() - 1);
    }

    public boolean isDated() {
        return !plan().years().isEmpty();
    }

    public boolean isPartlyCompared() {
        return !compared.isEmpty() && compared.size() < stretches.size();
    }

    /** In an average one of all the plan's years. */
    public double mean(ToDoubleFunction<Treatment> figure) {
        return mean(stretches, stretch -> figure.applyAsDouble(stretch.treatment()));
    }

    /** In an average one of the years compared, or of all where there are none. */
    public Contrast contrast(ToDoubleFunction<Treatment> figure) {
        return compared.isEmpty()
                ? Contrast.alone(mean(figure))
                : Contrast.of(
                        mean(
                                compared,
                                stretch ->
                                        figure.applyAsDouble(stretch.yardstick().orElseThrow())),
                        mean(compared, stretch -> figure.applyAsDouble(stretch.treatment())));
    }

    /** A year's, or with Years that of all of them, discounted. */
    public double netCost() {
        return discounted(stretches, stretch -> stretch.treatment().total(BuiltIn.NET_COST));
    }

    public Contrast netCosts() {
        return discounted(treatment -> treatment.total(BuiltIn.NET_COST));
    }

    /** Negative where the plan costs more; empty without a yardstick. */
    public OptionalDouble saving() {
        return netCosts().difference().stream().map(more -> withoutNoise(-more)).findAny();
    }

    double withoutNoise(double money) {
        double turnover = costs().stream()
                .flatMapToDouble(cost -> cost.amounts().figures())
                .map(Math::abs)
                .sum();
        return Math.abs(money) <= COST_NOISE * turnover ? 0 : money;
    }

    /** The lines on which either side spends or earns anything. */
    public List<Cost> costs() {
        List<Treatment.CostLine> lines = last().treatment().costs();
        return IntStream.range(0, lines.size())
                .mapToObj(index -> {
                    ToDoubleFunction<Treatment> amount =
                            treatment -> treatment.costs().get(index).amount();
                    return new Cost(
                            lines.get(index).kind(),
                            lines.get(index).name(),
                            discounted(amount),
                            discounted(stretches, stretch -> amount.applyAsDouble(stretch.treatment())));
                })
                .filter(cost -> !cost.amounts().isAllZero() || cost.inAllYears() != 0)
                .toList();
    }

    /** Without such a price, Net cost knows nothing of what closing a plant saves. */
    public boolean pricesThePlants() {
        return costs().stream()
                .anyMatch(cost ->
                        cost.kind() == Treatment.CostLine.Kind.COST || cost.kind() == Treatment.CostLine.Kind.INCOME);
    }

    /** All that is paid once by the end of the study, as it is paid and not as it is spread. */
    public double oneOff(Treatment.CostLine.Kind kind) {
        return stretches.stream()
                .flatMap(stretch -> stretch.treatment().paid().stream())
                .filter(line -> line.kind() == kind)
                .mapToDouble(Treatment.CostLine::amount)
                .sum();
    }

    public List<Taken> outlets() {
        List<Treatment.Disposal> outlets = last().treatment().outlets();
        return IntStream.range(0, outlets.size())
                .mapToObj(index -> {
                    ToDoubleFunction<Treatment> quantity =
                            treatment -> treatment.outlets().get(index).quantity();
                    return new Taken(outlets.get(index).outlet(), contrast(quantity), mean(quantity));
                })
                .toList();
    }

    /** Of the waste of all the plan's years. */
    public double shareToOutlets() {
        double away = mean(treatment -> treatment.total(BuiltIn.WASTE_TO_OUTLETS));
        return away > 0 ? away / mean(Treatment::waste) : 0;
    }

    /** Doing nothing's is known in every year, and a scenario's only where it has room. */
    public OptionalDouble yardsticksCapacity(Study study, YearOutcome row) {
        return yardstick().isScenario()
                ? row.yardstick().stream().mapToDouble(PlanOutcome::capacity).findAny()
                : OptionalDouble.of(capacityDoingNothing(study, row));
    }

    /** Known also where doing nothing has no room, which is where it matters most. */
    public double capacityDoingNothing(Study study, YearOutcome row) {
        return study.existingPlants().stream()
                .filter(plant -> row.year()
                        .filter(year -> flows.lifeOf(plant).isOverBy(year.first()))
                        .isEmpty())
                .mapToDouble(flows::capacityOf)
                .sum();
    }

    public Contrast fromPlants(Measure measure) {
        return contrast(treatment -> treatment.loads().stream()
                .mapToDouble(load -> load.figure(measure))
                .sum());
    }

    public Contrast fromOutlets(Measure measure) {
        return contrast(treatment -> treatment.outlets().stream()
                .mapToDouble(disposal -> disposal.quantity() * disposal.outlet().perUnit(measure))
                .sum());
    }

    /** The plants' own figure for each unit that they treat, which sending waste away does not flatter. */
    public Contrast perUnitTreated(Measure measure) {
        return fromPlants(measure).per(contrast(PlanOutcome::inPlants));
    }

    public static double inPlants(Treatment treatment) {
        return treatment.loads().stream().mapToDouble(Treatment.Load::load).sum();
    }

    public static double capacity(Treatment treatment) {
        return treatment.loads().stream().mapToDouble(Treatment.Load::capacity).sum();
    }

    private Contrast discounted(ToDoubleFunction<Treatment> amount) {
        ToDoubleFunction<YearOutcome> planned = stretch -> amount.applyAsDouble(stretch.treatment());
        return compared.isEmpty()
                ? Contrast.alone(discounted(stretches, planned))
                : Contrast.of(
                        discounted(
                                compared,
                                stretch ->
                                        amount.applyAsDouble(stretch.yardstick().orElseThrow())),
                        discounted(compared, planned));
    }

    private static double discounted(List<YearOutcome> some, ToDoubleFunction<YearOutcome> amount) {
        return some.stream()
                .mapToDouble(stretch -> stretch.discountedYears() * amount.applyAsDouble(stretch))
                .sum();
    }

    private static double mean(List<YearOutcome> some, ToDoubleFunction<YearOutcome> figure) {
        return some.stream()
                        .mapToDouble(stretch -> stretch.years() * figure.applyAsDouble(stretch))
                        .sum()
                / some.stream().mapToInt(YearOutcome::years).sum();
    }
}
