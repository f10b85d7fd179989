package org.plantscope.report.internal.json;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.plantscope.analysis.Results;
import org.plantscope.efficiency.Peer;
import org.plantscope.report.internal.words.Doubts;
import org.plantscope.report.internal.words.PlanWords;
import org.plantscope.report.internal.words.Totals;
import org.plantscope.selection.Conflict;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Gap;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.Haulage;
import org.plantscope.selection.LeastMiss;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.Shipment;
import org.plantscope.selection.ThresholdResult;
import org.plantscope.study.Aspect;
import org.plantscope.study.Measure;
import org.plantscope.study.Role;
import org.plantscope.study.Study;

/** One scenario in the result JSON. */
public final class ScenarioJson {
    private final Results results;
    private final Study study;
    private final Totals totals;

    public ScenarioJson(Results results, Totals totals) {
        this.results = results;
        study = results.study();
        this.totals = totals;
    }

    public void write(Json json, ScenarioResult result) throws IOException {
        json.text("name", result.scenario().name());
        json.text("status", result.status().label());
        json.text("inShort", PlanWords.inShort(result));
        json.texts("summary", new PlanWords(study, totals).answer("This scenario", result));
        json.objectIfPresent("gap", result.gap(), ScenarioJson::gap);
        if (result.plan().isPresent()) {
            plan(json, result, result.plan().get());
        }
        if (result.conflict().isPresent()) {
            conflict(json, result.conflict().get());
        }
        if (!result.notes().isEmpty()) {
            json.texts("notes", result.notes());
        }
    }

    private void plan(Json json, ScenarioResult result, Plan plan) throws IOException {
        goalMiss(json, result.goalMiss());
        json.count("changes", plan.changes());
        json.count("meritCost", plan.meritCost());
        json.texts("open", plan.open());
        if (result.decisions().stream().noneMatch(decision -> decision.basis() == Decision.Basis.NOT_CHECKED)) {
            json.texts(
                    "firm",
                    result.decisions().stream()
                            .filter(decision -> decision.basis() == Decision.Basis.FIRM)
                            .map(decision -> decision.plant().name())
                            .sorted()
                            .toList());
        }
        Doubts doubts = new Doubts(results, result);
        json.objects("decisions", result.decisions(), (fields, decision) -> decision(fields, decision, doubts));
        json.objectsIfAny("goals", plan.goals(), ScenarioJson::goal);
        json.objectsIfAny("missByAspect", result.goalMiss(), (part, miss) -> aspects(part, plan, miss));
        json.objectsIfAny("thresholds", plan.thresholds(), ScenarioJson::threshold);
        json.objectsIfAny("blend", plan.blend(), ScenarioJson::peer);
        byMeasure(json, "totals", study.measures(), measure -> totals.under(plan, measure));
        json.number("outputKept", totals.outputKept(plan));
        byMeasure(json, "emissionsCut", study.measures(Role.EMISSION), emission -> totals.cut(plan, emission));
        if (plan.haulage().isPresent()) {
            Haulage haulage = plan.haulage().get();
            json.number("haulageCost", haulage.cost());
            json.objects("shipments", haulage.shipments(), ScenarioJson::shipment);
            json.objects("deliveries", haulage.deliveries(), ScenarioJson::delivery);
            json.objects("sources", haulage.sources(), ScenarioJson::source);
        }
    }

    private static void byMeasure(
            Json json, String name, List<Measure> measures, Function<Measure, OptionalDouble> figure)
            throws IOException {
        if (!measures.isEmpty()) {
            json.object(name, measures, (fields, all) -> {
                for (Measure measure : all) {
                    fields.number(measure.name(), figure.apply(measure));
                }
            });
        }
    }

    private static void gap(Json json, Gap gap) throws IOException {
        json.text("stage", gap.stage());
        json.number("found", gap.found());
        json.number("bound", gap.bound());
        json.number("fraction", gap.fraction());
    }

    private static void conflict(Json json, Conflict conflict) throws IOException {
        json.texts("conflict", conflict.rules());
        json.text("explanation", conflict.explanation());
        json.texts(
                "remedies", conflict.remedies().stream().map(Remedy::sentence).toList());
    }

    private static void decision(Json json, Decision decision, Doubts doubts) throws IOException {
        json.text("plant", decision.plant().name());
        json.text("action", decision.action().label());
        json.text("basis", decision.basis().label());
        json.text("reason", decision.reason());
        json.text("doubt", doubts.about(decision));
    }

    private static void goal(Json json, GoalResult result) throws IOException {
        json.text("name", result.goal().name());
        json.text("measure", result.goal().measure().name());
        json.text("appliesTo", result.goal().appliesTo().label());
        json.text("aim", result.goal().aim().label());
        json.number("target", result.goal().target());
        json.number("result", result.result());
        json.number("miss", result.miss());
    }

    private static void aspects(Json json, Plan plan, LeastMiss miss) throws IOException {
        json.count("priority", miss.priority());
        for (Aspect aspect : Aspect.values()) {
            json.number(aspect.label(), plan.miss(miss.priority(), aspect));
        }
        if (miss.priority() == 1 && plan.haulage().isPresent()) {
            json.number("demandNotMet", plan.haulage().get().shortfallMiss());
        }
    }

    private static void threshold(Json json, ThresholdResult result) throws IOException {
        json.text("name", result.threshold().name());
        json.text("measure", result.threshold().measure().name());
        json.text("appliesTo", result.threshold().appliesTo().label());
        json.text("rule", result.threshold().rule().label());
        json.number("value", result.threshold().value());
        json.text("group", result.threshold().group().orElse(""));
        json.number("result", result.result());
        json.flag("holds", result.holds());
    }

    private static void shipment(Json json, Shipment shipment) throws IOException {
        json.text("source", shipment.route().source());
        json.text("plant", shipment.route().plant());
        json.number("quantity", shipment.quantity());
        json.number("cost", shipment.cost());
    }

    private static void delivery(Json json, Haulage.Delivery delivery) throws IOException {
        json.text("plant", delivery.plant());
        json.number("demand", delivery.demand());
        json.number("received", delivery.received());
        json.number("cost", delivery.cost());
        json.number("budget", delivery.budget());
    }

    private static void source(Json json, Haulage.SourceUse use) throws IOException {
        json.text("name", use.source().name());
        json.number("sent", use.sent());
        json.number("left", use.left());
    }

    public static void peer(Json json, Peer peer) throws IOException {
        json.text("name", peer.name());
        json.number("weight", peer.weight());
    }

    public static void goalMiss(Json json, List<LeastMiss> miss) throws IOException {
        json.numbers("goalMiss", miss.stream().mapToDouble(LeastMiss::miss).toArray());
    }
}
