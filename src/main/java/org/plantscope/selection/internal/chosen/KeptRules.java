package org.plantscope.selection.internal.chosen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.rules.Rule;
import org.plantscope.selection.internal.rules.Traits;
import org.plantscope.selection.internal.search.Attempt;
import org.plantscope.selection.internal.search.Found;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.selection.internal.worth.Placement;
import org.plantscope.solver.Deadline;

/**
 * The rules that fixed plants can keep. Limits on routes, supplies and outlets always hold, and then what
 * lists and commitments can. Then as much waste as possible is placed, and each other rule is kept if it can be along with those before it.
 */
public final class KeptRules {
    private final List<Rule> all;
    private final Function<List<Rule>, PlanSearch> fixed;
    private final Deadline deadline;
    private final List<Rule> kept = new ArrayList<>();
    private double leastUnplaced;
    private boolean proven = true;

    public KeptRules(List<Rule> all, Function<List<Rule>, PlanSearch> fixed, Deadline deadline) {
        this.all = all;
        this.fixed = fixed;
        this.deadline = deadline;
    }

    /** The search under as many rules as can be kept; empty if time ran out before that was known. */
    public Optional<PlanSearch> search() {
        Map<Traits.InYourPlan, List<Rule>> inTurn = all.stream()
                .sorted(Comparator.comparing(Rule::kind))
                .collect(Collectors.groupingBy(rule -> rule.traits().inYourPlan(), TreeMap::new, Collectors.toList()));
        Optional.ofNullable(inTurn.remove(Traits.InYourPlan.ALWAYS)).ifPresent(kept::addAll);
        Optional.ofNullable(inTurn.remove(Traits.InYourPlan.LIST)).ifPresent(this::keepWhatCanBe);
        Optional.ofNullable(inTurn.remove(Traits.InYourPlan.COMMITMENT)).ifPresent(this::keepWhatCanBe);
        Optional.ofNullable(inTurn.remove(Traits.InYourPlan.WASTE)).ifPresent(this::placeTheMost);
        keepWhatCanBe(inTurn.values().stream().flatMap(List::stream).toList());
        return proven ? Optional.of(under(kept)) : Optional.empty();
    }

    private void placeTheMost(List<Rule> waste) {
        PlanSearch search = fixed.apply(List.copyOf(kept));
        Objective unplaced = search.plans.mean(Placement::unplaced);
        Attempt most = search.minimise(unplaced, Optional.empty(), deadline);
        proven &= most.proven();
        most.found().map(Found::plan).ifPresent(plan -> {
            List<Rule> broken = Rule.broken(waste, plan);
            kept.addAll(Rule.without(waste, broken));
            leastUnplaced = broken.isEmpty() ? 0 : unplaced.of(plan);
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
        return leastUnplaced > 0 ? search.keeping(search.plans.mean(Placement::unplaced), leastUnplaced) : search;
    }
}
