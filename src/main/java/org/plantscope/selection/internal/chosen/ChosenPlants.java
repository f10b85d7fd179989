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
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.ScenarioTree;
import org.plantscope.selection.internal.rules.Rule;
import org.plantscope.selection.internal.rules.RuleWords;
import org.plantscope.selection.internal.rules.Traits;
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
    private final ScenarioTree asked;
    private final List<ScenarioResult> starts;
    private final ScenarioResult recommended;
    private final Plan start;
    private final Policy switchedOn;
    private final Question shown;
    private final List<Plant> switched;
    private final List<Plant> redated;
    private final ScenarioTree tree;
    private final Solver solver;

    /**
     * @param starts the plan to compare with, in each future
     * @param recommended the one of those that the planner saw
     */
    public ChosenPlants(
            ScenarioTree asked,
            List<ScenarioResult> starts,
            ScenarioResult recommended,
            Policy switchedOn,
            Choices choices,
            Solver solver) {
        this.asked = asked;
        this.starts = starts;
        this.recommended = recommended;
        this.switchedOn = switchedOn;
        this.solver = solver;
        shown = asked.futures().get(starts.indexOf(recommended));
        start = recommended.plan().orElseThrow();
        Predicate<Plant> opens = plant -> choices.opens(plant, start.isOpen(plant));
        switched = shown.study.plants().stream()
                .filter(plant -> opens.test(plant) != start.isOpen(plant))
                .toList();
        redated = shown.study.plants().stream()
                .filter(plant -> opens.test(plant) != switchedOn.of(shown).isOpen(plant))
                .toList();
        Predicate<Plant> listed = plant -> !shown.isDated() || redated.contains(plant);
        tree = asked.asking(
                shown.study,
                asked.scenarios().stream()
                        .map(terms -> {
                            Set<String> keep =
                                    names(plant -> listed.test(plant) ? opens.test(plant) : terms.mustOpen(plant));
                            Set<String> close =
                                    names(plant -> listed.test(plant) ? !opens.test(plant) : terms.mustClose(plant));
                            return terms.throughout(each -> each.withLists(keep, close));
                        })
                        .toList());
    }

    /** Empty if time runs out first, or if no plant is open where one must be for a plan to mean anything. */
    public Optional<YourPlan> solve(Deadline deadline) {
        List<Rule> rules = Rule.allOf(tree);
        Optional<Stages> solved = Optional.of(Stages.solve(search(rules), deadline));
        if (solved.get().status() == PlanStatus.IMPOSSIBLE) {
            solved =
                    new KeptRules(rules, this::search, deadline).search().map(search -> Stages.solve(search, deadline));
        }
        List<Rule> choices = rules.stream()
                .filter(rule -> rule.traits().inYourPlan() == Traits.InYourPlan.LIST)
                .toList();
        return solved.filter(stages -> stages.plan()
                        .filter(plan -> Rule.broken(choices, plan).isEmpty())
                        .isPresent())
                .map(this::answer);
    }

    private PlanSearch search(List<Rule> rules) {
        PlanSearch search = new PlanSearch(tree, rules, solver);
        return shown.isDated()
                ? search.where(
                        Expression.sum(search.plans.futures, this::otherDates).atMost(0))
                : search;
    }

    /** 0 where the plants that were not switched run in the same years as before. */
    private Expression otherDates(ScenarioModel model) {
        Question future = model.question;
        return Expression.sum(
                future.plants.stream().filter(plant -> !redated.contains(plant)).toList(),
                plant -> Expression.sum(future.cases, during -> {
                    Expression open = model.course(plant).open(during.epoch());
                    return switchedOn.in(future, during).isOpen(plant) ? open.not() : open;
                }));
    }

    private YourPlan answer(Stages stages) {
        Policy policy = stages.plan().orElseThrow();
        List<Rule> broken = Rule.broken(Rule.allOf(asked), policy);
        String name = freeName(shown.study);
        Question chosen = tree.futures().get(shown.index);
        return new YourPlan(
                result(stages, chosen, chosen.scenario.throughout(terms -> terms.named(name))),
                recommended,
                switched,
                RuleWords.names(broken),
                RuleWords.breaches(broken, policy),
                broken.stream().anyMatch(rule -> rule.kind() == RuleKind.WASTE_TO_TREAT),
                tree.isSingle()
                        ? List.of()
                        : tree.futures().stream()
                                .map(future -> result(stages, future, future.scenario))
                                .toList(),
                tree.isSingle() ? List.of() : starts);
    }

    private ScenarioResult result(Stages stages, Question future, Scenario scenario) {
        Policy policy = stages.plan().orElseThrow();
        Plan plan = policy.of(future);
        return new ScenarioResult(
                scenario,
                stages.status(),
                Optional.of(plan),
                stages.goalMiss(future),
                stages.gap(),
                future.study.plants().stream()
                        .map(plant -> decision(
                                plant,
                                policy.courses(future).of(plant),
                                switchedOn.courses(future).of(plant)))
                        .toList(),
                Optional.empty(),
                switched.stream()
                        .filter(plant -> !start.isOpen(plant) && !plan.isOpen(plant))
                        .map(
                                plant -> plant.name()
                                        + " is switched to yes, but its life or a pause keeps it from running in the last year.")
                        .toList(),
                starts.get(future.index).doingNothing(),
                List.of());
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
        return shown.plants.stream().filter(test).map(Plant::name).collect(Collectors.toSet());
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
