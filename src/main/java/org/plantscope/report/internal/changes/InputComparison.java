package org.plantscope.report.internal.changes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.report.internal.changes.InputChange.Kind;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.input.InputCells;
import org.plantscope.workbook.internal.input.InputCells.Field;

/** The differences between two runs' inputs. A new name counts once, however many sheets repeat it. */
final class InputComparison {
    /** Each sheet comes after those whose names it uses. */
    private static final List<InputSheet> ORDER = Stream.concat(
                    Stream.of(InputSheet.MEASURES, InputSheet.PRICES), Arrays.stream(InputSheet.values()))
            .distinct()
            .toList();

    private static final Set<String> LISTS = Set.of(Column.KEEP_OPEN.header(), Column.CLOSE.header());

    /** Their rows start with a name that belongs to another sheet. */
    private static final Set<InputSheet> BORROWED_NAMES =
            Set.of(InputSheet.ROUTES, InputSheet.WORTH, InputSheet.COMMITMENTS);

    /** Their rows have no names of their own to change. */
    private static final Set<InputSheet> NEVER_RENAMED =
            Set.of(InputSheet.YEARS, InputSheet.WORTH, InputSheet.COMMITMENTS);

    /** Two programs that work out the same formula can differ by this share. */
    private static final double NOISE = 1e-13;

    private final Map<InputSheet, Map<String, String>> renamedOn = new EnumMap<>(InputSheet.class);
    private final Map<String, String> renamed = new HashMap<>();
    private final List<InputChange> changes = new ArrayList<>();

    private final boolean flowsWereSwitched;

    InputComparison(InputCells before, InputCells now) {
        flowsWereSwitched = hasFlows(before) != hasFlows(now);
        ORDER.forEach(sheet -> compare(sheet, before.rows(sheet), now.rows(sheet)));
        changes.sort(Comparator.comparing(InputChange::sheet));
    }

    List<InputChange> changes() {
        return changes;
    }

    /** What a row of the earlier run is called now. */
    String nameNow(InputSheet sheet, String earlier) {
        return renamedOn.getOrDefault(sheet, Map.of()).getOrDefault(earlier, earlier);
    }

