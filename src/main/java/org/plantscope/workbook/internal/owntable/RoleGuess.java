package org.plantscope.workbook.internal.owntable;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plantscope.study.Role;
import org.plantscope.workbook.internal.owntable.layout.HeaderClue;
import org.plantscope.workbook.table.Text;

/** What a header suggests about its column. Nothing is ever solved on a suggestion. */
final class RoleGuess {
    private static final Pattern UNIT_SUFFIX =
            Pattern.compile(".+[_ ](k?t|kg|tons|tonnes|[kMG]Wh?|[MGT]J|m3|GBP|EUR|USD)");
    private static final Map<String, Role> PREFIXES = Map.of(
            "x_", Role.INPUT, "(i)", Role.INPUT, "y_", Role.GOOD_OUTPUT, "(o)", Role.GOOD_OUTPUT, "b_", Role.EMISSION);

    /** The first that fits decides: "heat input" is an input, and "capacity factor" is not. */
    private static final List<Map.Entry<HeaderClue, Role>> CLUES = List.of(
            Map.entry(HeaderClue.RATE, Role.OTHER),
            Map.entry(HeaderClue.EMISSION, Role.EMISSION),
            Map.entry(HeaderClue.CAPACITY, Role.INPUT),
            Map.entry(HeaderClue.WASTE, Role.INPUT),
            Map.entry(HeaderClue.INPUT, Role.INPUT),
            Map.entry(HeaderClue.OUTPUT, Role.GOOD_OUTPUT));

    private RoleGuess() {}

    /** Empty where the header gives no hint. */
    static Optional<Role> of(String name, String unit) {
        return PREFIXES.entrySet().stream()
                .filter(prefix -> Text.key(name).startsWith(prefix.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> clueIn(name).or(() -> clueIn(unit)).map(Map.Entry::getValue));
    }

    static boolean is(HeaderClue clue, String name) {
        return clueIn(name).filter(found -> found.getKey() == clue).isPresent();
    }

    /** The unit that ends a header such as nox_kg; empty if there is none. */
    static String unit(String header) {
        Matcher suffix = UNIT_SUFFIX.matcher(header);
        return suffix.matches() ? suffix.group(1) : "";
    }

    private static Optional<Map.Entry<HeaderClue, Role>> clueIn(String text) {
        String amount = text.replaceAll("(?i)per[ _](?:year|annum)", "");
        return CLUES.stream().filter(clue -> clue.getKey().isIn(amount)).findFirst();
    }
}
