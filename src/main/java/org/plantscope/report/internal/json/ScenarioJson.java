package org.plantscope.report.internal.json;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.plantscope.analysis.Results;
import org.plantscope.efficiency.Peer;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.map.PlanMap;
import org.plantscope.report.internal.words.Account;
import org.plantscope.report.internal.words.Doubts;
import org.plantscope.report.internal.words.GoalWords;
import org.plantscope.report.internal.words.PlanWords;
import org.plantscope.report.internal.words.StepWords;
import org.plantscope.report.internal.words.UnplacedWords;
import org.plantscope.report.internal.words.WorthWords;
import org.plantscope.selection.Conflict;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Gap;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.Haulage;
import org.plantscope.selection.LeastMiss;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.Reversal;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.Shipment;
import org.plantscope.selection.ThresholdResult;
import org.plantscope.selection.UnplacedWaste;
import org.plantscope.selection.YourPlan;
import org.plantscope.study.Aspect;
import org.plantscope.study.Goal;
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
        json.text("inShort", PlanWords.inShort(result).text());
        Optional<YourPlan> yours = results.yourPlan()
                .filter(chosen -> chosen.result()
                        .scenario()
                        .name()
                        .equals(result.scenario().name()));
        if (yours.isPresent()) {
            YourPlanJson.write(json, results, totals, yours.get());
        } else {
            account(json, new PlanWords(study, totals).answer(PlanWords.THIS_SCENARIO, result));
        }
        details(json, result, yours.filter(YourPlan::leavesWaste).isEmpty());
    }

    /** The one plan in one future. It has no summary, which would call it the best for that future alone. */
    void future(Json json, ScenarioResult result) throws IOException {
        json.text("name", result.scenario().name());
        json.text("status", result.status().label());
        json.text("inShort", PlanWords.inShort(result).text());
        details(json, result, true);
    }

    private void details(Json json, ScenarioResult result, boolean treatsAllWaste) throws IOException {
        if (study.futures().contains(result.scenario())) {
            json.number("likelihood", result.scenario().likelihood());
        }
        json.objectIfPresent("gap", result.gap(), ScenarioJson::gap);
        if (result.plan().isPresent()) {
            plan(json, result, result.plan().get(), treatsAllWaste);
        }
        if (study.flows().isPresent()) {
            new FlowJson(study, totals).write(json, result, treatsAllWaste);
            json.objectIfPresent("map", PlanMap.of(study, result), MapJson::write);
        }
        if (result.conflict().isPresent()) {
            conflict(json, result.conflict().get());
        }
        if (!result.notes().isEmpty()) {
            json.texts("notes", result.notes());
        }
    }

    private void plan(Json json, ScenarioResult result, Plan plan, boolean treatsAllWaste) throws IOException {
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
        WorthWords worth = new WorthWords(study, result);
        json.objects("decisions", result.decisions(), (fields, decision) -> {
            decision(fields, plan, decision, doubts);
            fields.objectIfPresent(
                    "ifReversed",
                    decision.ifReversed(),
                    (parts, reversal) ->
                            reversal(parts, reversal, worth.inFull(decision).text()));
        });
        if (!worth.inOrder().isEmpty()) {
            json.textsIfAny("notReversed", Sentence.texts(worth.leftOut()));
        }
        json.objectsIfAny("goals", plan.goals(), (fields, reached) -> goal(fields, result, reached));
        json.objectsIfAny("missByAspect", result.goalMiss(), (part, miss) -> aspects(part, plan, miss));
        json.objectsIfAny("thresholds", plan.thresholds(), ScenarioJson::threshold);
        json.objectsIfAny("blend", plan.blend(), ScenarioJson::peer);
        if (plan.treatment().isEmpty()) {
            json.byMeasure("totals", study.measures(), measure -> totals.under(plan, measure));
            json.byMeasure(
                    "emissionsCutPerOutput",
                    study.measures(Role.EMISSION),
                    emission -> UnplacedWords.changePerUnit(totals, result, emission).stream()
                            .map(change -> 0 - change)
                            .findAny());
        }
        json.number("outputKept", totals.outputKept(result));
        if (treatsAllWaste) {
            json.byMeasure("emissionsCut", study.measures(Role.EMISSION), emission -> totals.cut(result, emission));
        }
        if (plan.haulage().isPresent()) {
            Haulage haulage = plan.haulage().get();
            json.number("haulageCost", haulage.cost());
            json.objects("shipments", haulage.shipments(), ScenarioJson::shipment);
            json.objects("deliveries", haulage.deliveries(), ScenarioJson::delivery);
            json.objects("sources", haulage.sources(), ScenarioJson::source);
        }
    }

    /** The sentences in all, and those of them that lead or caution. */
    public static void account(Json json, Account account) throws IOException {
        json.texts("summary", Sentence.texts(account.sentences()));
        if (account.lead().size() < account.sentences().size()) {
            json.texts("lead", Sentence.texts(account.lead()));
        }
        json.textsIfAny("cautions", Sentence.texts(account.cautions()));
    }

    static void gap(Json json, Gap gap) throws IOException {
        json.text("stage", gap.stage());
        json.number("found", gap.found());
        if (Double.isFinite(gap.bound())) {
            json.number("bound", gap.bound());
            json.number("fraction", gap.fraction());
        }
        json.text("goal", gap.goal().map(Goal::name).orElse(""));
    }

    static void conflict(Json json, Conflict conflict) throws IOException {
        json.texts("conflict", conflict.rules());
        json.text("explanation", conflict.explanation());
        json.texts(
                "remedies", conflict.remedies().stream().map(Remedy::sentence).toList());
        json.objectsIfAny("shortfalls", conflict.shortfalls(), ScenarioJson::shortfall);
    }

    static void shortfall(Json json, UnplacedWaste shortfall) throws IOException {
        json.text("scenario", shortfall.scenario());
        json.count("year", shortfall.year());
        json.number("unplaced", shortfall.waste());
    }

    private static void decision(Json json, Plan plan, Decision decision, Doubts doubts) throws IOException {
        json.text("plant", decision.plant().name());
        json.text("action", decision.action().label());
        json.text("basis", decision.basis().label());
        json.text("reason", decision.reason());
        json.text("doubt", doubts.about(decision));
        if (plan.treatment().isPresent()) {
            json.text("inShort", StepWords.decided(plan, decision));
        }
    }

    private static void reversal(Json json, Reversal reversal, String sentence) throws IOException {
        json.flag("possible", reversal.possible());
        if (reversal.possible()) {
            goalMiss(json, reversal.goalMiss());
            json.numbersByName("results", reversal.results());
        }
        json.text("list", reversal.list().label());
        json.flag("proven", reversal.proven());
        json.count("closeness", reversal.closeness());
        json.objectIfPresent("cost", reversal.cost(), (fields, cost) -> {
            fields.count("priority", cost.priority());
            fields.text("goal", cost.goal().map(Goal::name).orElse(""));
            fields.number("amount", cost.amount());
        });
        json.text("sentence", sentence);
    }

    static void goal(Json json, ScenarioResult scenario, GoalResult result) throws IOException {
        json.text("name", result.goal().name());
        json.text("measure", result.goal().measure().name());
        json.text("appliesTo", result.goal().appliesTo().label());
        json.text("aim", result.goal().aim().label());
        json.count("priority", result.goal().priority());
        if (result.goal().aim().hasTarget()) {
            json.number("target", result.goal().target());
        } else {
            json.flag("proven", GoalWords.isProven(scenario, result.goal()));
        }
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

    static void threshold(Json json, ThresholdResult result) throws IOException {
        json.text("name", result.threshold().name());
        json.text("measure", result.threshold().measure().name());
        json.text("appliesTo", result.threshold().appliesTo().label());
        json.text("rule", result.threshold().rule().label());
        json.number("value", result.threshold().value());
        json.text("group", result.threshold().group().orElse(""));
        json.number("result", result.result());
        json.flag("holds", result.holds());
    }

    static void shipment(Json json, Shipment shipment) throws IOException {
        json.text("source", shipment.route().source());
        json.text("plant", shipment.route().plant());
        json.number("quantity", shipment.quantity());
        json.number("cost", shipment.cost());
        json.number("distance", shipment.route().distance());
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
