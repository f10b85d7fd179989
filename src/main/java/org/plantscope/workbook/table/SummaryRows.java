package org.plantscope.workbook.table;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.plantscope.workbook.table.Line.Trait;

/** Tells a Total or Average row from a plant that merely has such a word in its name, like Total Energies Lyon. */
final class SummaryRows {
    private static final String WORDS = "(?:sub-? ?)?totals?|sum|averages?|avg|mean|median|minimum|maximum|count"
            + "|std?\\.? ?dev|standard deviation|variance"
            + "|summe|gesamt|insgesamt|mittelwert|durchschnitt|totale|totaal|totalt|somme|suma|moyenne|promedio|razem"
            + "|zwischensumme|gesamtsumme|sous-total|subtotale?|subtotaal|summa|delsumma|i alt|yhteensä|ogółem|celkem|toplam|小計|小计|総計|計|합계|소계"
            + "|итого|всего|合计|总计|合計|總計|平均";
    private static final String WHOLE = "grand|overall|fleet|weighted|all|all plants|all sites|all sources|plants";
    private static final Pattern LABEL = Pattern.compile("(?:(?:" + WHOLE + ") )?(?:" + WORDS + ")(?: ?/ ?(?:" + WORDS
            + "))?(?:,? (?:of |for |- )?(?:" + WHOLE + "))?(?: ?\\(.*\\))?[ :.*]*|all (?:plants|sites|sources)");
    private static final Pattern HINT =
            Pattern.compile("(?=\\p{L})(?<!\\p{L})(?:" + WORDS + "|min|max|all|overall|fleet)(?!\\p{L})|[計计]$");
    private static final Pattern LAST_WORD =
            Pattern.compile(" (?:(?:sub-?)?totals?|average|gesamt|insgesamt|i alt)$|[合小][計计]$");

    /** Totals are often pasted as rounded values. */
    private static final double ROUNDING = 0.005;

    private static final int FEWEST_UNLABELLED = 4;

    private static final double ABOUT_AVERAGE = 0.05;

    private final Body.Shape shape;
    private final Findings findings;
    private final Map<Integer, DoubleSummaryStatistics> whole = new HashMap<>();
    private final Map<Integer, DoubleSummaryStatistics> section = new HashMap<>();

    /** A test of one figure against those of its column. */
    private interface Match {
        boolean test(double value, DoubleSummaryStatistics column);
    }

    private SummaryRows(Body.Shape shape, Findings findings) {
        this.shape = shape;
        this.findings = findings;
    }

    static List<Line> without(List<Line> lines, Body.Shape shape, Findings findings) {
        SummaryRows summaries = new SummaryRows(shape, findings);
        return summaries.withoutSummariesOfTheRest(summaries.withoutSummariesOfRowsAbove(lines));
    }

    private List<Line> withoutSummariesOfRowsAbove(List<Line> lines) {
        List<Line> rows = new ArrayList<>();
        for (Line line : lines) {
            if (summarisesRowsAbove(line)) {
                leaveOut(line);
                section.clear();
            } else {
                add(line);
                rows.add(line);
            }
        }
        return rows;
    }

    /** A total may also stand at the top. One that only its figures give away is kept, and pointed out. */
    private List<Line> withoutSummariesOfTheRest(List<Line> lines) {
        List<Line> rows = new ArrayList<>();
        for (Line line : lines) {
            if (summarisesTheRest(line, lines.size() - 1)) {
                leaveOut(line);
                continue;
            }
            Entry name = line.at(shape.key());
            if (!name.isBlank() && mayBeSummary(line, lines.size() - 1)) {
                findings.warning(
                        name,
                        name.holds() + ", which looks like a row of totals but was counted like any other. If it is"
                                + " one, name it Total.");
            }
            rows.add(line);
        }
        return rows;
    }

    private boolean summarisesTheRest(Line line, int others) {
        // With one figure a row, a sum can be chance, so the name must be plainer.
        boolean isSum = others > 1 && isSumOfTheRest(line);
        return (isSum && (shape.figures().size() > 1 ? isHinted(line) : endsInLabel(line)))
                || (others >= FEWEST_UNLABELLED && endsInLabel(line) && isAverage(line, ROUNDING));
    }

    private boolean mayBeSummary(Line line, int others) {
        String name = name(line);
        return endsInLabel(line)
                || (name.startsWith("total ") && most(line, whole, (value, all) -> value > all.getSum() / 2))
                || (name.startsWith("average ") && isAverage(line, ABOUT_AVERAGE))
                || (others >= FEWEST_UNLABELLED && shape.figures().size() > 1 && isSumOfTheRest(line));
    }

