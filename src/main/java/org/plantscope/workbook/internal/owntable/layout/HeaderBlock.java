package org.plantscope.workbook.internal.owntable.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Grid;
import org.plantscope.workbook.table.Line;
import org.plantscope.workbook.table.NumberColumn;
import org.plantscope.workbook.table.Text;

/**
 * The rows that head a table, found by their shape: words or years over columns of numbers.
 *
 * @param figures the columns that mostly hold numbers near the top
 */
record HeaderBlock(List<Line> tiers, Set<Integer> figures) {
    private static final int ROWS_SEARCHED = 50;
    private static final int ROWS_SAMPLED = 40;
    /** Four of names, one of units and one of column numbers. */
    private static final int MOST_TIERS = 6;

    private static final int FEWEST_NUMBERED = 3;

    static Optional<HeaderBlock> find(Grid grid) {
        List<Line> lines = grid.lines();
        int widest = -1;
        long best = 0;
        for (int i = 0; i < Math.min(ROWS_SEARCHED, lines.size()); i++) {
            Line line = lines.get(i);
            if (line.entries().size() > Math.max(1, best)) {
                long headed = headed(line, sampleAfter(i, lines));
                if (headed > best
                        || (best == 1
                                && headed == 1
                                && line.entries().size()
                                        > lines.get(widest).entries().size())) {
                    best = headed;
                    widest = i;
                }
            }
        }
        return widest < 0 ? overNumberedPlants(lines) : Optional.of(around(widest, lines));
    }

    /** Plants that run across may have numbers for names, after a word such as "Measure". */
    private static Optional<HeaderBlock> overNumberedPlants(List<Line> lines) {
        return IntStream.range(0, Math.min(ROWS_SEARCHED, lines.size()))
                .filter(i -> lines.get(i).entries().size() > FEWEST_NUMBERED)
                .limit(1)
                .filter(i -> HeaderClue.areAllOf(
                        lines.get(i).entries().get(0).shown(), HeaderClue.ITEM, HeaderClue.PLANT, HeaderClue.CODE))
                .mapToObj(i -> new HeaderBlock(List.of(lines.get(i)), figuresIn(sampleAfter(i, lines))))
                .filter(block -> block.figures.size() > 1)
                .findFirst();
    }

    /** The rows that the planner names, as in "2 to 4". */
    static HeaderBlock named(String rows, Grid grid) throws BadChoice {
        int[] ends = Stream.of(rows.split("\\D+"))
                .filter(row -> row.matches("\\d{1,7}"))
                .mapToInt(Integer::parseInt)
                .toArray();
        List<Line> tiers = grid.lines().stream()
                .filter(line -> ends.length > 0 && line.row() + 1 >= ends[0] && line.row() < ends[ends.length - 1])
                .toList();
        if (tiers.isEmpty() || tiers.size() > MOST_TIERS) {
            throw new BadChoice(
                    LayoutQuestion.HEADER_ROWS,
                    "Enter up to " + MOST_TIERS + " filled rows of " + Text.quote(grid.sheet())
                            + ", such as 3, or 2 to 4.");
        }
        return new HeaderBlock(
                tiers, figuresIn(sampleAfter(grid.lines().indexOf(tiers.get(tiers.size() - 1)), grid.lines())));
    }

    Line top() {
        return tiers.get(0);
    }

    Line bottom() {
        return tiers.get(tiers.size() - 1);
    }

    String rows() {
        return (top().row() + 1) + (tiers.size() == 1 ? "" : " to " + (bottom().row() + 1));
    }

    /** Ministries number their columns under the header, those of text too. */
    boolean numbersTheColumns(Line line) {
        List<Integer> numbers = new ArrayList<>();
        for (Entry cell : line.entries()) {
            String text = CellText.unbracketed(cell.shown());
            if (text.matches("-?\\d{1,3}")) {
                numbers.add(Math.abs(Integer.parseInt(text)));
            } else if (!cell.merged()) {
                return false;
            }
        }
        return numbers.size() >= FEWEST_NUMBERED
                && top().entries().stream().anyMatch(cell -> !figures.contains(cell.column()))
                && IntStream.range(1, numbers.size()).allMatch(i -> numbers.get(i) == numbers.get(i - 1) + 1);
    }

    boolean holdsUnits(Line line) {
        List<Entry> cells = overFigures(line);
        long units = cells.stream()
                .filter(cell -> CellText.isUnit(cell.shown()) || CellText.isBracketed(cell.shown()))
                .count();
        return 3 * units >= 2L * cells.size() && units > 0;
    }

    /** Whether some columns of figures cannot be told apart by these rows alone. */
    boolean needsMore() {
        List<Line> naming = tiers.stream().filter(line -> !holdsUnits(line)).toList();
        int start = top().entries().get(0).column();
        Set<String> names = new HashSet<>(Set.of(""));
        return figures.stream()
                .filter(column -> column >= start || naming.isEmpty())
                .anyMatch(column -> !names.add(
                        naming.stream().map(line -> line.at(column).shown()).collect(Collectors.joining())));
    }

    List<Entry> overFigures(Line line) {
        return line.entries().stream()
                .filter(cell -> figures.contains(cell.column()) && !cell.merged() && !cell.isBlank())
                .toList();
    }

