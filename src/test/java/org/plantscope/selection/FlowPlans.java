package org.plantscope.selection;

import static org.plantscope.testing.FlowBuilder.NOX;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Outlet;
import org.plantscope.study.Upgrade;
import org.plantscope.study.Words;
import org.plantscope.testing.FlowBuilder;
import org.plantscope.testing.Studies;

/** A made-up fleet whose sums can be done by eye, and plans boiled down to what a test compares. */
final class FlowPlans {
    private FlowPlans() {}

    /**
     * 100 t in all. Ash treats 60 of its 100 t, with 2 MWh and 1 kg a tonne, and ranks first. Birch treats 40 of its 80 t,
     * with 1 MWh and 3 kg a tonne. Their Upkeep is 10 and 30.
     */
    static FlowBuilder twoPlants() {
        return new FlowBuilder().plant("Ash", 60, 100, 120, 60, 10).plant("Birch", 40, 80, 40, 120, 30);
    }

    static Outlet outlet(String name, double most, double costPerUnit) {
        return new Outlet(name, OptionalDouble.of(most), costPerUnit, Map.of());
    }

    /** Costs 100, and halves NOx. */
    static Upgrade upgrade(String plant, OptionalInt lastYear, boolean needsPause) {
        return new Upgrade(
                "Refit", plant, 100, lastYear, needsPause, Map.of(NOX.name(), new Upgrade.Change(-0.5, true)));
    }

    static Plan planOf(FlowBuilder study) {
        return Studies.answer(study.build()).plan().orElseThrow();
    }

    static Treatment treatmentOf(FlowBuilder study) {
        return planOf(study).treatment().orElseThrow();
    }

    /** "Ash 60, Birch 40". */
    static String loads(Treatment treatment) {
        return treatment.loads().stream()
                .map(load -> load.plant() + " " + Words.exact(rounded(load.load())))
                .collect(Collectors.joining(", "));
    }

    /** Such as "Birch CLOSE 2030". */
    static List<String> steps(Plan plan) {
        return plan.steps().stream()
                .map(step -> step.plant() + " " + step.kind()
                        + (step.year().isPresent() ? " " + step.year().getAsInt() : ""))
                .toList();
    }

    /** In each row. */
    static List<Double> total(Plan plan, BuiltIn builtIn) {
        return plan.rows().stream()
                .map(row -> rounded(row.treatment().orElseThrow().total(builtIn)))
                .toList();
    }

    static double rounded(double value) {
        return Math.round(value * 1000) / 1000.0;
    }
}
