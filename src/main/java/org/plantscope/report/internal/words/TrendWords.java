package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.words.Phrases.agreeing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.analysis.Results;
import org.plantscope.analysis.Trends;
import org.plantscope.analysis.Trends.Trend;
import org.plantscope.efficiency.PeriodScore;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.report.internal.figures.Contrast;
import org.plantscope.study.History;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Role;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/** Whether the plants are getting better, in plain sentences. */
public final class TrendWords {
    public static final String FLAG = "Marked for closing but improving";
    public static final String MEANING =
            "Productivity rises when a plant gets more good output, and emits less, for its input."
                    + " Catch-up is the part that comes from nearing the best plants of its period. Frontier shift is the part"
                    + " that comes from those best plants getting better. The two multiply to give the productivity change."
                    + " That can misjudge a heavy polluter, as efficiency can, so the strict change decides who is improving.";

    /** A smaller difference between the two changes needs no word, unless one is a gain and the other a loss. */
    private static final double TELLING_DIFFERENCE = 0.02;

    private static final double LEAST_TO_SAY = Contrast.LEAST_THAT_MATTERS;

    private TrendWords() {}

    public static List<String> sentences(Study study, Trends trends) {
        List<String> sentences = new ArrayList<>(List.of(improving(study, trends)));
        List<FleetPeriod> fleet = FleetPeriod.all(trends);
        FleetPeriod last = fleet.get(fleet.size() - 1);
        last.change()
                .ifPresent(change -> sentences.add("From "
                        + fleet.get(fleet.size() - 2).label() + " to " + last.label()
                        + ", the average plant's productivity " + moved(change.productivity()) + ": catch-up "
                        + signed(change.catchUp()) + ", frontier shift " + signed(change.frontierShift()) + "."
                        + (misleads(change) ? " Its strict change was " + signed(change.strict()) + "." : "")));
        return sentences;
    }

    public static String decidedOn(History history) {
        int count = history.periods().size();
        String start = "The scores and plans rest on the figures for " + history.decidedOn();
        if (count == 1) {
            return start + ".";
        }
        String latest = history.periods().get(count - 1).label();
        return start + (latest.equals(history.decidedOn()) ? ", the latest of " : ", as Settings asks, out of ")
                + Words.count(count, "period") + " from "
                + history.periods().get(0).label() + " to " + latest + ".";
    }

    public static String improving(Study study, Trends trends) {
        List<Trend> compared = compared(study, trends);
        if (compared.isEmpty()) {
            return "No plant of " + trends.decidedOn()
                    + " has a score in both its latest period and the one before, so none can be called improving.";
        }
        long improving = compared.stream().filter(Trend::isImproving).count();
        List<String> periods = compared.stream()
                .map(trend -> latest(trend).period())
                .distinct()
                .toList();
        return "By the strict change, productivity rose in "
                + (periods.size() == 1 ? periods.get(0) : "their latest period") + " at "
                + (improving == 0 ? "none" : Words.exact((double) improving)) + " of the "
                + Words.count(compared.size(), "plant") + " that can be compared with the period before.";
    }

    /** Such a plant lets every other cut all its emissions, in every period alike, so their changes read as 0%. */
    private static Optional<String> flattened(Study study) {
        List<String> spotless = study.history().map(History::periods).orElse(List.of()).stream()
                .flatMap(period -> period.plants().stream()
                        .filter(plant -> plant.exists() && makesOutputWithoutEmissions(study, plant))
                        .map(plant -> plant.name() + " in " + period.label()))
                .toList();
        return spotless.isEmpty()
                ? Optional.empty()
                : Optional.of("Do not rely on the productivity changes yet. All periods share one yardstick, and good"
                        + " output with no emissions at all can flatten every change to 0%. Check the zeros of "
                        + Phrases.some(spotless) + ", or leave out "
                        + agreeing(spotless.size(), "that row.", "those rows."));
    }

    private static boolean makesOutputWithoutEmissions(Study study, Plant plant) {
        List<Measure> emissions = study.measures(Role.EMISSION);
        return !emissions.isEmpty()
                && emissions.stream().allMatch(emission -> plant.value(emission) == 0)
                && study.measures(Role.GOOD_OUTPUT).stream().anyMatch(output -> plant.value(output) > 0);
    }

