package org.plantscope.report.internal.json;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.figures.Cash;
import org.plantscope.report.internal.figures.Contrast;
import org.plantscope.report.internal.figures.Diversion;
import org.plantscope.report.internal.figures.EmptyPlants;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.Standing;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.figures.YearOutcome;
import org.plantscope.report.internal.words.CaseWords;
import org.plantscope.report.internal.words.CashWords;
import org.plantscope.report.internal.words.FlowWords;
import org.plantscope.report.internal.words.Headline;
import org.plantscope.report.internal.words.Objections;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.StepWords;
import org.plantscope.selection.BusinessCase;
import org.plantscope.selection.DoingNothing;
import org.plantscope.selection.Plan;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.Step;
import org.plantscope.selection.Treatment;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Measure;
import org.plantscope.study.Money;
import org.plantscope.study.Plant;
import org.plantscope.study.Role;
import org.plantscope.study.Study;
import org.plantscope.study.Upgrade;
import org.plantscope.study.Year;

/** What a scenario gains in the result JSON when its study has flows. */
final class FlowJson {
    private final Study study;
    private final Totals totals;
    private final List<Measure> measures;

    FlowJson(Study study, Totals totals) {
        this.study = study;
        this.totals = totals;
        measures = Stream.concat(study.measures().stream(), totals.builtIn().stream())
                .toList();
    }

    static void step(Json json, Step step) throws IOException {
        json.text("plant", step.plant());
        json.text("kind", StepWords.done(step.kind()));
        json.count("year", step.year());
        json.text("upgrade", step.upgrade().map(Upgrade::name).orElse(""));
        json.text("sentence", StepWords.sentence(step));
    }

    /** A plan that leaves waste untreated is not compared with its yardstick, as it would seem to save by that. */
    void write(Json json, ScenarioResult result, boolean treatsAllWaste) throws IOException {
        Optional<PlanOutcome> outcome = totals.outcome(result);
        if (outcome.isPresent()) {
            plan(json, outcome.get());
            json.number("netCost", outcome.get().netCost());
            json.object("cash", new Cash(outcome.get()), (fields, cash) -> {
                fields.number("total", cash.total());
                fields.number("stillToCharge", cash.stillToCharge());
                if (treatsAllWaste) {
                    fields.number("saving", cash.saving());
                    fields.number("yearsToRepay", cash.yearsToRepay());
                }
            });
            if (treatsAllWaste) {
                comparison(json, outcome.get());
            }
        }
        if (!result.doingNothing().isEmpty()) {
            yardsticks(json, result, result.doingNothing().size() - 1);
        }
    }

    private void yardsticks(Json json, ScenarioResult result, int row) throws IOException {
        json.object("doingNothing", result.doingNothing().get(row), this::doingNothing);
        json.objectIfPresent("comparedWith", result.comparedWith(), (fields, other) -> {
            fields.text("scenario", other.scenario());
            doingNothing(fields, other.rows().get(row));
        });
    }

    private void plan(Json json, PlanOutcome outcome) throws IOException {
        Plan plan = outcome.plan();
        FlowWords words = new FlowWords(study, totals, outcome);

        treatment(json, outcome.last().treatment());
        json.number("haulageCost", outcome.last().treatment().total(BuiltIn.HAULAGE_COST));
        json.objects(
                "upgrades",
                plan.steps().stream()
                        .filter(step -> step.kind() == Step.Kind.UPGRADE)
                        .toList(),
                (fields, step) -> {
                    fields.text("plant", step.plant());
                    fields.text("upgrade", step.upgrade().orElseThrow().name());
                    fields.count("year", step.year());
                });
        json.objects("steps", plan.steps(), FlowJson::step);
        json.objectsIfAny("diversions", Diversion.in(outcome), (fields, each) -> diversion(fields, each, words));
        json.objectsIfAny("businessCases", outcome.result().businessCases(), this::businessCase);
        json.text(
                "spareCapacityNote",
                new Objections(study, outcome).islands().map(Sentence::text).orElse(""));
        if (outcome.isDated()) {
            json.objects("years", outcome.stretches(), (fields, stretch) -> year(fields, outcome, stretch));
            json.objects("timeline", study.plants(), (fields, plant) -> timeline(fields, outcome, plant));
        }
    }

    private void comparison(Json json, PlanOutcome outcome) throws IOException {
        FlowWords words = new FlowWords(study, totals, outcome);
        json.text("headline", Phrases.capitalised(Headline.of(outcome).text()));
        json.number("saving", outcome.saving());
        if (outcome.saving().isPresent()) {
            json.number("savingFromEmptyPlants", EmptyPlants.of(outcome).cost());
        }
        json.textsIfAny("cashNotes", Sentence.texts(CashWords.of(outcome)));
        json.text(
                "notCompared", Headline.uncompared(outcome).map(Sentence::text).orElse(""));
        json.text("costBasis", words.costBasis());
        json.objects("costLines", outcome.costs(), (fields, cost) -> {
            fields.text("name", FlowWords.label(cost));
            fields.text("kind", cost.kind().name().toLowerCase(Locale.ROOT));
            contrast(fields, outcome, cost.amounts());
            if (outcome.isPartlyCompared()) {
                fields.number("inAllYears", cost.inAllYears());
            }
        });
        json.object("costTotal", outcome.netCosts(), (fields, both) -> contrast(fields, outcome, both));
        json.text("figureBasis", words.figureBasis().map(Sentence::text).orElse(""));
        json.objects(
                "compared",
                Stream.concat(study.measures().stream(), totals.builtInAmounts().stream())
                        .toList(),
                (fields, measure) -> {
                    fields.text("name", measure.name());
                    contrast(fields, outcome, totals.contrast(outcome.result(), measure));
                    if (measure.role() == Role.EMISSION && !totals.isRate(measure)) {
                        fields.object(
                                "fromOutlets",
                                outcome.fromOutlets(measure),
                                (part, both) -> contrast(part, outcome, both));
                        fields.object(
                                "perUnitTreated",
                                outcome.perUnitTreated(measure),
                                (part, both) -> contrast(part, outcome, both));
                    }
                });
    }

