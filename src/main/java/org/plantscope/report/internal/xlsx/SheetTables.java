package org.plantscope.report.internal.xlsx;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.plantscope.report.internal.document.ChartSeries;
import org.plantscope.report.internal.document.DataTable;
import org.plantscope.report.internal.document.Link;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Part;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.Tone;
import org.plantscope.report.layout.Book;
import org.plantscope.report.layout.Cell;
import org.plantscope.report.layout.Chart;
import org.plantscope.report.layout.Column;
import org.plantscope.report.layout.Figures;
import org.plantscope.report.layout.Page;
import org.plantscope.report.layout.Series;
import org.plantscope.report.layout.Table;
import org.plantscope.workbook.Look.Colour;
import org.plantscope.workbook.Look.Style;

/** The document's tables and charts on sheets. Each table is laid out once, so that a chart anywhere follows its cells. */
final class SheetTables {
    private static final Style QUIET = Style.CELL.coloured(Colour.GREY, Colour.PALE_GREY);
    private static final Style ACTIVE = Style.CELL.coloured(Colour.INK, Colour.PALE_BLUE);
    private static final Style CHANGED = Style.CELL.coloured(Colour.BLUE, Colour.PALE_BLUE);

    private record LaidOut(Table<Integer> table, List<Column<Integer>> columns) {}

    private final Book book;
    private final Function<Section, Page> pages;
    private final IdentityHashMap<DataTable<?>, LaidOut> laidOut = new IdentityHashMap<>();
    private final Map<NumberStyle, Figures> formats = new HashMap<>();

    SheetTables(Book book, Function<Section, Page> pages) {
        this.book = book;
        this.pages = pages;
    }

    void place(Page page, Part.OfTable part) {
        Table<Integer> table = laidOut(part.table()).table();
        switch (part.prominence()) {
            case ORDINARY -> page.place(table);
            case MAIN -> page.placeMain(table);
            case LAST -> page.placeLast(table);
        }
    }

    void draw(Page page, Part.OfChart part) {
        String title = part.chart().title();
        String axis = part.chart().valueTitle();
        Series across = series(part.chart().across());
        List<Series> values = part.chart().values().stream().map(this::series).toList();
        int last = values.size() - 1;
        Chart plain = switch (part.chart().plot()) {
            case BARS -> Chart.bars(title, across, axis, values);
            case RANGES -> Chart.ranges(title, across, axis, values.get(0), values.get(1));
            case FILLED -> Chart.filled(title, across, axis, values.get(0), values.get(1));
            case COLUMNS -> Chart.columns(title, across, axis, values);
            case COLUMNS_UNDER_LINE ->
                Chart.columnsUnderLine(title, across, axis, values.subList(0, last), values.get(last));
            case LINES -> Chart.lines(title, across, axis, values);
            case SCATTER -> Chart.scatter(title, across, axis, values);
            case CURVE ->
                Chart.curve(
                        title,
                        across,
                        axis,
                        values,
                        series(part.chart().pointNames().orElseThrow()));
        };
        Chart chart =
                part.chart().pointNames().map(this::series).map(plain::naming).orElse(plain);
        if (part.fitsFirstSheet()) {
            page.chartOnFirstSheet(chart);
        } else {
            page.chart(chart);
        }
    }

    Cell cell(TableCell cell) {
        Cell plain = cell.isNumber()
                ? formats.computeIfAbsent(cell.figures(), Figures::new).of(cell.number())
                : cell.link().map(link -> link(cell.words(), link)).orElseGet(() -> Cell.text(cell.words()));
        return cell.tone().equals(Tone.PLAIN) ? plain : plain.in(style(cell.tone()));
    }

    private Cell link(String text, Link link) {
        if (link instanceof Link.ToInput input) {
            return book.hasSheet(input.sheet())
                    ? Cell.link(text, input.sheet(), input.cell().isEmpty() ? "A1" : input.cell())
                    : Cell.text(text);
        }
        return pages.apply(((Link.ToSection) link).section()).link(text);
    }

    private Series series(ChartSeries series) {
        LaidOut source = laidOut(series.table());
        Series whole = source.table().series(source.columns().get(series.column()));
        boolean isWhole = series.name().equals(whole.name())
                && series.to() - series.from() == series.table().rows().size();
        return isWhole ? whole : whole.rows(series.name(), series.from(), series.to());
    }

    private LaidOut laidOut(DataTable<?> table) {
        return laidOut.computeIfAbsent(table, key -> {
            List<Column<Integer>> columns = IntStream.range(0, table.columns().size())
                    .mapToObj(index -> {
                        String header = table.columns().get(index).header();
                        Function<Integer, Cell> cells = row -> cell(table.cell(row, index));
                        return switch (table.columns().get(index).content()) {
                            case LABELS -> Column.labels(header, cells);
                            case SENTENCES -> Column.sentences(header, cells);
                            case FIGURES -> Column.figures(header, cells);
                        };
                    })
                    .toList();
            List<Integer> rows = IntStream.range(0, table.rows().size()).boxed().toList();
            return new LaidOut(new Table<>(rows, columns), columns);
        });
    }

    private static Style style(Tone tone) {
        Style style = switch (tone.shade()) {
            case PLAIN -> Style.CELL;
            case GOOD -> Style.GOOD;
            case WARNING -> Style.WARNING;
            case BAD -> Style.BAD;
            case QUIET -> QUIET;
            case ACTIVE -> ACTIVE;
            case CHANGED -> CHANGED;
        };
        return tone.bold() ? style.inBold() : style;
    }
}
