package org.plantscope.workbook.internal.owntable.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.plantscope.workbook.file.Refusal;
import org.plantscope.workbook.table.Body;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Grid;
import org.plantscope.workbook.table.Line;
import org.plantscope.workbook.table.NumberColumn;
import org.plantscope.workbook.table.Text;

/** One of the planner's sheets, and the table on it without its titles, notes and repeated headers. */
public record OwnSheet(Grid grid, List<CellRangeAddress> merges) {
    static final String HEADINGS = "Years above the rows";
    private static final int FEWEST_ROWS_OF_DATA = 3;

    /** Whether it has a header over figures, and enough beside them to be a table of plants. */
    public boolean hasTable() {
        return HeaderBlock.find(grid)
                .filter(block ->
                        block.figures().size() > 1 || block.bottom().entries().size() > 2)
                .isPresent();
    }

    /** True of many a sheet in which no table is found. */
    public boolean looksLikeData() {
        return hasTable()
                || grid.lines().stream()
                                .filter(line -> line.entries().size() > 1
                                        && line.entries().stream().anyMatch(NumberColumn::looksLikeNumber))
                                .count()
                        >= FEWEST_ROWS_OF_DATA;
    }

    public String name() {
        return grid.sheet();
    }

    /** The year in its name, or else the only one in the titles above its table. */
    Optional<YearLabel> year() {
        return YearLabel.in(name()).or(() -> {
            int top = HeaderBlock.find(grid).map(block -> block.top().row()).orElse(0);
            List<String> years = grid.lines().stream()
                    .takeWhile(line -> line.row() < top)
                    .flatMap(line -> line.entries().stream())
                    .flatMap(cell -> YearLabel.in(cell.shown()).stream())
                    .map(YearLabel::period)
                    .distinct()
                    .toList();
            return years.size() == 1 ? Optional.of(new YearLabel(years.get(0), "")) : Optional.empty();
        });
    }

    /** The names over its figures, without their years. */
    Set<String> measureNames() {
        return HeaderBlock.find(grid).stream()
                .flatMap(block -> {
                    StackedHeader header = new StackedHeader(block, merges);
                    return block.figures().stream()
                            .map(column -> header.field(column, List.of()).name());
                })
                .map(name -> Text.word(YearLabel.in(name).map(YearLabel::rest).orElse(name)))
                .collect(Collectors.toSet());
    }

    Optional<OwnTable> table(LayoutChoices choices, Findings findings) throws BadChoice, Refusal {
        Optional<String> given = choices.given(LayoutQuestion.HEADER_ROWS);
        HeaderBlock block = given.isPresent()
                ? HeaderBlock.named(given.get(), grid)
                : HeaderBlock.find(grid).orElse(null);
        if (block == null) {
            return Optional.empty();
        }
        choices.settled().putIfAbsent(LayoutQuestion.HEADER_ROWS, new LayoutChoices.Settled(block.rows(), List.of()));
        StackedHeader header = new StackedHeader(block, merges);
        NavigableMap<Integer, Entry> years = yearHeadings(block);
        Set<List<String>> repeats = block.tiers().stream().map(OwnSheet::texts).collect(Collectors.toSet());
        List<Line> lines = grid.lines().stream()
                .filter(line -> !years.containsKey(line.row()))
                .filter(line -> line.row() < block.top().row()
                        || (line.row() > block.bottom().row() && !isRepeat(line, block, repeats)))
                .toList();
        List<Line> below =
                lines.stream().filter(line -> line.row() > block.bottom().row()).toList();
        List<Integer> columns = columns(header, below);
        OwnTable.checkSize(below.size(), columns.size());
        if (below.isEmpty() || columns.isEmpty()) {
            return Optional.empty();
        }
        List<OwnColumn> rough = fields(header, columns, below);
        Set<Integer> figures = IntStream.range(0, columns.size())
                .filter(i -> !rough.get(i).isText())
                .mapToObj(columns::get)
                .collect(Collectors.toSet());
        int key = columns.get(rough.indexOf(PlantNames.likeliest(rough)));
        Body.Shape shape = new Body.Shape(key, Set.of(), figures, false, false);
        List<Line> rows = Body.under(block.bottom(), new Grid(name(), lines), shape, findings)
                .rows();
        List<OwnColumn> fields = new ArrayList<>(rows.size() == below.size() ? rough : fields(header, columns, rows));
        if (!years.isEmpty() && !rows.isEmpty()) {
            fields.add(OwnColumn.added(
                    HEADINGS,
                    rows.stream()
                            .map(line -> Optional.ofNullable(years.floorEntry(line.row()))
                                    .map(Map.Entry::getValue)
                                    .orElse(line.at(-1)))
                            .toList()));
        }
        return Optional.of(new OwnTable(fields, rows.stream().map(Line::traits).toList()))
                .filter(table -> table.size() > 0);
    }

    /** Those with a header, and any other that is filled for most rows. */
    private static List<Integer> columns(StackedHeader header, List<Line> lines) {
        Set<Integer> columns = new TreeSet<>(header.columns());
        int first = columns.stream().findFirst().orElse(0);
        lines.stream()
                .flatMap(line -> line.entries().stream())
                .collect(Collectors.groupingBy(Entry::column, Collectors.counting()))
                .forEach((column, filled) -> {
                    if (2 * filled > lines.size() || column < first) {
                        columns.add(column);
                    }
                });
        return List.copyOf(columns);
    }

    private static List<OwnColumn> fields(StackedHeader header, List<Integer> columns, List<Line> lines) {
        return columns.stream()
                .map(column -> header.field(
                        column, lines.stream().map(line -> line.at(column)).toList()))
                .toList();
    }

    private static boolean isRepeat(Line line, HeaderBlock block, Set<List<String>> tiers) {
        return block.tiers().stream()
                        .anyMatch(
                                tier -> tier.entries().size() == line.entries().size())
                && tiers.contains(texts(line));
    }

    private static List<String> texts(Line line) {
        return line.entries().stream().map(Entry::shown).toList();
    }

    /** By row, the years that each head a block of rows; none unless every row of figures is in such a block. */
    private NavigableMap<Integer, Entry> yearHeadings(HeaderBlock block) {
        NavigableMap<Integer, Entry> years = new TreeMap<>();
        Entry heading = null;
        for (Line line : grid.lines()) {
            Entry first = line.entries().get(0);
            Optional<YearLabel> year = line.entries().size() == 1 ? YearLabel.in(first.shown()) : Optional.empty();
            if (year.isPresent()) {
                heading = first.withText(Entry.Kind.TEXT, year.get().period());
            } else if (line.row() > block.bottom().row() && line.entries().size() > 2) {
                if (heading == null) {
                    return new TreeMap<>();
                }
                years.putIfAbsent(heading.row(), heading);
            }
        }
        return years.values().stream().map(Entry::shown).distinct().count() > 1 ? years : new TreeMap<>();
    }
}
