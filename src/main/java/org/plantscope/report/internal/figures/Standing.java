package org.plantscope.report.internal.figures;

import java.util.Locale;
import java.util.Optional;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Step;
import org.plantscope.selection.Treatment;
import org.plantscope.study.Plant;
import org.plantscope.study.Year;

/** Where a plant stands in one row of a plan with flows. */
public enum Standing {
    RUNNING,
    /** Running on its upgrade. */
    UPGRADED,
    PAUSED,
    CLOSED,
    NOT_BUILT;

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    public static Standing of(Plant plant, YearOutcome stretch, Plan whole) {
        Optional<Treatment.Load> load = stretch.loadOf(plant.name());
        if (load.isPresent()) {
            return load.get().upgrade().isPresent() ? UPGRADED : RUNNING;
        }
        if (stretch.treatment().paused().contains(plant.name())) {
            return PAUSED;
        }
        int year = stretch.year().map(Year::first).orElse(0);
        boolean built = whole.steps().stream()
                .anyMatch(step -> step.kind() == Step.Kind.BUILD
                        && step.plant().equals(plant.name())
                        && step.year().orElse(0) <= year);
        return plant.exists() || built ? CLOSED : NOT_BUILT;
    }
}
