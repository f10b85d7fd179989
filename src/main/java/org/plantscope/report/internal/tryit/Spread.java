package org.plantscope.report.internal.tryit;

import static org.plantscope.report.layout.Formula.ONE;
import static org.plantscope.report.layout.Formula.ZERO;
import static org.plantscope.report.layout.Formula.max;
import static org.plantscope.report.layout.Formula.min;
import static org.plantscope.report.layout.Formula.when;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.layout.Formula;
import org.plantscope.report.layout.Range;
import org.plantscope.report.layout.Slot;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Treatment;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Choices;
import org.plantscope.study.Flows;
import org.plantscope.study.Outlet;
import org.plantscope.study.Plant;

/** Spreads the waste by a rule that needs no solver, and gives the recommended loads while nothing is switched. */
final class Spread {
    static final String RULE = "Loads follow a simple rule, and are not the best ones. Each open plant starts at its"
            + " load in the leading plan, or at today's if it has none. Waste left over is shared by spare room, and then goes to"
            + " the cheapest outlets. Waste that is lacking comes from the outlets first, and then from the plants, down"
            + " to their least loads. Routes and islands are ignored. A number under Your load is taken as it is, on this"
            + " sheet only.";

    /** What an outlet takes. */
    record Taken(Outlet outlet, Slot quantity) {}

    final NumberStyle figures;
    final Slot waste;
    final Range typed;
    final Range recommended;
    final Range capacity;
    final Range least;
    final Range load;

    /** Each plant's load as a share of today's; 0 if it does not run. */
    final Range share;

    final Slot inPlants;
    final List<Taken> outlets = new ArrayList<>();
    final Slot nowhere;

    /** By how much the loads add up to more than there is. */
    final Slot lacking;

    private final Switches switches;
    private final YearShown year;
    private final Workings workings;
    private final double rounding;

    Spread(Question question, Plan plan, Choices choices, Switches switches, YearShown year, Workings workings) {
        this.switches = switches;
        this.year = year;
        this.workings = workings;
        Flows flows = question.flows();
        double usual = flows.network().usualSupply();
        figures = NumberStyle.around(question.meanSize(flows.treated()));
        rounding = Tolerance.SOLVED * usual;
        waste = workings.line("Waste to treat", year.of(question::wasteToTreat), figures);
        typed = switches.each(plant -> {
            Double given = choices.loads().get(plant.name());
            return Slot.number(given == null ? Formula.BLANK : Formula.of(given), figures, usual)
                    .toFillIn();
        });
        List<Map<String, Double>> loads = plan.rows().stream()
                .map(row -> row.treatment().orElseThrow().loads().stream()
                        .collect(Collectors.toMap(Treatment.Load::plant, Treatment.Load::load)))
                .toList();
        recommended = switches.each(plant ->
                Slot.number(year.of(during -> loads.get(during.index()).getOrDefault(plant.name(), 0.0)), figures));
        capacity = workings.column("Capacity for waste", figures, row -> switches.figure(row, flows::capacityOf));
        least = workings.column("Least load", figures, row -> switches.figure(row, flows::leastLoadOf));
        Range today = workings.column(
                "Treats today", figures, row -> switches.figure(row, plant -> plant.value(flows.treated())));
        Slot sentAway = workings.line(
                "To outlets in the leading plan",
                year.treatment(treatment -> treatment.total(BuiltIn.WASTE_TO_OUTLETS)),
                figures);
        load = loads(today, sentAway, usual);
        share = workings.column(
                "Share of today's load",
                NumberStyle.PERCENT,
                row -> switches.runs.get(row).times(load.get(row)).over(today.get(row)));
        inPlants = workings.line("Treated in plants", switches.runs.weightedBy(load), figures);
        lacking = workings.line("Loads beyond the waste", inPlants.minus(waste).beyond(rounding), figures);
        Slot left = workings.line("Left for outlets", max(ZERO, waste.minus(inPlants)), figures);
        fillOutlets(question, left, sentAway);
        nowhere = workings.line(
                "With nowhere to go", left.minus(toOutlets(any -> 1)).beyond(rounding), figures);
    }

