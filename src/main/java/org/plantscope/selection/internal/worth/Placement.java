package org.plantscope.selection.internal.worth;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.plantscope.selection.DoingNothing;
import org.plantscope.selection.Plan;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.model.ScenarioModel;
import org.plantscope.selection.internal.model.Ties;
import org.plantscope.selection.internal.question.Courses;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.ScenarioTree;
import org.plantscope.selection.internal.rules.Rule;
import org.plantscope.selection.internal.search.Attempt;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.selection.internal.search.Settling;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Solver;
import org.plantscope.study.BuiltIn;

/** Places a scenario's waste as doing nothing would, for given courses: at the least Net cost, with no goals, thresholds or least loads. */
public final class Placement {
    private final Question question;
    private final PlanSearch search;

    public Placement(Question asked, Solver solver) {

        question = asked.asking(asked.scenario.throughout(
                terms -> terms.withGoals(List.of()).withThresholds(List.of()).withLists(Set.of(), Set.of())));
        search = new PlanSearch(
                ScenarioTree.of(question),
                Rule.allOf(question).stream()
                        .filter(rule -> rule.traits().bindsYardstick())
                        .toList(),
                solver);
    }

    /** One for each stretch of the scenario. */
    public static List<DoingNothing> yardstick(Question asked, Courses courses, Solver solver, Deadline deadline) {
        List<DoingNothing> rows = new Placement(asked, solver).of(courses, deadline);
        return asked.cases.stream()
                .map(during -> new DoingNothing(
                        during.year(),
                        rows.get(during.index()).treatment(),
                        rows.get(during.index()).unplaced()))
                .toList();
    }

    /** The waste that reaches neither a plant nor an outlet, over all the rows. */
    public static Objective unplaced(ScenarioModel model) {
        Question question = model.question;
        return Objective.inUnitsOf(
                question.meanSize(question.flows().treated()),
                "waste with no room",
                Expression.sum(
                        model.cases,
                        each -> each.flow
                                .orElseThrow()
                                .unplaced()
                                .times(each.during.epoch().length())),
                plan -> {
                    PlanCheck check = new PlanCheck(question, plan.of(question));
                    return question.cases.stream()
                            .mapToDouble(during -> during.epoch().length() * check.unplaced(during))
                            .sum();
                });
    }

    /** A yardstick that is not proven least would flatter every saving, so none is given then. */
    List<DoingNothing> of(Courses courses, Deadline deadline) {
        ScenarioModel model = search.plans.of(question);
        PlanSearch fixed = search.where(model.differs(courses, question.byRank).atMost(0));
        Objective unplaced = unplaced(model);
        Attempt room = fixed.minimise(unplaced, Optional.empty(), deadline);
        if (room.proven() && room.found().isPresent()) {
            Settling settling =
                    new Settling(fixed.keepingBest(unplaced, room), room.found().get(), deadline);
            if (settling.least(Ties.least(model, BuiltIn.NET_COST)).proven()) {
                settling.ties();
                return rows(settling.found().plan().only());
            }
        }
        return question.cases.stream()
                .map(during -> new DoingNothing(during.year(), Optional.empty(), 0))
                .toList();
    }

    private List<DoingNothing> rows(Plan plan) {
        PlanCheck check = new PlanCheck(question, plan);
        return question.cases.stream()
                .map(during -> Rule.of(RuleKind.WASTE_TO_TREAT, question, during)
                                .holds(check)
                        ? new DoingNothing(
                                during.year(), plan.rows().get(during.index()).treatment(), 0)
                        : new DoingNothing(during.year(), Optional.empty(), check.unplaced(during)))
                .toList();
    }
}
