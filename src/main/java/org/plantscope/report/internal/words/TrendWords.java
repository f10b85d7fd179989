package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.percent;
import static org.plantscope.report.internal.words.Phrases.few;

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
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
import org.plantscope.report.internal.figures.Contrast;
import org.plantscope.study.History;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Role;
import org.plantscope.study.Study;

/** Whether the plants are getting better, in plain sentences. */
public final class TrendWords {
    public static final String FLAG = "Marked for closing but improving";
    private static final String MEANING =
            "Productivity rises when a plant gets more good output, and emits less, for its input."
                    + " Catch-up is the part that comes from nearing the best plants of its period. Frontier shift is the part"
                    + " that comes from those best plants getting better. The two multiply to give the productivity change."
                    + " That can misjudge a heavy polluter, as efficiency can, so the strict change decides who is improving.";

    /** A smaller difference between the two changes needs no word, unless one is a gain and the other a loss. */
    private static final double TELLING_DIFFERENCE = 0.02;

    private static final double LEAST_TO_SAY = Contrast.LEAST_THAT_MATTERS;

    private TrendWords() {}

    public static List<Sentence> sentences(Study study, Trends trends) {
        List<FleetPeriod> fleet = FleetPeriod.all(trends);
        FleetPeriod last = fleet.get(fleet.size() - 1);
        return Account.present(
                Optional.of(improving(study, trends)),
                last.change()
                        .map(change -> Sentence.of(
                                        "From {period} to {period}, the average plant's productivity {moved}: catch-up {change}, frontier shift {change}.",
                                        name(fleet.get(fleet.size() - 2).label()),
                                        name(last.label()),
                                        moved(change.productivity()),
                                        signed(change.catchUp()),
                                        signed(change.frontierShift()))
                                .thenIf(misleads(change), "Its strict change was {change}.", signed(change.strict()))));
    }

    public static Sentence meaning(Study study) {
        return Sentence.of(MEANING)
                .thenIf(!study.fixedMeasures().isEmpty(), "No figure here asks a plant to improve on a Fixed measure.")
                .thenIf(
                        !study.settings().worth().isEmpty(),
                        "Only strict efficiency and the strict change follow your limits on Worth.");
    }

    public static Sentence decidedOn(History history) {
        int count = history.periods().size();
        Value decidedOn = name(history.decidedOn());
        if (count == 1) {
            return Sentence.of("The scores and plans rest on the figures for {period}.", decidedOn);
        }
        String latest = history.periods().get(count - 1).label();
        String template = latest.equals(history.decidedOn())
                ? "The scores and plans rest on the figures for {period}, the latest of {periods} from {first} to {last}."
                : "The scores and plans rest on the figures for {period}, as Settings asks, out of {periods} from {first} to {last}.";
        return Sentence.of(
                template,
                decidedOn,
                count(count, "period"),
                name(history.periods().get(0).label()),
                name(latest));
    }

    public static Sentence improving(Study study, Trends trends) {
        List<Trend> compared = compared(study, trends);
        if (compared.isEmpty()) {
            return Sentence.of(
                    "No plant of {period} has a score in both its latest period and the one before, so none can be called improving.",
                    name(trends.decidedOn()));
        }
        long improving = compared.stream().filter(Trend::isImproving).count();
        List<String> periods = compared.stream()
                .map(trend -> latest(trend).period())
                .distinct()
                .toList();
        return Sentence.of(
                "By the strict change, productivity rose in {period} at {some} of the {plants} that can be compared with the period before.",
                periods.size() == 1 ? name(periods.get(0)) : Sentence.of("their latest period"),
                improving == 0 ? Sentence.of("none") : count(improving),
                count(compared.size(), "plant"));
    }

    /** Such a plant lets every other cut all its emissions, in every period alike, so their changes read as 0%. */
    private static Optional<Sentence> flattened(Study study) {
        List<String> spotless = study.history().map(History::periods).orElse(List.of()).stream()
                .flatMap(period -> period.plants().stream()
                        .filter(plant -> plant.exists() && makesOutputWithoutEmissions(study, plant))
                        .map(plant -> plant.name() + " in " + period.label()))
                .toList();
        return Sentence.when(
                !spotless.isEmpty(),
                "Do not rely on the productivity changes yet. All periods share one yardstick, and good output with no emissions at all can flatten every change to 0%. Check the zeros of {plants}, or leave out {that row|those rows}.",
                few(spotless));
    }

