package org.plantscope.workbook.internal.owntable.layout;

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
import org.plantscope.workbook.internal.finding.Synonyms;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Text;

/** A table with a row for each plant, item and amount, which is turned into one with a column for each item. */
record LongForm(OwnTable table, OwnColumn items, OwnColumn amounts) {
    private static final double MOST = 0.6;
    private static final int ONE_IN_TEN = 10;
    private static final int LONGEST_LIST = 200;

    static Optional<LongForm> find(OwnTable table, LayoutChoices choices) throws BadChoice {
        List<OwnColumn> measures = table.those(OwnColumn::isMeasure);
        Optional<OwnColumn> likely = measures.stream()
                .max(Comparator.comparing(
                                (OwnColumn field) -> field.name().isEmpty() || HeaderClue.AMOUNT.isIn(field.name()))
                        .thenComparing(field -> field.values().size()));
        List<OwnColumn> labels = table.those(field -> !field.isMeasure());
        Optional<OwnColumn> items = choices.field(
                LayoutQuestion.ITEMS,
                labels,
                () -> likely.flatMap(amounts -> likeliestItems(table, labels, amounts)
                        .filter(field -> new LongForm(table, field, amounts).isLikely())));
        if (items.isEmpty()) {
            return Optional.empty();
        }
        OwnColumn amounts = choices.field(
                        LayoutQuestion.AMOUNTS, table.those(field -> !field.equals(items.get())), () -> likely)
                .orElseThrow(() -> new BadChoice(
                        choices.given(LayoutQuestion.AMOUNTS).isPresent()
                                ? LayoutQuestion.AMOUNTS
                                : LayoutQuestion.ITEMS,
                        "Items need a column of amounts. If the table has none, set Items to 'none'."));
        choices.say("Each figure has a row of its own, and "
                + Text.quote(items.get().title()) + " says what it is a figure of.");
        return Optional.of(new LongForm(table, items.get(), amounts));
    }

