package org.plantscope.solver;

import java.nio.file.Path;
import java.util.List;
import org.plantscope.study.Cancellation;

/** The two solvers a study needs: SCIP for plans, and GLOP for linear models, such as a score that the quick simplex cannot prove. */
public final class Solvers {
    private final Solver integer;
    private final Solver linear = new Glop();

    Solvers(Solver integer) {
        this.integer = integer;
    }

    /** The solvers that come with Plantscope. Their libraries load at the first solve. */
    public static Solvers carried() {
        return new Solvers(new SiteSolver(new Scip(new CarriedScip())));
    }

    /** A site's own SCIP for plans, through the scip.jar and jscip library in the folder. */
    public static Solvers withJscipopt(Path folder) throws SolverUnavailableException {
        return new Solvers(new SiteSolver(new Scip(new JscipoptScip(JscipoptBinding.load(folder)))));
    }

    /** For models with yes-or-no variables. */
    public Solver integer() {
        return integer;
    }

    /** For models without them; gives prices. */
    public Solver linear() {
        return linear;
    }

    public String description() {
        return integer.description() + "; scores by Plantscope's own simplex and " + linear.description();
    }

    /** Loads the libraries and solves a problem with a known answer on each solver. */
    public void selfTest() throws SolverUnavailableException {
        NativeLibraries.load();
        for (Solver solver : List.of(linear, integer)) {
            Model model = new Model();
            Variable unknown = model.nonNegative("unknown");
            model.require("twice is six", unknown.times(2).atLeast(6));
            model.minimise(unknown);
            Solution solution = solver.solve(model, Deadline.whenCancelled(new Cancellation()));
            if (solution.outcome() != Outcome.OPTIMAL || Math.abs(solution.value(unknown) - 3) > 1e-9) {
                throw new SolverUnavailableException(solver.description() + " failed its self-test. Install it again.");
            }
        }
    }
}
