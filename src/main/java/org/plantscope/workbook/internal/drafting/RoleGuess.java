package org.plantscope.workbook.internal.drafting;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plantscope.study.Role;
import org.plantscope.workbook.table.Text;

/** What a header suggests about its column. Nothing is ever solved on a suggestion. */
final class RoleGuess {
    private static final Pattern LABEL =
            words("id|code|no|nr|ref|index|unnamed|zip|postcode|lat|latitude|lon|long|longitude|year|date|period");
    private static final Pattern UNIT_SUFFIX = Pattern.compile(".+[_ ](k?t|kg|tonnes|[kMG]Wh?|[MGT]J|m3|GBP|EUR|USD)");

    private record Clue(Pattern words, Role role) {}

    /** The first that fits decides: "heat input" is an input, and "capacity factor" is not. */
    private static final List<Clue> CLUES = List.of(
            new Clue(Pattern.compile("^x_|^\\(i\\)"), Role.INPUT),
            new Clue(Pattern.compile("^y_|^\\(o\\)"), Role.GOOD_OUTPUT),
            new Clue(Pattern.compile("^b_"), Role.EMISSION),
            new Clue(words("rate|factor|ratio|per|availability|share|efficiency|score|budget|exp"), Role.OTHER),
            new Clue(
                    words("nox|no2|so2|sox|co2e?|co|ch4|n2o|nh3|hcl|hf|pm\\d*|voc|toc|dust|ash|dioxins?|mercury"
                            + "|particulates?|residues?|emissions?|pollut\\w+"),
                    Role.EMISSION),
            new Clue(
                    words("inputs?|capacity|nameplate|waste|throughput|tonnage|feedstock|fuel|staff|employees|labou?r"
                            + "|costs?|expenditure|opex|capex|capital|consumption|consumed|used|imported"),
                    Role.INPUT),
            new Clue(
                    words("outputs?|power|electricity|energy|generation|generated|heat|steam|export\\w*|revenue|sales"
                            + "|recovered|recycled"),
                    Role.GOOD_OUTPUT));

    private RoleGuess() {}

    /** Empty for a column of numbers that only label a plant, such as its id or latitude. */
    static Optional<Role> of(String header) {
        String key = Text.key(header);
        return CLUES.stream()
                .filter(clue -> clue.words().matcher(key).find())
                .map(Clue::role)
                .findFirst()
                .or(() -> LABEL.matcher(key).find() ? Optional.empty() : Optional.of(Role.OTHER));
    }

    /** The unit that ends a header such as nox_kg; empty if there is none. */
    static String unit(String header) {
        Matcher suffix = UNIT_SUFFIX.matcher(header);
        return suffix.matches() ? suffix.group(1) : "";
    }

    private static Pattern words(String alternatives) {
        return Pattern.compile("(?<![a-z0-9])(?:" + alternatives + ")(?![a-z0-9])");
    }
}
