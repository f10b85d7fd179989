package org.plantscope.workbook.internal.drafting;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.internal.input.Synonyms;
import org.plantscope.workbook.table.Body;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Grid;
import org.plantscope.workbook.table.Line;
import org.plantscope.workbook.table.NumberColumn;
import org.plantscope.workbook.table.Text;

/**
 * A table of plants under headers that we do not know, found by its shape: text over columns of numbers.
 *
 * @param names the column that names the plants
 * @param figures the columns that mostly hold numbers
 */
record OwnTable(Grid grid, Line header, int names, Set<Integer> figures) {
    private static final int ROWS_SEARCHED = 50;
    private static final int ROWS_SAMPLED = 40;
    private static final int FEWEST_FIGURES = 2;

    static Optional<OwnTable> find(Grid grid) {
        List<Line> lines = grid.lines();
        Set<Integer> best = Set.of();
        int bestIndex = -1;
        for (int i = 0; i < Math.min(ROWS_SEARCHED, lines.size()); i++) {
            if (lines.get(i).entries().size() > best.size()) {
                Set<Integer> figures = figuresUnder(lines.get(i), sampleAfter(i, lines));
                if (figures.size() > best.size()) {
                    best = figures;
                    bestIndex = i;
                }
            }
        }
        if (best.size() < FEWEST_FIGURES) {
            return Optional.empty();
        }
        Line header = lines.get(bestIndex);
        Set<Integer> figures = figuresUnder(header, lines.subList(bestIndex + 1, lines.size()));
        int names = nameColumn(header, sampleAfter(bestIndex, lines), figures);
        figures.remove(names);
        return figures.size() < FEWEST_FIGURES
                ? Optional.empty()
                : Optional.of(new OwnTable(grid, header, names, figures));
    }

    Body body(Findings findings) {
        return Body.under(header, grid, new Body.Shape(names, Set.of(), figures, true, false), findings);
    }

    private static List<Line> sampleAfter(int index, List<Line> lines) {
        return lines.subList(index + 1, Math.min(lines.size(), index + 1 + ROWS_SAMPLED));
    }

    private static Set<Integer> figuresUnder(Line header, List<Line> below) {
        return header.entries().stream()
                .filter(cell -> cell.isText() && Double.isNaN(NumberColumn.plainValue(cell)))
                .map(Entry::column)
                .filter(column -> NumberColumn.areFigures(filled(below, column)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** One headed like a name, or else the column of text that tells the most rows apart, or else the first. */
    private static int nameColumn(Line header, List<Line> sample, Set<Integer> figures) {
        List<Integer> columns = sample.stream()
                .flatMap(line -> line.entries().stream())
                .map(Entry::column)
                .distinct()
                .sorted()
                .toList();
        return columns.stream()
                .filter(column -> Text.word(header.at(column).shown()).equals(Text.word(Column.PLANT.header())))
                .findFirst()
                .or(() -> columns.stream()
                        .filter(column -> Synonyms.isOtherHeaderFor(
                                Column.PLANT, header.at(column).shown()))
                        .findFirst())
                .or(() -> columns.stream()
                        .filter(column -> !figures.contains(column)
                                && 2 * filled(sample, column).size() > sample.size())
                        .filter(column -> filled(sample, column).stream().anyMatch(Entry::isText))
                        .filter(column -> 4 * distinct(sample, column) > sample.size())
                        .min(Comparator.comparingLong(column -> -distinct(sample, column))))
                .orElse(columns.get(0));
    }

    private static long distinct(List<Line> lines, int column) {
        return filled(lines, column).stream().map(Entry::shown).distinct().count();
    }

    private static List<Entry> filled(List<Line> lines, int column) {
        return lines.stream()
                .map(line -> line.at(column))
                .filter(cell -> !cell.isBlank())
                .toList();
    }
}
