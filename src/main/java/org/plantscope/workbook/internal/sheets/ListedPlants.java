package org.plantscope.workbook.internal.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plantscope.study.History;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.Text;

/** The plants that were read, as the other sheets refer to them. */
public final class ListedPlants {
    private static final int MOST_PARTS_IN_A_NAME = 6;

    private final List<Plant> plants;
    private final Optional<History> history;
    private final InputTable table;
    private final Map<String, InputRow> rows;
    private final Map<Measure, MeasureColumn> columns;
    private final Findings findings;
    private final Set<String> inStudy = new HashSet<>();
    private final Names names;

    /** The table has every row, in or out of the study. The rows are those of the plants, by name. */
    ListedPlants(
            List<Plant> plants,
            Optional<History> history,
            InputTable table,
            Map<String, InputRow> rows,
            Map<Measure, MeasureColumn> columns,
            Findings findings) {
        this.plants = plants;
        this.history = history;
        this.table = table;
        this.rows = rows;
        this.columns = columns;
        this.findings = findings;
        Map<String, String> spellings = new HashMap<>();
        table.rows().stream()
                .map(row -> row.at(Column.PLANT).shown())
                .forEach(name -> spellings.put(Text.key(name), name));
        for (Plant plant : plants) {
            spellings.put(Text.key(plant.name()), plant.name());
            inStudy.add(plant.name());
        }
        spellings.remove("");
        names = new Names(spellings.values().stream().sorted().toList());
    }

    public List<Plant> plants() {
        return plants;
    }

    public Optional<History> history() {
        return history;
    }

    public InputTable table() {
        return table;
    }

    public InputRow rowOf(Plant plant) {
        return Optional.ofNullable(rows.get(plant.name())).orElseThrow();
    }

    /** NaN where an error was reported. */
    public static double figure(Plant plant, Measure measure) {
        return plant.values().getOrDefault(measure.name(), Double.NaN);
    }

    /** The cell of a figure; one of no column where the sheet lacks the measure. */
    public Entry cellOf(Plant plant, Measure measure) {
        return rowOf(plant)
                .line()
                .at(table.header(measure.name()).map(Entry::column).orElse(-1));
    }

    Optional<MeasureColumn> column(Measure measure) {
        return Optional.ofNullable(columns.get(measure));
    }

    public boolean isInStudy(String name) {
        return inStudy.contains(name);
    }

    /** Why a plant of the sheet is not in the study, as words that follow "which". */
    public String whyAbsent() {
        return "is left out"
                + history.map(all -> " or has no row for " + all.decidedOn()).orElse("");
    }

    public boolean has(String typed) {
        return names.find(typed).isPresent();
    }

    /** The plant that a cell names, which need not be in the study. */
    Optional<String> namedIn(Entry cell) {
        if (cell.shown().isEmpty()) {
            findings.reject(cell, "Enter the name of a plant.");
            return Optional.empty();
        }
        return find(cell.shown(), cell);
    }

    /** The plants of a list joined by semicolons or line breaks. A name may itself contain semicolons. */
    public List<String> listedIn(Entry cell) {
        if (!cell.isText()) {
            return cell.isBlank() ? List.of() : namedIn(cell).stream().toList();
        }
        if (!has(cell.text()) && InputRow.isDefault(cell, "none")) {
            return List.of();
        }
        List<String> parts = List.of(cell.text().split("(?<=[;；\\n])", -1));
        int[] ends = nameEnds(parts, cell);
        List<String> listed = new ArrayList<>();
        for (int from = 0; from < parts.size(); from = ends[from]) {
            String typed = joined(parts, from, ends[from]);
            if (!typed.isEmpty()) {
                find(typed, cell).ifPresent(listed::add);
            }
        }
        return listed;
    }

    /** For each part, where a name that starts there ends. */
    private int[] nameEnds(List<String> parts, Entry cell) {
        // The number of ways to read the parts from each one on as names, counted up to two.
        int[] ways = new int[parts.size() + 1];
        int[] ends = new int[parts.size()];
        ways[parts.size()] = 1;
        for (int from = parts.size() - 1; from >= 0; from--) {
            ends[from] = from + 1;
            if (joined(parts, from, from + 1).isEmpty()) {
                ways[from] = ways[from + 1];
                continue;
            }
            for (int to = from + 1; to <= Math.min(parts.size(), from + MOST_PARTS_IN_A_NAME); to++) {
                if (!joined(parts, to - 1, to).isEmpty() && has(joined(parts, from, to))) {
                    ends[from] = ways[from] == 0 || ways[to] > 0 ? to : ends[from];
                    ways[from] = Math.min(2, ways[from] + ways[to]);
                }
            }
        }
        if (ways[0] > 1) {
            findings.reject(
                    cell, "It can be read in two ways, because a plant has ';' in its name. Rename that plant.");
        }
        return ends;
    }

    private String joined(List<String> parts, int from, int to) {
        String text = Text.tidy(String.join("", parts.subList(from, to)));
        boolean endsWithSeparator = (text.endsWith(";") || text.endsWith("；")) && !has(text);
        return endsWithSeparator ? text.substring(0, text.length() - 1).strip() : text;
    }

    private Optional<String> find(String typed, Entry cell) {
        Optional<String> name = names.find(typed);
        if (name.isEmpty() && !plants.isEmpty()) {
            boolean joinedByCommas = typed.contains(",") && has(typed.substring(0, typed.indexOf(',')));
            findings.error(
                    cell,
                    "names " + Text.quote(typed) + ", which is not on the Plants sheet."
                            + (joinedByCommas
                                    ? " Put ';' between the names of plants."
                                    : names.didYouMean(typed) + " Use the name as it stands there."));
        }
        return name;
    }
}
