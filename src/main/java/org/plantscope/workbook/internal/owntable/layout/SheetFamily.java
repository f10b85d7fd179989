package org.plantscope.workbook.internal.owntable.layout;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.plantscope.workbook.table.Text;

/** Finds the sheets that are one table between them: a sheet for each year, or for each measure. */
public final class SheetFamily {
    private SheetFamily() {}

    /** The first sheet with those that belong to it; or else the sheets by year, if the first is only a summary. */
    public static List<OwnSheet> of(List<OwnSheet> sheets) {
        OwnSheet first = sheets.get(0);
        List<OwnSheet> own = around(first, sheets);
        if (own.size() > 1) {
            return own;
        }
        return sheets.stream()
                .filter(sheet ->
                        sheet.grid().lines().size() > first.grid().lines().size())
                .filter(sheet -> YearLabel.in(sheet.name()).isPresent())
                .findFirst()
                .map(sheet -> around(sheet, sheets))
                .filter(family -> family.size() > 1)
                .orElse(own);
    }

    private static List<OwnSheet> around(OwnSheet first, List<OwnSheet> sheets) {
        Set<String> names = first.measureNames();
        if (names.equals(Set.of("")) && first.year().isEmpty()) {
            // Only years head its columns, so the sheet's name says what the figures are.
            return sheets.stream()
                    .filter(sheet -> sheet.measureNames().equals(names))
                    .toList();
        }
        Optional<YearLabel> year = first.year();
        if (year.isEmpty()) {
            return List.of(first);
        }
        Map<String, OwnSheet> byYear = new TreeMap<>(Map.of(year.get().period(), first));
        for (boolean namedAlike : List.of(true, false)) {
            for (OwnSheet sheet : sheets) {
                sheet.year()
                        .filter(other -> !namedAlike
                                || Text.word(other.rest())
                                        .equals(Text.word(year.get().rest())))
                        .filter(other -> shareMost(names, sheet.measureNames()))
                        .ifPresent(other -> byYear.putIfAbsent(other.period(), sheet));
            }
        }
        return List.copyOf(byYear.values());
    }

    private static boolean shareMost(Set<String> some, Set<String> others) {
        return 2 * some.stream().filter(others::contains).count() >= Math.min(some.size(), others.size());
    }
}
