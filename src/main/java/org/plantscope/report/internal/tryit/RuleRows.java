package org.plantscope.report.internal.tryit;

import static org.plantscope.report.layout.Formula.ONE;
import static org.plantscope.report.layout.Formula.ZERO;
import static org.plantscope.report.layout.Formula.when;
import static org.plantscope.report.layout.Formula.words;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.layout.Formula;
import org.plantscope.report.layout.Page;
import org.plantscope.report.layout.Range;
import org.plantscope.report.layout.Slot;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.internal.question.Courses;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.selection.internal.rules.RuleType;
import org.plantscope.selection.internal.rules.TryItChecks;
import org.plantscope.study.Aim;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Threshold;
import org.plantscope.workbook.Look.Colour;
import org.plantscope.workbook.internal.sheets.tryit.TryItTable;

/** Each rule that a formula can check, and in words how it is broken. */
final class RuleRows implements TryItChecks {
    private static final String MET = "Met";
    private static final String ROOM_FOR_A_NUMBER = "000,000,000";
    private static final int BROKEN = 5;
    private static final int VERDICT = 6;

    /** A figure here and in the recommended plan, and the side of a limit on which it must lie. */
    private record Limit(
            String label, Formula here, Formula recommended, Aim side, Formula value, NumberStyle figures) {}

    private record Check(String label, String wrong) {}

    private final Question question;
    private final Switches switches;
    private final Sums sums;
    private final YearShown year;
    private final List<List<Slot>> rows = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<Check, BiPredicate<Plant, Courses>> onCourses = new LinkedHashMap<>();
    private final Optional<Spread> spread;
    private final Workings workings;
    private final Slot broken;

    RuleRows(
            Question question,
            Switches switches,
            Optional<Spread> spread,
            Sums sums,
            YearShown year,
            Workings workings) {
        this.question = question;
        this.switches = switches;
        this.sums = sums;
        this.year = year;
        this.spread = spread;
        this.workings = workings;
        Stream.of(RuleKind.values())
                .map(RuleType::of)
                .sorted(Comparator.comparing(type -> type.traits().inYourPlan()))
                .forEach(type -> type.tryIt(question, this));
        onCourses.forEach((check, breaks) -> {
            Formula against =
                    workings.sumOf("Against " + check.label, NumberStyle.WHOLE, row -> switches.breaks(row, breaks));
            if (!against.is(0)) {
                none(check.label, against, NumberStyle.WHOLE, check.wrong);
            }
        });
        broken = workings.line("Rules broken", column(BROKEN).sum(), NumberStyle.WHOLE);
    }

    /** How many. */
    Formula broken() {
        return broken;
    }

    /** How many are broken, and the first of them. */
    Formula verdict() {
        Formula first = column(BROKEN).positionOf(ONE);
        Formula count = when(
                broken.isAbove(ONE),
                broken.then(" rules are broken. The first is "),
                words("One rule is broken. It is "));
        return when(
                broken.isAbove(ZERO),
                count.then(column(0).at(first))
                        .then(": ")
                        .then(column(VERDICT).at(first))
                        .then("."),
                words("No rule that this sheet can check is broken."));
    }

    void addTo(Page page) {
        page.heading("Rules");
        page.form()
                .table(
                        List.of(
                                "Rule",
                                "Here",
                                TryItTable.RECOMMENDED,
                                "Limit",
                                "Beyond it by",
                                "Broken (1 or 0)",
                                "Verdict"),
                        rows,
                        VERDICT);
        page.form().highlight(column(VERDICT), column(BROKEN).get(0).isAbove(ZERO), Colour.RED, Colour.PALE_RED);
        notes.forEach(page::note);
    }

    @Override
    public void leftOut(String note) {
        notes.add(note);
    }

    @Override
    public void courses(String label, String wrong, BiPredicate<Plant, Courses> breaks) {
        onCourses.merge(new Check(label, wrong), breaks, BiPredicate::or);
    }

    @Override
    public void wasteLeftOver() {
        Spread waste = spread.orElseThrow();
        none("Waste to treat (left over)", waste.nowhere, waste.figures, " with nowhere to go");
        none("Loads (beyond the waste)", waste.lacking, waste.figures, " more load than there is waste");
        none(
                "Capacity (plants above it)",
                workings.sumOf("Above capacity", NumberStyle.WHOLE, row -> when(waste.isAboveCapacity(row), ONE, ZERO)),
                NumberStyle.WHOLE,
                " loaded above capacity");
    }

