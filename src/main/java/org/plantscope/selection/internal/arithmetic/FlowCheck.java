package org.plantscope.selection.internal.arithmetic;

import java.util.HashMap;
import java.util.Map;
import org.plantscope.selection.Treatment;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Stretch;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Source;

/** Holds one stretch's waste against the rules of flows. */
final class FlowCheck {
    private final Question question;
    private final Stretch stretch;
    private final Treatment treatment;
    private final Map<String, Double> sent = new HashMap<>();

    FlowCheck(Question question, Stretch stretch, Treatment treatment) {
        this.question = question;
        this.stretch = stretch;
        this.treatment = treatment;
        sent.putAll(treatment.toOutlets());
        treatment
                .shipments()
                .forEach(shipment -> sent.merge(shipment.route().source(), shipment.quantity(), Double::sum));
    }

    /** What no planner can waive: no load is above capacity, no source sends more than it has, and outlets get what is sent. */
    boolean addsUp() {
        double sentAway = treatment.toOutlets().values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        return treatment.loads().stream().allMatch(load -> PlanCheck.atMost(load.load(), load.capacity()))
                && question.sources().stream()
                        .allMatch(source -> PlanCheck.atMost(sentBy(source), stretch.supplyOf(source)))
                && Math.abs(sentAway - treatment.total(BuiltIn.WASTE_TO_OUTLETS))
                        <= Tolerance.SOLVED * treatment.waste();
    }

    boolean treatsAllWaste() {
        return question.sources().stream()
                .allMatch(source -> PlanCheck.atMost(stretch.supplyOf(source), sentBy(source)));
    }

    boolean keepsLeastLoads() {
        return treatment.loads().stream()
                .allMatch(load -> load.leastLoad() - load.load() <= Tolerance.SOLVED * load.capacity());
    }

    boolean keepsWithinMost(String outlet) {
        return treatment.outlets().stream()
                .filter(disposal -> disposal.outlet().name().equals(outlet))
                .allMatch(disposal -> PlanCheck.atMost(
                        disposal.quantity(), disposal.outlet().most().orElseThrow()));
    }

    double unplaced() {
        return question.sources().stream()
                .mapToDouble(source -> Tolerance.excess(stretch.supplyOf(source), sentBy(source)))
                .sum();
    }

    private double sentBy(Source source) {
        return sent.getOrDefault(source.name(), 0.0);
    }
}
