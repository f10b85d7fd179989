package org.plantscope.report.internal.tryit;

import static java.util.Objects.requireNonNull;
import static org.plantscope.report.layout.Formula.BLANK;
import static org.plantscope.report.layout.Formula.ZERO;
import static org.plantscope.report.layout.Formula.when;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.layout.Formula;
import org.plantscope.report.layout.Page;
import org.plantscope.report.layout.Range;
import org.plantscope.report.layout.Slot;
import org.plantscope.report.layout.Table;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Role;
import org.plantscope.study.Study;
import org.plantscope.workbook.Look.Colour;
import org.plantscope.workbook.internal.sheets.tryit.TryItTable;

/** The goals and the totals beside those of the recommended plan, and their chart. */
final class FigureRows {
    private static final String SURENESS = "How sure";
    private static final int MOST_CHARTED = 8;
    private static final int LAST = 6;

    private final Question question;
    private final Totals totals;
    private final Sums sums;
    private final YearShown year;
    private final Optional<Spread> spread;
    private final List<Measure> charted;
    private final Map<Measure, List<Slot>> totalRows = new LinkedHashMap<>();
    private final List<List<Slot>> goalRows;

    FigureRows(Question question, Totals totals, Sums sums, YearShown year, Optional<Spread> spread) {
        this.question = question;
        this.totals = totals;
        this.sums = sums;
        this.year = year;
        this.spread = spread;
        Study study = question.study;
        charted = study.measures().stream()
                .filter(measure -> totals.today(measure).orElse(0) > 0
                        && study.plants().stream().allMatch(plant -> plant.value(measure) >= 0))
                .sorted(Comparator.comparing((Measure measure) -> measure.role() != Role.GOOD_OUTPUT)
                        .thenComparing(measure -> measure.role() != Role.EMISSION))
                .limit(MOST_CHARTED)
                .toList();
        Stream.of(charted, study.measures(), totals.builtIn())
                .flatMap(List::stream)
                .distinct()
                .forEach(measure -> totalRows.put(measure, total(measure)));
        goalRows = IntStream.range(0, question.scenario.goals().size())
                .mapToObj(this::goal)
                .toList();
    }

    /** The cell that holds by how much the measure's figure is above the recommended plan's. */
    Slot difference(Measure measure) {
        return requireNonNull(totalRows.get(measure)).get(3);
    }

    Slot label(Measure measure) {
        return requireNonNull(totalRows.get(measure)).get(0);
    }

    void addGoals(Page page) {
        if (goalRows.isEmpty()) {
            return;
        }
        page.heading("Goals");
        page.form()
                .table(
                        List.of(
                                "Goal",
                                "Here",
                                TryItTable.RECOMMENDED,
                                "Target",
                                "Miss here",
                                "Miss as recommended",
                                SURENESS),
                        goalRows,
                        LAST);
        Range misses = new Range(goalRows.stream().map(row -> row.get(4)).toList());
        page.form()
                .highlight(
                        misses, new Range(List.of(misses.get(0))).sum().isAbove(ZERO), Colour.AMBER, Colour.PALE_AMBER);
    }

    void addTotals(Page page) {
        page.heading("Totals");
        Table<List<Slot>> table = page.form()
                .table(
                        List.of(
                                "Measure",
                                "Here",
                                TryItTable.RECOMMENDED,
                                "Difference",
                                "Here, against today",
                                "Recommended, against today",
                                SURENESS),
                        List.copyOf(totalRows.values()),
                        LAST);
        if (question.hasFlows() && sums.isEstimate(BuiltIn.NET_COST)) {
            page.note("Haulage, and so Net cost, takes each unit treated to travel as far as the leading plan's"
                    + " average. Closing a plant usually makes the hauls longer than that.");
        }
        if (!charted.isEmpty()) {
            page.form().chart("Here and in the leading plan", table, charted.size(), "Today's fleet is 100%", 4, 5);
        }
    }

    private List<Slot> total(Measure measure) {
        NumberStyle figures = sums.shown(measure);
        boolean isRate = totals.isRate(measure);
        Slot recommended =
                Slot.number(year.recommended(plan -> totals.under(plan, measure).orElse(0)), figures);
        double room = 10 * Math.max(Math.abs(recommended.number()), question.meanSize(measure));
        Slot here = Slot.number(isRate ? sums.average(measure) : sums.total(measure), figures, room);
        Formula difference = here.minus(recommended);
        double today = totals.today(measure).orElse(0);
        return List.of(
                Slot.text((isRate ? "Average " : "") + Phrases.labelled(measure)),
                here,
                recommended,
                Slot.number(
                        ifAllIsPlaced(when(difference.abs().isAbove(rounding(measure, recommended)), difference, ZERO)),
                        figures,
                        room),
                Slot.number(today > 0 ? ifAllIsPlaced(here.over(Formula.of(today))) : BLANK, NumberStyle.SHARE),
                Slot.number(today > 0 ? recommended.over(Formula.of(today)) : BLANK, NumberStyle.SHARE),
                Slot.text(sums.sureness(measure)));
    }

    /** Waste with nowhere to go costs and emits nothing, and so would pass for a saving. */
    private Formula ifAllIsPlaced(Formula comparison) {
        return spread.map(some -> when(some.nowhere.isAbove(ZERO), BLANK, comparison))
                .orElse(comparison);
    }

    private Formula rounding(Measure measure, Slot size) {
        return size.abs()
                .times(Formula.of(question.followsQuantities(measure) ? Tolerance.NOISE : Tolerance.ARITHMETIC));
    }

    private List<Slot> goal(int index) {
        Goal goal = question.scenario.goals().get(index);
        Measure measure = goal.measure();
        boolean blend = goal.appliesTo() == Goal.Scope.BENCHMARK;
        boolean hasTarget = goal.aim().hasTarget();
        NumberStyle figures = blend ? NumberStyle.around(question.meanSize(measure)) : sums.shown(measure);
        Slot here = Slot.number(blend ? BLANK : sums.total(measure), figures);
        Slot target = Slot.number(
                hasTarget ? year.of(during -> during.terms().goals().get(index).target()) : BLANK, figures);
        return List.of(
                Slot.text(goal.name() + " (" + goal.aim().label() + ")"),
                here,
                Slot.number(year.recommended(plan -> plan.goals().get(index).result()), figures),
                target,
                Slot.number(hasTarget && !blend ? miss(index, here, target) : BLANK, NumberStyle.PERCENT),
                Slot.number(
                        hasTarget
                                ? year.recommended(
                                        plan -> plan.goals().get(index).miss())
                                : BLANK,
                        NumberStyle.PERCENT),
                Slot.text(blend ? "Left out: the best blend needs the solver" : sums.sureness(measure)));
    }

    private Formula miss(int index, Slot here, Slot target) {
        Goal goal = question.scenario.goals().get(index);
        Formula wrongSide = switch (goal.aim()) {
            case AT_MOST -> here.minus(target);
            case AT_LEAST -> target.minus(here);
            default -> here.minus(target).abs();
        };
        Formula yardstick = year.of(
                during -> question.yardstick(during.terms().goals().get(index).target(), goal.measure()));
        return wrongSide
                .over(yardstick)
                .beyond(question.followsQuantities(goal.measure()) ? Tolerance.NOISE : Tolerance.ARITHMETIC);
    }
}
