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
    private final Deadline deadline;
    private final Cancellation cancellation;
    private final Progress progress;

    public Scorer(Solvers solvers, Cancellation cancellation, Progress progress) {
        this(solvers.linear(), cancellation, progress);
    }

    private Scorer(Solver solver, Cancellation cancellation, Progress progress) {
        this.solver = solver;
        deadline = Deadline.whenCancelled(cancellation);
        this.cancellation = cancellation;
        this.progress = progress;
    }

    public Scorer part(double from, double to) {
        return new Scorer(solver, cancellation, progress.part(from, to));
    }

    void report(double fraction) {
        progress.report("Scoring plants", fraction);
    }

    /** Does not return if the run is cancelled, or ends on time and has none left. */
    void check() {
        cancellation.check();
    }

    Envelope envelope(Fleet fleet, int plant) {
        check();
        return new Envelope(fleet, plant, true, solver, deadline);
    }

    Envelope envelopeOfOthers(Fleet fleet, int plant) {
        check();
        return new Envelope(fleet, plant, false, solver, deadline);
    }

    /** A plant is always a blend of itself, so its model is either solved or unbounded. */
    static Blend checked(Blend blend) {
        if (!blend.isSolved() && blend.outcome() != Outcome.UNBOUNDED) {
            throw new SolverFault("A scoring model ended " + blend.outcome());
        }
        return blend;
    }
}
