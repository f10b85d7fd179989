package org.plantscope.selection.internal.explain;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.plantscope.selection.UnplacedWaste;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.question.ScenarioTree;
import org.plantscope.selection.internal.rules.Rule;
import org.plantscope.selection.internal.rules.Traits;
import org.plantscope.selection.internal.search.Attempt;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.selection.internal.worth.Placement;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Solver;
import org.plantscope.study.Aim;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Scenario;
import org.plantscope.study.Words;

/** Where the future or a commitment leaves too little room, the need is how much, and no sum of capacities tells it. */
final class LackOfRoom {
    private static final int MOST_NAMED = 4;

    private LackOfRoom() {}

    /** What the plan that keeps every other rule and leaves least still leaves; nothing where that is not the trouble. */
    static List<UnplacedWaste> in(ScenarioTree tree, List<Rule> conflict, Solver solver, Deadline deadline) {
        Predicate<Rule> isWaste = rule -> rule.traits().inYourPlan() == Traits.InYourPlan.WASTE;
        Scenario scenario = tree.first().scenario;
        if (!tree.first().hasFlows()
                || (tree.isSingle()
                        && scenario.otherChanges()
                        && scenario.commitments().isEmpty())) {
            return List.of();
        }
        // A reserve fails whenever the room does, and would hide by how much.
        List<Rule> rules = Rule.allOf(tree).stream()
                .filter(isWaste.negate())
                .filter(rule -> !isReserve(rule))
                .toList();
        if (conflict.stream().noneMatch(isWaste.or(LackOfRoom::isReserve))) {
            return List.of();
        }
        PlanSearch search = new PlanSearch(tree, rules, solver);
        Attempt least = search.minimise(search.plans.mean(Placement::unplaced), Optional.empty(), deadline);
        return least.found().filter(any -> least.proven()).stream()
                .flatMap(found -> tree.futures().stream()
                        .flatMap(future -> new PlanCheck(future, found.plan().of(future)).shortfalls().stream()))
                .toList();
    }

    /** The worst year of each future that has a shortfall. */
    static String sentence(ScenarioTree tree, List<UnplacedWaste> shortfalls) {
        List<UnplacedWaste> worst = tree.futures().stream()
                .flatMap(future -> shortfalls.stream()
                        .filter(each -> each.scenario().equals(future.scenario.name()))
                        .max(Comparator.comparingDouble(UnplacedWaste::waste))
                        .stream())
                .sorted(Comparator.comparingDouble(UnplacedWaste::waste).reversed())
                .toList();
        Function<UnplacedWaste, String> amount = each ->
                Words.withUnit(Words.number(each.waste()), tree.first().flows().treated());
        UnplacedWaste most = worst.get(0);
        List<String> others = worst.stream()
                .skip(1)
                .map(each -> "%s%s (%s)".formatted(amount.apply(each), when(each), each.scenario()))
                .toList();
        return "Even the plan that comes nearest leaves %s of waste with nowhere to go%s%s."
                        .formatted(
                                amount.apply(most),
                                when(most),
                                tree.isSingle() ? "" : " if the future is " + most.scenario())
                + (others.isEmpty() ? "" : " It also leaves %s.".formatted(Words.list(others, MOST_NAMED)));
    }

    private static String when(UnplacedWaste shortfall) {
        return shortfall.year().isPresent() ? " in " + shortfall.year().getAsInt() : "";
    }

    private static boolean isReserve(Rule rule) {
        return rule.thresholds().stream()
                .anyMatch(each -> each.rule() == Aim.AT_LEAST
                        && rule.question().study.builtIn(each.measure()).equals(Optional.of(BuiltIn.SPARE_CAPACITY)));
    }
}
