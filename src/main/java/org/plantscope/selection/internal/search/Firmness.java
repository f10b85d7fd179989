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
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.question.Course;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.ScenarioTree;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Expression;
import org.plantscope.study.Plant;

/** Which decisions every plan with the least goal miss agrees on. */
public final class Firmness {
    /** Any plan that flips a good many plants will do; proving that it flips the most would be wasted time. */
    private static final double ANY_GOOD_PLAN = 1;

    /** One plant in one future. */
    private record Subject(Question future, Plant plant) {
        Course in(Policy plan) {
            return plan.courses(future).of(plant);
        }
    }

    private final Policy decided;
    private final Set<Subject> undecided = new LinkedHashSet<>();
    private final Map<Subject, Policy> rivals = new HashMap<>();

    private Firmness(ScenarioTree tree, Policy plan) {
        decided = plan;
        tree.futures().stream()
                .flatMap(future -> future.byRank.stream().map(plant -> new Subject(future, plant)))
                .filter(this::hasAChoice)
                .forEach(undecided::add);
    }

    static Firmness unchecked(ScenarioTree tree, Policy plan) {
        return new Firmness(tree, plan);
    }

    static Firmness allFirm(ScenarioTree tree, Policy plan) {
        Firmness firmness = new Firmness(tree, plan);
        firmness.undecided.clear();
        return firmness;
    }

    /** Flips as many undecided plants as it can, until none will flip. */
    static Firmness of(
            PlanSearch bestOnGoals, Policy plan, List<Reached> reached, List<Policy> knownRivals, Deadline deadline) {
        Firmness firmness = new Firmness(bestOnGoals.plans.tree, plan);
        knownRivals.forEach(firmness::learnFrom);
        Consumer<Policy> lookAround = tying -> NearbyPlans.around(bestOnGoals, tying, reached)
                .ifPresent(nearby -> firmness.learnFrom(nearby, deadline));
        Stream.concat(Stream.of(plan), knownRivals.stream()).distinct().forEach(lookAround);
        while (!firmness.undecided.isEmpty()) {
            Expression flips = Expression.sum(
                    firmness.undecided,
                    each -> bestOnGoals.plans.of(each.future).course(each.plant).departures(each.in(plan)));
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

    public Decision.Basis of(Question future, Plant plant) {
        if (undecided.contains(new Subject(future, plant))) {
            return Decision.Basis.NOT_CHECKED;
        }
        return rival(future, plant).isPresent() ? Decision.Basis.ON_MERIT : Decision.Basis.FIRM;
    }

    /** For a decision on merit, a plan as good on the goals that decides otherwise. */
    public Optional<Policy> rival(Question future, Plant plant) {
        return Optional.ofNullable(rivals.get(new Subject(future, plant)));
    }

    /** A plant that is kept open may still be upgraded, and so outlast the end of its life. */
    private boolean hasAChoice(Subject subject) {
        Question question = subject.future;
        Course course = subject.in(decided);
        boolean mightLastLonger = question.scenario.mustOpen(subject.plant)
                && course.closes() != Course.NEVER
                && !question.upgrades(subject.plant).isEmpty();
        return !question.isFixed(subject.plant) || course.upgrade().isPresent() || mightLastLonger;
    }

    private void learnFrom(NearbyPlans nearby, Deadline deadline) {
        for (Subject subject : List.copyOf(undecided)) {
            if (undecided.contains(subject) && !deadline.hasPassed()) {
                nearby.flipping(subject.plant).ifPresent(this::learnFrom);
            }
        }
    }

    private void learnFrom(Policy rival) {
        undecided.stream()
                .filter(subject -> departures(subject, rival) > 0)
                .forEach(subject -> rivals.put(subject, rival));
        undecided.removeAll(rivals.keySet());
    }

    private int flips(Policy rival) {
        return undecided.stream()
                .mapToInt(subject -> departures(subject, rival))
                .sum();
    }

    private int departures(Subject subject, Policy other) {
        return subject.in(decided).departures(subject.in(other), subject.future.epochs);
    }
}
