package org.plantscope.solver;

import java.util.Map;
import java.util.Optional;

/** One run of SCIP, through either binding. */
interface ScipRun {
    /** Settings are SCIP's parameters by name; each value is a Boolean, Integer, Long or Double, as SCIP types it. */
    Solution solve(Model model, Deadline deadline, Optional<Solution> start, Map<String, Object> settings);

    String description();
}
