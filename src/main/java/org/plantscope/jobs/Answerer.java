package org.plantscope.jobs;

import org.plantscope.solver.SolverUnavailableException;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Progress;

/** The work that a job stands for: {@link Pipeline#answer}. */
interface Answerer {
    Answer answer(byte[] content, String fileName, Progress progress, Cancellation cancellation)
            throws SolverUnavailableException;
}
