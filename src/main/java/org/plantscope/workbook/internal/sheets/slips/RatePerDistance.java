package org.plantscope.workbook.internal.sheets.slips;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plantscope.study.Words;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Text;

/** Notices a rate for each kilometre where the cost of the whole trip belongs, which would make haulage all but free. */
public final class RatePerDistance {
    /** Without a figure before it, since "£/t for up to 50 km" is a cost for the trip. */
    private static final Pattern DISTANCE_UNIT = Pattern.compile("(?<!\\d)(?<![^-]\\d )(?<!\\p{L})"
            + "(?:t|to|ton|tons|tonn|tonne|tonnes|tonnen|tonnin|tuna|tuno|tono|mg|kg|т|тонно)?"
            + "(?:kms?|(?:k|ch|qu)il[oóô]m[eèé]t\\p{L}*|mi|miles?|meilen?|millas?|км|километр\\p{L}*|χλμ)"
            + "(?!\\p{L})|(?:/|per |pro |par |por ) ?1(?:00)? ?km|(?<!\\d)(?:km(?=\\p{IsHan}|\\p{IsHiragana}|\\p{IsHangul})"
            + "|(?<=\\p{IsHan}|\\p{IsKatakana}|\\p{IsHangul})km|キロ(?!グラム)|公里|千米|킬로미터)");

    /** Haulage costs less than this for a tonne and a kilometre in pounds, euros or dollars, and more for a trip. */
    private static final double SMALL_MONEY = 2;
    /** In any other money, a trip costs more than this share of what a plant spends and earns on the same waste. */
    private static final double SMALL_SHARE = 0.01;

    private static final double SHORTEST_HAUL_KM = 15;
    private static final double CLEARLY_LONGER = 1.5;
    private static final double ALIKE = 2;
    private static final double NEAR_THE_RATE = 5;
    private static final double FAR_TOO_CHEAP = 10;
    private static final int FEWEST_TO_COMPARE = 3;

    private RatePerDistance() {}

    /** Whether the cell's text or its number format names a distance. */
    public static boolean isStatedIn(Entry cell) {
        return names(cell.isText() ? cell.text() : cell.formatWords());
    }

    /** Refuses a column that says it holds such rates: in its header, its units row, or any of its cells. */
    public static void refuseStated(InputTable table, Column column, Findings findings) {
        table.header(column)
                .flatMap(header -> Stream.of(
                                Stream.of(header), table.unitCell(header).stream(), table.cellsUnder(header).stream())
                        .flatMap(cells -> cells)
                        .filter(RatePerDistance::isStatedIn)
                        .findFirst())
                .ifPresent(
                        cell -> findings.error(
                                cell,
                                (cell.isText() ? cell.holds() : "is formatted as " + Text.quote(cell.formatWords()))
                                        + ", which is a rate for each kilometre or mile. Cost per unit is the cost of the whole"
                                        + " trip. Multiply each such rate by its distance, and take the distance out of the unit."));
    }

    /**
     * Warns of figures that are plainly such rates, though nothing says so.
     *
     * @param turnover what the plants spend and earn for each unit of waste; 0 if that is not known
     */
    public static void question(List<ListedRoute> routes, OptionalDouble rate, double turnover, Findings findings) {
        List<ListedRoute> priced =
                routes.stream().filter(route -> route.cost() > 0).toList();
        List<ListedRoute> measured = priced.stream()
                .filter(route -> route.km().isPresent())
                .sorted(Comparator.comparingDouble(RatePerDistance::km))
                .toList();
        boolean all = areAllRates(priced, measured, Math.max(SMALL_MONEY, SMALL_SHARE * turnover));
        List<ListedRoute> doubted = all ? priced : likeTheUsualRate(measured, rate);
        Optional<ListedRoute> longest = doubted.stream()
                .max(Comparator.comparingDouble(route -> route.km().orElse(0)));
        longest.ifPresent(route -> {
            Entry cell = route.row().at(Column.COST_PER_UNIT);
            findings.likelySlip(
                    cell,
                    cell.holds() + ", which looks like a rate for each kilometre"
                            + ListedRoute.likewise(doubted, route, Column.COST_PER_UNIT)
                            + ". Cost per unit was taken as the cost of the whole trip, so haulage is almost free. Multiply any such rate by its distance"
                            + (route.km().isPresent()
                                    ? ": for " + Words.number(km(route)) + " km, that gives "
                                            + Words.number(route.cost() * km(route)) + "."
                                    : "."));
        });
    }

    private static boolean names(String unit) {
        return !unit.isEmpty() && DISTANCE_UNIT.matcher(Text.key(unit)).find();
    }

    /** Small figures that do not grow with the distance. Money in thousands is small too, but does grow. */
    private static boolean areAllRates(List<ListedRoute> priced, List<ListedRoute> byDistance, double small) {
        if (priced.size() < 2 || priced.stream().anyMatch(route -> route.cost() > small)) {
            return false;
        }
        if (byDistance.size() > 1) {
            List<ListedRoute> shorter = byDistance.subList(0, byDistance.size() / 2);
            List<ListedRoute> longer = byDistance.subList(byDistance.size() / 2, byDistance.size());
            double further = mean(longer, RatePerDistance::km) / mean(shorter, RatePerDistance::km);
            double dearer = mean(longer, ListedRoute::cost) / mean(shorter, ListedRoute::cost);
            if (mean(longer, RatePerDistance::km) < SHORTEST_HAUL_KM) {
                return false;
            }
            if (further >= CLEARLY_LONGER) {
                return dearer < Math.min(CLEARLY_LONGER, Math.sqrt(further));
            }
        }
        // With no distances to go by, only figures that are smaller still, and alike, are plain.
        double least = priced.stream().mapToDouble(ListedRoute::cost).min().orElseThrow();
        return priced.stream().allMatch(route -> route.cost() < small / 2 && route.cost() <= ALIKE * least);
    }

    /** Those that cost about what the other routes cost for one kilometre. */
    private static List<ListedRoute> likeTheUsualRate(List<ListedRoute> measured, OptionalDouble rate) {
        double[] rates = measured.stream()
                .filter(route -> km(route) >= SHORTEST_HAUL_KM)
                .mapToDouble(route -> route.cost() / km(route))
                .sorted()
                .toArray();
        double usual = rate.orElse(rates.length < FEWEST_TO_COMPARE ? 0 : rates[rates.length / 2]);
        return measured.stream()
                .filter(route ->
                        route.cost() <= NEAR_THE_RATE * usual && FAR_TOO_CHEAP * route.cost() <= usual * km(route))
                .toList();
    }

    private static double km(ListedRoute route) {
        return route.km().orElseThrow();
    }

    private static double mean(List<ListedRoute> routes, ToDoubleFunction<ListedRoute> figure) {
        return routes.stream().mapToDouble(figure).average().orElseThrow();
    }
}
