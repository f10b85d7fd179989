package org.plantscope.workbook.internal.finding;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plantscope.study.Choice;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Grid;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.NumberColumn;
import org.plantscope.workbook.table.Text;

/**
 * Tells the sheets Worth and Commitments, and the columns Fixed, Likelihood and Other changes, from a planner's own.
 * Older workbooks were free to use these names, so they are known by what they hold.
 */
public final class LaterNames {
    static final List<Column> ON_SCENARIOS = List.of(Column.LIKELIHOOD, Column.OTHER_CHANGES);

    private LaterNames() {}

    /** Whether a sheet has the columns without which it could state no limit. */
    static boolean holdsLimits(Grid grid) {
        InputTable table = glance(InputSheet.WORTH, grid);
        return table.header(Column.IN_UNITS_OF).isPresent()
                && (table.header(Column.AT_LEAST).isPresent()
                        || table.header(Column.AT_MOST).isPresent());
    }

    /** Where a sheet that holds no limits starts a table which may have been meant to. */
    static Optional<Entry> attemptAtLimits(Grid grid) {
        InputTable table = glance(InputSheet.WORTH, grid);
        long columns = table.columns().stream()
                .filter(column -> table.header(column).isPresent())
                .count();
        return columns > 1 ? Optional.of(table.start()) : Optional.empty();
    }

    /** Many a list of tasks has Plant, Action, and By or Earliest, so without Not before, some row must read as a commitment. */
    static boolean holdsCommitments(Grid grid, Grid upgrades) {
        InputTable table = glance(InputSheet.COMMITMENTS, grid);
        if (table.header(Column.NOT_BEFORE)
                .filter(header -> !Text.word(HeaderRow.name(header)).equals("earliest"))
                .isPresent()) {
            return table.header(Column.ACTION).isPresent()
                    || (table.header(Column.COMMITMENT_PLANT).isPresent()
                            && table.header(Column.BY).isPresent());
        }
        return table.rows().stream()
                .filter(row -> isTime(row.at(Column.BY)) || isTime(row.at(Column.NOT_BEFORE)))
                .anyMatch(row -> isAction(row.at(Column.ACTION).shown(), upgrades));
    }

    /** Whether a cell says when, as a commitment would. */
    public static boolean isTime(Entry cell) {
        return NumberColumn.looksLikeNumber(cell)
                || Synonyms.choice(cell.shown(), List.of(InputFormat.NOW, InputFormat.NEVER))
                        .isPresent();
    }

    /** Whether most rows give one of the study's actions at its plants, and lack only a date where we look for it. */
    static boolean holdsUndatedCommitments(Grid grid, Grid plants, Grid upgrades) {
        Names fleet = new Names(glance(InputSheet.PLANTS, plants).rows().stream()
                .map(row -> row.at(Column.PLANT).shown())
                .toList());
        List<InputRow> rows = glance(InputSheet.COMMITMENTS, grid).rows();
        long ours = rows.stream()
                .filter(row -> row.at(Column.BY).isBlank()
                        && Stream.of(row.at(Column.COMMITMENT_PLANT).shown().split(";", -1))
                                .anyMatch(name -> fleet.find(name.strip()).isPresent())
                        && isAction(row.at(Column.ACTION).shown(), upgrades))
                .count();
        return 2 * ours > rows.size();
    }

    /** Where a sheet starts a list of actions at plants, if it has one. */
    static Optional<Entry> listOfActions(Grid grid) {
        InputTable table = glance(InputSheet.COMMITMENTS, grid);
        return table.header(Column.ACTION)
                .filter(header -> !table.rows().isEmpty())
                .map(header -> table.start());
    }

    private static boolean isAction(String typed, Grid upgrades) {
        List<Choice> actions = List.of(InputFormat.CLOSE, InputFormat.BUILD);
        return Synonyms.choice(typed, actions).isPresent()
                || Stream.concat(
                                actions.stream().map(Choice::label),
                                glance(InputSheet.UPGRADES, upgrades).rows().stream()
                                        .map(row -> row.at(Column.UPGRADE).shown()))
                        .anyMatch(action -> Names.isNearMiss(typed, action));
    }

    /** Whether Scenarios has this later column, holding what ours would. */
    static boolean isOnScenarios(Column column, Grid scenarios, Names ownNames) {
        InputTable table = new InputTable(
                InputSheet.SCENARIOS, InputSheet.SCENARIOS.columnsWithFlows(), scenarios, ownNames, new Findings());
        return table.header(column)
                .filter(header -> Text.word(HeaderRow.name(header)).equals(Text.word(column.header()))
                        || Synonyms.isOtherHeaderFor(column, HeaderRow.name(header)))
                .filter(header -> suits(column, table.cellsUnder(header)))
                .isPresent();
    }

    /** False for a Likelihood given only in words, and for Other changes that say more than yes or no. */
    static boolean suits(Column column, List<Entry> cells) {
        List<Entry> filled =
                cells.stream().filter(cell -> !InputRow.isDefault(cell)).toList();
        return switch (column) {
            case LIKELIHOOD -> filled.stream().anyMatch(NumberColumn::looksLikeNumber);
            case OTHER_CHANGES -> filled.stream().allMatch(LaterNames::isYesOrNo);
            default -> true;
        };
    }

    /** A sentence on how to use the later column of Scenarios that an unread header is like; else nothing. */
    public static String howToUse(Entry header) {
        return ON_SCENARIOS.stream()
                .filter(column -> Names.isNearMiss(HeaderRow.name(header), column.header()))
                .findFirst()
                .map(column -> " Our column " + Text.quote(column.header()) + " takes only "
                        + (column == Column.LIKELIHOOD ? "numbers, such as 30%." : "yes or no."))
                .orElse("");
    }

    /** Whether Measures has a column Fixed in which each cell is yes or no, or a slip for yes. */
    static boolean marksFixed(Grid measures) {
        InputTable table = glance(InputSheet.MEASURES, measures);
        return table.header(Column.FIXED)
                .filter(LaterNames::isFixed)
                .filter(header -> otherThanYesOrNo(table, header).findAny().isEmpty())
                .isPresent();
    }

    /** What to say of an unread header of Measures, if it is Fixed. */
    static Optional<String> whyNotFixed(InputTable table, Entry header) {
        return otherThanYesOrNo(table, header)
                .filter(cell -> table.sheet() == InputSheet.MEASURES && isFixed(header))
                .findFirst()
                .map(cell -> header.holds() + ", but " + cell.place() + " " + cell.holds()
                        + ", so the column was taken for your own, and no measure is Fixed. To mark the measures that"
                        + " are outside a plant's control, enter only yes or no. If it only holds remarks, start its"
                        + " header with 'Note'.");
    }

    private static boolean isFixed(Entry header) {
        return Text.word(HeaderRow.name(header)).equals(Text.word(Column.FIXED.header()));
    }

    private static Stream<Entry> otherThanYesOrNo(InputTable table, Entry header) {
        return table.cellsUnder(header).stream()
                .filter(cell -> !InputRow.isDefault(cell)
                        && !isYesOrNo(cell)
                        && !Names.isNearMiss(cell.shown(), InputFormat.YES.label()));
    }

    private static boolean isYesOrNo(Entry cell) {
        return Synonyms.choice(cell.shown(), List.of(InputFormat.YES, InputFormat.NO))
                .isPresent();
    }

    private static InputTable glance(InputSheet sheet, Grid grid) {
        return new InputTable(sheet, sheet.columns(), grid, new Names(List.of()), new Findings());
    }
}
