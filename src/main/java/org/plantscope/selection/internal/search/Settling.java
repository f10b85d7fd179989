package org.plantscope.selection.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.model.PlanModel;
import org.plantscope.selection.internal.model.Ties;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Model;
import org.plantscope.solver.Outcome;

/** Works out the quantities of a plan whose steps are decided, one tie at a time. */
public final class Settling {
    private final PlanModel model;
    private final Deadline deadline;
    private PlanSearch search;
    private Found found;

    public Settling(PlanSearch decided, Found start, Deadline deadline) {
        this.deadline = deadline;
        model = decided.plans;
        search = decided;
        found = start;
    }

    public Found found() {
        return found;
    }

    /** Goes on among the plans that are best on this objective, and leaves time for what comes after. */
    public Attempt least(Objective objective) {
        return least(objective, deadline.within(deadline.remaining().dividedBy(2)));
    }

    /** Goes on among the plans that are as good on this objective as the one in hand. */
    void keep(Objective objective) {
        search = search.keeping(objective, objective.of(found.plan()));
    }

    /** The first tie that time ran out on, if any. */
    public Optional<Unproven> ties() {
        if (model.tree.first().scenario.hasBenchmarkGoal()) {
            least(model.mean(Ties::bestRankedBlend));
        }
        if (model.tree.first().study.transport().isPresent()) {
            Objective cost = model.mean(Ties::cheapestShipments);
            return Unproven.of(cost, least(cost, deadline));
        }
        return model.tree.first().hasFlows() ? tiesOfFlows() : Optional.empty();
    }

    private Optional<Unproven> tiesOfFlows() {
        List<Optional<Unproven>> unproven = new ArrayList<>();
        if (!model.tree.first().outlets().isEmpty()) {
            unproven.add(tie(model.mean(Ties::leastToOutlets)));
        }
        unproven.add(tie(model.mean(Ties::cheapestHaulage)));
        Model extended = search.model();
        Objective moved = model.mean(future -> Ties.leastMoved(future, extended));
        search = search.on(extended);
        tie(moved);
        tie(model.mean(Ties::loadsToBestRanked));
        return unproven.stream().flatMap(Optional::stream).findFirst();
    }

    /** With no tolerance, rounding alone can leave the solver no plan but the one in hand. That is no lack of proof. */
    private Optional<Unproven> tie(Objective objective) {
        Attempt attempt = least(objective);
        return attempt.last().outcome() == Outcome.INFEASIBLE ? Optional.empty() : Unproven.of(objective, attempt);
    }

    private Attempt least(Objective objective, Deadline until) {
        Attempt attempt = search.minimise(objective, Optional.of(found), until);
        found = attempt.found().orElseThrow();
        search = search.keepingBest(objective, attempt);
        return attempt;
    }
}
