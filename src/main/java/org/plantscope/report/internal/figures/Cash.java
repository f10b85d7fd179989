package org.plantscope.report.internal.figures;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.plantscope.selection.Treatment;
import org.plantscope.selection.Treatment.CostLine;
import org.plantscope.study.BuiltIn;

/** A plan's money as it is paid: each one-off cost in full in its year, in place of the charges that spread it. */
public final class Cash {
    private final PlanOutcome outcome;

    public Cash(PlanOutcome outcome) {
        this.outcome = outcome;
    }

    /** With Years, over the whole study and discounted like Net cost. Without them, the one-off costs. */
    public double total() {
        return outcome.isDated()
                ? spent(outcome.stretches(), YearOutcome::treatment)
                : oneOffCosts(outcome.stretches());
    }

    /** On either side. Without them, cash is the same as Net cost. */
    public boolean hasOneOffCosts() {
        return oneOffCosts(outcome.stretches()) != 0 || yardsticksOneOffCosts() != 0;
    }

    public double stillToCharge() {
        return outcome.last().treatment().stillToCharge();
    }

    /** With Years, over the same years as the saving in Net cost. */
    public OptionalDouble saving() {
        List<YearOutcome> rows = outcome.compared();
        return rows.isEmpty() || !outcome.isDated()
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        outcome.withoutNoise(spent(rows, Cash::yardstick) - spent(rows, YearOutcome::treatment)));
    }

    /** What the plan pays once in the years that cannot be compared, and so is in no saving. Not discounted. */
    public double notCompared() {
        return oneOffCosts(outcome.stretches().stream()
                .filter(row -> row.yardstick().isEmpty())
                .toList());
    }

    /** In the years compared, not discounted. Doing nothing has them only for plants whose life ends. */
    public double yardsticksOneOffCosts() {
        return outcome.compared().stream()
                .mapToDouble(row -> paid(yardstick(row)))
                .sum();
    }

    /** Without Years: how long the saving before charges takes to repay what the plan pays once beyond the yardstick. */
    public OptionalDouble yearsToRepay() {
        if (outcome.isDated() || outcome.compared().isEmpty()) {
            return OptionalDouble.empty();
        }
        YearOutcome row = outcome.last();
        double outlay = outcome.withoutNoise(total() - yardsticksOneOffCosts());
        double yearly = outcome.withoutNoise(beforeCharges(yardstick(row)) - beforeCharges(row.treatment()));
        return outlay > 0 && yearly > 0 ? OptionalDouble.of(outlay / yearly) : OptionalDouble.empty();
    }

    private double spent(List<YearOutcome> rows, Function<YearOutcome, Treatment> side) {
        int start = outcome.stretches().get(0).year().orElseThrow().first();
        return rows.stream()
                .mapToDouble(row -> row.discountedYears() * beforeCharges(side.apply(row))
                        + outcome.flows()
                                        .money()
                                        .discount(row.year().orElseThrow().first() - start)
                                * paid(side.apply(row)))
                .sum();
    }

    private static double oneOffCosts(List<YearOutcome> rows) {
        return rows.stream().mapToDouble(row -> paid(row.treatment())).sum();
    }

    private static Treatment yardstick(YearOutcome row) {
        return row.yardstick().orElseThrow();
    }

    private static double paid(Treatment treatment) {
        return treatment.paid().stream().mapToDouble(CostLine::amount).sum();
    }

    private static double beforeCharges(Treatment treatment) {
        return treatment.total(BuiltIn.NET_COST)
                - treatment.costs().stream()
                        .filter(line -> switch (line.kind()) {
                            case CLOSING, BUILDING, UPGRADES -> true;
                            case COST, INCOME, OUTLET, HAULAGE -> false;
                        })
                        .mapToDouble(CostLine::amount)
                        .sum();
    }
}
