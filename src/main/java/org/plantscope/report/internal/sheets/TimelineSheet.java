package org.plantscope.report.internal.sheets;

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
import org.plantscope.report.internal.figures.Outcome;
import org.plantscope.report.internal.figures.Standing;
import org.plantscope.report.internal.figures.Stretch;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.tables.Styles;
import org.plantscope.report.internal.tables.YearCharts;
import org.plantscope.report.internal.words.Amounts;
import org.plantscope.report.internal.words.FlowWords;
import org.plantscope.report.internal.words.Headline;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.StepWords;
import org.plantscope.report.layout.Book;
import org.plantscope.report.layout.Cell;
import org.plantscope.report.layout.Column;
import org.plantscope.report.layout.Figures;
import org.plantscope.report.layout.Page;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.Plan;
import org.plantscope.selection.ThresholdResult;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Goal;
import org.plantscope.study.Network;
import org.plantscope.study.Plant;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.workbook.Look.Colour;
import org.plantscope.workbook.Look.Style;

/** A dated scenario with its years across: the plants and their loads, its charts, its rules, and its shipments. */
final class TimelineSheet {
    /** More years than this go on in a table below, so that each table fits the screen and the paper. */
    private static final int MOST_ACROSS = 10;

    private static final Style RUNNING = Style.CELL.coloured(Colour.INK, Colour.PALE_BLUE);

    private final Page page;
    private final Study study;
    private final Totals totals;
    private final Outcome outcome;
    private final Figures waste;

    /** A row of a table with the years across. */
    private record Line(String name, Function<Stretch, Cell> cells, String sentence) {}

    private TimelineSheet(Page page, Study study, Totals totals, Outcome outcome) {
        this.page = page;
        this.study = study;
        this.totals = totals;
        this.outcome = outcome;
        waste = totals.figures(outcome.flows().treated());
    }

    static Page insert(Book book, int position, Study study, Totals totals, Outcome outcome) {
        String name = outcome.result().scenario().name();
        Page page = book.insert(
                position, "Timeline, " + name, "Each plant and total in each year of " + quoted(name) + ".");
        new TimelineSheet(page, study, totals, outcome).fill();
        return page;
    }

    private void fill() {
        page.printUpright();
        page.sentence(Phrases.capitalised(Headline.of(outcome)));
        plants();
        new YearCharts(page, study, totals, outcome).addAll();
        rules();
        shipments();
    }

    private void plants() {
        Plan plan = outcome.plan();
        List<Line> lines = new ArrayList<>();
        study.plants().stream()
                .sorted(Comparator.comparingInt(this::yearsInUse).reversed())
                .forEach(plant -> lines.add(
                        new Line(plant.name(), row -> cell(plant, row), StepWords.story(plan, plant.name()))));
        List<Outcome.Taken> outlets = outcome.outlets();
        for (int index = 0; index < outlets.size(); index++) {
            int outlet = index;
            lines.add(new Line(
                    outlets.get(outlet).outlet().name() + " (outlet)",
                    row -> waste.of(row.treatment().outlets().get(outlet).quantity()),
                    ""));
        }
        lines.add(new Line(
                "All the waste", row -> waste.of(row.treatment().waste()).in(Style.CELL.inBold()), ""));
        page.heading("Timeline");
        page.note(
                Phrases.labelled("Each figure is a year's load", outcome.flows().treated())
                        + ". It is green and bold once the plant runs on its upgrade.");
        across("Plant", lines);
    }

    private int yearsInUse(Plant plant) {
        return outcome.stretches().stream()
                .filter(row ->
                        row.plan().isOpen(plant) || row.treatment().paused().contains(plant.name()))
                .mapToInt(Stretch::years)
                .sum();
    }

    private Cell cell(Plant plant, Stretch row) {
        Standing standing = Standing.of(plant, row, outcome.plan());
        Cell shown = row.loadOf(plant.name())
                .map(load -> waste.of(load.load()))
                .orElseGet(() -> Cell.text(standing.label()));
        return shown.in(
                switch (standing) {
                    case RUNNING -> RUNNING;
                    case UPGRADED -> Style.GOOD.inBold();
                    case PAUSED -> Style.WARNING;
                    case CLOSED -> Style.BAD;
                    case NOT_BUILT -> Styles.QUIET;
                });
    }

    private void rules() {
        Plan last = outcome.last().plan();
        List<Line> lines = new ArrayList<>();
        for (int index = 0; index < last.goals().size(); index++) {
            int position = index;
            Function<Stretch, GoalResult> result = row -> row.plan().goals().get(position);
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
            Function<Stretch, ThresholdResult> result =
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
            page.heading("Targets, limits and investment by year");
            across("Figure", lines);
        }
    }

    private Line figures(String name, ToDoubleFunction<Stretch> figure, String sentence) {
        Figures figures = Figures.suiting(outcome.stretches().stream().mapToDouble(figure));
        return new Line(name, row -> figures.of(figure.applyAsDouble(row)), sentence);
    }

    private String failing(String start, Predicate<Stretch> test) {
        List<Stretch> rows = outcome.stretches().stream().filter(test).toList();
        return rows.isEmpty() ? "" : start + Amounts.yearsOf(rows) + ".";
    }

    private void shipments() {
        if (outcome.flows().network().origin() == Network.Origin.POOLED) {
            return;
        }
        String outlets = new FlowWords(study, totals, outcome).outletsName();
        Map<String, Map<String, Double>> byRoute = new TreeMap<>();
        for (Stretch row : outcome.stretches()) {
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
                        .orElse(Cell.EMPTY),
                "")));
        page.heading(Phrases.labelled("Shipments a year", outcome.flows().treated()));
        across("From source to plant", lines);
    }

    private void across(String header, List<Line> lines) {
        List<Stretch> all = outcome.stretches();
        int tables = (all.size() + MOST_ACROSS - 1) / MOST_ACROSS;
        int each = (all.size() + tables - 1) / tables;
        for (int from = 0; from < all.size(); from += each) {
            List<Stretch> rows = all.subList(from, Math.min(all.size(), from + each));
            List<Column<Line>> columns = new ArrayList<>(List.of(Column.names(header, Line::name)));
            rows.forEach(row -> columns.add(Column.figures(row.label(), line -> line.cells.apply(row))));
            if (from == 0 && lines.stream().anyMatch(line -> !line.sentence.isEmpty())) {
                columns.add(Column.sentences("What happens", line -> Cell.text(line.sentence)));
            }
            if (from > 0) {
                page.heading("Continued, " + Amounts.yearsOf(rows));
            }
            page.table(lines, columns);
        }
    }
}
