package org.plantscope.solver;

import java.util.LinkedHashMap;
import java.util.Map;

/** The SCIP parameters that both bindings use. */
final class ScipSettings {
    private ScipSettings() {}

    /** Values are Boolean, Integer or Double, as SCIP types them. */
    static Map<String, Object> of(Model model) {
        Map<String, Object> settings = new LinkedHashMap<>();
        // SCIP would otherwise swallow Ctrl-C.
        settings.put("misc/catchctrlc", false);
        // Each stage keeps the last one's optimum to 1e-6, so that optimum has to be finer still.
        settings.put("limits/gap", model.acceptedGap);
        settings.put("limits/absgap", 1e-9);
        settings.put("numerics/feastol", 1e-7);
        return settings;
    }
}
