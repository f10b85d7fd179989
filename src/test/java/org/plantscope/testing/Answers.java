package org.plantscope.testing;

import org.plantscope.jobs.Answer;
import org.plantscope.jobs.Pipeline;
import org.plantscope.solver.SolverUnavailableException;
import org.plantscope.solver.Solvers;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Progress;

/** One trip through the real pipeline. */
public final class Answers {
    private static final Pipeline PIPELINE = Pipeline.start(Solvers.carried());

    private Answers() {}

    public static Answer to(byte[] workbook) throws SolverUnavailableException {
        return PIPELINE.answer(workbook, "Fleet.xlsx", Progress.NONE, new Cancellation());
    }
}