    private static HeaderBlock around(int widest, List<Line> lines) {
        int first = widest;
        int last = widest;
        Set<Integer> figures = figuresIn(sampleAfter(widest, lines));
        HeaderBlock block = new HeaderBlock(lines.subList(first, last + 1), figures);
        while (block.tiers.size() < MOST_TIERS) {
            if (first > 0 && block.startsAt(lines.get(first - 1))) {
                first--;
            } else if (last + 2 < lines.size() && block.goesOnTo(lines.get(last + 1))) {
                last++;
            } else {
                break;
            }
            block = new HeaderBlock(lines.subList(first, last + 1), figures);
        }
        return block;
    }

    /** Whether the row above is part of the header, and not a title or a remark. */
    private boolean startsAt(Line above) {
        List<Entry> cells = overFigures(above);
        int stub = tiers.stream()
                .mapToInt(line -> line.entries().get(0).column())
                .min()
                .orElse(0);
        boolean onlyStub = above.entries().size() == 1 && above.entries().get(0).column() <= stub;
        if (cells.isEmpty() || !above.entries().stream().allMatch(CellText::couldBeHeader)) {
            return false;
        }
        boolean headsTheNames = top().entries().stream().allMatch(cell -> figures.contains(cell.column()))
                && cells.size() < above.entries().size();
        if (needsMore() || headsTheNames || top().entries().stream().anyMatch(Entry::merged)) {
            return !onlyStub;
        }
        return above.row() + 1 == top().row()
                && !onlyStub
                && (cells.size() > 1 || above.is(Line.Trait.MERGED_ACROSS))
                && (above.at(stub).isBlank() || top().at(stub).isBlank() || hasNoPlant(above));
    }

    private boolean goesOnTo(Line below) {
        List<Entry> cells = overFigures(below);
        if (numbersTheColumns(below)) {
            return true;
        }
        if (cells.isEmpty()) {
            return hasNoPlant(below)
                    && below.row() == bottom().row() + 1
                    && below.entries().stream()
                            .allMatch(cell ->
                                    cell.merged() || bottom().at(cell.column()).isBlank());
        }
        if (hasNoPlant(below)) {
            return cells.stream().anyMatch(CellText::couldBeHeader)
                    && cells.stream()
                            .allMatch(cell -> CellText.couldBeHeader(cell) || CellText.standsForNoFigure(cell));
        }
        return completesTheNames(cells);
    }

    /** For a row that could also be the first plant's. */
    private boolean completesTheNames(List<Entry> cells) {
        if (overFigures(bottom()).stream().allMatch(YearLabel::fills)
                && bottom().entries().stream().allMatch(cell -> figures.contains(cell.column()))) {
            // Years alone name neither the plants' column nor the measures.
            return cells.stream().allMatch(cell -> CellText.couldBeHeader(cell) && !YearLabel.fills(cell));
        }
        long different = cells.stream().map(Entry::shown).distinct().count();
        return needsMore()
                && different > 1
                && cells.stream().allMatch(CellText::couldBeHeader)
                && (different < cells.size() || cells.stream().noneMatch(YearLabel::fills));
    }

    /** Whether the row's other cells are empty or say what kind of row it is, as "Unit" and "Town" do. */
    private boolean hasNoPlant(Line line) {
        return line.entries().stream()
                .filter(cell -> !figures.contains(cell.column()) && !cell.merged())
                .allMatch(cell -> CellText.isBracketed(cell.shown())
                        || CellText.standsForNoFigure(cell)
                        || Text.word(cell.shown()).equals("text")
                        || cell.shown().equals(bottom().at(cell.column()).shown())
                        || HeaderClue.areAllOf(
                                cell.shown(),
                                HeaderClue.UNIT,
                                HeaderClue.TIME,
                                HeaderClue.ITEM,
                                HeaderClue.PLANT,
                                HeaderClue.NAME,
                                HeaderClue.PLACE,
                                HeaderClue.OWNER,
                                HeaderClue.CODE));
    }

    /** How many columns of figures the row would head. Years count only in a row with no other number. */
    private static long headed(Line line, List<Line> below) {
        boolean hasNumbers = line.entries().stream().anyMatch(HeaderBlock::isFigure);
        return line.entries().stream()
                .filter(cell -> CellText.couldBeHeader(cell) && !(hasNumbers && YearLabel.fills(cell)))
                .filter(cell -> holdsFigures(cell.column(), below))
                .count();
    }

    private static Set<Integer> figuresIn(List<Line> lines) {
        return lines.stream()
                .flatMap(line -> line.entries().stream())
                .map(Entry::column)
                .distinct()
                .filter(column -> holdsFigures(column, lines))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static boolean holdsFigures(int column, List<Line> lines) {
        return NumberColumn.areFigures(lines.stream()
                .map(line -> line.at(column))
                .filter(cell -> !CellText.standsForNoFigure(cell))
                .toList());
    }

    /** Starts at the first number, since any further rows of the header stand above that. */
    private static List<Line> sampleAfter(int index, List<Line> lines) {
        List<Line> sample = lines.subList(index + 1, Math.min(lines.size(), index + 1 + ROWS_SAMPLED));
        List<Line> fromNumbers = sample.stream()
                .dropWhile(line -> line.entries().stream().noneMatch(HeaderBlock::isFigure))
                .toList();
        return fromNumbers.isEmpty() || sample.size() - fromNumbers.size() > MOST_TIERS ? sample : fromNumbers;
    }

    private static boolean isFigure(Entry cell) {
        return NumberColumn.looksLikeNumber(cell) && !CellText.couldBeHeader(cell);
    }
}
