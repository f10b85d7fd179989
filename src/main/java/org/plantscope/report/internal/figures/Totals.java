package org.plantscope.report.internal.figures;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.selection.Plan;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.Treatment;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Role;
import org.plantscope.study.Study;

/**
 * The fleet's figures today and under each plan: totals of amounts, and plain averages of rates. With flows they are
 * those at the plan's loads, and every change is against the {@link Yardstick}.
 */
public final class Totals {
    private final Study study;
    private final List<ScenarioResult> scenarios;
    private final Set<Measure> rates;
    private final Map<String, Double> today;
    private final IdentityHashMap<Plan, Map<String, Double>> planned = new IdentityHashMap<>();
    private final IdentityHashMap<ScenarioResult, PlanOutcome> outcomes = new IdentityHashMap<>();
    private final Map<Measure, NumberStyle> formats = new HashMap<>();

    public Totals(Results results) {
        study = results.study();
        scenarios = results.scenarios();
        rates = study.measures().stream().filter(Measure::isRate).collect(Collectors.toSet());
        today = combined(study.existingPlants());
    }

    public boolean isRate(Measure measure) {
        return rates.contains(measure);
    }

    /** "total" or "average". */
    public String combinedAs(Measure measure) {
        return isRate(measure) ? "average" : "total";
    }

    /** The measure's name as the fleet's figure: "NOx", or "average NOx rate". */
    public String name(Measure measure) {
        return (isRate(measure) ? "average " : "") + measure.name();
    }

    /** The same at the start of a header. */
    public String title(Measure measure) {
        return (isRate(measure) ? "Average " : "") + measure.name();
    }

    /** What every change is measured against, as a sentence names it. */
    public String yardstick() {
        return study.flows().isPresent() ? Yardstick.among(outcomes()).name() : "today's fleet";
    }

    /** The built-in totals, less those whose name the study has for a measure of its own. */
    public List<Measure> builtIn() {
        return study.flows().stream()
                .flatMap(flows -> Stream.of(BuiltIn.values()).map(flows::measure))
                .filter(measure -> study.builtIn(measure).isPresent())
                .toList();
    }

    /** Those of them that can be given for an average year. Money is in the lines of Net cost. */
    public List<Measure> builtInAmounts() {
        return builtIn().stream()
                .filter(measure -> !study.builtIn(measure).orElseThrow().isMoney())
                .toList();
    }

    public OptionalDouble today(Measure measure) {
        return figure(today, measure);
    }

    /** One format for one of the study's own measures, whatever the plan. */
    public NumberStyle figures(Measure measure) {
        return formats.computeIfAbsent(measure, key -> {
            boolean whole = !isRate(key)
                    && study.flows().filter(flows -> flows.followsLoad(key)).isEmpty()
                    && study.plants().stream().allMatch(plant -> plant.value(key) % 1 == 0);
            return whole ? NumberStyle.WHOLE : NumberStyle.around(today(key).orElse(0));
        });
    }

    /** Present for a plan with flows. */
    public Optional<PlanOutcome> outcome(ScenarioResult result) {
        return study.flows()
                .filter(flows -> result.plan().flatMap(Plan::treatment).isPresent())
                .map(flows -> outcomes.computeIfAbsent(result, key -> new PlanOutcome(key, flows)));
    }

    /** Of all the scenarios that have one. */
    public List<PlanOutcome> outcomes() {
        return scenarios.stream().flatMap(result -> outcome(result).stream()).toList();
    }

    /** With Years, in the last row. Empty for the average of a plan with no open plant. */
    public OptionalDouble under(Plan plan, Measure measure) {
        if (plan.treatment().isPresent()) {
            return in(plan.treatment().get(), measure);
        }
        return figure(
                planned.computeIfAbsent(
                        plan,
                        key -> combined(
                                study.plants().stream().filter(key::isOpen).toList())),
                measure);
    }

    public OptionalDouble in(Treatment treatment, Measure measure) {
        return isRate(measure)
                ? treatment.loads().stream()
                        .mapToDouble(load -> load.figure(measure))
                        .average()
                : OptionalDouble.of(treatment.total(measure));
    }

    /** For a scenario that has a plan. With Years, in an average one of the years compared. */
    public Contrast contrast(ScenarioResult result, Measure measure) {
        return outcome(result)
                .map(outcome ->
                        outcome.contrast(treatment -> in(treatment, measure).orElse(Double.NaN)))
                .map(both -> new Contrast(known(both.yardstick()), known(both.plan())))
                .orElseGet(
                        () -> new Contrast(today(measure), under(result.plan().orElseThrow(), measure)));
    }

    /** As a share of the yardstick's figure; empty when that is zero or unknown. */
    public OptionalDouble change(ScenarioResult result, Measure measure) {
        return contrast(result, measure).change();
    }

    /**
     * The output that stands for "power kept": the first good output that adds up, or else the first. Waste that must
     * all be treated anyway comes last.
     */
    public Measure mainOutput() {
        return study.measures(Role.GOOD_OUTPUT).stream()
                .min(Comparator.comparing(this::isWasteTreated).thenComparing(this::isRate))
                .orElseThrow();
    }

    public boolean isWasteTreated(Measure measure) {
        return study.flows()
                .filter(flows -> flows.treated().name().equals(measure.name()))
                .isPresent();
    }

    public OptionalDouble outputKept(ScenarioResult result) {
        return change(result, mainOutput()).stream().map(change -> 1 + change).findAny();
    }

    /** Negative for an emission that rises. */
    public OptionalDouble cut(ScenarioResult result, Measure emission) {
        return change(result, emission).stream().map(change -> 0 - change).findAny();
    }

    private Map<String, Double> combined(List<Plant> plants) {
        Map<String, Double> figures = new HashMap<>();
        for (Measure measure : study.measures()) {
            DoubleStream values = plants.stream().mapToDouble(plant -> plant.value(measure));
            OptionalDouble figure = isRate(measure) ? values.average() : OptionalDouble.of(values.sum());
            figure.ifPresent(value -> figures.put(measure.name(), value));
        }
        return figures;
    }

    private static OptionalDouble known(OptionalDouble figure) {
        return figure.stream().filter(Double::isFinite).findAny();
    }

    private static OptionalDouble figure(Map<String, Double> figures, Measure measure) {
        Double value = figures.get(measure.name());
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
