package org.plantscope.solver;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** SCIP on a whole model as it is exported, with its own settings but for the gap at which it stops. */
public final class PlainScip implements Solver {
    private final CarriedScip scip = new CarriedScip();

    @Override
    public Solution solve(Model model, Deadline deadline, Optional<Solution> start) {
        return scip.solve(
                model.spelledOut(),
                deadline,
                Optional.empty(),
                new HashMap<>(Map.of("misc/catchctrlc", false, "limits/gap", 1e-6)));
    }

    @Override
    public String description() {
        return scip.description();
    }
}
