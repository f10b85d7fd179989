package org.plantscope.workbook.internal.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.study.Words;
import org.plantscope.workbook.file.Refusal;
import org.plantscope.workbook.internal.input.Synonyms;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Text;

/** A table with a row for each plant, item and amount, which is turned into one with a column for each item. */
record LongForm(Table table, Field items, Field amounts) {
    private static final double MOST = 0.6;
    private static final int ONE_IN_TEN = 10;
    private static final int LONGEST_LIST = 200;

    static Optional<LongForm> find(Table table, Choices choices) throws BadChoice {
        List<Field> measures = table.those(Field::isMeasure);
        Optional<Field> likely = measures.stream()
                .max(Comparator.comparing((Field field) -> field.name().isEmpty() || Clue.AMOUNT.isIn(field.name()))
                        .thenComparing(field -> field.values().size()));
        List<Field> labels = table.those(field -> !field.isMeasure());
        Optional<Field> items = choices.field(
                Question.ITEMS,
                labels,
                () -> likely.flatMap(amounts -> likeliestItems(table, labels, amounts)
                        .filter(field -> new LongForm(table, field, amounts).isLikely())));
        if (items.isEmpty()) {
            return Optional.empty();
        }
        Field amounts = choices.field(Question.AMOUNTS, table.those(field -> !field.equals(items.get())), () -> likely)
                .orElseThrow(() -> new BadChoice(
                        choices.given(Question.AMOUNTS).isPresent() ? Question.AMOUNTS : Question.ITEMS,
                        "Items need a column of amounts. If the table has none, set Items to 'none'."));
        choices.say("Each figure has a row of its own, and "
                + Text.quote(items.get().title()) + " says what it is a figure of.");
        return Optional.of(new LongForm(table, items.get(), amounts));
    }

