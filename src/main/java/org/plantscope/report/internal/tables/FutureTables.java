package org.plantscope.report.internal.tables;

import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.name;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plantscope.report.internal.document.ChartSeries;
import org.plantscope.report.internal.document.DataTable;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableChart;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.document.Tone;
import org.plantscope.report.internal.document.Value;
import org.plantscope.report.internal.figures.AcrossFutures;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.words.Amounts;
import org.plantscope.report.internal.words.FlowWords;
import org.plantscope.report.internal.words.OnePlanWords;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.selection.OnePlan;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Flows;
import org.plantscope.study.Measure;
import org.plantscope.study.Role;

/** The one plan's figures in each future, with their weighted mean and the worst of them. */
public final class FutureTables {

    private static final int MOST_COST_COLUMNS = 3;
    private static final int MOST_EMISSIONS = 3;
    private static final String MEAN = "Weighted mean";

    private final AcrossFutures across;
    private final Totals totals;
    private final Flows flows;
    private final Measure netCost;
    private final NumberStyle money;
    private final TableColumn<Row> names =
            TableColumn.labels("Future", row -> TableCell.text(row.name).in(row.tone()));

    /** A future, or else the mean or the worst of them all. */
    private record Row(String name, Optional<PlanOutcome> future, boolean isWorst) {
        Tone tone() {
            return future.isPresent() ? Tone.PLAIN : Tone.PLAIN.inBold();
        }
    }

    public FutureTables(AcrossFutures across, Totals totals) {
        this.across = across;
        this.totals = totals;
        flows = across.likeliest().flows();
        netCost = flows.measure(BuiltIn.NET_COST);
        money = NumberStyle.around(across.outcomes().stream()
                .mapToDouble(future -> Math.abs(future.netCost()))
                .max()
                .orElseThrow());
    }

    /** For a first page. Of many futures it has those that stand out. Returns a chart of its first figure. */
    public TableChart addInBrief(Section section) {
        boolean all = across.outcomes().size() <= TrialsTable.MOST_ACROSS;
        List<PlanOutcome> notable = List.of(
                across.likeliest(),
                across.dearest(),
                across.least(PlanOutcome::netCost),
                across.least(AcrossFutures::leastRoom));
        List<PlanOutcome> shown = across.outcomes().stream()
                .filter(future -> all || notable.contains(future))
                .toList();
        section.heading("The plan in each future");
        List<TableColumn<Row>> columns = mainColumns();
        DataTable<Row> table = section.table(rows(shown), columns);
        if (!all) {
            section.note(Sentence.of(
                    "These are the likeliest, cheapest, dearest and tightest of the {futures}. The last two rows cover them all.",
                    count(across.outcomes().size(), "future")));
        }
        ChartSeries figure = table.series(columns.get(2));
        return TableChart.bars(figure.name(), table.series(names), figure.name(), List.of(figure));
    }

    public void addInFull(Section section) {
        section.heading("The plan in each future");
        section.table(rows(across.outcomes()), mainColumns());
        if (across.isPriced()) {
            section.note(Sentence.of(
                    "Net cost is {period}. Each saving is against {yardstick} at that future's waste and prices; a negative one is an extra cost. Each worst figure may come from a different future.",
                    across.likeliest().isDated()
                            ? Sentence.of(
                                    "added up over {years} and discounted",
                                    name(Amounts.yearsOf(across.likeliest().stretches())))
                            : Sentence.of("for a year"),
                    name(across.yardstick().name())));
        }
        if (across.yardstick().isScenario()) {
            section.note(Sentence.of(
                    "For this comparison {yardstick} is run without goals, thresholds or least loads, as doing nothing would be, so it may break your rules in some futures.",
                    name(across.yardstick().name())));
        }
        if (across.outcomes().stream()
                .anyMatch(future -> !OnePlanWords.missedIn(future).isEmpty())) {
            section.heading("Targets in each future");
            across.outcomes()
                    .forEach(future -> section.line(TableCell.text(AcrossFutures.nameOf(future)), targets(future)));
        }
    }

