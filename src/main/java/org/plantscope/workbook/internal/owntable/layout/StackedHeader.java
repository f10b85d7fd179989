package org.plantscope.workbook.internal.owntable.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Line;

/** Gives each column its full name and unit, from a header of one row or several, merged or not. */
final class StackedHeader {
    private final HeaderBlock block;
    private final List<Line> naming = new ArrayList<>();
    private final Optional<Line> units;
    /** For each naming row, the cell that speaks for each column. */
    private final List<Map<Integer, Entry>> spread = new ArrayList<>();

    StackedHeader(HeaderBlock block, List<CellRangeAddress> merges) {
        this.block = block;
        block.tiers().stream()
                .filter(line -> line.equals(block.top()) || !block.numbersTheColumns(line))
                .forEach(naming::add);
        units = unitsRow();
        units.ifPresent(naming::remove);
        for (int tier = 0; tier < naming.size(); tier++) {
            int row = naming.get(tier).row();
            spread.add(spread(
                    tier,
                    merges.stream()
                            .filter(merge ->
                                    merge.getFirstRow() == row && merge.getLastColumn() > merge.getFirstColumn())
                            .toList()));
        }
        dropTitles();
    }

    /** The columns that have a header. */
    Set<Integer> columns() {
        return spread.stream().flatMap(tier -> tier.keySet().stream()).collect(Collectors.toSet());
    }

    OwnColumn field(int column, List<Entry> cells) {
        Entry header = block.bottom().at(column);
        String unit = units.map(line -> line.at(column))
                .filter(cell -> !cell.merged() && block.figures().contains(column) && !CellText.standsForNoFigure(cell))
                .map(cell -> CellText.unbracketed(cell.shown()))
                .orElse("");
        List<String> tiers = new ArrayList<>();
        String above = "";
        for (Map<Integer, Entry> tier : spread) {
            Entry cell = tier.get(column);
            String text = cell == null ? "" : cell.isText() ? cell.text() : cell.shown();
            if (text.isEmpty() || text.equals(above)) {
                tiers.add("");
            } else if (!above.isEmpty() && unit.isEmpty() && CellText.isUnit(text)) {
                unit = CellText.unbracketed(text);
                tiers.add("");
            } else {
                tiers.add(text);
                above = text;
                header = cell != null && cell.column() == column ? cell : header;
            }
        }
        return new OwnColumn(header, tiers, unit, cells);
    }

    /** A last row that no name needs holds units too, although we may not know them. */
    private Optional<Line> unitsRow() {
        if (naming.size() < 2) {
            return Optional.empty();
        }
        Line last = naming.get(naming.size() - 1);
        boolean labelled = last.entries().stream()
                .anyMatch(cell -> !cell.merged()
                        && HeaderClue.UNIT.isAllOf(cell.shown())
                        && cell.equals(last.entries().get(0)));
        boolean spare = !new HeaderBlock(naming.subList(0, naming.size() - 1), block.figures()).needsMore()
                && last.entries().stream()
                        .allMatch(cell -> cell.merged() || block.figures().contains(cell.column()))
                && block.overFigures(last).stream()
                        .noneMatch(cell -> YearLabel.fills(cell) || HeaderClue.namesAMeasure(cell.shown()));
        boolean someKnown = block.overFigures(last).stream().anyMatch(cell -> CellText.isUnit(cell.shown()));
        return naming.stream()
                .filter(block::holdsUnits)
                .reduce((upper, lower) -> lower)
                .or(() -> Optional.of(last).filter(line -> labelled || (spare && (someKnown || naming.size() == 2))));
    }

