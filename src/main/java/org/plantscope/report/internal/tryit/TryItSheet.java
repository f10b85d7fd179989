package org.plantscope.report.internal.tryit;

import static org.plantscope.report.layout.Formula.BLANK;
import static org.plantscope.report.layout.Formula.ZERO;
import static org.plantscope.report.layout.Formula.when;
import static org.plantscope.report.layout.Formula.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.plantscope.analysis.Leading;
import org.plantscope.analysis.Results;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.words.LeadingWords;
import org.plantscope.report.internal.words.OnePlanWords;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.layout.Formula;
import org.plantscope.report.layout.Page;
import org.plantscope.report.layout.Range;
import org.plantscope.report.layout.Slot;
import org.plantscope.selection.Plan;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Choices;
import org.plantscope.study.Measure;
import org.plantscope.study.Role;
import org.plantscope.workbook.Look.Colour;
import org.plantscope.workbook.internal.sheets.tryit.TryItTable;

/** The sheet on which a planner switches plants and sees what follows. Its formulas use no other sheet. */
public final class TryItSheet {
    /** A longer list would bury what the switches come to, and so follows that. */
    private static final int MOST_PLANTS_FIRST = 60;

    /** Keeps two lines for a sentence that changes. */
    private static final String ROOM = "a few words ".repeat(14);

    private static final String SWITCHED = "Switched";

    private final Page page;
    private final Results results;
    private final Totals totals;
    private final Question question;
    private final Workings workings;
    private final YearShown year;
    private final Switches switches;
    private final Optional<Spread> spread;
    private final Sums sums;
    private final FigureRows figures;
    private final RuleRows rules;

    private TryItSheet(Page page, Results results, Totals totals, ScenarioResult start, Choices choices) {
        this.page = page;
        this.results = results;
        this.totals = totals;
        Plan plan = start.plan().orElseThrow();
        // Ranks only settle ties, and nothing is solved here.
        question = new Question(results.study(), start.scenario(), plant -> 1);
        workings = new Workings(results.study().plants());
        year = new YearShown(question, plan, choices.year(), workings);
        switches = new Switches(question, plan, choices, year, workings);
        spread = question.hasFlows()
                ? Optional.of(new Spread(question, plan, choices, switches, year, workings))
                : Optional.empty();
        sums = new Sums(question, totals, switches, spread, year, workings);
        figures = new FigureRows(question, totals, sums, year, spread);
        rules = new RuleRows(question, switches, spread, sums, year, workings);
    }

    public static void fill(Page page, Results results, Totals totals, ScenarioResult start, Choices choices) {
        new TryItSheet(page, results, totals, start, choices).fill();
    }

    private void fill() {
        page.printUpright();
        headlines();
        results.leading()
                .flatMap(Leading::onePlan)
                .ifPresent(plan ->
                        page.caution(OnePlanWords.onTryIt(results.study()).text()));
        page.note("Choose yes or no under Open. The column Recommended holds the leading plan. "
                + LeadingWords.of(results).orElseThrow().why()
                + " Send this workbook back with your switches to have them solved exactly, as Your plan."
                + (question.hasUpgrades() ? " Here, upgrades stay as in the leading plan." : ""));
        year.addTo(page);
        boolean few = switches.plants.size() <= MOST_PLANTS_FIRST;
        if (few) {
            plants();
        }
        figures.addGoals(page);
        rules.addTo(page);
        figures.addTotals(page);
        if (!few) {
            plants();
        }
        workings.addTo(page);
    }

    private void headlines() {
        Slot faults = workings.line(
                "Plants out of order, or neither yes nor no",
                switches.names.differences(workings.names()).plus(switches.unclear()),
                NumberStyle.WHOLE);
        Formula muddled = words("The figures are wrong until every plant has yes or no, and its first name and row.");
        page.form()
                .pinnedSentence(
                        Slot.sentence(when(faults.isAbove(ZERO), muddled, year.before(rules.verdict())), ROOM),
                        faults.plus(rules.broken()).isAbove(ZERO));
        Formula effect =
                switches.count.then(" open. Against the leading plan, ").then(effect());
        Formula nowhere = spread.<Formula>map(some -> some.nowhere).orElse(ZERO);
        Formula sentence = spread.map(some -> when(
                        nowhere.isAbove(ZERO),
                        words("WASTE WITH NOWHERE TO GO: ")
                                .then(nowhere.shown(some.figures))
                                .then(" of ")
                                .then(some.waste.shown(some.figures))
                                .then(". It is in none of the costs or emissions below, so no difference is shown."),
                        effect))
                .orElse(effect);
        page.form().pinnedSentence(Slot.sentence(sentence, ROOM), nowhere.isAbove(ZERO));
    }

