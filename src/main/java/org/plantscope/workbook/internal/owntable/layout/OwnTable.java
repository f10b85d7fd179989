package org.plantscope.workbook.internal.owntable.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.plantscope.study.Words;
import org.plantscope.workbook.file.Refusal;
import org.plantscope.workbook.table.Line.Trait;

/**
 * Columns of equal length, as the steps hand them on.
 *
 * @param traits one set for each row
 */
record OwnTable(List<OwnColumn> fields, List<Set<Trait>> traits) {
    /** With its blanks, which a sparse table has many more of than filled cells. */
    private static final long MOST_CELLS = 5_000_000;

    /** For rows that a step has put together. */
    static OwnTable of(List<OwnColumn> fields) {
        return new OwnTable(fields, Collections.nCopies(fields.get(0).cells().size(), Set.of()));
    }

    static void checkSize(long rows, long columns) throws Refusal {
        if (rows * columns > MOST_CELLS) {
            throw Refusal.tooLarge("with a row for each plant and a column for each measure, its table would have more"
                    + " than the limit of " + Words.count(MOST_CELLS, "cell"));
        }
    }

    int size() {
        return traits.size();
    }

    List<OwnColumn> those(Predicate<OwnColumn> test) {
        return fields.stream().filter(test).toList();
    }

    OwnTable with(List<OwnColumn> newFields) {
        return new OwnTable(newFields, traits);
    }

    OwnTable rows(List<Integer> indexes) {
        return new OwnTable(
                fields.stream().map(field -> field.rows(indexes)).toList(),
                indexes.stream().map(traits::get).toList());
    }

    /** The rows that agree in all these columns, in the order of their first. */
    Collection<List<Integer>> groups(List<OwnColumn> by) {
        Map<List<String>, List<Integer>> groups = new LinkedHashMap<>();
        for (int row = 0; row < size(); row++) {
            groups.computeIfAbsent(key(by, row), key -> new ArrayList<>()).add(row);
        }
        return groups.values();
    }

    static List<String> key(List<OwnColumn> by, int row) {
        return by.stream().map(field -> field.keys().get(row)).toList();
    }

    /** The share of these groups in which a column says one thing only, blanks aside. */
    static double steadiness(OwnColumn field, Collection<List<Integer>> groups) {
        return groups.stream()
                .mapToInt(rows -> rows.stream()
                                        .map(field.keys()::get)
                                        .filter(key -> !key.isEmpty())
                                        .distinct()
                                        .count()
                                > 1
                        ? 0
                        : 1)
                .average()
                .orElse(1);
    }
}
