package org.plantscope.report;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.plantscope.analysis.EitherOrPair;
import org.plantscope.analysis.RankComparison;
import org.plantscope.analysis.Results;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.report.internal.changes.Trip;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.json.ChangesJson;
import org.plantscope.report.internal.json.CurveJson;
import org.plantscope.report.internal.json.DocumentJson;
import org.plantscope.report.internal.json.Json;
import org.plantscope.report.internal.json.NetworkJson;
import org.plantscope.report.internal.json.OnePlanJson;
import org.plantscope.report.internal.json.ScenarioJson;
import org.plantscope.report.internal.json.TrustJson;
import org.plantscope.report.internal.sections.Report;
import org.plantscope.report.internal.sections.ScoresSection;
import org.plantscope.report.internal.words.LeadingWords;
import org.plantscope.report.internal.words.SummaryWords;
import org.plantscope.selection.GoalReach;
import org.plantscope.selection.YourPlan;
import org.plantscope.study.Measure;
import org.plantscope.study.Problem;

/** The result for programs, in UTF-8. Fields may be added; none is renamed or removed without a new format number. */
public final class ResultJson {
    private static final int FORMAT = 1;

    private final Results results;
    private final Totals totals;
    private final TrustJson trust;
    private final Map<String, GoalReach> goalReach = new HashMap<>();

    private ResultJson(Results results) {
        this.results = results;
        totals = new Totals(results);
        trust = new TrustJson(results);
        results.goalReach().forEach(reach -> goalReach.put(reach.plant().name(), reach));
    }

    /** For a study that was answered. Its own warnings follow those from reading the workbook. */
    public static byte[] of(Results results, List<Problem> readingProblems, RunDetails details) {
        return of(results, readingProblems, details, Trip.UNRECORDED);
    }

    /** The same, with what changed since the workbook's last run. */
    public static byte[] of(Results results, List<Problem> readingProblems, RunDetails details, Trip trip) {
        return Json.document(new ResultJson(results), (json, result) -> {
            result.write(json, readingProblems, details);
            json.objectIfPresent("sinceLastTime", trip.changes(), ChangesJson::write);
            Report report = new Report(results, result.totals, details, trip);
            report.summarise(result.warnings(readingProblems));
            json.object("document", report.document(), DocumentJson::write);
        });
    }

    /** For a workbook that needs fixing. */
    public static byte[] of(List<Problem> problems) {
        return Json.document(problems, (json, found) -> {
            json.count("format", FORMAT);
            json.objects("problems", found, ResultJson::problem);
        });
    }

    private void write(Json json, List<Problem> readingProblems, RunDetails details) throws IOException {
        json.count("format", FORMAT);
        ScenarioJson.account(json, SummaryWords.of(results, totals).withSlipsAmong(readingProblems));
        json.objectIfPresent("leading", results.leading(), (fields, leading) -> {
            fields.text("scenario", leading.name());
            fields.text("because", leading.because().name().toLowerCase(Locale.ROOT));
            fields.text("sentence", LeadingWords.of(results).orElseThrow().why().text());
        });
        json.objects("measures", results.study().measures(), this::measure);
        json.text("mainOutput", totals.mainOutput().name());
        json.objectIfPresent(
                "flows", results.study().flows(), (fields, flows) -> NetworkJson.write(fields, flows, totals));
        json.objects("plants", results.scores(), this::plant);
        json.objects(
                "scenarios",
                Stream.concat(results.scenarios().stream(), results.yourPlan().map(YourPlan::result).stream())
                        .toList(),
                new ScenarioJson(results, totals)::write);
        json.objectIfPresent("acrossFutures", results.onePlan(), new OnePlanJson(results, totals)::write);
        json.objectIfPresent(
                "tradeOff", results.tradeOff(), (fields, curve) -> new CurveJson(results.study(), curve).write(fields));
        trust.write(json);
        json.objectIfPresent("rankComparison", results.rankComparison(), ResultJson::rankComparison);
        json.objectsIfAny("eitherOr", results.eitherOrPairs(), ResultJson::eitherOr);
        json.objects("problems", warnings(readingProblems), ResultJson::problem);
        json.object("run", details, this::run);
    }