    @Override
    public void leastLoads() {
        Spread waste = spread.orElseThrow();
        none(
                "Minimum load (plants below it)",
                workings.sumOf("Below least load", NumberStyle.WHOLE, row -> when(waste.isBelowLeast(row), ONE, ZERO)),
                NumberStyle.WHOLE,
                " below the least load");
    }

    @Override
    public void plantCount(String label, Aim side, ToDoubleFunction<OperatingCase> limit, String wrong) {
        add(
                new Limit(
                        label,
                        switches.count,
                        year.recommended(plan -> plan.open().size()),
                        side,
                        year.of(limit),
                        NumberStyle.WHOLE),
                wrong);
    }

    @Override
    public void thresholds() {
        List<Threshold> all = question.scenario.thresholds();
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int index = 0; index < all.size(); index++) {
            Optional<String> group = all.get(index).group();
            if (group.isPresent()) {
                groups.computeIfAbsent(group.get(), name -> new ArrayList<>()).add(index);
            } else {
                threshold(index);
            }
        }
        groups.forEach((group, members) -> {
            Range beyond = new Range(members.stream().map(this::threshold).toList());
            Formula recommended = year.recommended(plan -> (double) members.stream()
                    .filter(index -> plan.thresholds().get(index).holds())
                    .count());
            add(
                    new Limit(
                            group + " (thresholds met of this either-or group)",
                            beyond.count(ZERO),
                            recommended,
                            Aim.AT_LEAST,
                            ONE,
                            NumberStyle.WHOLE),
                    " of them must be met, and none is");
        });
    }

    /** Gives the cell that says by how much it is not met. */
    private Slot threshold(int index) {
        Threshold threshold = question.scenario.thresholds().get(index);
        Measure measure = threshold.measure();
        boolean atMost = threshold.rule() == Aim.AT_MOST;
        boolean isTotal = threshold.appliesTo() == Threshold.Scope.TOTAL
                || question.study.builtIn(measure).isPresent();
        Formula here;
        if (isTotal) {
            here = sums.total(measure);
        } else if (threshold.appliesTo() == Threshold.Scope.AVERAGE) {
            here = sums.average(measure);
        } else {
            here = atMost ? sums.each(measure).max() : sums.each(measure).min();
        }
        String scope = threshold.appliesTo() == Threshold.Scope.EACH
                ? "each plant's"
                : threshold.appliesTo().label();
        boolean estimated = question.followsQuantities(measure);
        Limit limit = new Limit(
                threshold.name() + " (" + scope + " " + measure.name() + ")",
                here,
                year.recommended(plan -> plan.thresholds().get(index).result()),
                threshold.rule(),
                year.of(during -> during.terms().thresholds().get(index).value()),
                isTotal ? sums.shown(measure) : NumberStyle.around(question.meanSize(measure)));
        double rounding = (estimated ? Tolerance.SOLVED : Tolerance.ARITHMETIC)
                * Math.max(Math.abs(threshold.value()), question.meanSize(measure));
        String doubt = estimated ? ", by estimate" : "";
        return add(
                limit,
                miss -> isTotal
                        ? miss.beyond(rounding)
                        : when(switches.count.isAbove(ZERO), miss.beyond(rounding), ZERO),
                threshold.group().isEmpty(),
                (atMost ? " above" : " below") + " the limit" + doubt,
                MET + doubt);
    }

    private void none(String label, Formula here, NumberStyle figures, String wrong) {
        add(new Limit(label, here, ZERO, Aim.AT_MOST, ZERO, figures), wrong);
    }

    private void add(Limit limit, String wrong) {
        add(limit, miss -> Formula.max(ZERO, miss), true, wrong, MET);
    }

    private Slot add(Limit limit, UnaryOperator<Formula> counted, boolean mustHold, String wrong, String right) {
        NumberStyle figures = limit.figures;
        Slot here = Slot.number(limit.here, figures);
        Slot value = Slot.number(limit.value, figures);
        Slot beyond = Slot.number(
                counted.apply(limit.side == Aim.AT_MOST ? here.minus(value) : value.minus(here)),
                figures,
                value.number());
        Formula fails = beyond.isAbove(ZERO);
        rows.add(List.of(
                Slot.text(limit.label),
                here,
                Slot.number(limit.recommended, figures),
                value,
                beyond,
                Slot.number(mustHold ? when(fails, ONE, ZERO) : Formula.BLANK, NumberStyle.WHOLE),
                Slot.sentence(
                        when(fails, beyond.shown(figures).then(wrong), words(right)), ROOM_FOR_A_NUMBER + wrong)));
        return beyond;
    }

    private Range column(int index) {
        return new Range(rows.stream().map(row -> row.get(index)).toList());
    }
}
