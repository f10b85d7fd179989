package org.plantscope.selection.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plantscope.selection.Plan;
import org.plantscope.selection.internal.arithmetic.PlanArithmetic;
import org.plantscope.selection.internal.question.Charges;
import org.plantscope.selection.internal.question.Course;
import org.plantscope.selection.internal.question.Courses;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.solver.Condition;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Solution;
import org.plantscope.study.Plant;

/** One scenario's part of a {@link PlanModel}: each plant's course, and how the plants run in each case. */
public final class ScenarioModel {
    public final Question question;
    public final List<CaseModel> cases;

    /** For the rules to add their rows to. */
    public final Model model;

    private final Map<Plant, CourseModel> courses = new LinkedHashMap<>();
    private final GoalMiss miss;

    ScenarioModel(Model model, Question question, Constraints constraints) {
        this.model = model;
        this.question = question;
        question.byRank.forEach(plant -> courses.put(plant, new CourseModel(model, question, plant)));
        List<ChargeModel> charges = question.study.flows().map(flows -> new Charges(question)).stream()
                .flatMap(rule -> question.byRank.stream()
                        .map(plant -> new ChargeModel(model, question, rule, plant, course(plant))))
                .toList();
        miss = new GoalMiss(model, question);
        cases = question.cases.stream()
                .map(during -> new CaseModel(model, question, during, constraints, courses, charges, miss))
                .toList();
        constraints.addRowsTo(this);
    }

    public void require(String name, Condition condition) {
        model.require(name, condition);
    }

    public CaseModel in(OperatingCase during) {
        return cases.get(during.index());
    }

    public CourseModel course(Plant plant) {
        return requireNonNull(courses.get(plant));
    }

    /** The article's transport, which has no years. */
    public Optional<HaulageModel> haulage() {
        return cases.get(0).haulage;
    }

    Expression miss(int priority) {
        return miss.at(priority);
    }

    /** 0 where these plants keep these very courses, and 1 or more otherwise. */
    public Expression differs(Courses from, Collection<Plant> among) {
        return Expression.sum(among, plant -> course(plant).differs(from.of(plant)));
    }

    /** 0 for the plans that take the same steps, whenever they take them. */
    Expression takesOtherSteps(Courses from) {
        return Expression.sum(question.byRank, plant -> course(plant).takesOtherSteps(from.of(plant)));
    }

    /** Only the choices are taken from the solver. Everything that follows from them is worked out afresh. */
    Plan read(Solution solution) {
        Map<Plant, Course> chosen = new HashMap<>();
        courses.forEach((plant, course) -> chosen.put(plant, course.read(solution)));
        Courses read = new Courses(question, plant -> requireNonNull(chosen.get(plant)));
        return PlanArithmetic.plan(
                question,
                read,
                cases.stream()
                        .map(each -> each.read(solution, plant -> read.of(plant).isOpen(each.during.epoch())))
                        .toList());
    }
}