    private void compare(
            InputSheet sheet, Map<String, Map<Field, String>> earlier, Map<String, Map<Field, String>> now) {
        Set<Field> fieldsNow =
                now.values().stream().flatMap(row -> row.keySet().stream()).collect(Collectors.toSet());
        Map<String, Map<Field, String>> before = new LinkedHashMap<>();
        earlier.forEach((name, cells) -> before.put(
                BORROWED_NAMES.contains(sheet) && !now.containsKey(name) ? renamed.getOrDefault(name, name) : name,
                underNewNames(cells, fieldsNow)));
        Map<String, String> newNames = NEVER_RENAMED.contains(sheet) ? Map.of() : renames(before, now);
        renamedOn.put(sheet, newNames);
        renamed.putAll(newNames);
        before.forEach((name, cells) -> {
            Map<Field, String> cellsNow = now.get(name);
            if (cellsNow != null) {
                compareCells(sheet, name, cells, cellsNow);
            } else if (newNames.containsKey(name)) {
                changes.add(InputChange.ofRow(sheet, Kind.RENAMED, nameNow(sheet, name), name));
            } else {
                changes.add(InputChange.ofRow(sheet, Kind.REMOVED, name, ""));
            }
        });
        Set<String> known =
                before.keySet().stream().map(name -> nameNow(sheet, name)).collect(Collectors.toSet());
        now.keySet().stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> changes.add(InputChange.ofRow(sheet, Kind.ADDED, name, "")));
        if (sheet == InputSheet.SCENARIOS) {
            List<String> orderBefore = before.keySet().stream()
                    .map(name -> nameNow(sheet, name))
                    .filter(now::containsKey)
                    .toList();
            if (!orderBefore.equals(
                    now.keySet().stream().filter(known::contains).toList())) {
                changes.add(InputChange.ofRow(sheet, Kind.REORDERED, "", ""));
            }
        }
    }

    /** A row that is gone was renamed if it, and one new row, are the only ones to hold just what it held. */
    private Map<String, String> renames(Map<String, Map<Field, String>> before, Map<String, Map<Field, String>> now) {
        Map<Map<Field, String>, List<String>> added = onlyIn(now, before);
        Map<String, String> names = new HashMap<>();
        onlyIn(before, now).forEach((cells, gone) -> {
            List<String> alike = added.getOrDefault(cells, List.of());
            if (gone.size() == 1 && alike.size() == 1) {
                names.put(gone.get(0), alike.get(0));
            }
        });
        return names;
    }

    private Map<Map<Field, String>, List<String>> onlyIn(
            Map<String, Map<Field, String>> rows, Map<String, Map<Field, String>> others) {
        Map<Map<Field, String>, List<String>> byCells = new HashMap<>();
        rows.forEach((name, cells) -> {
            if (!others.containsKey(name)) {
                byCells.computeIfAbsent(cells, any -> new ArrayList<>()).add(name);
            }
        });
        return byCells;
    }

    private Map<Field, String> underNewNames(Map<Field, String> cells, Set<Field> fieldsNow) {
        if (renamed.isEmpty()) {
            return cells;
        }
        Map<Field, String> moved = new LinkedHashMap<>();
        cells.forEach((field, value) -> {
            Field other = new Field(
                    renamed.getOrDefault(field.column(), field.column()),
                    renamed.getOrDefault(field.qualifier(), field.qualifier()));
            moved.put(fieldsNow.contains(field) || !fieldsNow.contains(other) ? field : other, value);
        });
        return moved;
    }

    private void compareCells(InputSheet sheet, String row, Map<Field, String> before, Map<Field, String> now) {
        if (before.equals(now)) {
            return;
        }
        Stream.concat(now.keySet().stream(), before.keySet().stream())
                .distinct()
                .filter(field ->
                        (before.containsKey(field) && now.containsKey(field)) || wasReadBothTimes(sheet, field))
                .forEach(field -> {
                    String from = before.getOrDefault(field, "");
                    String to = now.getOrDefault(field, "");
                    if (!from.equals(to) && !isSameNumber(from, to) && !namesTheSame(field, from, to)) {
                        changes.add(new InputChange(sheet, Kind.CHANGED, row, field, from, to));
                    }
                });
    }

    /** Coordinates and the like are read only with flows, so they may have stood there all along. */
    private boolean wasReadBothTimes(InputSheet sheet, Field field) {
        return !flowsWereSwitched
                || sheet.columnsWithFlows().stream()
                        .noneMatch(column ->
                                column.isAddedByFlows() && column.header().equals(field.column()));
    }

    private static boolean hasFlows(InputCells cells) {
        return cells.setting(Setting.WASTE_TREATED)
                .filter(measure -> !measure.endsWith(InputFormat.UNCONFIRMED) && !measure.equalsIgnoreCase("none"))
                .isPresent();
    }

    /** A number is never taken for a name, unless its column lists plants. */
    private boolean namesTheSame(Field field, String from, String to) {
        return (LISTS.contains(field.column()) || Double.isNaN(number(from)))
                && items(from).stream()
                        .map(name -> renamed.getOrDefault(name, name))
                        .toList()
                        .equals(items(to));
    }

    static List<String> items(String list) {
        return Arrays.stream(list.split(";", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private static boolean isSameNumber(String from, String to) {
        double earlier = number(from);
        return Math.abs(earlier - number(to)) <= NOISE * Math.abs(earlier);
    }

    /** Not a number for any other text. */
    static double number(String text) {
        boolean plain = !text.isEmpty() && text.chars().allMatch(letter -> "0123456789.-+E".indexOf(letter) >= 0);
        try {
            return plain ? Double.parseDouble(text) : Double.NaN;
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }
}
