package org.plantscope.selection.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plantscope.selection.Plan;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.internal.arithmetic.PlanArithmetic;
import org.plantscope.selection.internal.question.Charges;
import org.plantscope.selection.internal.question.Course;
import org.plantscope.selection.internal.question.Courses;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Rule;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Solution;
import org.plantscope.study.Plant;
import org.plantscope.study.Status;

/** A scenario as a mixed-integer model, under all of its rules or, to find a conflict, under some of them. */
public final class PlanModel {
    public final Question question;
    public final List<Rule> rules;
    public final List<StretchModel> stretches;

    private final Model model = new Model();
    private final Map<Plant, CourseModel> courses = new LinkedHashMap<>();
    private final GoalMiss miss;

    public PlanModel(Question question) {
        this(question, Rule.allOf(question));
    }

    public PlanModel(Question question, List<Rule> rules) {
        this.question = question;
        this.rules = rules;
        Set<Rule> inForce = new LinkedHashSet<>(rules);
        question.byRank.forEach(plant -> courses.put(plant, new CourseModel(model, question, plant)));
        List<ChargeModel> charges = question.study.flows().map(flows -> new Charges(question)).stream()
                .flatMap(rule -> question.byRank.stream()
                        .map(plant -> new ChargeModel(model, question, rule, plant, course(plant))))
                .toList();
        miss = new GoalMiss(model, question);
        fixedPlants(inForce);
        stretches = question.stretches.stream()
                .map(stretch -> new StretchModel(model, question, stretch, inForce, courses, charges, miss))
                .toList();
    }

    /** A copy, to which a search may add. */
    public Model model() {
        return model.copy();
    }

    public CourseModel course(Plant plant) {
        return requireNonNull(courses.get(plant));
    }

    /** The article's transport, which has no years. */
    public Optional<HaulageModel> haulage() {
        return stretches.get(0).haulage;
    }

    Expression miss(int priority) {
        return miss.at(priority);
    }

    /** 0 where these plants keep these very courses, and 1 or more otherwise. */
    public Expression differs(Courses from, Collection<Plant> among) {
        return Expression.sum(among, plant -> course(plant).differs(from.of(plant)));
    }

    public Expression differs(Plan from) {
        return differs(Courses.of(question, from), question.byRank);
    }

    /** In how many ways these plants depart from what was decided for them. */
    public Expression departures(Courses from, Collection<Plant> among) {
        return Expression.sum(among, plant -> course(plant).departures(from.of(plant)));
    }

    /** 0 for the plans that take the same steps, whenever they take them. */
    public Expression takesOtherSteps(Plan plan) {
        Courses from = Courses.of(question, plan);
        return Expression.sum(question.byRank, plant -> course(plant).takesOtherSteps(from.of(plant)));
    }

    /** Only the choices are taken from the solver. Everything that follows from them is worked out afresh. */
    public Plan read(Solution solution) {
        Map<Plant, Course> chosen = new HashMap<>();
        courses.forEach((plant, course) -> chosen.put(plant, course.read(solution)));
        Courses read = new Courses(question, plant -> requireNonNull(chosen.get(plant)));
        return PlanArithmetic.plan(
                question,
                read,
                stretches.stream()
                        .map(each -> each.read(solution, plant -> read.of(plant).isOpen(each.stretch)))
                        .toList());
    }

    private void fixedPlants(Set<Rule> inForce) {
        courses.forEach((plant, course) -> {
            if (inForce.contains(Rule.of(RuleKind.KEEP_OPEN, plant.name()))) {
                model.require(
                        "keep open " + plant.name(),
                        course.disobeys(Status.KEEP_OPEN).atMost(0));
            }
            if (inForce.contains(Rule.of(RuleKind.CLOSE, plant.name()))) {
                model.require(
                        "close " + plant.name(), course.disobeys(Status.CLOSE).atMost(0));
            }
        });
    }
}