    private List<Problem> warnings(List<Problem> readingProblems) {
        return Stream.concat(readingProblems.stream(), results.warnings().stream())
                .toList();
    }

    private void measure(Json json, Measure measure) throws IOException {
        json.text("name", measure.name());
        json.text("role", measure.role().label());
        json.text("unit", measure.unit());
        json.text("combinedAs", totals.combinedAs(measure));
        if (measure.fixed()) {
            json.flag("fixed", true);
        }
        json.number("today", totals.today(measure));
    }

    private void plant(Json json, PlantScore score) throws IOException {
        String name = score.plant().name();
        json.text("name", name);
        json.text("status", score.plant().status().label());
        if (results.study().flows().isPresent()) {
            NetworkJson.plant(json, results.study().flows().get(), score.plant());
        }
        json.number("efficiency", score.efficiency());
        json.number("strictEfficiency", score.strictEfficiency());
        if (!results.study().settings().worth().isEmpty()) {
            json.number("strictWithoutWorth", score.strictWithoutWorth());
        }
        json.count("rank", score.rank());
        json.textsIfAny("tiedWith", score.tiedWith());
        json.flag("efficient", score.isEfficient());
        json.flag("efficientOnlyUnderEquality", score.isEfficientOnlyUnderEquality());
        json.text("note", ScoresSection.note(score));
        if (!score.couldSpare().isEmpty()) {
            json.object("couldSpare", score.couldSpare(), (spare, byInput) -> {
                for (Map.Entry<Measure, Double> input : byInput.entrySet()) {
                    spare.number(input.getKey().name(), input.getValue());
                }
            });
        }
        json.objectsIfAny("peers", score.peers(), ScenarioJson::peer);
        json.object("values", score.plant(), (values, plant) -> {
            for (Measure measure : results.study().measures()) {
                values.number(measure.name(), plant.value(measure));
            }
        });
        if (!score.targets().isEmpty()) {
            json.object("targets", score.targets(), (targets, byMeasure) -> {
                for (Map.Entry<String, Double> target : byMeasure.entrySet()) {
                    targets.number(target.getKey(), target.getValue());
                }
            });
        }
        Double share = results.shareOpen().get(name);
        if (share != null) {
            json.number("shareOpen", share);
        }
        GoalReach reach = goalReach.get(name);
        if (reach != null && !reach.miss().isEmpty()) {
            json.object("goalReach", reach, ResultJson::goalReach);
        }
        trust.plant(json, name);
    }

    private static void goalReach(Json json, GoalReach reach) throws IOException {
        ScenarioJson.goalMiss(json, reach.miss());
        json.objects("peers", reach.peers(), ScenarioJson::peer);
    }

    private static void rankComparison(Json json, RankComparison comparison) throws IOException {
        json.count("plants", comparison.plants());
        json.number("spearman", comparison.spearman());
        json.number("kendall", comparison.kendall());
        json.number("kolmogorovSmirnov", comparison.kolmogorovSmirnov());
        json.number("kolmogorovSmirnovP", comparison.kolmogorovSmirnovP());
        json.number("mannWhitney", comparison.mannWhitney());
        json.number("mannWhitneyP", comparison.mannWhitneyP());
    }

    private static void eitherOr(Json json, EitherOrPair pair) throws IOException {
        json.text("group", pair.group());
        json.texts("thresholds", List.of(pair.first().name(), pair.second().name()));
        json.texts(
                "measures",
                List.of(pair.first().measure().name(), pair.second().measure().name()));
        json.number("correlation", pair.correlation());
    }

    private static void problem(Json json, Problem problem) throws IOException {
        json.text("severity", problem.severity().label());
        json.text("sheet", problem.sheet());
        json.text("cell", problem.cell());
        json.text("message", problem.message());
    }

    private void run(Json json, RunDetails details) throws IOException {
        json.text("version", details.version());
        json.text("solver", results.solver());
        json.text("input", details.inputName());
        json.text("inputSha256", details.inputSha256());
        json.text("time", details.time().toString());
    }
}