    private static void contrast(Json json, PlanOutcome outcome, Contrast contrast) throws IOException {
        json.number("plan", contrast.plan());
        json.number(outcome.yardstick().isScenario() ? "comparedWith" : "doingNothing", contrast.yardstick());
        json.number("difference", contrast.difference());
        json.number("change", contrast.change());
    }

    private void treatment(Json json, Treatment treatment) throws IOException {
        sums(json, treatment);
        json.texts("paused", treatment.paused());
        json.objects("loads", treatment.loads(), (fields, load) -> {
            fields.text("plant", load.plant());
            fields.number("load", load.load());
            fields.number("capacity", load.capacity());
            fields.number("leastLoad", load.leastLoad());
            fields.text("upgrade", load.upgrade().map(Upgrade::name).orElse(""));
        });
        json.objects("shipments", treatment.shipments(), ScenarioJson::shipment);
        json.objects("toOutlets", treatment.toOutlets().entrySet(), (fields, sent) -> {
            fields.text("source", sent.getKey());
            fields.number("quantity", sent.getValue());
        });
    }

    private void sums(Json json, Treatment treatment) throws IOException {
        json.number("waste", treatment.waste());
        json.number("capacity", PlanOutcome.capacity(treatment));
        json.byMeasure("totals", measures, measure -> totals.in(treatment, measure));
        json.objects("outlets", treatment.outlets(), (fields, disposal) -> {
            fields.text("name", disposal.outlet().name());
            fields.number("quantity", disposal.quantity());
            fields.number("most", disposal.outlet().most());
        });
    }

    private void doingNothing(Json json, DoingNothing row) throws IOException {
        if (row.treatment().isPresent()) {
            sums(json, row.treatment().get());
        } else if (row.unplaced() > 0) {
            json.number("unplaced", row.unplaced());
        }
    }

    private void year(Json json, PlanOutcome outcome, YearOutcome stretch) throws IOException {
        Year year = stretch.year().orElseThrow();
        json.count("year", year.first());
        json.count("lastYear", year.last());
        json.text("label", year.label());
        json.number("capacityDoingNothing", outcome.capacityDoingNothing(study, stretch));
        json.texts("open", stretch.plan().open());
        treatment(json, stretch.treatment());
        json.objectsIfAny(
                "goals", stretch.plan().goals(), (fields, goal) -> ScenarioJson.goal(fields, outcome.result(), goal));
        json.objectsIfAny("thresholds", stretch.plan().thresholds(), ScenarioJson::threshold);
        yardsticks(json, outcome.result(), outcome.stretches().indexOf(stretch));
    }

    private static void timeline(Json json, PlanOutcome outcome, Plant plant) throws IOException {
        json.text("plant", plant.name());
        json.text("sentence", StepWords.story(outcome.plan(), plant.name()));
        json.objects("years", outcome.stretches(), (fields, stretch) -> {
            fields.count("year", stretch.year().orElseThrow().first());
            fields.text("state", Standing.of(plant, stretch, outcome.plan()).label());
            fields.number(
                    "load",
                    stretch.loadOf(plant.name()).stream()
                            .mapToDouble(Treatment.Load::load)
                            .findAny());
        });
    }

    private static void diversion(Json json, Diversion diversion, FlowWords words) throws IOException {
        json.text("plant", diversion.closure().plant());
        json.count("year", diversion.closure().year());
        json.text("nearestSource", diversion.nearestSource());
        json.number("quantity", diversion.quantity());
        json.objects("to", diversion.places(), (fields, place) -> {
            fields.text("name", words.name(place));
            fields.flag("outlet", place.plant().isEmpty());
            fields.number("quantity", place.quantity());
        });
        json.text("sentence", words.sentence(diversion));
    }

    private void businessCase(Json json, BusinessCase business) throws IOException {
        CaseWords words = new CaseWords(study, totals);
        Money money = study.flows().orElseThrow().money();
        json.text("plant", business.step().plant());
        json.text("work", CaseWords.work(business));
        json.count("year", business.step().year());
        json.number("cost", business.cost());
        json.flag("atSameLoads", business.atSameLoads());
        json.flag("neededForRoom", business.neededForRoom());
        if (business.effect().isPresent()) {
            json.number("saving", business.effect().get().saving());
            json.numbersByName("effect", new TreeMap<>(business.effect().get().changes()));
        }
        json.number("paybackYears", business.paybackYears());
        json.number("loss", business.loss());
        json.byMeasure(
                "costPerUnitAvoided",
                words.avoided(business),
                emission -> business.costPerUnitAvoided(emission, money));
        json.text("sentence", words.of(business));
    }
}
