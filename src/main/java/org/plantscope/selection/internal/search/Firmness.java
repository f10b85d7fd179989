package org.plantscope.selection.internal.search;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Plan;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Expression;
import org.plantscope.study.Plant;

/** Which decisions every plan with the least goal miss agrees on. */
public final class Firmness {
    /** Any plan that flips a good many plants will do; proving that it flips the most would be wasted time. */
    private static final double ANY_GOOD_PLAN = 1;

    private final Set<Plant> undecided = new LinkedHashSet<>();
    private final Set<Plant> onMerit = new HashSet<>();

    private Firmness(Question question) {
        question.plants.stream().filter(plant -> !question.isFixed(plant)).forEach(undecided::add);
    }

    static Firmness unchecked(Question question) {
        return new Firmness(question);
    }

    static Firmness allFirm(Question question) {
        Firmness firmness = new Firmness(question);
        firmness.undecided.clear();
        return firmness;
    }

    /** Flips as many undecided plants as it can, until none will flip. */
    public static Firmness of(PlanSearch bestOnGoals, Plan plan, List<Plan> knownRivals, Deadline deadline) {
        Firmness firmness = new Firmness(bestOnGoals.plans.question);
        knownRivals.forEach(rival -> firmness.learnFrom(plan, rival));
        while (!firmness.undecided.isEmpty()) {
            Expression flips = bestOnGoals.plans.flips(plan, firmness.undecided);
            Attempt rival = bestOnGoals
                    .where(flips.atLeast(1))
                    .changed(model -> model.acceptGap(ANY_GOOD_PLAN))
                    .minimise(
                            Objective.counting(
                                    "flips",
                                    flips.times(-1),
                                    other -> -firmness.flipped(plan, other).size()),
                            Optional.empty(),
                            deadline);
            if (rival.provesThereIsNoPlan()) {
                firmness.undecided.clear();
            } else if (rival.found().isPresent()) {
                firmness.learnFrom(plan, rival.found().get().plan());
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
        return onMerit.contains(plant) ? Decision.Basis.ON_MERIT : Decision.Basis.FIRM;
    }

    private void learnFrom(Plan plan, Plan rival) {
        List<Plant> flipped = flipped(plan, rival);
        onMerit.addAll(flipped);
        flipped.forEach(undecided::remove);
    }

    private List<Plant> flipped(Plan plan, Plan rival) {
        return undecided.stream()
                .filter(plant -> plan.isOpen(plant) != rival.isOpen(plant))
                .toList();
    }
}