    private Map<Integer, Entry> spread(int tier, List<CellRangeAddress> merges) {
        Map<Integer, Entry> byColumn = new HashMap<>();
        Line line = naming.get(tier);
        line.entries().stream()
                .filter(cell -> !cell.shown().isEmpty())
                .forEach(cell -> byColumn.put(cell.column(), cell));
        for (CellRangeAddress merge : merges) {
            Entry cell = line.at(merge.getFirstColumn());
            IntStream.rangeClosed(merge.getFirstColumn(), merge.getLastColumn())
                    .filter(column -> !cell.isBlank()
                            && (block.figures().contains(column)
                                    || !below(tier, column).isEmpty()))
                    .forEach(column -> byColumn.put(column, cell));
        }
        if (merges.isEmpty()) {
            List<String> before = List.of();
            for (Entry cell : line.entries()) {
                List<Integer> reach = reach(tier, cell, before);
                reach.forEach(column -> byColumn.put(column, cell));
                before = reach.stream().map(column -> below(tier, column)).toList();
            }
        }
        return byColumn;
    }

    /**
     * The columns that an unmerged cell heads: its own, and the empty ones after it that have something lower down.
     *
     * @param before what stands under the cell before it. Where the same comes again, the group ends with it.
     */
    private List<Integer> reach(int tier, Entry cell, List<String> before) {
        List<Integer> columns = new ArrayList<>(List.of(cell.column()));
        List<String> under = new ArrayList<>(List.of(below(tier, cell.column())));
        boolean isYear = YearLabel.fills(cell);
        if (cell.merged() || under.get(0).isEmpty() || !block.figures().contains(cell.column())) {
            return columns;
        }
        for (int column = cell.column() + 1; continues(tier, column); column++) {
            String next = below(tier, column);
            boolean emissionUnderOther = HeaderClue.EMISSION.isIn(next)
                    && HeaderClue.OUTPUT.isIn(cell.shown())
                    && !HeaderClue.EMISSION.isIn(cell.shown());
            boolean goesOnInYears = YearLabel.in(next).isPresent();
            if (!isYear && !goesOnInYears && (emissionUnderOther || (under.size() > 1 && under.equals(before)))) {
                break;
            }
            columns.add(column);
            under.add(next);
        }
        return columns;
    }

    private boolean continues(int tier, int column) {
        return naming.get(tier).at(column).isBlank()
                && !below(tier, column).isEmpty()
                && (block.figures().contains(column)
                        || block.figures().contains(column + 1)
                        || YearLabel.in(below(tier, column)).isPresent())
                && spread.stream().allMatch(upper -> Objects.equals(upper.get(column), upper.get(column - 1)));
    }

    /** What stands next under a naming row; under the last, that is the unit. */
    private String below(int tier, int column) {
        return Stream.concat(
                        naming.stream().skip(tier + 1L), tier + 1 == naming.size() ? units.stream() : Stream.empty())
                .map(line -> line.at(column))
                .filter(cell -> !cell.merged())
                .map(Entry::shown)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** A row that says the same over every column of figures is a title, unless the rest are only years. */
    private void dropTitles() {
        for (int tier = spread.size() - 1;
                tier >= 0 && spread.size() > 1 && block.figures().size() > 1;
                tier--) {
            Map<Integer, Entry> cells = spread.get(tier);
            boolean same = block.figures().stream()
                            .map(column -> text(cells, column))
                            .distinct()
                            .count()
                    == 1;
            if (same
                    && spread.stream()
                            .anyMatch(other -> !other.equals(cells)
                                    && block.figures().stream()
                                            .anyMatch(column ->
                                                    !text(other, column).isEmpty()
                                                            && YearLabel.in(text(other, column))
                                                                    .filter(YearLabel::isAlone)
                                                                    .isEmpty()))) {
                Map<Integer, Entry> kept = spread.get(tier == 0 ? 1 : tier - 1);
                cells.forEach((column, cell) -> {
                    if (!block.figures().contains(column)) {
                        kept.putIfAbsent(column, cell);
                    }
                });
                spread.remove(tier);
            }
        }
    }

    private static String text(Map<Integer, Entry> tier, int column) {
        Entry cell = tier.get(column);
        return cell == null ? "" : cell.shown();
    }
}
