package org.plantscope.report.internal.sections;

import static org.plantscope.report.internal.words.Phrases.quoted;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.Medium;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Part;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.document.Tone;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.Standing;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.figures.YearOutcome;
import org.plantscope.report.internal.map.PlanMap;
import org.plantscope.report.internal.tables.Cells;
import org.plantscope.report.internal.tables.LoadTables;
import org.plantscope.report.internal.tables.YearCharts;
import org.plantscope.report.internal.words.Amounts;
import org.plantscope.report.internal.words.CommitmentWords;
import org.plantscope.report.internal.words.FlowWords;
import org.plantscope.report.internal.words.Headline;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.StepWords;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.Plan;
import org.plantscope.selection.ThresholdResult;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Goal;
import org.plantscope.study.Network;
import org.plantscope.study.Plant;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;

/** A dated scenario with its years across: the plants and their loads, its charts, its rules, and its shipments. */
final class TimelineSection {
    /** More years than this go on in a table below, so that each table fits the screen and the paper. */
    private static final int MOST_ACROSS = 10;

    /** Of plants and shipments, over all years and scenarios. A map of each year would be too slow beyond it. */
    private static final int MOST_IN_ALL_YEARS = 100_000;

    /** The ground of a map takes about as long to draw as this many plants and shipments. */
    private static final int GROUND = 400;

    private final Section section;
    private final Study study;
    private final Totals totals;
    private final PlanOutcome outcome;
    private final NumberStyle waste;

    /** A row of a table with the years across. */
    private record Line(String name, Function<YearOutcome, TableCell> cells, String sentence) {}

    private TimelineSection(Section section, Study study, Totals totals, PlanOutcome outcome) {
        this.section = section;
        this.study = study;
        this.totals = totals;
        this.outcome = outcome;
        waste = totals.figures(outcome.flows().treated());
    }

    static Section insert(Document document, Section plan, Study study, Totals totals, PlanOutcome outcome) {
        String name = outcome.result().scenario().name();
        Section section = document.insert(
                document.sections().indexOf(plan) + 1,
                "Timeline, " + name,
                "Each plant and total in each year of " + quoted(name) + ".");
        section.about("Year by year", plan.scenario());
        new TimelineSection(section, study, totals, outcome).fill();
        return section;
    }

    private void fill() {
        section.printUpright();
        Optional.of(outcome.result().scenario())
                .filter(study.futures()::contains)
                .flatMap(CommitmentWords::ownPlan)
                .ifPresent(section::note);
        section.sentence(Phrases.capitalised(Headline.of(outcome).text()));
        plants();
        Section signpost = section.only(Medium.PAGE);
        new YearCharts(section, study, totals, outcome).addAll();
        rules();
        shipments();
        oneYear(signpost);
    }

    private void plants() {
        Plan plan = outcome.plan();
        List<Line> lines = new ArrayList<>();
        study.plants().stream()
                .sorted(Comparator.comparingInt(this::yearsInUse).reversed())
                .forEach(plant -> lines.add(
                        new Line(plant.name(), row -> cell(plant, row), StepWords.story(plan, plant.name()))));
        List<PlanOutcome.Taken> outlets = outcome.outlets();
        for (int index = 0; index < outlets.size(); index++) {
            int outlet = index;
            lines.add(new Line(
                    outlets.get(outlet).outlet().name() + " (outlet)",
                    row -> waste.of(row.treatment().outlets().get(outlet).quantity()),
                    ""));
        }
        lines.add(new Line(
                "All the waste", row -> waste.of(row.treatment().waste()).in(Tone.PLAIN.inBold()), ""));
        section.heading("Timeline");
        section.note(
                Phrases.labelled("Each figure is a year's load", outcome.flows().treated())
                        + ". It is green and bold once the plant runs on its upgrade.");
        across("Plant", lines);
    }

    private void oneYear(Section signpost) {
        List<YearOutcome> rows = outcome.stretches();
        int work = GROUND
                + outcome.last().treatment().shipments().size()
                + study.plants().size();
        if (rows.size() < 2 || (long) work * rows.size() * study.scenarios().size() > MOST_IN_ALL_YEARS) {
            return;
        }
        List<Section> years = new ArrayList<>();
        for (YearOutcome row : rows) {
            Section year = new Section(row.label(), "");
            PlanMap.part(study, outcome.plan(), years.size()).ifPresent(year::add);
            new LoadTables(year, study, totals, outcome).oneYear(row);
            years.add(year);
        }
        Section screen = section.only(Medium.PAGE);
        String heading = "One year in detail";
        signpost.linkAhead(heading, "Any year's map, loads and shipments.");
        screen.heading(heading);
        screen.add(new Part.Chooser("Year", years));
    }

    private int yearsInUse(Plant plant) {
        return outcome.stretches().stream()
                .filter(row ->
                        row.plan().isOpen(plant) || row.treatment().paused().contains(plant.name()))
                .mapToInt(YearOutcome::years)
                .sum();
    }

