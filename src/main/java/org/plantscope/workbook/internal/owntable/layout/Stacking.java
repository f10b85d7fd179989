package org.plantscope.workbook.internal.owntable.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plantscope.workbook.file.Refusal;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.NumberColumn;
import org.plantscope.workbook.table.Text;
import org.plantscope.workbook.table.Units;

/** Puts tables under each other. Columns are matched by name, and a new one says which table a row came from. */
final class Stacking {
    private Stacking() {}

    static OwnTable of(List<OwnTable> parts, List<Entry> labels, String title) throws Refusal {
        Set<String> ambiguous = new HashSet<>();
        for (OwnTable part : parts) {
            Set<String> seen = new HashSet<>();
            part.fields().stream()
                    .map(field -> Text.word(field.name()))
                    .filter(name -> !seen.add(name))
                    .forEach(ambiguous::add);
        }
        List<Map<String, OwnColumn>> keyed =
                parts.stream().map(part -> byKey(part, ambiguous)).toList();
        keyed.stream().skip(1).forEach(part -> matchRenamedText(keyed.get(0), part));
        Map<String, OwnColumn> columns = new LinkedHashMap<>();
        keyed.forEach(part -> part.forEach(columns::putIfAbsent));
        OwnTable.checkSize(parts.stream().mapToLong(OwnTable::size).sum(), columns.size());
        List<OwnColumn> fields = new ArrayList<>();
        columns.forEach((key, first) -> {
            List<Entry> cells = new ArrayList<>();
            List<String> units = new ArrayList<>();
            for (int part = 0; part < parts.size(); part++) {
                OwnColumn field = keyed.get(part).get(key);
                int size = parts.get(part).size();
                cells.addAll(field == null ? Collections.nCopies(size, blank(first)) : field.cells());
                units.addAll(Collections.nCopies(size, field == null ? "" : field.unit()));
            }
            fields.add(inOneUnit(first.with(cells), units));
        });
        fields.add(OwnColumn.added(
                title,
                IntStream.range(0, parts.size())
                        .boxed()
                        .flatMap(part -> Collections.nCopies(parts.get(part).size(), labels.get(part)).stream())
                        .toList()));
        return new OwnTable(
                fields, parts.stream().flatMap(part -> part.traits().stream()).toList());
    }

    /** Figures are never converted. One in an unusual unit keeps it, as in "95 kg", and so is asked about. */
    static OwnColumn inOneUnit(OwnColumn field, List<String> units) {
        Map<String, Long> counts = units.stream()
                .filter(unit -> !unit.isEmpty())
                .collect(Collectors.groupingBy(unit -> unit, LinkedHashMap::new, Collectors.counting()));
        String usual = counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
        Set<String> others = counts.keySet().stream()
                .filter(unit -> !Units.same(unit, usual))
                .collect(Collectors.toSet());
        List<Entry> cells = new ArrayList<>(field.cells());
        for (int row = 0; row < cells.size(); row++) {
            Entry cell = cells.get(row);
            if (others.contains(units.get(row)) && NumberColumn.looksLikeNumber(cell)) {
                cells.set(row, cell.withText(Entry.Kind.TEXT, cell.shown() + " " + units.get(row)));
            }
        }
        return new OwnColumn(
                field.header(),
                field.tiers(),
                usual.isEmpty() || usual.equals(field.unit()) ? field.statedUnit() : usual,
                cells);
    }

    static Entry blank(OwnColumn field) {
        return Entry.blank(
                field.header().sheet(), field.header().row(), field.header().column());
    }

    private static Map<String, OwnColumn> byKey(OwnTable part, Set<String> ambiguous) {
        Map<String, OwnColumn> byKey = new LinkedHashMap<>();
        Map<String, Integer> seen = new HashMap<>();
        for (OwnColumn field : part.fields()) {
            String name = Text.word(field.name());
            String key = ambiguous.contains(name) ? Text.word(field.nameAndUnit()) : name;
            byKey.put(key + " " + seen.merge(key, 1, Integer::sum), field);
        }
        return byKey;
    }

    /** "Plant" on one sheet may be "Site" on the next. Columns of figures are never matched by their place. */
    private static void matchRenamedText(Map<String, OwnColumn> first, Map<String, OwnColumn> part) {
        List<String> theirs = List.copyOf(first.keySet());
        List<String> own = List.copyOf(part.keySet());
        for (int i = 0; i < Math.min(theirs.size(), own.size()); i++) {
            OwnColumn wanted = first.get(theirs.get(i));
            OwnColumn found = part.get(own.get(i));
            if (!part.containsKey(theirs.get(i))
                    && !first.containsKey(own.get(i))
                    && wanted != null
                    && found != null
                    && wanted.isText()
                    && found.isText()
                    && !Collections.disjoint(new HashSet<>(wanted.values()), found.values())) {
                part.remove(own.get(i));
                part.put(theirs.get(i), found);
            }
        }
    }
}
