package org.plantscope.workbook.internal.finding;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.input.InputCells;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Grid;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.NumberColumn;

/** The tables of a workbook. Its Settings decide whether the columns of flows are looked for in them. */
public final class InputTables {
    /** The remedy for anything that was filled in for flows in a study without them. */
    public static final String NEEDS_FLOWS = "It counts only in plans that treat all the waste. For those, name a"
            + " measure as Waste treated and one as Waste capacity on the Settings sheet.";

    private static final Names NO_NAMES = new Names(List.of());

    private final Map<InputSheet, Grid> grids;
    private final Findings findings;
    private final boolean withFlows;
    private final Map<InputSheet, InputTable> read = new EnumMap<>(InputSheet.class);

    public InputTables(Map<InputSheet, Grid> grids, Findings findings) {
        this.grids = grids;
        this.findings = findings;
        withFlows = asksForFlows(grids);
    }

    public boolean haveFlows() {
        return withFlows;
    }

    public boolean has(InputSheet sheet) {
        return grids.containsKey(sheet);
    }

    public InputTable of(InputSheet sheet) {
        return of(sheet, NO_NAMES);
    }

    /** The own names are the headers that the planner chooses, such as the measures on Plants. */
    public InputTable of(InputSheet sheet, Names ownNames) {
        InputTable table = table(sheet, ownNames, findings);
        read.put(sheet, table);
        return table;
    }

    /** The table as it was last asked for, without reading it again. */
    public InputTable asRead(InputSheet sheet) {
        return Optional.ofNullable(read.get(sheet)).orElseThrow();
    }

    /** What the tables that were asked for hold. */
    public InputCells cells() {
        return FilledCells.of(read.values());
    }

    /** The table without a word on what is wrong with it. */
    public InputTable glanceAt(InputSheet sheet) {
        return table(sheet, NO_NAMES, new Findings());
    }

    private InputTable table(InputSheet sheet, Names ownNames, Findings heard) {
        List<Column> columns = (withFlows ? sheet.columnsWithFlows() : sheet.columns())
                .stream()
                        .filter(column -> column != Column.FIXED || readsFixed())
                        .filter(column -> !LaterNames.ON_SCENARIOS.contains(column) || readsLater(column, ownNames))
                        .toList();
        return new InputTable(sheet, columns, gridOf(sheet, grids), ownNames, heard);
    }

    /** A workbook that has our Worth sheet is new enough for Fixed to be ours too, whatever it holds. */
    private boolean readsFixed() {
        return has(InputSheet.WORTH) || LaterNames.marksFixed(gridOf(InputSheet.MEASURES, grids));
    }

    /** A goal, threshold or price of the same name keeps the column. Else our Commitments sheet shows that it is ours. */
    private boolean readsLater(Column column, Names ownNames) {
        return ownNames.find(column.header()).isEmpty()
                && (has(InputSheet.COMMITMENTS)
                        || LaterNames.isOnScenarios(column, gridOf(InputSheet.SCENARIOS, grids), ownNames));
    }

    private static Grid gridOf(InputSheet sheet, Map<InputSheet, Grid> grids) {
        return grids.getOrDefault(sheet, new Grid(sheet.title(), List.of()));
    }

    /**
     * Both settings, or one that names a measure, which is enough to be asked for the other. Anything less may be the
     * planner's own memo.
     */
    private static boolean asksForFlows(Map<InputSheet, Grid> grids) {
        List<Setting> switches = List.of(Setting.WASTE_TREATED, Setting.WASTE_CAPACITY);
        Map<Setting, Entry> values = new EnumMap<>(Setting.class);
        for (InputRow row : rowsOf(InputSheet.SETTINGS, grids)) {
            Entry value = row.at(Column.SETTING_VALUE);
            Synonyms.choice(HeaderRow.name(row.at(Column.SETTING)), switches)
                    .filter(setting ->
                            !InputRow.isDefault(value, "none") && !value.shown().endsWith(InputFormat.UNCONFIRMED))
                    .ifPresent(setting -> values.putIfAbsent(setting, value));
        }
        if (values.size() == switches.size() && !values.values().stream().allMatch(NumberColumn::looksLikeNumber)) {
            return true;
        }
        Names measures = new Names(rowsOf(InputSheet.MEASURES, grids).stream()
                .map(row -> row.at(Column.MEASURE).shown())
                .toList());
        return values.values().stream()
                .anyMatch(value -> measures.find(value.shown()).isPresent());
    }

    private static List<InputRow> rowsOf(InputSheet sheet, Map<InputSheet, Grid> grids) {
        return new InputTable(sheet, sheet.columns(), gridOf(sheet, grids), NO_NAMES, new Findings()).rows();
    }
}
