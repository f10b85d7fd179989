package org.plantscope.workbook.internal.owntable.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.PeriodLabel;
import org.plantscope.workbook.table.Text;

/** Knows the column of periods by its values: a few years, in each of which much the same plants come again. */
final class PeriodColumn {
    static final String SHEETS = "Sheet names";
    private static final Set<String> ADDED = Set.of(SHEETS, YearsAcross.TITLE, OwnSheet.HEADINGS);
    /** The share of all pairs of a plant and a year that must have a row. Years of building fill far fewer. */
    private static final double DENSE = 0.35;

    private static final double NEARLY_FULL = 0.8;
    private static final double YEARS_A_PLANT = 1.2;

    private PeriodColumn() {}

    static Optional<OwnColumn> likeliest(OwnTable table, OwnColumn names, List<OwnColumn> among) {
        int plants = table.groups(List.of(names)).size();
        Map<OwnColumn, Integer> found = new LinkedHashMap<>();
        for (OwnColumn field : among) {
            if (Text.word(field.name()).equals("period")) {
                return Optional.of(field);
            }
            boolean headedSo = HeaderClue.TIME.isAllOf(field.name());
            if (!headedSo && !holdsPeriods(field)) {
                continue;
            }
            int pairs = table.groups(List.of(names, field)).size();
            int periods = field.values().size();

            boolean fits = HeaderClue.LIFE.isIn(field.name())
                    ? comeAgain(pairs, plants, periods, NEARLY_FULL)
                    : comeAgain(pairs, plants, periods, DENSE) || (headedSo && pairs > plants);
            if (fits || ADDED.contains(field.name())) {
                found.put(field, pairs);
            }
        }
        return found.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    /** "Jahr 2024" and "2024年度" become 2024. */
    static OwnColumn tidied(OwnColumn periods) {
        return periods.with(periods.cells().stream()
                .map(cell -> YearLabel.in(cell.shown())
                        .filter(YearLabel::isAlone)
                        .map(year -> cell.withText(Entry.Kind.TEXT, year.period()))
                        .orElse(cell))
                .toList());
    }

    static String describe(OwnColumn periods) {
        return ADDED.contains(periods.name())
                ? "the " + periods.name().toLowerCase(Locale.ROOT)
                : "the column " + Text.quote(periods.title());
    }

    private static boolean comeAgain(int pairs, int plants, int periods, double leastShare) {
        return pairs >= leastShare * plants * periods && pairs >= 2 * periods && pairs >= YEARS_A_PLANT * plants;
    }

    private static boolean holdsPeriods(OwnColumn field) {
        return field.content() == OwnColumn.Content.YEARS
                || (field.isText() && field.share(PeriodColumn::isPeriod) > 0.9);
    }

    private static boolean isPeriod(String text) {
        return Stream.of(PeriodLabel.Convention.values())
                .flatMap(convention -> PeriodLabel.parse(text, convention).stream())
                .anyMatch(label -> !label.kind().contains("#"));
    }
}