    /** Adds the table behind the chart, which the caller places. */
    public TableChart addAgainstTheYardstick(Section section) {
        List<TableColumn<Row>> columns = new ArrayList<>(List.of(names));
        Measure treated = flows.treated();
        if (across.isPriced()) {
            columns.add(column(OnePlan.NAME, money, -1, future -> OptionalDouble.of(future.netCost())));
            if (across.outcomes().stream().anyMatch(FutureTables::isWhollyCompared)) {
                columns.add(column(
                        across.yardstick().title(),
                        money,
                        -1,
                        future -> isWhollyCompared(future) ? future.netCosts().yardstick() : OptionalDouble.empty()));
            }
        } else {
            columns.add(column(
                    OnePlan.NAME,
                    totals.figures(treated),
                    1,
                    future -> OptionalDouble.of(AcrossFutures.leastRoom(future))));
        }
        List<TableColumn<Row>> charted = List.copyOf(columns.subList(1, columns.size()));
        String figure = across.isPriced() ? BuiltIn.NET_COST.label() : roomTitle();
        String axis = Phrases.labelled(figure, across.isPriced() ? netCost : treated);
        section.heading(axis + " by future");
        DataTable<Row> table = section.table(
                rows(across.outcomes()).subList(0, across.outcomes().size()), columns);
        return TableChart.bars(
                figure + " in each future",
                table.series(names),
                axis,
                charted.stream().map(table::series).toList());
    }

    /** The plan's own cost over the whole study, which no yardstick cuts short. */
    public void addCostLines(Section section) {
        if (!across.isPriced()) {
            return;
        }
        Map<String, ToDoubleFunction<PlanOutcome>> lines = new LinkedHashMap<>();
        across.outcomes().stream()
                .flatMap(future -> future.costs().stream())
                .sorted(Comparator.comparing(PlanOutcome.Cost::kind))
                .map(FlowWords::label)
                .forEach(label -> lines.put(
                        label,
                        future -> future.costs().stream()
                                .filter(cost -> FlowWords.label(cost).equals(label))
                                .mapToDouble(PlanOutcome.Cost::inAllYears)
                                .sum()));
        List<Map.Entry<String, ToDoubleFunction<PlanOutcome>>> rows = new ArrayList<>(lines.entrySet());
        Map.Entry<String, ToDoubleFunction<PlanOutcome>> total =
                Map.entry(BuiltIn.NET_COST.label(), PlanOutcome::netCost);
        rows.add(total);
        Function<Map.Entry<?, ?>, Tone> tone = row -> row.equals(total) ? Tone.PLAIN.inBold() : Tone.PLAIN;
        List<TableColumn<Map.Entry<String, ToDoubleFunction<PlanOutcome>>>> columns = new ArrayList<>();
        columns.add(TableColumn.labels(
                Phrases.labelled("Line", netCost),
                row -> TableCell.text(row.getKey()).in(tone.apply(row))));
        columns.add(TableColumn.figures(
                MEAN, row -> money.of(across.mean(row.getValue())).in(tone.apply(row))));
        List<PlanOutcome> notable = List.of(across.likeliest(), across.dearest(), across.least(PlanOutcome::netCost));
        across.outcomes().stream()
                .filter(future -> across.outcomes().size() <= MOST_COST_COLUMNS || notable.contains(future))
                .forEach(future -> columns.add(TableColumn.figures(
                        AcrossFutures.nameOf(future),
                        row -> money.of(row.getValue().applyAsDouble(future)).in(tone.apply(row)))));
        PlanOutcome likeliest = across.likeliest();
        section.heading("Net cost, line by line");
        section.note(Sentence.of(
                across.outcomes().size() <= MOST_COST_COLUMNS
                        ? "{basis} Income is negative."
                        : "{basis} Income is negative. The futures shown are the likeliest, the cheapest and the dearest.",
                new FlowWords(across.study(), totals, likeliest).costBasis(likeliest.stretches())));
        section.table(rows, columns);
    }

