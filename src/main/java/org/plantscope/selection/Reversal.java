package org.plantscope.selection;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.plantscope.study.Goal;
import org.plantscope.study.Status;

/**
 * What a decision is worth: the scenario solved with the plant on the opposite list.
 *
 * @param list {@link Status#KEEP_OPEN} or {@link Status#CLOSE}
 * @param possible false when it is proven that no plan would then meet the rules
 * @param proven false when time ran out, so that the reversal may cost less than these figures say
 * @param goalMiss one for each priority; empty when not possible
 * @param results what each goal without a target would reach, by its name
 * @param closeness 1 for the scenario's closest call, then 2 and so on; equally close calls share a number
 * @param cost at the first priority that suffers; empty where nothing does, and when not possible
 * @param sentence all this in the planner's units, starting with the action and the plant's name
 * @param plan the best with this reversal. Kept only where it is priced by a goal without a target, since other goals leave
 *     many such plans to choose from
 * @param steps all the changes of the plan whose figures are quoted; present where there is a cost
 * @param stepsByFuture the same for each future that is planned together with this one, in their order; else only these steps
 */
public record Reversal(
        Status list,
        boolean possible,
        boolean proven,
        List<LeastMiss> goalMiss,
        Map<String, Double> results,
        int closeness,
        Optional<Cost> cost,
        String sentence,
        Optional<Plan> plan,
        Optional<List<Step>> steps,
        List<List<Step>> stepsByFuture) {
    public Reversal {
        steps = steps.map(List::copyOf);
        stepsByFuture = stepsByFuture.stream().map(List::copyOf).toList();
        goalMiss = List.copyOf(goalMiss);
        results = Collections.unmodifiableMap(new TreeMap<>(results));
    }

    public Reversal(
            Status list,
            boolean possible,
            boolean proven,
            List<LeastMiss> goalMiss,
            Map<String, Double> results,
            int closeness,
            Optional<Cost> cost,
            String sentence,
            Optional<Plan> plan) {
        this(
                list,
                possible,
                proven,
                goalMiss,
                results,
                closeness,
                cost,
                sentence,
                plan,
                plan.map(Plan::steps),
                plan.map(Plan::steps).stream().toList());
    }

    /**
     * How much worse one priority gets.
     *
     * @param goal that priority's goal without a target; empty where it is a goal miss
     * @param amount above 0: in the goal's unit, added up over the years as its result is; or a rise in goal miss
     */
    public record Cost(int priority, Optional<Goal> goal, double amount) {}
}
