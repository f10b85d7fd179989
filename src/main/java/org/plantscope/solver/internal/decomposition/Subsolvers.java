package org.plantscope.solver.internal.decomposition;

import java.util.Optional;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Model;
import org.plantscope.solver.Solution;

/** The solvers that finish the parts of a program. */
public interface Subsolvers {
    /** With prices, where it can. */
    Solution linear(Model model, Deadline deadline);

    /**
     * Solves a model with yes-or-no variables.
     *
     * @param start a value for each variable
     * @param cutoff solutions above this are of no interest, and may be passed over as if there were none
     */
    Solution integer(Model model, Optional<double[]> start, double cutoff, Effort effort, Deadline deadline);
}
