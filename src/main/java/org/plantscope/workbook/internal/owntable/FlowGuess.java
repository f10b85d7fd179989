package org.plantscope.workbook.internal.owntable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plantscope.workbook.internal.owntable.layout.HeaderClue;
import org.plantscope.workbook.table.Text;
import org.plantscope.workbook.table.Units;

/** Suggests Waste treated and Waste capacity where one column is plainly each, in the same unit. */
final class FlowGuess {
    private static final Pattern YEARLY =
            Pattern.compile("(?: ?/ ?| per )(?:a|an|y|yr|year|annum|jahr|år|año|anno|jaar|年)$");
    /** What lies in a landfill or a bunker is not what is treated in a year. */
    private static final Pattern STOCK = Pattern.compile("(?i)in.place|stored|stock");

    private static final double LEAST_LOAD = 0.1;
    private static final double MOST_LOAD = 1.2;
    private static final double MOST_PLANTS = 0.75;

    /** A measure, with NaN for a figure that is missing. */
    record Offered(String name, String unit, List<Double> figures) {}

    private FlowGuess() {}

    /** The waste and then the capacity, or nothing. */
    static List<String> among(List<Offered> measures) {
        List<List<String>> pairs = new ArrayList<>();
        List<Offered> capacities = measures.stream()
                .filter(measure -> RoleGuess.is(HeaderClue.CAPACITY, measure.name()))
                .toList();
        for (Offered waste : measures) {
            if (RoleGuess.is(HeaderClue.WASTE, waste.name())
                    && !STOCK.matcher(waste.name()).find()) {
                capacities.stream()
                        .filter(capacity -> fits(waste, capacity))
                        .forEach(capacity -> pairs.add(List.of(waste.name(), capacity.name())));
            }
        }
        return pairs.size() == 1 ? pairs.get(0) : List.of();
    }

    /** A capacity by the day, or in MW, is not taken for a yearly one, since most plants would be far from it. */
    private static boolean fits(Offered waste, Offered capacity) {
        double[] loads = IntStream.range(0, waste.figures().size())
                .mapToDouble(
                        row -> waste.figures().get(row) / capacity.figures().get(row))
                .filter(Double::isFinite)
                .toArray();
        long plausible = Arrays.stream(loads)
                .filter(load -> load >= LEAST_LOAD && load <= MOST_LOAD)
                .count();
        return Units.same(amountOf(waste), amountOf(capacity)) && plausible > MOST_PLANTS * loads.length;
    }

    private static String amountOf(Offered measure) {
        return YEARLY.matcher(Text.key(measure.unit())).replaceFirst("");
    }
}
