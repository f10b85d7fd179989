package org.plantscope.solver.internal.sites;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.plantscope.solver.Deadline;

/** The best solution so far, and what another has to beat. */
final class Incumbent {
    /** A solution this much better than the best, as a share of it, is not worth finding. */
    private static final double NO_GAIN = 1e-8;

    final Program program;
    final Engines engines;

    final double cutoff;

    /** No solution costs more, so a higher bound proves that there is none. */
    private final double dearest;

    private final double acceptedGap;
    private Optional<Point> best = Optional.empty();

    Incumbent(Program program, Engines engines, double cutoff, double dearest, double acceptedGap) {
        this.dearest = dearest;
        this.program = program;
        this.engines = engines;
        this.cutoff = cutoff;
        this.acceptedGap = Math.max(acceptedGap, NO_GAIN);
    }

    /** It may lie beyond the cutoff. */
    Optional<Point> best() {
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

    void offer(Point point) {
        if (best.isEmpty() || point.objective < best.get().objective) {
            best = Optional.of(point);
        }
    }

    /** Solves a tight box, with these of its inflows tied to their sites. */
    Answer solve(Box box, IntPredicate linked, Effort effort, Deadline deadline) {
        Part part = new Part(program, box);
        part.link(linked);
        Answer answer = part.solve(engines, best, cutoff, effort, deadline);
        answer.best().ifPresent(this::offer);
        return answer;
    }

    /** Solves a tight box in which it is decided which sites run. */
    Answer solveFlows(Box box, Deadline deadline) {
        return solve(box, inflow -> false, Effort.PROOF, deadline);
    }

    /** Takes a bound on all that has not been solved. */
    Answer answer(double bound) {
        boolean finished = bound >= toBeat();
        double value = best.map(point -> point.objective).orElse(Double.POSITIVE_INFINITY);
        return new Answer(best, finished ? value : Math.min(bound, value), finished, Optional.empty());
    }
}
