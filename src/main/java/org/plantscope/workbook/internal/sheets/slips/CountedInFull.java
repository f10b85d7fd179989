package org.plantscope.workbook.internal.sheets.slips;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.study.Flows;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Price;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.study.Words;
import org.plantscope.study.Year;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Text;

/**
 * Notices a rule or a price on an amount that comes of burning waste, yet stays the same at any load because Follows
 * load was left blank. The name and the unit tell such amounts from staff, upkeep and size, which do stay the same.
 */
public final class CountedInFull {
    private static final Pattern STAYS = Pattern.compile(
            "[ck]apa[czs]|fix|fij[oa]|fiss[oi]|fast[ae]|install|design|nominal|nameplate|\\brated|permit|licen[cs]"
                    + "|storage|bunker|\\bmax|\\bsize|\\barea|staff|employ|person|people|\\bjobs?\\b|labou?r|wage|salar|\\bfte"
                    + "|resident|upkeep|maint|overhead|insur|standing|standby|embodied|budget|\\b[kmg]w(?:e|th|el)?\\b"
                    + "|/ ?(?:h|hr|hour|d|day)\\b|per (?:hour|day)|\\btp[dh]\\b|能力|容量|固定|規模");
    private static final Pattern ENERGY_OR_MATTER = Pattern.compile(
            "(?<!\\p{L})(?:[kmgt]wh\\p{L}{0,2}|[kmgtp]j|[mg]cal|m*btu|therms?"
                    + "|[km]?t|tp[ay]|[km]?tco2e?|(?:kilo)?ton(?:ne)?[sn]?|toneladas|[km]?g|lbs?|n?m3|l|lit(?:re|er)s?|gallons?|т|гкал)(?!\\p{L})|トン|吨|噸|톤");
    private static final Pattern COMES_OF_BURNING = Pattern.compile(
            "heat|power|electri|energ|steam|fuel|\\bgas\\b|\\boil\\b|\\bash|slag|residue|metal|\\blime|ammonia|urea|reagent|chemical"
                    + "|consum|water|emission|carbon|co2|\\bnox|\\bso[2x]|dust|dioxin|variable|running|operating cost|opex"
                    + "|revenue|income|sales|\\bsold|gate fee|wärme|varme|värme|warmte|chaleur|calor|strom|発電|熱");

    private CountedInFull() {}

    public static void question(Study study, Flows flows, Function<Measure, InputRow> rowOf, Findings findings) {
        Set<Measure> counted = Stream.concat(
                        study.settings().tradeOff().stream(),
                        study.scenarios().stream()
                                .flatMap(scenario -> Stream.concat(
                                        Stream.of(scenario),
                                        scenario.years().stream().map(Year::terms)))
                                .flatMap(CountedInFull::countedBy))
                .collect(Collectors.toSet());
        List<Measure> doubted = study.measures().stream()
                .filter(measure -> counted.contains(measure) && !flows.followsLoad(measure))
                .filter(measure -> !measure.equals(flows.capacity()) && comesOfBurning(measure))
                .filter(measure -> InputRow.isDefault(rowOf.apply(measure).at(Column.FOLLOWS_LOAD)))
                .toList();
        if (doubted.isEmpty()) {
            return;
        }
        InputRow row = rowOf.apply(doubted.get(0));
        Entry blank = row.at(Column.FOLLOWS_LOAD);
        boolean hasColumn = blank.column() >= 0;
        findings.likelySlip(
                hasColumn ? blank : row.at(Column.MEASURE),
                "does not say whether " + doubted.get(0).name() + " follows a plant's load. "
                        + Words.list(doubted.stream().map(Measure::name).toList())
                        + (doubted.size() == 1 ? " is" : " are")
                        + " therefore counted in full, even at a plant that runs at part load. Enter 'yes' "
                        + (hasColumn ? "under" : "in a column headed")
                        + " Follows load if a plant that burns less has less of it, or 'no' if it stays the same.");
    }

    private static Stream<Measure> countedBy(Scenario scenario) {
        return Stream.of(
                        scenario.goals().stream()
                                .filter(goal -> goal.appliesTo() == Goal.Scope.TOTAL)
                                .map(Goal::measure),
                        scenario.thresholds().stream().map(Threshold::measure),
                        scenario.prices().stream()
                                .filter(price -> price.kind().isYearly() && price.perUnit() != 0)
                                .map(Price::measure))
                .flatMap(measures -> measures);
    }

    private static boolean comesOfBurning(Measure measure) {
        String words = Text.key(measure.name() + " " + measure.unit()).replace('_', ' ');
        return !measure.isRate()
                && !STAYS.matcher(words).find()
                && (ENERGY_OR_MATTER.matcher(words).find()
                        || COMES_OF_BURNING.matcher(words).find());
    }
}
