package org.plantscope.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.plantscope.solver.SolverUnavailableException;
import org.plantscope.solver.Solvers;

/** A real build of JSCIPOpt, where the variable JSCIPOPT names its folder. Tests that need one skip otherwise. */
public final class Jscipopt {
    private Jscipopt() {}

    public static Solvers solvers() throws SolverUnavailableException {
        String folder = System.getenv("JSCIPOPT");
        assumeTrue(folder != null, "needs a build of JSCIPOpt, in the folder that JSCIPOPT names");
        return Solvers.withJscipopt(Path.of(folder));
    }
}