    private boolean isSumOfTheRest(Line line) {
        return most(line, whole, (value, all) -> isClose(value, all.getSum() - value));
    }

    private void leaveOut(Line line) {
        Entry name = line.at(shape.key());
        findings.warning(
                name,
                (name.isBlank() ? "is in" : name.holds() + " and starts")
                        + " a row of totals or averages, which was left out. If it is not one, give it another"
                        + " name and type its figures in.");
    }

    private boolean summarisesRowsAbove(Line line) {
        Entry name = line.at(shape.key());
        if (name.isBlank()) {
            return line.is(Trait.SUMS_ITS_COLUMN)
                    || line.entries().stream()
                            .anyMatch(entry -> entry.isText()
                                    && (isLabel(entry)
                                            || LAST_WORD
                                                    .matcher(Text.key(entry.text()))
                                                    .find()))
                    || (namesNothing(line) && most(line, whole, SummaryRows::isSumOrMean));
        }
        if (name.isText() && isLabel(name)) {
            return true;
        }
        if (isHinted(line)) {
            return bearsOutItsName(line);
        }
        // A candidate or a route may well be given the average of the others. Its Status or Plant shows that it is
        // meant.
        return line.is(Trait.SUMS_ITS_COLUMN)
                && (namesNothing(line)
                        ? line.is(Trait.MOSTLY_SUMS) || matchesRowsAbove(line, SummaryRows::isSumOrMean)
                        : matchesRowsAbove(line, SummaryRows::isSum));
    }

    private boolean bearsOutItsName(Line line) {
        return line.is(Trait.SUMS_ITS_COLUMN)
                || matchesRowsAbove(line, SummaryRows::isSumOrMean)
                || (endsInLabel(line) && most(line, section, (value, above) -> isClose(value, above.getSum())))
                || (Text.word(name(line)).matches("min|max") && matchesRowsAbove(line, SummaryRows::isExtreme));
    }

    private String name(Line line) {
        return Text.key(line.at(shape.key()).shown());
    }

    private boolean isHinted(Line line) {
        return HINT.matcher(name(line)).find();
    }

    private boolean endsInLabel(Line line) {
        return LAST_WORD.matcher(name(line)).find();
    }

    private boolean namesNothing(Line line) {
        return shape.words().stream().allMatch(column -> line.at(column).isBlank());
    }

    private static boolean isLabel(Entry entry) {
        return LABEL.matcher(Text.key(entry.text())).matches();
    }

    private boolean isAverage(Line line, double tolerance) {
        return most(line, whole, (value, all) -> Math.abs(value - all.getAverage()) <= tolerance * Math.abs(value));
    }

    private boolean matchesRowsAbove(Line line, Match match) {
        return most(line, whole, match) || most(line, section, match);
    }

    /** Whether most of the row's figures pass the test. Zeros prove nothing. */
    private static boolean most(Line line, Map<Integer, DoubleSummaryStatistics> columns, Match match) {
        int balance = 0;
        for (Map.Entry<Integer, DoubleSummaryStatistics> column : columns.entrySet()) {
            double value = NumberColumn.plainValue(line.at(column.getKey()));
            if (Math.abs(value) > 0) {
                balance += match.test(value, column.getValue()) ? 1 : -1;
            }
        }
        return balance > 0;
    }

    private static boolean isSum(double value, DoubleSummaryStatistics above) {
        return above.getCount() > 1 && isClose(value, above.getSum());
    }

    private static boolean isSumOrMean(double value, DoubleSummaryStatistics above) {
        return isSum(value, above) || (above.getCount() > 1 && isClose(value, above.getAverage()));
    }

    private static boolean isExtreme(double value, DoubleSummaryStatistics above) {
        return above.getCount() > 1 && (value == above.getMin() || value == above.getMax());
    }

    private static boolean isClose(double value, double exact) {
        return Math.abs(value - exact) <= ROUNDING * Math.abs(exact);
    }

    private void add(Line line) {
        for (Entry entry : line.entries()) {
            double value = shape.figures().contains(entry.column()) ? NumberColumn.plainValue(entry) : Double.NaN;
            if (!Double.isNaN(value)) {
                whole.computeIfAbsent(entry.column(), column -> new DoubleSummaryStatistics())
                        .accept(value);
                section.computeIfAbsent(entry.column(), column -> new DoubleSummaryStatistics())
                        .accept(value);
            }
        }
    }
}
