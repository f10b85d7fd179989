package org.plantscope.selection.internal.chosen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Rule;
import org.plantscope.selection.internal.question.Stretch;
import org.plantscope.selection.internal.search.Attempt;
import org.plantscope.selection.internal.search.Found;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.selection.internal.worth.Placement;
import org.plantscope.solver.Deadline;

/**
 * The rules that fixed plants can keep. Limits on routes, supplies and outlets always hold. Then as much waste as
 * possible is placed, and each other rule is kept if it can be along with those before it.
 */
final class KeptRules {
    private static final Set<RuleKind> ALWAYS =
            Set.of(RuleKind.ROUTE_LIMITS, RuleKind.SUPPLY, RuleKind.OUTLET_LIMIT, RuleKind.KEEP_OPEN, RuleKind.CLOSE);

    /** What plants cannot run without comes before what is wanted of them. */
    private static final List<RuleKind> IN_TURN = List.of(
            RuleKind.WASTE_DEMAND,
            RuleKind.MINIMUM_LOAD,
            RuleKind.MIN_PLANTS,
            RuleKind.MAX_PLANTS,
            RuleKind.THRESHOLD,
            RuleKind.REFERENCE_PLANT);

    private final Question question;
    private final Function<List<Rule>, PlanSearch> fixed;
    private final Deadline deadline;
    private final List<Rule> kept = new ArrayList<>();
    private double leastUnplaced;
    private boolean proven = true;

    KeptRules(Question question, Function<List<Rule>, PlanSearch> fixed, Deadline deadline) {
        this.question = question;
        this.fixed = fixed;
        this.deadline = deadline;
    }

    /** The search under as many rules as can be kept; empty if time ran out before that was known. */
    Optional<PlanSearch> search() {
        List<Rule> all = Rule.allOf(question);
        all.stream().filter(rule -> ALWAYS.contains(rule.kind())).forEach(kept::add);
        if (question.hasFlows()) {
            placeTheMost();
        }
        keepWhatCanBe(IN_TURN.stream()
                .flatMap(kind -> all.stream().filter(rule -> rule.kind() == kind))
                .toList());
        return proven ? Optional.of(under(kept)) : Optional.empty();
    }

    private void placeTheMost() {
        PlanSearch search = fixed.apply(List.copyOf(kept));
        Objective unplaced = Placement.unplaced(search.plans);
        Attempt most = search.minimise(unplaced, Optional.empty(), deadline);
        proven = most.proven();
        most.found().map(Found::plan).ifPresent(plan -> {
            PlanCheck check = new PlanCheck(question, plan);
            for (Stretch stretch : question.stretches) {
                Rule rule = Rule.of(RuleKind.WASTE_TO_TREAT, stretch);
                if (check.holds(rule)) {
                    kept.add(rule);
                } else {
                    leastUnplaced = unplaced.of(plan);
                }
            }
        });
    }

    private void keepWhatCanBe(List<Rule> some) {
        if (some.isEmpty() || !proven) {
            return;
        }
        Attempt attempt =
                under(Stream.concat(kept.stream(), some.stream()).toList()).any(deadline);
        if (attempt.found().isPresent()) {
            kept.addAll(some);
        } else if (!attempt.proven()) {
            proven = false;
        } else if (some.size() > 1) {
            keepWhatCanBe(some.subList(0, some.size() / 2));
            keepWhatCanBe(some.subList(some.size() / 2, some.size()));
        }
    }

    /** Left free, a plan would save money and emissions by treating nothing. */
    private PlanSearch under(List<Rule> rules) {
        PlanSearch search = fixed.apply(List.copyOf(rules));
        return leastUnplaced > 0 ? search.keeping(Placement.unplaced(search.plans), leastUnplaced) : search;
    }
}
