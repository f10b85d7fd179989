package org.plantscope.report.internal.json;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.plantscope.analysis.Results;
import org.plantscope.analysis.SecondOpinions;
import org.plantscope.analysis.Trends;
import org.plantscope.analysis.Uncertainty;
import org.plantscope.efficiency.PeriodScore;
import org.plantscope.efficiency.SecondOpinion;
import org.plantscope.report.internal.words.FleetPeriod;
import org.plantscope.report.internal.words.OpinionWords;
import org.plantscope.report.internal.words.OtherScore;
import org.plantscope.report.internal.words.RangeWords;
import org.plantscope.report.internal.words.TrendWords;
import org.plantscope.report.internal.words.UncertaintyWords;
import org.plantscope.study.History;
import org.plantscope.study.WorthLimit;

/** Trends, more scores, limits on Worth and data uncertainty in the result JSON. */
public final class TrustJson {
    private record NotedScore(PeriodScore score, String note) {}

    private final Results results;
    private final Map<String, SecondOpinion> opinions = new HashMap<>();
    private final Map<String, Uncertainty.ScoreRange> ranges = new HashMap<>();

    public TrustJson(Results results) {
        this.results = results;
        results.secondOpinions()
                .map(SecondOpinions::plants)
                .orElse(List.of())
                .forEach(opinion -> opinions.put(opinion.plant().name(), opinion));
        results.uncertainty()
                .map(Uncertainty::scores)
                .orElse(List.of())
                .forEach(range -> ranges.put(range.plant().name(), range));
    }

    /** The top-level fields. */
    public void write(Json json) throws IOException {
        json.text("period", results.study().history().map(History::decidedOn).orElse(""));
        json.objectsIfAny("history", results.trends().map(this::history).orElse(List.of()), TrustJson::score);
        json.objectIfPresent("trends", results.trends(), this::trends);
        json.objectIfPresent("moreScores", results.secondOpinions(), this::moreScores);
        json.objectIfPresent("scoreRanges", RangeWords.of(results), TrustJson::scoreRanges);
        json.objectsIfAny("worth", results.study().settings().worth(), TrustJson::limit);
        json.objectIfPresent("uncertainty", UncertaintyWords.of(results), TrustJson::uncertainty);
    }

    /** The fields that a plant gains. */
    public void plant(Json json, String name) throws IOException {
        SecondOpinion opinion = opinions.get(name);
        if (opinion != null) {
            for (OtherScore score : OtherScore.values()) {
                json.number(score.field, score.of(opinion));
            }
            json.objectIfPresent("bootstrap", opinion.bootstrap(), TrustJson::bootstrap);
            json.text("size", opinion.scale().map(scale -> scale.size().label()).orElse(""));
            json.text("moreScoresNote", opinion.note());
            json.text(
                    "disagreement",
                    results.secondOpinions().orElseThrow().disagreements().getOrDefault(name, ""));
        }
        Uncertainty.ScoreRange range = ranges.get(name);
        if (range != null) {
            json.object("scoreRange", range, TrustJson::range);
        }
    }

    private List<NotedScore> history(Trends trends) {
        return trends.plants().stream()
                .flatMap(trend -> IntStream.range(0, trend.scores().size())
                        .mapToObj(index -> new NotedScore(
                                trend.scores().get(index),
                                TrendWords.note(results.study(), trends, trend, index)
                                        .text())))
                .toList();
    }

    private static void score(Json json, NotedScore noted) throws IOException {
        PeriodScore score = noted.score();
        json.text("name", score.plant());
        json.text("period", score.period());
        json.number("efficiency", score.efficiency());
        json.number("strictEfficiency", score.strictEfficiency());
        if (score.change().isPresent()) {
            change(json, score.change().get());
        }
        json.text("note", noted.note());
    }

    private static void change(Json json, PeriodScore.Change change) throws IOException {
        json.number("productivityChange", change.productivity());
        json.number("catchUp", change.catchUp());
        json.number("frontierShift", change.frontierShift());
        json.number("strictChange", change.strict());
    }

    private void trends(Json json, Trends trends) throws IOException {
        json.sentences("summary", TrendWords.sentences(results.study(), trends));
        json.text("meaning", TrendWords.meaning(results.study()));
        json.sentences("cautions", TrendWords.cautions(results));
        json.texts(
                "closingButImproving",
                trends.plants().stream()
                        .filter(Trends.Trend::isClosingButImproving)
                        .map(Trends.Trend::plant)
                        .toList());
        json.objects("periods", FleetPeriod.all(trends), (fields, period) -> {
            fields.text("label", period.label());
            fields.count("plants", period.plants());
            fields.objectIfPresent("change", period.change(), TrustJson::change);
            fields.objectIfPresent("sinceStart", period.sinceStart(), TrustJson::change);
        });
    }

    private void moreScores(Json json, SecondOpinions found) throws IOException {
        json.sentences("summary", OpinionWords.sentences(found));
        json.objects("scores", OtherScore.askedIn(results.study()), (fields, score) -> {
            fields.text("field", score.field);
            fields.text("title", score.title);
            fields.text("meaning", score.meaning(results.study()));
        });
        json.objects("suspects", found.suspects(), (fields, suspect) -> {
            fields.text("name", suspect.plant().name());
            fields.number("meanRise", suspect.meanRise());
            fields.text("message", OpinionWords.suspicion(suspect));
        });
    }

    private static void limit(Json json, WorthLimit limit) throws IOException {
        json.text("measure", limit.measure().name());
        json.text("inUnitsOf", limit.inUnitsOf().name());
        json.number("atLeast", limit.atLeast());
        json.number("atMost", limit.atMost());
    }

    private static void scoreRanges(Json json, RangeWords words) throws IOException {
        json.sentences("summary", words.sentences());
        json.text("meaning", words.meaning());
        json.text("caution", RangeWords.CAUTION);
        json.count("draws", words.draws());
    }

    private static void bootstrap(Json json, SecondOpinion.Range range) throws IOException {
        json.number("corrected", range.corrected());
        json.number("low", range.low());
        json.number("high", range.high());
    }

    private static void range(Json json, Uncertainty.ScoreRange range) throws IOException {
        json.number("lowest", range.lowest());
        json.number("highest", range.highest());
        json.count("bestRank", range.bestRank());
        json.count("worstRank", range.worstRank());
    }

    private static void uncertainty(Json json, UncertaintyWords words) throws IOException {
        json.sentences("summary", words.sentences());
        json.number("spread", words.uncertainty.spread());
        json.count("draws", words.uncertainty.draws());
        json.objects("scenarios", words.uncertainty.scenarios(), (fields, stability) -> {
            fields.text("name", stability.scenario().name());
            fields.count("drawsWithPlan", stability.drawsWithPlan());
            fields.objectsIfAny("plants", stability.plants(), TrustJson::chance);
        });
        json.texts("leftOut", words.leftOut());
    }

    private static void chance(Json json, Uncertainty.Chance chance) throws IOException {
        json.text("name", chance.plant().name());
        json.number("shareOpen", chance.shareOpen());
        json.number("samplingError", chance.samplingError());
        json.flag("closeCall", chance.closeCall());
    }
}
