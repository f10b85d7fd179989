package org.plantscope.report.internal.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.document.ChartSeries;
import org.plantscope.report.internal.document.DataTable;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableChart;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.document.Tone;
import org.plantscope.report.internal.words.Account;
import org.plantscope.report.internal.words.CurveWords;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.selection.TradeOff;
import org.plantscope.study.Measure;
import org.plantscope.study.Study;

/** The curve between two measures, with doing nothing and the scenarios' plans marked, and the price of each step. */
public final class TradeOffSection {
    private final Study study;
    private final TradeOff curve;
    private final CurveWords words;

    /** A point of the chart. Only those on the curve have a place on it. */
    private record Row(String name, TradeOff.Values values, OptionalInt place, String remark) {}

    private TradeOffSection(Study study, TradeOff curve) {
        this.study = study;
        this.curve = curve;
        words = new CurveWords(study, curve);
    }

    public static void addTo(Document document, Results results) {
        results.tradeOff()
                .ifPresent(curve -> new TradeOffSection(results.study(), curve)
                        .fill(document.add(
                                "Trade-off",
                                "The best plans between " + curve.first().name() + " and "
                                        + curve.second().name() + ", and the price of each step.")));
    }

    private void fill(Section section) {
        Account account = words.account();
        account.lead().forEach(section::sentence);
        account.cautions().forEach(section::caution);
        account.details().forEach(section::note);
        int points = curve.points().size();
        if (points == 0) {
            return;
        }
        String yardstick = study.flows().isPresent() ? "Doing nothing" : "Today";
        List<Row> rows = new ArrayList<>();
        for (int place = 0; place < points; place++) {
            rows.add(new Row("Plan " + (place + 1), curve.points().get(place).values(), OptionalInt.of(place), ""));
        }
        curve.scenarios().forEach((name, values) -> rows.add(new Row(name, values, OptionalInt.empty(), remark(name))));
        int scenariosEnd = rows.size();
        curve.doingNothing()
                .ifPresent(values ->
                        rows.add(new Row(yardstick, values, OptionalInt.empty(), "It need not meet the rules.")));

        TableColumn<Row> names = TableColumn.labels(
                "Plan", row -> TableCell.text(row.name).in(row.place.isPresent() ? Tone.PLAIN : Tone.QUIET));
        TableColumn<Row> first = amounts(curve.first(), rows, TradeOff.Values::first);
        TableColumn<Row> second = amounts(curve.second(), rows, TradeOff.Values::second);
        DataTable<Row> table = new DataTable<>(
                rows,
                List.of(
                        names,
                        first,
                        second,
                        TableColumn.figures(
                                curve.points().get(0).plan().years().isEmpty()
                                        ? "Plants open"
                                        : "Plants open at the end",
                                row -> onCurve(row, this::plantsOpen)),
                        prices(),
                        TableColumn.sentences("The step, and what changes", this::step)));
        ChartSeries up = table.series(first);
        List<ChartSeries> series = new ArrayList<>(List.of(up.rows("Best plans", 0, points)));
        if (scenariosEnd > points) {
            series.add(up.rows("Scenarios", points, scenariosEnd));
        }
        if (rows.size() > scenariosEnd) {
            series.add(up.rows(yardstick, scenariosEnd, rows.size()));
        }
        section.chart(TableChart.curve(
                curve.first().name() + " against " + curve.second().name(),
                table.series(second),
                first.header(),
                series,
                table.series(names)));
        section.heading("From each plan to the next");
        section.note("The line only guides the eye: a point between two plans may not be within reach."
                + (curve.doingNothing().isEmpty()
                        ? " Doing nothing is not marked, as it has no room for the waste or was not worked out."
                        : ""));
        section.place(table);
    }

    private String remark(String scenario) {
        return study.settings().compareWith().filter(scenario::equals).isPresent()
                ? "This scenario's plan, which savings are measured against."
                : "This scenario's plan.";
    }

    private static TableColumn<Row> amounts(Measure measure, List<Row> rows, ToDoubleFunction<TradeOff.Values> value) {
        NumberStyle figures = NumberStyle.around(rows.stream()
                .mapToDouble(row -> Math.abs(value.applyAsDouble(row.values)))
                .max()
                .orElseThrow());
        return TableColumn.figures(Phrases.labelled(measure), row -> figures.of(value.applyAsDouble(row.values)));
    }

    private TableColumn<Row> prices() {
        NumberStyle figures =
                NumberStyle.suiting(IntStream.range(0, curve.points().size())
                        .mapToObj(words::price)
                        .flatMapToDouble(OptionalDouble::stream));
        return TableColumn.figures(
                "Price: " + words.priceUnit(), row -> onCurve(row, place -> figures.of(words.price(place))));
    }

    private TableCell step(Row row) {
        if (row.place.isEmpty()) {
            return TableCell.text(row.remark);
        }
        int place = row.place.getAsInt();
        TableCell text = TableCell.text(words.step(place)
                .then(words.changes(place))
                .thenIf(!curve.points().get(place).proven(), "Not proven best."));
        return curve.points().get(place).proven() ? text : text.in(Tone.WARNING);
    }

    private static TableCell onCurve(Row row, IntFunction<TableCell> cell) {
        return row.place.isPresent() ? cell.apply(row.place.getAsInt()) : TableCell.EMPTY;
    }

    private TableCell plantsOpen(int place) {
        return NumberStyle.WHOLE.of(curve.points().get(place).plan().open().size());
    }
}
