package org.plantscope.selection.internal.search;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.plantscope.selection.Plan;
import org.plantscope.selection.internal.arithmetic.PlanArithmetic;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.study.Plant;

/** Tying plans one or two flips from a best plan. Arithmetic finds them far sooner than the solver would. */
final class NearbyPlans {
    /** Each try goes over every plant, so beyond this the solver is quicker. */
    private static final int MOST_PLANTS = 1000;

    /** The screen sees only totals, so other rules may turn down every partner that it lets through. */
    private static final int MOST_TRIES = 3;

    private final PlanSearch search;
    private final Question question;
    private final Plan plan;
    private final List<Reached> reached;
    private final Map<Plant, Double> blend = new LinkedHashMap<>();
    private final List<Plant> movable;
    private final FlipScreen screen;

    private NearbyPlans(PlanSearch search, Plan plan, List<Reached> reached) {
        this.search = search;
        this.plan = plan;
        this.reached = reached;
        question = search.plans.tree.first();
        plan.blend().forEach(peer -> blend.put(question.plant(peer.name()), peer.weight()));
        movable = question.byRank.stream()
                .filter(plant -> !question.isFixed(plant) && !blend.containsKey(plant))
                .toList();
        screen = new FlipScreen(question, plan, reached, movable);
    }

    /** They keep the plan's blend, and there are none with haulage or flows. */
    static Optional<NearbyPlans> around(PlanSearch search, Policy plan, List<Reached> reached) {
        Question question = search.plans.tree.first();
        return question.study.transport().isPresent() || question.hasFlows() || question.plants.size() > MOST_PLANTS
                ? Optional.empty()
                : Optional.of(new NearbyPlans(search, plan.only(), reached));
    }

    /** A plan that meets every rule with the least goal miss, and flips this plant, alone or with one other. */
    Optional<Policy> flipping(Plant plant) {
        int place = movable.indexOf(plant);
        if (place < 0) {
            return Optional.empty();
        }
        return IntStream.of(screen.partners(place))
                .mapToObj(movable::get)
                .sorted(Comparator.comparing(
                                (Plant other) -> !other.equals(plant) && plan.isOpen(other) == plan.isOpen(plant))
                        .thenComparingInt(
                                other -> Math.abs(question.rank.applyAsInt(other) - question.rank.applyAsInt(plant))))
                .limit(MOST_TRIES)
                .flatMap(partner -> tying(Set.copyOf(List.of(plant, partner))).stream())
                .findFirst();
    }

    private Optional<Policy> tying(Set<Plant> flipped) {
        List<Plant> open = question.byRank.stream()
                .filter(plant -> plan.isOpen(plant) != flipped.contains(plant))
                .toList();
        return Optional.of(Policy.of(PlanArithmetic.plan(question, open, blend, List.of())))
                .filter(other -> reached.stream().allMatch(least -> least.isKeptBy(other)))
                .filter(search::passes);
    }
}
