package org.plantscope.report.internal.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.document.Cell;
import org.plantscope.report.internal.document.Chart;
import org.plantscope.report.internal.document.Column;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.Figures;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.Series;
import org.plantscope.report.internal.document.Table;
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

        Column<Row> names =
                Column.labels("Plan", row -> Cell.text(row.name).in(row.place.isPresent() ? Tone.PLAIN : Tone.QUIET));
        Column<Row> first = amounts(curve.first(), rows, TradeOff.Values::first);
        Column<Row> second = amounts(curve.second(), rows, TradeOff.Values::second);
        Table<Row> table = new Table<>(
                rows,
                List.of(
                        names,
                        first,
                        second,
                        Column.figures(
                                curve.points().get(0).plan().years().isEmpty()
                                        ? "Plants open"
                                        : "Plants open at the end",
                                row -> onCurve(row, this::plantsOpen)),
                        prices(),
                        Column.sentences("The step, and what changes", this::step)));
        Series up = table.series(first);
        List<Series> series = new ArrayList<>(List.of(up.rows("Best plans", 0, points)));
        if (scenariosEnd > points) {
            series.add(up.rows("Scenarios", points, scenariosEnd));
        }
        if (rows.size() > scenariosEnd) {
            series.add(up.rows(yardstick, scenariosEnd, rows.size()));
        }
        section.chart(Chart.curve(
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

    private static Column<Row> amounts(Measure measure, List<Row> rows, ToDoubleFunction<TradeOff.Values> value) {
        Figures figures = Figures.around(rows.stream()
                .mapToDouble(row -> Math.abs(value.applyAsDouble(row.values)))
                .max()
                .orElseThrow());
        return Column.figures(Phrases.labelled(measure), row -> figures.of(value.applyAsDouble(row.values)));
    }

    private Column<Row> prices() {
        Figures figures = Figures.suiting(IntStream.range(0, curve.points().size())
                .mapToObj(words::price)
                .flatMapToDouble(OptionalDouble::stream));
        return Column.figures(
                "Price: " + words.priceUnit(), row -> onCurve(row, place -> figures.of(words.price(place))));
    }

    private Cell step(Row row) {
        if (row.place.isEmpty()) {
            return Cell.text(row.remark);
        }
        int place = row.place.getAsInt();
        Cell text = Cell.text(words.step(place)
                .then(words.changes(place))
                .thenIf(!curve.points().get(place).proven(), "Not proven best."));
        return curve.points().get(place).proven() ? text : text.in(Tone.WARNING);
    }

    private static Cell onCurve(Row row, IntFunction<Cell> cell) {
        return row.place.isPresent() ? cell.apply(row.place.getAsInt()) : Cell.EMPTY;
    }

    private Cell plantsOpen(int place) {
        return Figures.WHOLE.of(curve.points().get(place).plan().open().size());
    }
}
