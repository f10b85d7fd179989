package org.plantscope.report.internal.json;

import static org.plantscope.report.internal.document.Value.money;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.figures.AcrossFutures;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.words.OnePlanWords;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.OnePlan;
import org.plantscope.selection.Remedy;
import org.plantscope.study.Goal;

/** The one plan across futures in the result JSON. */
public final class OnePlanJson {
    private final Results results;
    private final Totals totals;

    public OnePlanJson(Results results, Totals totals) {
        this.results = results;
        this.totals = totals;
    }

    public void write(Json json, OnePlan plan) throws IOException {
        Optional<AcrossFutures> across = AcrossFutures.of(results, totals);
        json.text("status", plan.status().label());
        json.text("planFor", results.study().settings().planFor().label());
        json.count("decideAgainIn", results.study().settings().decideAgainIn());
        if (across.isPresent()) {
            ScenarioJson.account(json, new OnePlanWords(results, totals, across.get()).account());
            json.number(
                    "changes", plan.mean(future -> future.plan().orElseThrow().changes()));
            json.objects("stages", plan.stages(), OnePlanJson::stage);
            money(json, across.get());
        } else {
            json.texts(
                    "summary", List.of(OnePlanWords.none(results.study(), plan).text()));
        }
        json.objectIfPresent("gap", plan.gap(), ScenarioJson::gap);
        if (plan.conflict().isPresent()) {
            ScenarioJson.conflict(json, plan.conflict().get());
            json.array(
                    "remedyEdits",
                    plan.conflict().get().remedies(),
                    (all, remedy) -> all.items(remedy.edits(), (edits, edit) -> edits.braced(edit, OnePlanJson::edit)));
        }
        ScenarioJson scenarios = new ScenarioJson(results, totals);
        json.objects("futures", plan.futures(), scenarios::future);
        json.objects("tests", plan.trials(), OnePlanJson::test);
        gain(json, "valueOfKnowing", plan.knowing());
        gain(json, "valueOfWaiting", plan.waiting());
        if (plan.needsWaiting()) {
            json.flag("needsWaiting", true);
        }
        json.textsIfAny("notes", plan.notes());
    }

    private static void money(Json json, AcrossFutures across) throws IOException {
        json.object("netCost", across, (fields, all) -> {
            fields.number("mean", all.mean(PlanOutcome::netCost));
            fields.number("worst", all.dearest().netCost());
        });
        OptionalDouble saving = across.meanOfAll(PlanOutcome::saving);
        if (saving.isPresent()) {
            json.object("saving", across, (fields, all) -> {
                fields.number("mean", saving);
                fields.number(
                        "worst",
                        all.least(future -> future.saving().orElseThrow()).saving());
            });
        }
    }

    private static void stage(Json json, OnePlan.Stage stage) throws IOException {
        json.count("priority", stage.priority());
        json.text("goal", stage.goal().map(Goal::name).orElse(""));
        json.number("mean", stage.mean());
        json.number("worst", stage.worst());
        json.number("regret", stage.regret());
    }

    /** A plan that breaks a rule has no figures, since it would seem the better for that. */
    private static void test(Json json, OnePlan.Trial trial) throws IOException {
        json.text("plan", trial.plan());
        json.text("future", trial.future());
        json.flag("possible", trial.possible());
        json.flag("proven", trial.proven());
        if (trial.possible()) {
            List<GoalResult> goals = trial.outcome().goals();
            json.numbers(
                    "goalMiss",
                    goals.stream()
                            .mapToInt(reached -> reached.goal().priority())
                            .distinct()
                            .sorted()
                            .mapToDouble(trial.outcome()::miss)
                            .toArray());
            json.numbersByName(
                    "results",
                    goals.stream()
                            .filter(reached -> !reached.goal().aim().hasTarget())
                            .collect(Collectors.toMap(
                                    reached -> reached.goal().name(), GoalResult::result, Double::sum, TreeMap::new)));
        }
        json.textsIfAny("conflict", trial.brokenRules());
        json.textsIfAny("breaches", trial.breaches());
        json.objectsIfAny("shortfalls", trial.shortfalls(), ScenarioJson::shortfall);
    }

    private static void gain(Json json, String name, Optional<OnePlan.Gain> gain) throws IOException {
        if (gain.isPresent()) {
            json.number(name, gain.get().amount());
            json.flag(name + "Proven", gain.get().proven());
            json.count(name + "EarlierPriority", gain.get().earlierPriority());
        }
    }

    private static void edit(Json json, Remedy.Edit edit) throws IOException {
        json.text("rule", edit.kind().name().toLowerCase(Locale.ROOT).replace('_', ' '));
        json.text("subject", edit.subject());
        json.number("value", edit.value());
        if (!edit.years().isEmpty()) {
            json.array("years", edit.years(), Json::item);
        }
        json.text("scenario", edit.scenario().orElse(""));
    }
}
