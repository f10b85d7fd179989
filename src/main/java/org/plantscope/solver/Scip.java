package org.plantscope.solver;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plantscope.solver.internal.decomposition.Effort;

/**
 * SCIP, tuned for a study's many small solves. Most are settled in a few nodes of plain branching, several times faster
 * than with cutting planes and costly heuristics. Only a model that outlasts such a quick try gets those too.
 */
final class Scip implements Solver {
    /** Nodes times variables and rows: a node of a large model is dear, and cutting planes pay off sooner there. */
    private static final long QUICK_EFFORT = 2_500_000;

    private static final long FEWEST_QUICK_NODES = 100;
    private static final double QUICK_SHARE = 0.25;
    private static final int THOROUGH_CUT_ROUNDS = 10;
    private static final int KNAPSACK_CUT_ROUNDS = 30;
    private static final int MOST_ATTEMPTS = 5;
    private static final double USUAL_TOLERANCE = 1e-7;
    private static final double FINEST_TOLERANCE = 1e-9;

    private static final List<String> COSTLY_HEURISTICS = List.of(
            "adaptivediving",
            "alns",
            "clique",
            "completesol",
            "conflictdiving",
            "crossover",
            "distributiondiving",
            "farkasdiving",
            "feaspump",
            "fracdiving",
            "gins",
            "guideddiving",
            "intshifting",
            "linesearchdiving",
            "locks",
            "lpface",
            "objpscostdiving",
            "pscostdiving",
            "randrounding",
            "rens",
            "rins",
            "rootsoldiving",
            "shiftandpropagate",
            "vbounds",
            "veclendiving");

    private final ScipRun run;

    Scip(ScipRun run) {
        this.run = new MemoryBound(run);
    }

    @Override
    public Solution solve(Model model, Deadline deadline, Optional<Solution> start) {
        if (deadline.hasPassed()) {
            return Solution.without(Outcome.UNKNOWN);
        }
        Optional<Solution> usable = start.filter(solution -> solution.covers(model));
        if (model.effort.kind() != Effort.Kind.UNKNOWN) {
            return steadily(model, deadline, usable, suited(model));
        }
        Solution quick = steadily(model, deadline.share(QUICK_SHARE), usable, quick(model));
        if ((quick.outcome() != Outcome.FEASIBLE && quick.outcome() != Outcome.UNKNOWN) || deadline.hasPassed()) {
            return quick;
        }
        if (quick.outcome() == Outcome.UNKNOWN) {
            return steadily(model, deadline, usable, thorough(model));
        }
        Solution thorough = steadily(model, deadline, Optional.of(quick), thorough(model));
        if (thorough.outcome() == Outcome.FEASIBLE) {
            return thorough.withBound(Math.max(quick.bound(), thorough.bound()));
        }
        return thorough.outcome() == Outcome.OPTIMAL ? thorough : quick;
    }

    @Override
    public String description() {
        return run.description();
    }

    /** SCIP can give up on a model for numerical trouble that another path through it never meets. */
    private Solution steadily(Model model, Deadline deadline, Optional<Solution> start, Map<String, Object> settings) {
        for (int attempt = 1; ; attempt++) {
            try {
                return run.solve(model, deadline, start, settings);
            } catch (SolverFault trouble) {
                if (attempt == MOST_ATTEMPTS) {
                    throw trouble;
                }
                settings.put("numerics/feastol", USUAL_TOLERANCE);
                settings.put("lp/scaling", attempt % 2 == 0 ? 2 : 1);
                settings.put("randomization/permutationseed", attempt);
                settings.put("randomization/permutevars", true);
            }
        }
    }

    private static Map<String, Object> thorough(Model model) {
        Map<String, Object> settings = new LinkedHashMap<>();
        // SCIP would otherwise swallow Ctrl-C.
        settings.put("misc/catchctrlc", false);
        // Each stage keeps the last one's optimum to 1e-6, so that optimum has to be finer still.
        settings.put("limits/gap", model.acceptedGap);
        settings.put("limits/absgap", 1e-9);
        settings.put("numerics/feastol", model.fine ? FINEST_TOLERANCE : USUAL_TOLERANCE);
        // The finest tolerance needs aggressive scaling. Otherwise it is avoided: it can hide a better solution.
        settings.put("lp/scaling", model.fine ? 2 : 1);
        settings.put("separating/maxroundsroot", THOROUGH_CUT_ROUNDS);
        settings.put("separating/maxrounds", 0);
        return settings;
    }

    private static Map<String, Object> quick(Model model) {
        Map<String, Object> settings = thorough(model);
        settings.put(
                "limits/totalnodes",
                Math.max(FEWEST_QUICK_NODES, QUICK_EFFORT / (1 + model.variables.size() + model.rows.size())));
        settings.put("separating/maxroundsroot", 0);
        settings.put("presolving/maxrestarts", 0);
        COSTLY_HEURISTICS.forEach(name -> settings.put("heuristics/" + name + "/freq", -1));
        return settings;
    }

    private static Map<String, Object> suited(Model model) {
        Map<String, Object> settings = thorough(model);
        settings.put("limits/totalnodes", model.effort.nodes());
        if (model.effort.kind() == Effort.Kind.CHOICES) {
            settings.put("separating/maxroundsroot", KNAPSACK_CUT_ROUNDS);
            settings.put("separating/maxrounds", 1);
            settings.put("presolving/maxrestarts", 0);
            settings.put("conflict/enable", false);
            List.of("alns", "rins", "crossover").forEach(name -> settings.put("heuristics/" + name + "/freq", -1));
        }
        return settings;
    }
}