    public void addEmissions(Section section) {
        List<Measure> measures = Stream.concat(
                        across.study().measures(Role.EMISSION).stream().limit(MOST_EMISSIONS),
                        Stream.of(totals.mainOutput()))
                .toList();
        List<TableColumn<Row>> columns = new ArrayList<>(List.of(names));
        measures.forEach(measure -> columns.add(column(
                Phrases.labelled(totals.title(measure), measure),
                totals.figures(measure),
                measure.role() == Role.EMISSION ? -1 : 1,
                future -> DoubleStream.of(future.mean(
                                treatment -> totals.in(treatment, measure).orElse(Double.NaN)))
                        .filter(Double::isFinite)
                        .findAny())));
        section.heading(
                across.likeliest().isDated() ? "Emissions and output in an average year" : "Emissions and output");
        section.table(rows(across.outcomes()), columns);
    }

    private List<TableColumn<Row>> mainColumns() {
        List<TableColumn<Row>> columns = new ArrayList<>(List.of(
                names,
                TableColumn.figures(
                        "Likelihood",
                        row -> row.future
                                .map(future -> NumberStyle.SHARE.of(AcrossFutures.likelihood(future)))
                                .orElse(TableCell.EMPTY))));
        if (across.isPriced()) {
            columns.add(column(Phrases.labelled(netCost), money, -1, future -> OptionalDouble.of(future.netCost())));
            columns.add(column(Phrases.labelled("Saving", netCost), money, 1, PlanOutcome::saving));
        }
        columns.add(column(
                Phrases.labelled(roomTitle(), flows.treated()),
                totals.figures(flows.treated()),
                1,
                future -> OptionalDouble.of(AcrossFutures.leastRoom(future))));
        if (across.isPriced() && across.outcomes().stream().anyMatch(PlanOutcome::isPartlyCompared)) {
            columns.add(TableColumn.labels(
                    "Saving covers",
                    row -> TableCell.text(row.future
                            .map(future -> Amounts.yearsOf(future.compared()))
                            .orElse(""))));
        }
        return columns;
    }

    private String roomTitle() {
        return across.likeliest().isDated() ? "Least spare capacity" : BuiltIn.SPARE_CAPACITY.label();
    }

    /** @param better 1 where more is better, and -1 where less is */
    private TableColumn<Row> column(
            String header, NumberStyle figures, int better, Function<PlanOutcome, OptionalDouble> figure) {
        return TableColumn.figures(header, row -> {
            if (row.future.isPresent()) {
                OptionalDouble own = figure.apply(row.future.get());
                return own.isPresent()
                        ? figures.of(own)
                        : Cells.noYardstick(row.future.get().stretches());
            }
            OptionalDouble mean = across.meanOfAll(figure);
            return figures.of(
                            row.isWorst && mean.isPresent()
                                    ? figure.apply(across.least(future ->
                                            better * figure.apply(future).orElseThrow()))
                                    : mean)
                    .in(row.tone());
        });
    }

    private static List<Row> rows(List<PlanOutcome> futures) {
        return Stream.concat(
                        futures.stream()
                                .map(future -> new Row(AcrossFutures.nameOf(future), Optional.of(future), false)),
                        Stream.of(new Row(MEAN, Optional.empty(), false), new Row("Worst", Optional.empty(), true)))
                .toList();
    }

    private static boolean isWhollyCompared(PlanOutcome future) {
        return future.compared().size() == future.stretches().size();
    }

    private static Sentence targets(PlanOutcome future) {
        List<String> misses = OnePlanWords.misses(future);
        return misses.isEmpty()
                ? Sentence.of("It meets every target.")
                : Sentence.of("It misses {goals}.", Value.names(misses));
    }
}
