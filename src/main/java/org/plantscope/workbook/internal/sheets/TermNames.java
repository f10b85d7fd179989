package org.plantscope.workbook.internal.sheets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.Text;

/** The names of goals, thresholds and prices. Each may head a column of Scenarios or Years, so no two are alike. */
public final class TermNames {
    private final boolean withPrices;
    private final Map<String, Entry> cells = new HashMap<>();

    public TermNames(boolean withPrices) {
        this.withPrices = withPrices;
    }

    /** The row's name; empty where it has none. */
    public String claim(InputRow row, Column column, String noun) {
        String all = withPrices ? "goal, threshold and price" : "goal and threshold";
        return (row.at(column).shown().isEmpty() ? row.name(column, noun) : row.uniqueName(column, all, cells))
                .orElse("");
    }

    public Names all() {
        return new Names(list());
    }

    List<String> list() {
        return cells.values().stream().map(Entry::shown).sorted().toList();
    }

    Optional<Entry> cellNaming(String name) {
        return Optional.ofNullable(cells.get(Text.key(name)));
    }

    String kinds() {
        return withPrices ? "a goal, a threshold, a price" : "a goal, a threshold";
    }
}
