package org.plantscope.selection.internal.arithmetic;

import java.util.HashMap;
import java.util.Map;
import org.plantscope.selection.Treatment;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Source;

/** Adds up one row's waste by its source. */
public final class FlowCheck {
    private final Question question;
    private final OperatingCase during;
    private final Treatment treatment;
    private final Map<String, Double> sent = new HashMap<>();

    FlowCheck(Question question, OperatingCase during, Treatment treatment) {
        this.question = question;
        this.during = during;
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
                        .allMatch(source -> PlanCheck.atMost(sentBy(source), during.supplyOf(source)))
                && Math.abs(sentAway - treatment.total(BuiltIn.WASTE_TO_OUTLETS))
                        <= Tolerance.SOLVED * treatment.waste();
    }

    double unplaced() {
        return question.sources().stream()
                .mapToDouble(source -> Tolerance.excess(during.supplyOf(source), sentBy(source)))
                .sum();
    }

    public double sentBy(Source source) {
        return sent.getOrDefault(source.name(), 0.0);
    }
}
