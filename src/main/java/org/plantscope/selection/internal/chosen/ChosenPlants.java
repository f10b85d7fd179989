package org.plantscope.selection.internal.chosen;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Plan;
import org.plantscope.selection.PlanStatus;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.YourPlan;
import org.plantscope.selection.internal.model.ScenarioModel;
import org.plantscope.selection.internal.question.Course;
import org.plantscope.selection.internal.question.Courses;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.ScenarioTree;
import org.plantscope.selection.internal.rules.Rule;
import org.plantscope.selection.internal.rules.RuleWords;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.selection.internal.search.Stages;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Solver;
import org.plantscope.study.Choices;
import org.plantscope.study.Plant;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;

/**
 * A scenario with every plant decided. Each goes on the Keep open or the Close list, except that with Years a plant that
 * is not switched runs in the same years as before. Loads, haulage, the blend and upgrades are chosen afresh.
 */
public final class ChosenPlants {
    private final Question asked;
    private final ScenarioResult recommended;
    private final Plan start;
    private final Plan switchedOn;
    private final List<Plant> switched;
    private final List<Plant> redated;
    private final Question question;
    private final Solver solver;

    public ChosenPlants(Question asked, ScenarioResult recommended, Plan switchedOn, Choices choices, Solver solver) {
        this.asked = asked;
        this.recommended = recommended;
        this.switchedOn = switchedOn;
        this.solver = solver;
        start = recommended.plan().orElseThrow();
        Predicate<Plant> opens = plant -> choices.opens(plant, start.isOpen(plant));
        switched = asked.study.plants().stream()
                .filter(plant -> opens.test(plant) != start.isOpen(plant))
                .toList();
        redated = asked.study.plants().stream()
                .filter(plant -> opens.test(plant) != switchedOn.isOpen(plant))
                .toList();
        Scenario terms = asked.scenario;
        Predicate<Plant> listed = plant -> !asked.isDated() || redated.contains(plant);
        Set<String> keep = names(plant -> listed.test(plant) ? opens.test(plant) : terms.mustOpen(plant));
        Set<String> close = names(plant -> listed.test(plant) ? !opens.test(plant) : terms.mustClose(plant));
        String name = freeName(asked.study);
        question = asked.asking(
                terms.throughout(each -> each.withLists(keep, close).named(name)));
    }

    /** Empty if time runs out first, or if no plant is open where one must be for a plan to mean anything. */
    public Optional<YourPlan> solve(Deadline deadline) {
        Optional<Stages> solved = Optional.of(Stages.solve(search(Rule.allOf(question)), deadline));
        if (solved.get().status() == PlanStatus.IMPOSSIBLE) {
            solved = new KeptRules(ScenarioTree.of(question), this::search, deadline)
                    .search()
                    .map(search -> Stages.solve(search, deadline));
        }
        return solved.filter(stages -> stages.plan().isPresent()).map(this::answer);
    }

    private PlanSearch search(List<Rule> rules) {
        PlanSearch search = new PlanSearch(ScenarioTree.of(question), rules, solver);
        ScenarioModel model = search.plans.of(question);
        if (!question.isDated()) {
            return search;
        }
        List<Plant> others = question.plants.stream()
                .filter(plant -> !redated.contains(plant))
                .toList();
        Expression otherDates = Expression.sum(
                others,
                plant -> Expression.sum(question.cases, during -> {
                    Expression open = model.course(plant).open(during.epoch());
                    return wasOpen(plant, during) ? open.not() : open;
                }));
        return search.where(otherDates.atMost(0));
    }

    private boolean wasOpen(Plant plant, OperatingCase during) {
        return switchedOn.rows().get(during.index()).isOpen(plant);
    }

    private YourPlan answer(Stages stages) {
        Policy policy = stages.plan().orElseThrow();
        Plan plan = policy.only();
        List<Rule> broken = Rule.broken(Rule.allOf(asked), policy);
        Courses courses = Courses.of(question, plan);
        Courses before = Courses.of(asked, switchedOn);
        ScenarioResult result = new ScenarioResult(
                question.scenario,
                stages.status(),
                Optional.of(plan),
                stages.goalMiss(),
                stages.gap(),
                question.study.plants().stream()
                        .map(plant -> decision(plant, courses.of(plant), before.of(plant)))
                        .toList(),
                Optional.empty(),
                switched.stream()
                        .filter(plant -> !start.isOpen(plant) && !plan.isOpen(plant))
                        .map(
                                plant -> plant.name()
                                        + " is switched to yes, but its life or a pause keeps it from running in the last year.")
                        .toList(),
                recommended.doingNothing(),
                List.of());
        return new YourPlan(
                result,
                recommended,
                switched,
                RuleWords.names(broken),
                RuleWords.breaches(broken, policy),
                broken.stream().anyMatch(rule -> rule.kind() == RuleKind.WASTE_TO_TREAT));
    }

    private Decision decision(Plant plant, Course course, Course before) {
        String reason;
        if (course.equals(before)) {
            reason = "As in the plan on which you made your switches.";
        } else if (redated.contains(plant)) {
            reason = "You chose this.";
        } else {
            reason = "You did not switch this plant, but its upgrade was chosen afresh to suit your plants.";
        }
        return new Decision(plant, course.action(plant), Decision.Basis.FIRM, reason);
    }

    private Set<String> names(Predicate<Plant> test) {
        return asked.plants.stream().filter(test).map(Plant::name).collect(Collectors.toSet());
    }

    private static String freeName(Study study) {
        return Stream.iterate(1, copy -> copy + 1)
                .map(copy -> YourPlan.NAME + (copy == 1 ? "" : " (" + copy + ")"))
                .filter(name ->
                        study.scenarios().stream().noneMatch(own -> own.name().equalsIgnoreCase(name)))
                .findFirst()
                .orElseThrow();
    }
}
