package org.plantscope.report.internal.sections;

import java.util.List;
import java.util.Optional;
import org.plantscope.analysis.Leading;
import org.plantscope.analysis.Results;
import org.plantscope.report.RunDetails;
import org.plantscope.report.internal.changes.Trip;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.Medium;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.TableChart;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.study.Problem;

/** Makes the document: every section, in the order of reading. */
public final class Report {
    private final Document document = new Document();
    private final Results results;
    private final Totals totals;
    private final Trip trip;
    private final Section summary;
    private final Optional<OnePlanSection> onePlan;
    private final TableChart leadingChart;
    private final List<Section> scenarios;

    public Report(Results results, Totals totals, RunDetails details, Trip trip) {
        this.results = results;
        this.totals = totals;
        this.trip = trip;
        summary = document.add("Summary", "");
        summary.printUpright();
        summary.only(Medium.WORKBOOK)
                .note("From " + details.inputName() + ", run at " + RunDetailsSection.time(details) + ".");
        Optional<Section> yourPlan =
                results.yourPlan().map(yours -> YourPlanSection.addTo(document, results, totals, yours));
        onePlan = OnePlanSection.addTo(document, results, totals);
        ScoresSection scores = new ScoresSection(document, results);
        Optional<ComparisonSection> comparison = ComparisonSection.addTo(document, results, totals);
        leadingChart = ChartsSection.addTo(document, results, totals, scores, comparison);
        int scenariosStart = document.sections().size();
        TryItSection.addFormulas(document, results);
        TradeOffSection.addTo(document, results);
        TrendsSection.addTo(document, results);
        MoreScoresSection.addTo(document, results);
        ScoreRangesSection.addTo(document, results);
        UncertaintySection.addTo(document, results);
        GoalReachSection.addTo(document, results);
        comparison.ifPresent(plants -> RankComparisonSection.addTo(document, results, plants));
        EitherOrSection.addTo(document, results);
        RunDetailsSection.addTo(document, results, details, trip);
        // Late, so that a scenario called "Run details" cannot take that section's name.
        scenarios = ScenarioSection.addAll(document, scenariosStart, results, totals);
        new TryItSection(document, results, scenarios).addSwitches(yourPlan);
        yourPlan.map(Section::scenario).ifPresent(document::callIt);
        String leading = results.leading().map(Leading::name).orElse("");
        document.openOn(
                yourPlan.orElse(summary).topic(),
                yourPlan.map(Section::scenario).orElse(leading));
    }

    /** Every section is there, but the Summary waits for {@link #summarise}. */
    public Document document() {
        return document;
    }

    /** This comes last, since a writer may find more to warn of once it knows the sections. */
    public void summarise(List<Problem> warnings) {
        new SummarySection(summary, results, totals, onePlan)
                .fill(document, scenarios, warnings, leadingChart, trip.changes());
    }
}