    static Optional<Field> likeliestItems(Table table, List<Field> among, Field amounts) {
        Optional<Field> units = unitsAmong(among);
        Map<Field, Double> scores = new LinkedHashMap<>();
        for (Field field : among) {
            if (field.isText() && field.values().size() > 1 && !units.equals(Optional.of(field))) {
                Collection<List<Integer>> groups = table.groups(List.of(field));
                double spread =
                        Sizes.spread(groups.stream().map(rows -> rows.stream().map(amounts.cells()::get)));
                scores.put(
                        field,
                        (Clue.ITEM.isIn(field.name()) ? 3 : 0)
                                - (PlantNames.isHeadedAsNames(field) ? 3 : 0)
                                - (Clue.CODE.isIn(field.name()) || Synonyms.isRemark(field.name()) ? 2 : 0)
                                - 3.0
                                        * field.keys().stream()
                                                .filter(String::isEmpty)
                                                .count()
                                        / table.size()
                                + field.share(Clue::namesAMeasure)
                                + units.map(unit -> 2 * Table.steadiness(unit, groups))
                                        .orElse(0.0)
                                + Math.min(2, 2 * spread)
                                + Math.min(1, groups.size() / (double) table.size()) / ONE_IN_TEN);
            }
        }
        return scores.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    static Optional<Field> unitsAmong(List<Field> fields) {
        return fields.stream()
                .filter(Field::isText)
                .filter(field -> field.share(CellText::isUnit) > MOST
                        || (Clue.UNIT.isIn(field.name()) && field.share(CellText::isUnit) > 0))
                .findFirst();
    }

    /** The columns that may name the plants or the periods. */
    List<Field> others() {
        Optional<Field> units = unitsAmong(table.fields());
        return table.those(
                field -> !field.equals(items) && !field.equals(amounts) && !units.equals(Optional.of(field)));
    }

    /** A table with a row for each furnace repeats its plants too, but has several figures that change from row to row. */
    private boolean isLikely() {
        if (others().isEmpty()) {
            return false;
        }
        Field names = PlantNames.likeliest(others());
        int plants = table.groups(List.of(names)).size();
        boolean namesThePlants = PlantNames.isHeadedAsNames(names)
                || (!names.isMeasure() && names.content() != Field.Content.YEARS && !PlantNames.isHeadedAsNames(items));
        if (!namesThePlants || 2 * table.groups(List.of(names, items)).size() < 3 * plants) {
            return false;
        }
        // Counties within states are no items: those come again for plant after plant.
        if (!Clue.ITEM.isIn(items.name())
                && table.groups(List.of(names, items)).size()
                        < 2 * items.values().size()) {
            return false;
        }
        Collection<List<Integer>> records = table.groups(Stream.concat(
                        Stream.of(names),
                        PeriodColumn.likeliest(
                                table,
                                names,
                                others().stream()
                                        .filter(field -> !field.equals(names) && !field.isMeasure())
                                        .toList())
                                .stream())
                .toList());
        return (Clue.ITEM.isIn(items.name()) && Clue.AMOUNT.isIn(amounts.name()))
                || others().stream()
                        .filter(Field::isMeasure)
                        .allMatch(field -> Table.steadiness(field, records) > MOST);
    }

    /** A row for each name and period, which come first. */
    Table widened(Field chosen, Optional<Field> periods, Choices choices, Findings findings) throws BadChoice, Refusal {
        Collection<List<Integer>> byName = table.groups(List.of(chosen));
        List<Field> rest = others().stream()
                .filter(field -> !field.equals(chosen) && !periods.equals(Optional.of(field)))
                .toList();
        Map<Boolean, List<Field>> ofThePlant = rest.stream()
                .filter(field -> !field.isMeasure())
                .collect(Collectors.partitioningBy(field -> Table.steadiness(field, byName) >= 0.5));
        Field names = PlantNames.toldApart(
                table,
                chosen,
                Stream.concat(periods.stream(), Stream.of(items)).toList(),
                ofThePlant.getOrDefault(true, List.of()),
                choices);
        List<Field> keys = Stream.concat(Stream.of(names), periods.stream()).toList();
        Collection<List<Integer>> records = table.groups(keys);
        List<Field> itemKeys = itemKeys(keys, ofThePlant.getOrDefault(false, List.of()));
        Collection<List<Integer>> columns = table.groups(itemKeys);
        Table.checkSize(records.size(), columns.size());

        List<Field> fields = new ArrayList<>();
        List<Field> left = new ArrayList<>();
        for (Field field : Stream.concat(keys.stream(), rest.stream()).toList()) {
            if (Table.steadiness(field, records) == 1) {
                fields.add(field.rows(records.stream()
                        .map(rows -> rows.stream()
                                .filter(row -> !field.keys().get(row).isEmpty())
                                .findFirst()
                                .orElse(rows.get(0)))
                        .toList()));
            } else if (!itemKeys.contains(field)) {
                left.add(field);
            }
        }
        if (!left.isEmpty()) {
            choices.say("Not copied, since they change from figure to figure: " + Choices.titles(left) + ".");
        }
        int[] recordOf = new int[table.size()];
        int next = 0;
        for (List<Integer> rows : records) {
            for (int row : rows) {
                recordOf[row] = next;
            }
            next++;
        }
        Optional<Field> units = unitsAmong(table.fields());
        List<Entry> seconds = new ArrayList<>();
        for (List<Integer> rows : columns) {
            List<String> tiers = itemKeys.stream()
                    .filter(field -> !units.equals(Optional.of(field)))
                    .map(field -> field.cells().get(rows.get(0)).shown())
                    .toList();
            Field empty = new Field(
                    items.cells().get(rows.get(0)),
                    tiers,
                    "",
                    Collections.nCopies(records.size(), Stacking.blank(amounts)));
            fields.add(filled(empty, rows, recordOf, units, seconds));
        }
        if (!seconds.isEmpty()) {
            findings.warning(
                    seconds.get(0),
                    "is a second figure for the same plant, period and item"
                            + (seconds.size() > 1 ? ", one of " + Words.exact(seconds.size()) : "")
                            + ". Both stand in one cell of Plants, with ';' between them. Enter the one that counts there, or their sum.");
        }
        return Table.of(fields);
    }

    /** Items may be split further, as Power is into made and sold, or be given in two units. */
    private List<Field> itemKeys(List<Field> keys, List<Field> candidates) {
        List<Field> itemKeys = new ArrayList<>(List.of(items));
        List<Field> all = new ArrayList<>(keys);
        all.add(items);
        int figures = table.groups(all).size();
        for (Field field : Stream.concat(candidates.stream(), unitsAmong(table.fields()).stream())
                .toList()) {
            int more = table.groups(
                            Stream.concat(all.stream(), Stream.of(field)).toList())
                    .size();
            if (ONE_IN_TEN * (more - figures) >= table.size()
                    && 2 * field.values().size() <= table.size()) {
                itemKeys.add(field);
                all.add(field);
                figures = more;
            }
        }
        // Left to right, as the table has them.
        return table.those(itemKeys::contains);
    }

    private Field filled(Field empty, List<Integer> rows, int[] recordOf, Optional<Field> units, List<Entry> seconds) {
        List<Entry> cells = new ArrayList<>(empty.cells());
        List<String> cellUnits = new ArrayList<>(Collections.nCopies(cells.size(), ""));
        for (int row : rows) {
            Entry amount = amounts.cells().get(row);
            Entry earlier = cells.get(recordOf[row]);
            if (earlier.isBlank()) {
                cells.set(recordOf[row], amount);
                String unit = units.map(field ->
                                CellText.unbracketed(field.cells().get(row).shown()))
                        .orElse("");
                cellUnits.set(
                        recordOf[row], unit.matches("[-–]?") ? (empty.unit().isEmpty() ? amounts.unit() : "") : unit);
            } else if (!amount.isBlank()) {
                seconds.add(amount);
                String both = earlier.shown().length() > LONGEST_LIST
                        ? earlier.shown()
                        : earlier.shown() + "; " + amount.shown();
                cells.set(recordOf[row], earlier.withText(Entry.Kind.TEXT, both));
            }
        }
        return Stacking.inOneUnit(empty.with(cells), cellUnits);
    }
}