    /** The sum over the outlets of what each takes, times a figure for each unit. */
    Formula toOutlets(ToDoubleFunction<Outlet> perUnit) {
        return outlets.stream()
                .map(taken -> taken.quantity.times(Formula.of(perUnit.applyAsDouble(taken.outlet))))
                .reduce(ZERO, Formula::plus);
    }

    Formula isBelowLeast(int row) {
        return switches.runs.get(row).times(least.get(row).minus(load.get(row))).isAbove(slack(row));
    }

    Formula isAboveCapacity(int row) {
        return switches.runs
                .get(row)
                .times(load.get(row).minus(capacity.get(row)))
                .isAbove(slack(row));
    }

    private Formula slack(int row) {
        return capacity.get(row).times(Formula.of(Tolerance.SOLVED));
    }

    private Range loads(Range today, Slot sentAway, double largest) {
        Range start = workings.column("Starts at", figures, row -> {
            Formula usual = when(recommended.get(row).isAbove(ZERO), recommended.get(row), untried(row, today));
            return switches.runs.get(row).times(when(typed.get(row).isNumber(), typed.get(row), usual));
        });
        Range room = workings.column(
                "Can take", figures, row -> unlessTyped(row, capacity.get(row).minus(start.get(row))));
        Range spare = workings.column(
                "Can give up", figures, row -> unlessTyped(row, start.get(row).minus(least.get(row))));
        Slot over = workings.line("Waste less the starting loads", waste.minus(start.sum()), figures);
        Slot up =
                workings.line("Share of room that is taken", shareOf(over.minus(sentAway), room), NumberStyle.PERCENT);
        Slot down = workings.line("Share given up", shareOf(ZERO.minus(over), spare), NumberStyle.PERCENT);
        return new Range(IntStream.range(0, switches.plants.size())
                .mapToObj(row -> Slot.number(
                        start.get(row).plus(up.times(room.get(row))).minus(down.times(spare.get(row))),
                        figures,
                        largest))
                .toList());
    }

    /** With no Minimum load, the recommended plan may keep a plant open and give it nothing. */
    private Formula untried(int row, Range today) {
        Plant plant = switches.plants.get(row);
        return today.get(row).times(year.recommended(plan -> plan.isOpen(plant) && isIdle(plan, plant) ? 0 : 1));
    }

    private static boolean isIdle(Plan plan, Plant plant) {
        return plan.treatment().orElseThrow().loads().stream()
                .anyMatch(load -> load.load() == 0 && load.plant().equals(plant.name()));
    }

    private Formula unlessTyped(int row, Formula amount) {
        return when(typed.get(row).isNumber(), ZERO, switches.runs.get(row).times(max(ZERO, amount)));
    }

    private static Formula shareOf(Formula wanted, Range available) {
        return when(available.sum().isAbove(ZERO), min(ONE, max(ZERO, wanted).over(available.sum())), ZERO);
    }

    private void fillOutlets(Question question, Slot left, Slot sentAway) {
        if (question.outlets().isEmpty()) {
            return;
        }
        Slot kept = workings.line(
                "Share of that which outlets keep",
                when(sentAway.isAbove(left), left.over(sentAway), ONE),
                NumberStyle.PERCENT);
        Formula extra = max(ZERO, left.minus(sentAway));
        for (Outlet outlet : question.outlets().stream()
                .sorted(Comparator.comparingDouble(Outlet::costPerUnit))
                .toList()) {
            Slot before = workings.line(outlet.name() + ", in the leading plan", recommended(outlet), figures);
            Slot offered = workings.line(outlet.name() + " is offered more", extra, figures);
            Formula wanted = before.times(kept).plus(offered);
            Slot takes = workings.line(
                    outlet.name() + " takes",
                    outlet.most().isPresent() ? min(Formula.of(outlet.most().getAsDouble()), wanted) : wanted,
                    figures);
            outlets.add(new Taken(outlet, takes));
            extra = wanted.minus(takes);
        }
    }

    private Formula recommended(Outlet outlet) {
        return year.treatment(treatment -> treatment.outlets().stream()
                .filter(disposal -> disposal.outlet().equals(outlet))
                .mapToDouble(Treatment.Disposal::quantity)
                .sum());
    }
}
