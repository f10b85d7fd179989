package org.plantscope.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.plantscope.solver.SolverUnavailableException;
import org.plantscope.solver.Solvers;
import org.plantscope.study.Cancellation;
import picocli.CommandLine.Option;

/** The choice of solver, for any command that solves. */
final class SolverOptions {
    @Option(
            names = "--jscipopt",
            paramLabel = "DIR",
            description =
                    "Use your own SCIP, through the scip.jar and jscip library in DIR, in place of the one that comes with Plantscope.")
    private Optional<Path> jscipopt = Optional.empty();

    @Option(
            names = "--solver-megabytes",
            paramLabel = "N",
            description = "Let the search take this much memory, in place of 1,000 MB for each core.")
    private int solverMegabytes = Cancellation.usualSolverMegabytes();

    Cancellation limited(Cancellation run) throws WrongCall {
        if (solverMegabytes < 1) {
            throw new WrongCall("--solver-megabytes must be 1 or more.");
        }
        return run.withSolverMegabytes(solverMegabytes);
    }

    Solvers solvers() throws WrongCall {
        try {
            return jscipopt.isPresent() ? Solvers.withJscipopt(jscipopt.get()) : Solvers.carried();
        } catch (SolverUnavailableException unavailable) {
            throw new WrongCall(String.valueOf(unavailable.getMessage()));
        }
    }
}
