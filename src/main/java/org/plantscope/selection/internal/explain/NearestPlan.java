package org.plantscope.selection.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.model.PlanModel;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.rules.Easing;
import org.plantscope.selection.internal.rules.LimitedFigure;
import org.plantscope.selection.internal.rules.Rule;
import org.plantscope.selection.internal.rules.RuleType;
import org.plantscope.selection.internal.search.Attempt;
import org.plantscope.selection.internal.search.Found;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Model;

/** Among the plans that ignore some rules, the one that comes closest to meeting them, and the edits it calls for. */
final class NearestPlan implements Easing {
    private final Deadline deadline;
    private PlanSearch search;
    private Found found;
    private boolean nearest = true;
    private boolean cutShort;

    NearestPlan(PlanSearch withoutTheRules, Found anyPlan, Deadline deadline) {
        this.deadline = deadline;
        search = withoutTheRules;
        found = anyPlan;
    }

    /** Each rule comes as close as the ones before it allow. */
    List<Remedy.Edit> edits(List<Rule> ignored) {
        List<List<Rule>> rules = Rule.alike(ignored);
        List<Function<List<Rule>, Remedy.Edit>> editors = rules.stream()
                .map(alike -> alike.get(0).type().ease(alike, this))
                .toList();
        List<Rule> allBroken = Rule.broken(ignored, plan());
        List<Remedy.Edit> edits = new ArrayList<>();
        for (int index = 0; index < rules.size(); index++) {
            List<Rule> broken =
                    rules.get(index).stream().filter(allBroken::contains).toList();
            RuleType type = rules.get(index).get(0).type();
            for (List<Rule> together : Rule.grouped(broken, type::editedFor)) {
                Remedy.Edit edit = editors.get(index).apply(together);
                edits.add(new Remedy.Edit(
                        edit.kind(), edit.subject(), edit.value(), edit.years(), type.editedFor(together.get(0))));
            }
        }
        return edits;
    }

    /** False when a smaller edit might do. */
    boolean isNearest() {
        return nearest && !cutShort;
    }

    /** The edits may then be far larger than need be. */
    boolean ranOutOfTime() {
        return cutShort;
    }

    @Override
    public PlanModel model() {
        return search.plans;
    }

    @Override
    public Policy plan() {
        return found.plan();
    }

    /** Limits that differ from year to year are all missed by as little as can be; one limit need not come into it. */
    @Override
    public void approach(List<LimitedFigure> figures) {
        boolean oneLimit = figures.stream().map(LimitedFigure::limit).distinct().count() == 1;
        nearest &= oneLimit;
        List<Objective> excesses = figures.stream()
                .map(figure -> figure.beyond(oneLimit ? 0 : figure.limit()))
                .toList();
        Model extended = search.model();
        Objective worst = excesses.size() == 1 ? excesses.get(0) : Objective.largest("worst year", excesses, extended);
        search = search.on(extended);
        improve(worst);
        keep(worst);
        if (figures.size() > 1) {
            figures.forEach(this::meetIfPossible);
        }
    }

    @Override
    public boolean tryWith(Consumer<Model> rows) {
        return tryNarrower(search.changed(rows));
    }

    @Override
    public void improve(Objective objective) {
        Attempt attempt = search.minimise(objective, Optional.of(found), shareOfTime());
        found = attempt.found().orElseThrow();
        cutShort |= !attempt.proven();
    }

    @Override
    public void keep(Objective objective) {
        search = search.keeping(objective, objective.of(plan()));
    }

    @Override
    public void markAsRough() {
        nearest = false;
    }

    /** So that a remedy names only the years that need it. */
    private void meetIfPossible(LimitedFigure figure) {
        Objective excess = figure.beyond(figure.limit());
        PlanSearch meeting = search.keeping(excess, 0);
        if (excess.of(plan()) <= 0) {
            search = meeting;
        } else {
            tryNarrower(meeting);
        }
    }

    private boolean tryNarrower(PlanSearch narrower) {
        Attempt attempt = narrower.any(shareOfTime());
        attempt.found().ifPresent(plan -> {
            found = plan;
            search = narrower;
        });
        cutShort |= attempt.found().isEmpty() && !attempt.proven();
        return attempt.found().isPresent();
    }

    private Deadline shareOfTime() {
        return deadline.within(deadline.remaining().dividedBy(4));
    }
}