    private static boolean makesOutputWithoutEmissions(Study study, Plant plant) {
        List<Measure> emissions = study.measures(Role.EMISSION);
        return !emissions.isEmpty()
                && emissions.stream().allMatch(emission -> plant.value(emission) == 0)
                && study.measures(Role.GOOD_OUTPUT).stream().anyMatch(output -> plant.value(output) > 0);
    }

    /** What must not be missed, for the Summary as well. */
    public static List<Sentence> cautions(Results results) {
        return results.trends().stream()
                .flatMap(trends -> Stream.of(closingButImproving(trends), flattened(results.study())))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Sentence> closingButImproving(Trends trends) {
        List<String> plants = trends.plants().stream()
                .filter(Trend::isClosingButImproving)
                .map(trend -> Sentence.of("{plant} (productivity {change})", name(trend.plant()), latestChange(trend))
                        .text())
                .toList();
        return Sentence.when(
                !plants.isEmpty(),
                FLAG + ": {plants}. Find out why before you close {it|them}.",
                Phrases.toActOn(plants));
    }

    /** What stands beside the decision to close an improving plant. */
    static Sentence flag(Trend trend) {
        return Sentence.of(FLAG + ": productivity {change}.", latestChange(trend));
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
    public static Sentence note(Study study, Trends trends, Trend trend, int index) {
        PeriodScore score = trend.scores().get(index);
        int period = trends.periods().indexOf(score.period());
        boolean isLatest = index == trend.scores().size() - 1;
        Optional<Sentence> noChange = score.change().isPresent()
                ? Optional.empty()
                : Optional.of(
                        period == 0
                                ? Sentence.of("First period.")
                                : whyNoChange(trend, index, trends.periods().get(period - 1)));
        String goByStrict = study.settings().worth().isEmpty()
                ? "Go by the strict change: few plants pollute in the same way, which distorts the other."
                : "Go by the strict change: it follows your limits on Worth, and does not flatter a heavy polluter.";
        return Sentence.joined(Account.present(
                Sentence.when(isLatest && trend.isClosingButImproving(), FLAG + "."),
                noChange,
                Sentence.when(score.change().filter(TrendWords::misleads).isPresent(), goByStrict),
                Sentence.when(isLatest && period < trends.periods().size() - 1, "It has no later figures.")));
    }

    /** An index as the fraction gained or lost, without the solver's noise. */
    public static double gain(double index) {
        return Math.abs(index - 1) < PlantScore.PRECISION ? 0 : index - 1;
    }

    private static boolean misleads(PeriodScore.Change change) {
        return Math.abs(change.productivity() - change.strict()) >= TELLING_DIFFERENCE
                || gain(change.productivity()) * gain(change.strict()) < 0;
    }

    private static Sentence whyNoChange(Trend trend, int index, String periodBefore) {
        PeriodScore score = trend.scores().get(index);
        if (index == 0 || !trend.scores().get(index - 1).period().equals(periodBefore)) {
            return Sentence.of("Not compared: it has no figures for {period}.", name(periodBefore));
        }
        if (score.efficiency().isEmpty()
                || trend.scores().get(index - 1).efficiency().isEmpty()) {
            return Sentence.of(
                    "Not compared: it has no score for {period}, as figures of 0 make any gain look possible.",
                    name(score.efficiency().isEmpty() ? score.period() : periodBefore));
        }
        return Sentence.of("Not compared: figures of 0 leave it no score against all periods together.");
    }

    private static PeriodScore latest(Trend trend) {
        return trend.scores().get(trend.scores().size() - 1);
    }

    private static Sentence latestChange(Trend trend) {
        return Sentence.of(
                "{change} in {period}",
                signed(trend.latestChange().orElseThrow().strict()),
                name(latest(trend).period()));
    }

    private static Sentence moved(double index) {
        double gain = worthSaying(index);
        return gain == 0
                ? Sentence.of("did not change")
                : Sentence.of(gain > 0 ? "rose by {share}" : "fell by {share}", percent(Math.abs(gain)));
    }

    private static Sentence signed(double index) {
        return Sentence.of(worthSaying(index) > 0 ? "+{share}" : "{share}", percent(worthSaying(index)));
    }

    private static double worthSaying(double index) {
        return Math.abs(gain(index)) < LEAST_TO_SAY ? 0 : gain(index);
    }
}
