package org.plantscope.selection.internal.explain;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plantscope.selection.internal.rules.Rule;
import org.plantscope.selection.internal.search.Attempt;

/** Narrows rules that cannot all hold to a set from which none can be spared, by halving (Junker's QuickXplain). */
final class MinimalConflict {
    private final Function<List<Rule>, Attempt> tryWith;
    private boolean minimal = true;

    /** Takes a way to look for any plan under some of the rules. */
    MinimalConflict(Function<List<Rule>, Attempt> tryWith) {
        this.tryWith = tryWith;
    }

    /** A rule is dropped only on proof, so the result is a true conflict even when time runs out. */
    List<Rule> among(List<Rule> conflicting) {
        return needed(List.of(), false, conflicting);
    }

    /** False when time ran out, so that some of the rules found may be innocent. */
    boolean isMinimal() {
        return minimal;
    }

    private List<Rule> needed(List<Rule> given, boolean givenHasGrown, List<Rule> suspects) {
        if (givenHasGrown && minimal) {
            Attempt attempt = tryWith.apply(given);
            if (attempt.provesThereIsNoPlan()) {
                return List.of();
            }
            minimal = attempt.found().isPresent();
        }
        if (suspects.size() <= 1 || !minimal) {
            return suspects;
        }
        List<Rule> first = suspects.subList(0, suspects.size() / 2);
        List<Rule> ofSecond = needed(joined(given, first), true, suspects.subList(first.size(), suspects.size()));
        return joined(needed(joined(given, ofSecond), !ofSecond.isEmpty(), first), ofSecond);
    }

    private static List<Rule> joined(List<Rule> first, List<Rule> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
