package org.plantscope.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.plantscope.solver.SolverUnavailableException;
import org.plantscope.solver.Solvers;
import picocli.CommandLine.Option;

/** The choice of solver, for any command that solves. */
final class SolverOptions {
    @Option(
            names = "--jscipopt",
            paramLabel = "DIR",
            description =
                    "Use your own SCIP, through the scip.jar and jscip library in DIR, in place of the one that comes with Plantscope.")
    private Optional<Path> jscipopt = Optional.empty();

    Solvers solvers() throws WrongCall {
        try {
            return jscipopt.isPresent() ? Solvers.withJscipopt(jscipopt.get()) : Solvers.carried();
        } catch (SolverUnavailableException unavailable) {
            throw new WrongCall(String.valueOf(unavailable.getMessage()));
        }
    }
}
