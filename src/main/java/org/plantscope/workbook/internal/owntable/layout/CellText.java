package org.plantscope.workbook.internal.owntable.layout;

import java.util.Set;
import java.util.regex.Pattern;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.NumberColumn;
import org.plantscope.workbook.table.Text;

/** What a piece of text is, where no header says so. */
final class CellText {
    private static final int LONGEST_UNIT = 30;
    private static final Pattern UNIT =
            Pattern.compile("(?:in )?(?:(?:'?1?[ ,.]?000s?|thousands?|millions?|mio\\.?|tsd\\.?"
                    + "|[km]|千|万|百万) ?)?(?:[km]?t|[kmnμ]?g|tons?|tonnes?|tonnen|toneladas|tonnellate|tp[ad]|[kmgt]?w[h]?(?:e|el|th)?"
                    + "|[kmgtp]j|mmbtu|n?m[23]?|km2?|l|h|hours?|days?|std\\.?|stunden|heures|%|ppm|\\p{Sc}[km]?|eur|gbp|usd|chf|dkk|sek"
                    + "|nok|pln|jpy|people|persons?|personen|personnes|personas|fte|etp|vzä|number|count|anzahl|stk\\.?"
                    + "|т|тонн|чел\\.?|мвт.?ч|トン|吨|人|円|元|日|時間)(?:(?: ?/ ?| per | pro | par ).+| p\\.?a\\.?)?");
    private static final Pattern THOUSANDS = Pattern.compile("\\p{Sc}?'?1?[,. ]?000(?:s| ?\\D+)|\\p{Sc}'?000|'000");
    private static final Set<String> NO_FIGURE = Text.words(
            ", n/a, n.d., n.c., n.r., k.A., n.v., s/d, nan, null, none, x, ?, …, unknown, missing, tbc, not available,"
                    + " not reported, no data, confidential, 不明");

    private CellText() {}

    static boolean isUnit(String text) {
        return text.length() <= LONGEST_UNIT
                && UNIT.matcher(Text.key(unbracketed(text))).matches();
    }

    static boolean isBracketed(String text) {
        return Text.tidy(text).matches("[(\\[（][^()（）]*[)\\]）]");
    }

    static String unbracketed(String text) {
        String tidy = Text.tidy(text);
        return isBracketed(tidy) ? tidy.substring(1, tidy.length() - 1) : tidy;
    }

    /** A blank, a dash, "n/a" and the like. */
    static boolean standsForNoFigure(Entry cell) {
        return cell.isBlank() || (cell.isText() && NO_FIGURE.contains(Text.word(cell.text())));
    }

    /** Whether the cell could head a column: "2024", "2024 waste" and "1000 t" could, and "95 t" could not. */
    static boolean couldBeHeader(Entry cell) {
        if (standsForNoFigure(cell)) {
            return false;
        }
        if (!NumberColumn.looksLikeNumber(cell)) {
            return (cell.isText() && !cell.shown().matches("[<>≤≥] ?[\\d.,]+")) || YearLabel.fills(cell);
        }
        return (cell.isText() && THOUSANDS.matcher(unbracketed(cell.shown())).matches())
                || YearLabel.in(cell.shown())
                        .filter(year -> !isUnit(year.rest()))
                        .isPresent();
    }
}
