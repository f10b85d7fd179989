package org.plantscope.report.internal.tryit;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.layout.Formula;
import org.plantscope.report.layout.Range;
import org.plantscope.report.layout.Slot;
import org.plantscope.selection.Plan;
import org.plantscope.selection.internal.question.Course;
import org.plantscope.selection.internal.question.Courses;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.study.Choices;
import org.plantscope.study.Plant;
import org.plantscope.workbook.internal.sheets.tryit.TryItTable;

/** Each plant's yes or no, and the course that follows from it: the recommended one, or else the opposite. */
final class Switches {
    /** A figure of one plant in one row of Years, if it takes this course. */
    interface Figure {
        double of(Plant plant, Course course, OperatingCase during);
    }

    final List<Plant> plants;
    final Range names;
    final Range open;
    final Range recommended;

    /** 1 or 0, in the year shown. */
    final Range runs;

    final Slot count;
    private final Question question;
    private final Plan plan;
    private final Courses courses;
    private final YearShown year;

    Switches(Question question, Plan plan, Choices choices, YearShown year, Workings workings) {
        this.question = question;
        this.plan = plan;
        this.year = year;
        plants = question.study.plants();
        courses = Courses.of(question, plan);
        names = each(plant -> Slot.text(plant.name()));
        open = each(plant -> word(choices.opens(plant, plan.isOpen(plant))).toFillIn());
        recommended = each(plant -> word(plan.isOpen(plant)));
        runs = workings.column(
                "Runs (1 or 0)",
                NumberStyle.WHOLE,
                row -> either(row, (plant, course, during) -> course.isOpen(during.epoch()) ? 1 : 0));
        count = workings.line("Plants that run", runs.sum(), NumberStyle.WHOLE);
    }

    Formula either(int row, Figure figure) {
        Plant plant = plants.get(row);
        Course kept = courses.of(plant);
        Course switched = opposite(plant, kept);
        Formula ifKept = year.of(during -> figure.of(plant, kept, during));
        Formula ifSwitched = year.of(during -> figure.of(plant, switched, during));
        Formula isYes = open.get(row).isSameAs(Formula.words(TryItTable.YES));
        return plan.isOpen(plant) ? Formula.when(isYes, ifKept, ifSwitched) : Formula.when(isYes, ifSwitched, ifKept);
    }

    /** From the plant's figures in the year shown, after any upgrade that is recommended by then. */
    Formula figure(int row, ToDoubleFunction<Plant> figure) {
        Plant plant = plants.get(row);
        Course course = courses.of(plant);
        return year.of(during -> figure.applyAsDouble(
                question.version(plant, course.upgradeBy(during.epoch())).figures()));
    }

    /** 1 if the plant's course, as it is switched, breaks the rule. */
    Formula breaks(int row, BiPredicate<Plant, Courses> rule) {
        return either(row, (plant, course, during) -> rule.test(plant, courses.with(plant, course)) ? 1 : 0);
    }

    /** How many cells hold neither word. */
    Formula unclear() {
        return Formula.of(plants.size())
                .minus(open.count(Formula.words(TryItTable.YES)))
                .minus(open.count(Formula.words(TryItTable.NO)));
    }

    Range each(Function<Plant, Slot> slot) {
        return new Range(plants.stream().map(slot).toList());
    }

    private Course opposite(Plant plant, Course kept) {
        int start = question.startOfLife(plant);
        return plan.isOpen(plant) || start == Course.NEVER
                ? Course.plain(plant, false)
                : new Course(start, question.endOfLife(plant, kept.upgrade()), kept.upgrade(), kept.upgraded());
    }

    private static Slot word(boolean isOpen) {
        return Slot.text(isOpen ? TryItTable.YES : TryItTable.NO);
    }
}