    /** What must not be missed, for the Summary as well. */
    public static List<String> cautions(Results results) {
        return results.trends().stream()
                .flatMap(trends -> Stream.of(closingButImproving(trends), flattened(results.study())))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> closingButImproving(Trends trends) {
        List<String> plants = trends.plants().stream()
                .filter(Trend::isClosingButImproving)
                .map(trend -> trend.plant() + " (productivity " + latestChange(trend) + ")")
                .toList();
        return plants.isEmpty()
                ? Optional.empty()
                : Optional.of(FLAG + ": " + Phrases.many(plants) + ". Find out why before you close "
                        + agreeing(plants.size(), "it.", "them."));
    }

    /** What stands beside the decision to close an improving plant. */
    static String flag(Trend trend) {
        return FLAG + ": productivity " + latestChange(trend) + ".";
    }

    /** The study's own plants that have a change into their latest period. */
    public static List<Trend> compared(Study study, Trends trends) {
        Set<String> names = study.plants().stream().map(Plant::name).collect(Collectors.toSet());
        return trends.plants().stream()
                .filter(trend ->
                        names.contains(trend.plant()) && trend.latestChange().isPresent())
                .toList();
    }

    /** All that a planner should know about one of a plant's scores, such as why it shows no change. */
    public static String note(Study study, Trends trends, Trend trend, int index) {
        PeriodScore score = trend.scores().get(index);
        int period = trends.periods().indexOf(score.period());
        boolean isLatest = index == trend.scores().size() - 1;
        List<String> sentences = new ArrayList<>();
        if (isLatest && trend.isClosingButImproving()) {
            sentences.add(FLAG + ".");
        }
        if (score.change().isEmpty()) {
            sentences.add(
                    period == 0
                            ? "First period."
                            : whyNoChange(trend, index, trends.periods().get(period - 1)));
        }
        if (score.change().filter(TrendWords::misleads).isPresent()) {
            sentences.add("Go by the strict change: "
                    + (study.settings().worth().isEmpty()
                            ? "few plants pollute in the same way, which distorts the other."
                            : "it follows your limits on Worth, and does not flatter a heavy polluter."));
        }
        if (isLatest && period < trends.periods().size() - 1) {
            sentences.add("It has no later figures.");
        }
        return String.join(" ", sentences);
    }

    /** An index as the fraction gained or lost, without the solver's noise. */
    public static double gain(double index) {
        return Math.abs(index - 1) < PlantScore.PRECISION ? 0 : index - 1;
    }

    private static boolean misleads(PeriodScore.Change change) {
        return Math.abs(change.productivity() - change.strict()) >= TELLING_DIFFERENCE
                || gain(change.productivity()) * gain(change.strict()) < 0;
    }

    private static String whyNoChange(Trend trend, int index, String periodBefore) {
        PeriodScore score = trend.scores().get(index);
        if (index == 0 || !trend.scores().get(index - 1).period().equals(periodBefore)) {
            return "Not compared: it has no figures for " + periodBefore + ".";
        }
        if (score.efficiency().isEmpty()
                || trend.scores().get(index - 1).efficiency().isEmpty()) {
            return "Not compared: it has no score for " + (score.efficiency().isEmpty() ? score.period() : periodBefore)
                    + ", as figures of 0 make any gain look possible.";
        }
        return "Not compared: figures of 0 leave it no score against all periods together.";
    }

    private static PeriodScore latest(Trend trend) {
        return trend.scores().get(trend.scores().size() - 1);
    }

    private static String latestChange(Trend trend) {
        return signed(trend.latestChange().orElseThrow().strict()) + " in "
                + latest(trend).period();
    }

    private static String moved(double index) {
        double gain = worthSaying(index);
        return gain == 0 ? "did not change" : (gain > 0 ? "rose by " : "fell by ") + Words.percent(Math.abs(gain));
    }

    private static String signed(double index) {
        return (worthSaying(index) > 0 ? "+" : "") + Words.percent(worthSaying(index));
    }

    private static double worthSaying(double index) {
        return Math.abs(gain(index)) < LEAST_TO_SAY ? 0 : gain(index);
    }
}
