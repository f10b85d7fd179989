package org.plantscope.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.plantscope.analysis.internal.LimitWords;
import org.plantscope.selection.PlanStatus;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Parallel;
import org.plantscope.study.Problem;
import org.plantscope.study.Study;

/** Shares a run's time between its parts, and remembers whether any had too little of it. */
final class Allowance {
    private final Cancellation run;
    private final Duration timeLimit;
    private final AtomicInteger notBegun;
    private final int scenarios;
    private volatile boolean tooLittle;

    Allowance(Study study, Cancellation run) {
        this.run = run;
        this.timeLimit = study.settings().timeLimit();
        this.scenarios = study.scenarios().size();
        this.notBegun = new AtomicInteger(scenarios);
    }

    /** Further scores come before the plans, and must leave time for them. Empty if they do not finish. */
    <T> Optional<T> forExtraScores(Function<Cancellation, T> work) {
        try {
            return Optional.of(work.apply(run.within(run.remaining().dividedBy(scenarios == 0 ? 1 : 2))
                    .endingOnTime()));
        } catch (Cancellation.OutOfTime unfinished) {
            tooLittle = true;
            return Optional.empty();
        }
    }

    /** For a score that takes one Time limit of its own, but at most half of what the run has left. */
    <T> T forTimedScores(Function<Cancellation, T> work, Predicate<T> isComplete) {
        Duration half = run.remaining().dividedBy(2);
        boolean cutShort = half.compareTo(timeLimit) < 0;
        T result = work.apply(run.within(cutShort ? half : timeLimit).endingOnTime());
        if (cutShort && !isComplete.test(result)) {
            tooLittle = true;
        }
        return result;
    }

    /** No scenario may take so much that those after it get none. */
    ScenarioResult forScenario(Function<Cancellation, ScenarioResult> work) {
        Cancellation share = run.within(shareOf(run.remaining(), notBegun.getAndDecrement()));
        ScenarioResult result = work.apply(share);
        boolean settled = result.status() == PlanStatus.OPTIMAL || result.status() == PlanStatus.IMPOSSIBLE;
        // A search may stop before its time is quite up, to leave some for the steps after it.
        boolean spent = share.remaining()
                        .compareTo(settled ? Duration.ZERO : share.time().dividedBy(2))
                <= 0;
        if (spent && share.time().compareTo(timeLimit) < 0) {
            tooLittle = true;
        }
        return result;
    }

    /** For a step that takes one Time limit of its own. */
    <T> T forStep(Supplier<T> work, Predicate<T> isComplete) {
        boolean cutShort = run.remaining().compareTo(timeLimit) < 0;
        T result = work.get();
        if (cutShort && !isComplete.test(result)) {
            tooLittle = true;
        }
        return result;
    }

    List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>();
        if (tooLittle) {
            warnings.add(LimitWords.time(run.time()));
        }
        if (run.wasShortOfMemory()) {
            warnings.add(LimitWords.memory(run.solverMegabytes()));
        }
        return warnings;
    }

    /** The last scenarios to begin may take all that is left. The others get up to twice an even share, as most need far less. */
    private static Duration shareOf(Duration left, int scenariosLeft) {
        int rounds = (scenariosLeft + Parallel.cores() - 1) / Parallel.cores();
        return left.multipliedBy(2).dividedBy(rounds + 1L);
    }
}
