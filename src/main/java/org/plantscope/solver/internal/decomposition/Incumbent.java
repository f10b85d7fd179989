package org.plantscope.solver.internal.decomposition;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.plantscope.solver.Deadline;

/** The best solution so far, and what another has to beat. */
final class Incumbent {
    /** A solution this much better than the best, as a share of it, is not worth finding. */
    private static final double NO_GAIN = 1e-8;

    final SparseProgram program;
    final Subsolvers subsolvers;

    final double cutoff;

    /** No solution costs more, so a higher bound proves that there is none. */
    private final double dearest;

    private final double acceptedGap;
    private Optional<FeasiblePoint> best = Optional.empty();

    Incumbent(SparseProgram program, Subsolvers subsolvers, double cutoff, double dearest, double acceptedGap) {
        this.dearest = dearest;
        this.program = program;
        this.subsolvers = subsolvers;
        this.cutoff = cutoff;
        this.acceptedGap = Math.max(acceptedGap, NO_GAIN);
    }

    /** It may lie beyond the cutoff. */
    Optional<FeasiblePoint> best() {
        return best;
    }

    /** A part whose bound reaches this holds nothing of interest.  */
    double toBeat() {
        return best.filter(point -> point.objective <= cutoff)
                .map(point -> point.objective - acceptedGap * Math.max(1, Math.abs(point.objective)))
                .orElse(Math.min(dearest + 1, cutoff + NO_GAIN * Math.max(1, Math.abs(cutoff))));
    }

    /** How far a bound is from enough, as a share of it. */
    double gap(double bound) {
        return (toBeat() - bound) / Math.max(1, Math.abs(bound));
    }

    void offer(FeasiblePoint point) {
        if (best.isEmpty() || point.objective < best.get().objective) {
            best = Optional.of(point);
        }
    }

    /** Solves a tight box, with these of its inflows tied to their sites. */
    SearchResult solve(VariableBounds box, IntPredicate linked, Effort effort, Deadline deadline) {
        Subproblem part = new Subproblem(program, box);
        part.link(linked);
        SearchResult answer = part.solve(subsolvers, best, cutoff, effort, deadline);
        answer.best().ifPresent(this::offer);
        return answer;
    }

    /** Solves a tight box in which it is decided which sites run. */
    SearchResult solveFlows(VariableBounds box, Deadline deadline) {
        return solve(box, inflow -> false, Effort.PROOF, deadline);
    }

    /** Takes a bound on all that has not been solved. */
    SearchResult answer(double bound) {
        boolean finished = bound >= toBeat();
        double value = best.map(point -> point.objective).orElse(Double.POSITIVE_INFINITY);
        return new SearchResult(best, finished ? value : Math.min(bound, value), finished, Optional.empty());
    }
}
