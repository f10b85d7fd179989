package org.plantscope.workbook.internal.finding;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plantscope.study.Aim;
import org.plantscope.study.Aspect;
import org.plantscope.study.Choice;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure.CombinedAs;
import org.plantscope.study.PlanFor;
import org.plantscope.study.Price;
import org.plantscope.study.ReturnsToScale;
import org.plantscope.study.Role;
import org.plantscope.study.Status;
import org.plantscope.study.Threshold;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.table.Text;

/** Other words for the format's own. Only those with one possible meaning belong here. */
public final class Synonyms {
    private static final Set<String> REMARKS = Text.words(
            "note, notes, comment, comments, remark, remarks, description,"
                    + " explanation, help, hint, why, reason, meaning, what it means, no, nr, #, id, ref, number, unit, units");
    private static final Set<String> TIMES = Text.words("year, date, quarter, month, fy, financial year");
    private static final Map<Object, Set<String>> WORDS = new HashMap<>();

    static {
        add(Aim.AT_MOST, "<=, =<, ≤, ≦, ⩽, max, maximum, no more than, not more than, up to, less than or equal to");
        add(Aim.AT_LEAST, ">=, =>, ≥, ≧, ⩾, min, minimum, no less than, not less than, greater than or equal to");
        add(Aim.EXACTLY, "=, ==, exact, equal, equals, equal to");
        add(Aim.LEAST, "minimise, minimize, lowest, as low as possible, as little as possible");
        add(Aim.MOST, "maximise, maximize, highest, as high as possible, as much as possible");
        add(InputFormat.YES, "y, true, 1");
        add(InputFormat.NO, "n, false, 0");
        add(InputFormat.CLOSE, "closure, closing, closed, shut, shut down, close down");
        add(InputFormat.BUILD, "building, built, construct, construction");
        add(InputFormat.NOW, "at once, immediately");
        add(PlanFor.AVERAGE, "mean, expected, on average, the average");
        add(PlanFor.WORST_CASE, "worst, the worst case, minimax");
        add(PlanFor.LEAST_REGRET, "regret, minimax regret, minimum regret");
        add(Price.Kind.COST, "costs, expense, yearly cost");
        add(Price.Kind.INCOME, "revenue, sales, yearly income");
        add(Price.Kind.CLOSING, "closure, closing cost");
        add(Price.Kind.BUILDING, "build, construction, building cost");
        add(Role.INPUT, "inputs");
        add(Role.GOOD_OUTPUT, "good outputs, output, outputs, desirable output");
        add(Role.EMISSION, "emissions, bad output, undesirable output, pollutant");
        add(Role.OTHER, "others, not scored");
        add(InputFormat.NOT_USED, "unused, not used?, ignore, leave out, skip");
        add(Status.OPERATING, "operational, in operation, existing, running");
        add(Status.KEEP_OPEN, "keep, must stay open, stay open");
        add(Status.CLOSE, "must close, to close, shut");
        add(Status.CANDIDATE, "proposed");
        add(InputFormat.LEAVE_OUT, "left out, exclude, excluded, omit, ignore");
        add(Goal.Scope.TOTAL, "sum, fleet total");
        add(Threshold.Scope.TOTAL, "sum, fleet total");
        add(Threshold.Scope.AVERAGE, "mean, avg, fleet average");
        add(Threshold.Scope.EACH, "each plant, every, every plant, per plant");
        add(CombinedAs.TOTAL, "sum, add, add up, added up");
        add(CombinedAs.AVERAGE, "mean, avg, averaged");
        add(Aspect.ENVIRONMENTAL, "environment");
        add(Aspect.FINANCIAL, "finance, economic");
        add(ReturnsToScale.CONSTANT, "crs, ccr, constant returns, constant returns to scale");
        add(ReturnsToScale.VARIABLE, "vrs, bcc, variable returns, variable returns to scale");
        add(ExtraScore.SLACKS_BASED, "sbm, slack-based, slacks-based measure");
        add(ExtraScore.CROSS_EFFICIENCY, "cross, benevolent cross-efficiency");
        add(ExtraScore.BOOTSTRAP, "bootstrapping, score ranges");
        add(Column.AT_LEAST, "min, minimum");
        add(Column.AT_MOST, "max, maximum");
        add(Column.PLANT, "plant name, plants, name, site, site name, facility, facility name, incinerator, dmu");
        add(Column.MEASURE, "measure name, name");
        add(Column.UNIT, "units");
        add(Column.COMBINED_AS, "combine as, shown as, total or average");
        add(Column.GOAL, "goal name, name");
        add(Column.THRESHOLD, "threshold name, name");
        add(Column.EITHER_OR_GROUP, "either-or, group");
        add(Column.SCENARIO, "scenario name, name");
        add(Column.MAX_PLANTS, "maximum plants, max number of plants, maximum number of plants");
        add(Column.MIN_PLANTS, "minimum plants, min number of plants, minimum number of plants");
        add(Column.SOURCE, "source name, name");
        add(Column.COST_PER_UNIT, "unit cost, cost/unit");
        add(Column.ROUTE_MIN, "minimum");
        add(Column.ROUTE_MAX, "maximum");
        Stream.of(Column.LATITUDE, Column.SOURCE_LATITUDE).forEach(column -> add(column, "lat"));
        Stream.of(Column.LONGITUDE, Column.SOURCE_LONGITUDE).forEach(column -> add(column, "lon, long, lng"));
        Stream.of(Column.LAST_YEAR, Column.UPGRADE_LAST_YEAR).forEach(column -> add(column, "end of life, final year"));
        add(Column.DISTANCE, "km, road km, road distance");
        add(Column.OUTLET, "outlet name, name");
        add(Column.OUTLET_MOST, "max, maximum, at most, limit");
        add(Column.OUTLET_COST, "unit cost, cost/unit, gate fee");
        add(Column.PRICE, "price name, name");
        add(Column.PRICE_KIND, "type");
        add(Column.PER_UNIT, "price per unit, unit price");
        add(Column.UPGRADE, "upgrade name, name");
        add(Column.UPGRADE_PLANT, "plants");
        add(Column.NEEDS_A_PAUSE, "pause, needs pause");
        add(Column.LIKELIHOOD, "probability, chance");
        add(Column.COMMITMENT_PLANT, "plants, plant name");
        add(Column.NOT_BEFORE, "no earlier than, not earlier than, earliest");
        add(Column.BY, "no later than, not later than, latest, deadline");
        add(Column.COMMITMENT_SCENARIO, "scenarios");
        add(Column.YEAR, "from year");
        add(Column.YEAR_SCENARIO, "scenarios");
        add(Column.YEAR_MAX_PLANTS, "maximum plants, max number of plants, maximum number of plants");
        add(Column.YEAR_MIN_PLANTS, "minimum plants, min number of plants, minimum number of plants");
    }

    private Synonyms() {}

    public static <C extends Choice> Optional<C> choice(String typed, Collection<C> choices) {
        String word = Text.word(typed);
        return choices.stream()
                .filter(choice -> Text.word(choice.label()).equals(word)
                        || WORDS.getOrDefault(choice, Set.of()).contains(word))
                .findFirst();
    }

    public static boolean isOtherHeaderFor(Column column, String header) {
        return WORDS.getOrDefault(column, Set.of()).contains(Text.word(header));
    }

    /** Whether a header, or a row of Settings, only holds the planner's remarks. */
    public static boolean isRemark(String header) {
        String word = Text.word(header);
        return REMARKS.contains(word) || word.startsWith("note");
    }

    /** Whether a column with this header may be meant as the Period. */
    public static boolean isAboutTime(String header) {
        return TIMES.contains(Text.word(header));
    }

    private static void add(Object meaning, String words) {
        WORDS.put(meaning, Text.words(words));
    }
}