    private TableCell cell(Plant plant, YearOutcome row) {
        Standing standing = Standing.of(plant, row, outcome.plan());
        TableCell shown = row.loadOf(plant.name())
                .map(load -> waste.of(load.load()))
                .orElseGet(() -> TableCell.text(standing.label()));
        return shown.in(Cells.tone(standing));
    }

    private void rules() {
        Plan last = outcome.last().plan();
        List<Line> lines = new ArrayList<>();
        for (int index = 0; index < last.goals().size(); index++) {
            int position = index;
            Function<YearOutcome, GoalResult> result = row -> row.plan().goals().get(position);
            Goal goal = last.goals().get(position).goal();
            if (goal.aim().hasTarget()) {
                lines.add(figures(
                        Phrases.labelled(goal.name() + ": result", goal.measure()),
                        row -> result.apply(row).result(),
                        ""));
                lines.add(figures(
                        goal.name() + ": " + goal.aim().label(),
                        row -> result.apply(row).goal().target(),
                        failing("Missed in ", row -> !result.apply(row).isMet())));
            }
        }
        for (int index = 0; index < last.thresholds().size(); index++) {
            int position = index;
            Function<YearOutcome, ThresholdResult> result =
                    row -> row.plan().thresholds().get(position);
            Threshold threshold = last.thresholds().get(position).threshold();
            lines.add(figures(
                    Phrases.labelled(threshold.name() + ": result", threshold.measure()),
                    row -> result.apply(row).result(),
                    ""));
            lines.add(figures(
                    threshold.name() + ": " + threshold.rule().label(),
                    row -> result.apply(row).threshold().value(),
                    failing(
                            "Another of its either-or group holds instead in ",
                            row -> !result.apply(row).holds())));
        }
        if (outcome.last().treatment().total(BuiltIn.INVESTMENT) > 0) {
            lines.add(figures(
                    Phrases.labelled("Investment so far", outcome.flows().measure(BuiltIn.INVESTMENT)),
                    row -> row.treatment().total(BuiltIn.INVESTMENT),
                    ""));
        }
        if (!lines.isEmpty()) {
            section.heading("Targets, limits and investment by year");
            across("Figure", lines);
        }
    }

    private Line figures(String name, ToDoubleFunction<YearOutcome> figure, String sentence) {
        NumberStyle figures = NumberStyle.suiting(outcome.stretches().stream().mapToDouble(figure));
        return new Line(name, row -> figures.of(figure.applyAsDouble(row)), sentence);
    }

    private String failing(String start, Predicate<YearOutcome> test) {
        List<YearOutcome> rows = outcome.stretches().stream().filter(test).toList();
        return rows.isEmpty() ? "" : start + Amounts.yearsOf(rows) + ".";
    }

    private void shipments() {
        if (outcome.flows().network().origin() == Network.Origin.POOLED) {
            return;
        }
        String outlets = new FlowWords(study, totals, outcome).outletsName();
        Map<String, Map<String, Double>> byRoute = new TreeMap<>();
        for (YearOutcome row : outcome.stretches()) {
            Map<String, Double> sent = new HashMap<>();
            row.treatment()
                    .shipments()
                    .forEach(shipment -> sent.merge(
                            shipment.route().source() + " → " + shipment.route().plant(),
                            shipment.quantity(),
                            Double::sum));
            row.treatment()
                    .toOutlets()
                    .forEach((source, quantity) -> sent.merge(source + " → " + outlets, quantity, Double::sum));
            sent.forEach((route, quantity) ->
                    byRoute.computeIfAbsent(route, key -> new HashMap<>()).put(row.label(), quantity));
        }
        List<Line> lines = new ArrayList<>();
        byRoute.forEach((route, byYear) -> lines.add(new Line(
                route,
                row -> Optional.ofNullable(byYear.get(row.label()))
                        .map(waste::of)
                        .orElse(TableCell.EMPTY),
                "")));
        section.heading(Phrases.labelled("Shipments a year", outcome.flows().treated()));
        across("From source to plant", lines);
    }

    private void across(String header, List<Line> lines) {
        List<YearOutcome> all = outcome.stretches();
        int tables = (all.size() + MOST_ACROSS - 1) / MOST_ACROSS;
        int each = (all.size() + tables - 1) / tables;
        for (int from = 0; from < all.size(); from += each) {
            List<YearOutcome> rows = all.subList(from, Math.min(all.size(), from + each));
            List<TableColumn<Line>> columns = new ArrayList<>(List.of(TableColumn.names(header, Line::name)));
            rows.forEach(row -> columns.add(TableColumn.figures(row.label(), line -> line.cells.apply(row))));
            if (from == 0 && lines.stream().anyMatch(line -> !line.sentence.isEmpty())) {
                columns.add(TableColumn.sentences("What happens", line -> TableCell.text(line.sentence)));
            }
            if (from > 0) {
                section.heading("Continued, " + Amounts.yearsOf(rows));
            }
            section.table(lines, columns);
        }
    }
}
