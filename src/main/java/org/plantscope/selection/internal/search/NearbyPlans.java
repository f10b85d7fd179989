package org.plantscope.selection.internal.search;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plantscope.selection.Plan;
import org.plantscope.selection.internal.arithmetic.PlanArithmetic;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.model.PlanModel;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.solver.Deadline;
import org.plantscope.study.Plant;

/** Tying plans one or two flips from a best plan. Arithmetic finds them far sooner than the solver would. */
final class NearbyPlans {
    /** Each try goes over every plant, so beyond this the solver is quicker. */
    private static final int MOST_PLANTS = 1000;

    private final PlanModel model;
    private final Question question;
    private final Plan plan;
    private final List<Reached> reached;
    private final Map<Plant, Double> blend = new LinkedHashMap<>();
    private final List<Plant> movable;

    private NearbyPlans(PlanModel model, Plan plan, List<Reached> reached) {
        this.model = model;
        this.plan = plan;
        this.reached = reached;
        question = model.question;
        plan.blend().forEach(peer -> blend.put(question.plant(peer.name()), peer.weight()));
        movable = question.plants.stream()
                .filter(plant -> !question.isFixed(plant) && !blend.containsKey(plant))
                .toList();
    }

    /** Plans that meet every rule with the least goal miss. They keep the blend, and there are none with haulage or flows. */
    static List<Plan> of(PlanModel model, Plan plan, List<Reached> reached, Deadline deadline) {
        if (plan.haulage().isPresent() || plan.treatment().isPresent() || model.question.plants.size() > MOST_PLANTS) {
            return List.of();
        }
        NearbyPlans nearby = new NearbyPlans(model, plan, reached);
        return nearby.movable.stream()
                .takeWhile(plant -> !deadline.hasPassed())
                .flatMap(plant -> nearby.flipping(plant).stream())
                .toList();
    }

    /** The plant flipped alone, or swapped with the plant nearest in rank that has the other decision. */
    private Optional<Plan> flipping(Plant plant) {
        return tying(Set.of(plant))
                .or(() -> movable.stream()
                        .filter(other -> plan.isOpen(other) != plan.isOpen(plant))
                        .min(Comparator.comparingInt(
                                other -> Math.abs(question.rank.applyAsInt(other) - question.rank.applyAsInt(plant))))
                        .flatMap(partner -> tying(Set.of(plant, partner))));
    }

    private Optional<Plan> tying(Set<Plant> flipped) {
        List<Plant> open = question.plants.stream()
                .filter(plant -> plan.isOpen(plant) != flipped.contains(plant))
                .toList();
        return Optional.of(PlanArithmetic.plan(question, open, blend, List.of()))
                .filter(other -> reached.stream().allMatch(least -> least.isKeptBy(other)))
                .filter(other -> new PlanCheck(question, other).passes(model.rules));
    }
}