    /** On Net cost where there is one, or else the main output, and on the first emission. */
    private Formula effect() {
        Measure first = totals.builtIn().stream()
                .filter(measure -> measure.name().equals(BuiltIn.NET_COST.label()))
                .filter(any -> !question.scenario.prices().isEmpty() || sums.isEstimate(BuiltIn.NET_COST))
                .findFirst()
                .orElse(totals.mainOutput());
        Formula effect = change(first);
        for (Measure emission :
                results.study().measures(Role.EMISSION).stream().limit(1).toList()) {
            effect = effect.then(" and ").then(change(emission));
        }
        if (!question.hasFlows()) {
            return effect.then(".");
        }
        return effect.then(
                sums.isEstimate(BuiltIn.NET_COST)
                        ? ". A rough estimate: it ignores any change in the hauls."
                        : ", by estimate.");
    }

    private Formula change(Measure measure) {
        Slot difference = figures.difference(measure);
        Formula size = difference.abs().shown(sums.shown(measure));
        Formula moved = when(difference.isAbove(ZERO), words(" is up "), words(" is down "))
                .then(size);
        return figures.label(measure).then(when(difference.isSameAs(ZERO), words(" is the same"), moved));
    }

    private void plants() {
        List<String> headers = new ArrayList<>(List.of(TryItTable.PLANT, TryItTable.OPEN, TryItTable.RECOMMENDED));
        headers.addAll(
                spread.isPresent()
                        ? List.of(TryItTable.YOUR_LOAD, "Load", "Load as recommended")
                        : List.of("Rank", "Strict efficiency", Phrases.labelled(totals.mainOutput())));
        headers.add("Note");
        page.heading("Plants");
        page.form()
                .table(
                        headers,
                        IntStream.range(0, switches.plants.size())
                                .mapToObj(this::plant)
                                .toList(),
                        headers.size() - 1);
        page.form().dropDown(switches.open, List.of(TryItTable.YES, TryItTable.NO));
        Formula isSwitched =
                new Range(List.of(switches.open.get(0))).differences(new Range(List.of(switches.recommended.get(0))));
        page.form().highlight(switches.open, isSwitched.isAbove(ZERO), Colour.AMBER, Colour.PALE_AMBER);
        spread.ifPresent(some -> {
            page.form().amountsOnly(some.typed);
            page.note(Spread.RULE);
        });
    }

    private List<Slot> plant(int row) {
        List<Slot> cells = new ArrayList<>(
                List.of(switches.names.get(row), switches.open.get(row), switches.recommended.get(row)));
        cells.addAll(spread.map(some -> List.of(some.typed.get(row), some.load.get(row), some.recommended.get(row)))
                .orElseGet(() -> merits(results.scores().get(row))));
        cells.add(Slot.sentence(note(row), "Below its least load"));
        return cells;
    }

    private List<Slot> merits(PlantScore score) {
        OptionalDouble strict = score.strictEfficiency();
        Measure output = totals.mainOutput();
        return List.of(
                Slot.number(Formula.of(score.rank()), NumberStyle.WHOLE),
                Slot.number(strict.isPresent() ? Formula.of(strict.getAsDouble()) : BLANK, NumberStyle.SCORE),
                Slot.number(Formula.of(score.plant().value(output)), NumberStyle.around(question.meanSize(output))));
    }

    private Formula note(int row) {
        Slot open = switches.open.get(row);
        Formula usual = words(switches.plants.get(row).exists() ? "" : "Candidate");
        Formula note = when(open.isSameAs(switches.recommended.get(row)), usual, words(SWITCHED));
        if (question.isDated()) {
            Formula idle = when(open.isSameAs(words(TryItTable.YES)), words("Not running this year"), note);
            Formula busy = when(open.isSameAs(words(TryItTable.YES)), note, words("Still runs this year"));
            note = when(switches.runs.get(row).isAbove(ZERO), busy, idle);
        }
        if (spread.isEmpty()) {
            return note;
        }
        return when(
                spread.get().isAboveCapacity(row),
                words("Above its capacity"),
                when(spread.get().isBelowLeast(row), words("Below its least load"), note));
    }
}