    static Optional<OwnColumn> likeliestItems(OwnTable table, List<OwnColumn> among, OwnColumn amounts) {
        Optional<OwnColumn> units = unitsAmong(among);
        Map<OwnColumn, Double> scores = new LinkedHashMap<>();
        for (OwnColumn field : among) {
            if (field.isText() && field.values().size() > 1 && !units.equals(Optional.of(field))) {
                Collection<List<Integer>> groups = table.groups(List.of(field));
                double spread = Magnitudes.spread(
                        groups.stream().map(rows -> rows.stream().map(amounts.cells()::get)));
                scores.put(
                        field,
                        (HeaderClue.ITEM.isIn(field.name()) ? 3 : 0)
                                - (PlantNames.isHeadedAsNames(field) ? 3 : 0)
                                - (HeaderClue.CODE.isIn(field.name()) || Synonyms.isRemark(field.name()) ? 2 : 0)
                                - 3.0
                                        * field.keys().stream()
                                                .filter(String::isEmpty)
                                                .count()
                                        / table.size()
                                + field.share(HeaderClue::namesAMeasure)
                                + units.map(unit -> 2 * OwnTable.steadiness(unit, groups))
                                        .orElse(0.0)
                                + Math.min(2, 2 * spread)
                                + Math.min(1, groups.size() / (double) table.size()) / ONE_IN_TEN);
            }
        }
        return scores.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    static Optional<OwnColumn> unitsAmong(List<OwnColumn> fields) {
        return fields.stream()
                .filter(OwnColumn::isText)
                .filter(field -> field.share(CellText::isUnit) > MOST
                        || (HeaderClue.UNIT.isIn(field.name()) && field.share(CellText::isUnit) > 0))
                .findFirst();
    }

    /** The columns that may name the plants or the periods. */
    List<OwnColumn> others() {
        Optional<OwnColumn> units = unitsAmong(table.fields());
        return table.those(
                field -> !field.equals(items) && !field.equals(amounts) && !units.equals(Optional.of(field)));
    }

    /** A table with a row for each furnace repeats its plants too, but has several figures that change from row to row. */
    private boolean isLikely() {
        if (others().isEmpty()) {
            return false;
        }
        OwnColumn names = PlantNames.likeliest(others());
        int plants = table.groups(List.of(names)).size();
        boolean namesThePlants = PlantNames.isHeadedAsNames(names)
                || (!names.isMeasure()
                        && names.content() != OwnColumn.Content.YEARS
                        && !PlantNames.isHeadedAsNames(items));
        if (!namesThePlants || 2 * table.groups(List.of(names, items)).size() < 3 * plants) {
            return false;
        }
        // Counties within states are no items: those come again for plant after plant.
        if (!HeaderClue.ITEM.isIn(items.name())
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
        return (HeaderClue.ITEM.isIn(items.name()) && HeaderClue.AMOUNT.isIn(amounts.name()))
                || others().stream()
                        .filter(OwnColumn::isMeasure)
                        .allMatch(field -> OwnTable.steadiness(field, records) > MOST);
    }

    /** A row for each name and period, which come first. */
    OwnTable widened(OwnColumn chosen, Optional<OwnColumn> periods, LayoutChoices choices, Findings findings)
            throws BadChoice, Refusal {
        Collection<List<Integer>> byName = table.groups(List.of(chosen));
        List<OwnColumn> rest = others().stream()
                .filter(field -> !field.equals(chosen) && !periods.equals(Optional.of(field)))
                .toList();
        Map<Boolean, List<OwnColumn>> ofThePlant = rest.stream()
                .filter(field -> !field.isMeasure())
                .collect(Collectors.partitioningBy(field -> OwnTable.steadiness(field, byName) >= 0.5));
        OwnColumn names = PlantNames.toldApart(
                table,
                chosen,
                Stream.concat(periods.stream(), Stream.of(items)).toList(),
                ofThePlant.getOrDefault(true, List.of()),
                choices);
        List<OwnColumn> keys = Stream.concat(Stream.of(names), periods.stream()).toList();
        Collection<List<Integer>> records = table.groups(keys);
        List<OwnColumn> itemKeys = itemKeys(keys, ofThePlant.getOrDefault(false, List.of()));
        Collection<List<Integer>> columns = table.groups(itemKeys);
        OwnTable.checkSize(records.size(), columns.size());

        List<OwnColumn> fields = new ArrayList<>();
        List<OwnColumn> left = new ArrayList<>();
        for (OwnColumn field : Stream.concat(keys.stream(), rest.stream()).toList()) {
            if (OwnTable.steadiness(field, records) == 1) {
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
            choices.say("Not copied, since they change from figure to figure: " + LayoutChoices.titles(left) + ".");
        }
        int[] recordOf = new int[table.size()];
        int next = 0;
        for (List<Integer> rows : records) {
            for (int row : rows) {
                recordOf[row] = next;
            }
            next++;
        }
        Optional<OwnColumn> units = unitsAmong(table.fields());
        List<Entry> seconds = new ArrayList<>();
        for (List<Integer> rows : columns) {
            List<String> tiers = itemKeys.stream()
                    .filter(field -> !units.equals(Optional.of(field)))
                    .map(field -> field.cells().get(rows.get(0)).shown())
                    .toList();
            OwnColumn empty = new OwnColumn(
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
        return OwnTable.of(fields);
    }

    /** Items may be split further, as Power is into made and sold, or be given in two units. */
    private List<OwnColumn> itemKeys(List<OwnColumn> keys, List<OwnColumn> candidates) {
        List<OwnColumn> itemKeys = new ArrayList<>(List.of(items));
        List<OwnColumn> all = new ArrayList<>(keys);
        all.add(items);
        int figures = table.groups(all).size();
        for (OwnColumn field : Stream.concat(candidates.stream(), unitsAmong(table.fields()).stream())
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

    private OwnColumn filled(
            OwnColumn empty, List<Integer> rows, int[] recordOf, Optional<OwnColumn> units, List<Entry> seconds) {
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
