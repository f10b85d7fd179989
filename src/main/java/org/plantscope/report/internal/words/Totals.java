package org.plantscope.report.internal.words;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.plantscope.analysis.Results;
import org.plantscope.report.layout.Figures;
import org.plantscope.selection.Plan;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Role;
import org.plantscope.study.Study;

/** The fleet's figures today and under each plan: totals of amounts, and plain averages of rates. */
public final class Totals {
    private final Study study;
    private final Set<Measure> rates;
    private final Map<String, Double> today;
    private final IdentityHashMap<Plan, Map<String, Double>> planned = new IdentityHashMap<>();

    private final Map<Measure, Figures> formats = new HashMap<>();

    public Totals(Results results) {
        study = results.study();
        rates = study.measures().stream().filter(Measure::isRate).collect(Collectors.toSet());
        today = combined(study.existingPlants());
    }

    /** "total" or "average". */
    public String combinedAs(Measure measure) {
        return rates.contains(measure) ? "average" : "total";
    }

    /** The measure's name as the fleet's figure: "NOx", or "average NOx rate". */
    String name(Measure measure) {
        return (rates.contains(measure) ? "average " : "") + measure.name();
    }

    /** The same at the start of a header. */
    public String title(Measure measure) {
        return rates.contains(measure) ? Phrases.capitalised(name(measure)) : measure.name();
    }

    public OptionalDouble today(Measure measure) {
        return figure(today, measure);
    }

    /** One format for the measure, whatever the plan. */
    public Figures figures(Measure measure) {
        return formats.computeIfAbsent(measure, key -> {
            boolean whole =
                    !rates.contains(key) && study.plants().stream().allMatch(plant -> plant.value(key) % 1 == 0);
            return whole ? Figures.WHOLE : Figures.around(today(key).orElse(0));
        });
    }

    /** Empty for the average of a plan with no open plant. */
    public OptionalDouble under(Plan plan, Measure measure) {
        return figure(
                planned.computeIfAbsent(
                        plan,
                        key -> combined(
                                study.plants().stream().filter(key::isOpen).toList())),
                measure);
    }

    /** As a share of today's figure; empty when that is zero. */
    public OptionalDouble change(Plan plan, Measure measure) {
        double before = today(measure).orElse(0);
        OptionalDouble after = under(plan, measure);
        return before == 0 || after.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of((after.getAsDouble() - before) / Math.abs(before));
    }

    /** The output that stands for "power kept": the first good output that adds up, or else the first. */
    public Measure mainOutput() {
        List<Measure> outputs = study.measures(Role.GOOD_OUTPUT);
        return outputs.stream()
                .filter(output -> !rates.contains(output))
                .findFirst()
                .orElse(outputs.get(0));
    }

    public OptionalDouble outputKept(Plan plan) {
        return change(plan, mainOutput()).stream().map(change -> 1 + change).findAny();
    }

    /** Negative for an emission that rises. */
    public OptionalDouble cut(Plan plan, Measure emission) {
        return change(plan, emission).stream().map(change -> 0 - change).findAny();
    }

    private Map<String, Double> combined(List<Plant> plants) {
        Map<String, Double> figures = new HashMap<>();
        for (Measure measure : study.measures()) {
            DoubleStream values = plants.stream().mapToDouble(plant -> plant.value(measure));
            OptionalDouble figure = rates.contains(measure) ? values.average() : OptionalDouble.of(values.sum());
            figure.ifPresent(value -> figures.put(measure.name(), value));
        }
        return figures;
    }

    private static OptionalDouble figure(Map<String, Double> figures, Measure measure) {
        Double value = figures.get(measure.name());
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
