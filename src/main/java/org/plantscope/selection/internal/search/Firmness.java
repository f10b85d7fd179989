package org.plantscope.selection.internal.search;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Plan;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.question.Course;
import org.plantscope.selection.internal.question.Courses;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Expression;
import org.plantscope.study.Plant;

/** Which decisions every plan with the least goal miss agrees on. */
public final class Firmness {
    /** Any plan that flips a good many plants will do; proving that it flips the most would be wasted time. */
    private static final double ANY_GOOD_PLAN = 1;

    private final Question question;
    private final Courses decided;
    private final Set<Plant> undecided = new LinkedHashSet<>();
    private final Map<Plant, Courses> rivals = new HashMap<>();

    private Firmness(Question question, Plan plan) {
        this.question = question;
        decided = Courses.of(question, plan);
        question.byRank.stream().filter(this::hasAChoice).forEach(undecided::add);
    }

    static Firmness unchecked(Question question, Plan plan) {
        return new Firmness(question, plan);
    }

    static Firmness allFirm(Question question, Plan plan) {
        Firmness firmness = new Firmness(question, plan);
        firmness.undecided.clear();
        return firmness;
    }

    /** Flips as many undecided plants as it can, until none will flip. */
    static Firmness of(
            PlanSearch bestOnGoals, Plan plan, List<Reached> reached, List<Plan> knownRivals, Deadline deadline) {
        Firmness firmness = new Firmness(bestOnGoals.plans.question, plan);
        knownRivals.forEach(firmness::learnFrom);
        Consumer<Plan> lookAround = tying -> NearbyPlans.around(bestOnGoals.plans, tying, reached)
                .ifPresent(nearby -> firmness.learnFrom(nearby, deadline));
        Stream.concat(Stream.of(plan), knownRivals.stream()).distinct().forEach(lookAround);
        while (!firmness.undecided.isEmpty()) {
            Expression flips = bestOnGoals.plans.departures(firmness.decided, firmness.undecided);
            Attempt rival = bestOnGoals
                    .where(flips.atLeast(1))
                    .changed(model -> model.acceptGap(ANY_GOOD_PLAN))
                    .minimise(
                            Objective.counting("flips", flips.times(-1), other -> -firmness.flips(other)),
                            Optional.empty(),
                            deadline);
            if (rival.provesThereIsNoPlan()) {
                firmness.undecided.clear();
            } else if (rival.found().isPresent()) {
                firmness.learnFrom(rival.found().get().plan());
                lookAround.accept(rival.found().get().plan());
            } else {
                break;
            }
        }
        return firmness;
    }

    public Decision.Basis of(Plant plant) {
        if (undecided.contains(plant)) {
            return Decision.Basis.NOT_CHECKED;
        }
        return rivals.containsKey(plant) ? Decision.Basis.ON_MERIT : Decision.Basis.FIRM;
    }

    /** For a decision on merit, a plan as good on the goals that decides otherwise. */
    public Optional<Courses> rival(Plant plant) {
        return Optional.ofNullable(rivals.get(plant));
    }

    /** A plant that is kept open may still be upgraded, and so outlast the end of its life. */
    private boolean hasAChoice(Plant plant) {
        Course course = decided.of(plant);
        boolean mightLastLonger = question.scenario.mustOpen(plant)
                && course.closes() != Course.NEVER
                && !question.upgrades(plant).isEmpty();
        return !question.isFixed(plant) || course.upgrade().isPresent() || mightLastLonger;
    }

    private void learnFrom(NearbyPlans nearby, Deadline deadline) {
        for (Plant plant : List.copyOf(undecided)) {
            if (undecided.contains(plant) && !deadline.hasPassed()) {
                nearby.flipping(plant).ifPresent(this::learnFrom);
            }
        }
    }

    private void learnFrom(Plan rival) {
        Courses other = Courses.of(question, rival);
        undecided.stream().filter(plant -> departures(plant, other) > 0).forEach(plant -> rivals.put(plant, other));
        undecided.removeAll(rivals.keySet());
    }

    private int flips(Plan rival) {
        Courses other = Courses.of(question, rival);
        return undecided.stream().mapToInt(plant -> departures(plant, other)).sum();
    }

    private int departures(Plant plant, Courses other) {
        return decided.of(plant).departures(other.of(plant), question.stretches);
    }
}
