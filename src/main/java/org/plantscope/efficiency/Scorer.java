package org.plantscope.efficiency;

import org.plantscope.solver.Deadline;
import org.plantscope.solver.Outcome;
import org.plantscope.solver.Solver;
import org.plantscope.solver.SolverFault;
import org.plantscope.solver.Solvers;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Progress;

/** What every scoring model needs from the run: the solver, a way to be stopped, and someone to tell of progress. */
public final class Scorer {
    private final Solver solver;
    private final Cancellation cancellation;
    private final Progress progress;

    public Scorer(Solvers solvers, Cancellation cancellation, Progress progress) {
        this(solvers.linear(), cancellation, progress);
    }

    private Scorer(Solver solver, Cancellation cancellation, Progress progress) {
        this.solver = solver;
        this.cancellation = cancellation;
        this.progress = progress;
    }

    public Scorer part(double from, double to) {
        return new Scorer(solver, cancellation, progress.part(from, to));
    }

    void report(double fraction) {
        progress.report("Scoring plants", fraction);
    }

    Envelope envelope(Fleet fleet, int plant) {
        return new Envelope(fleet, plant, true, solver, Deadline.whenCancelled(cancellation));
    }

    Envelope envelopeOfOthers(Fleet fleet, int plant) {
        return new Envelope(fleet, plant, false, solver, Deadline.whenCancelled(cancellation));
    }

    /** A plant is always a blend of itself, so its model is either solved or unbounded. */
    static Blend checked(Blend blend) {
        if (!blend.isSolved() && blend.outcome() != Outcome.UNBOUNDED) {
            throw new SolverFault("A scoring model ended " + blend.outcome());
        }
        return blend;
    }
}
