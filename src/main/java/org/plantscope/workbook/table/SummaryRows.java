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
    private static final String WORDS = "(?:sub-? ?)?totals?|sum|averages?|avg|mean|median|minimum|maximum|std\\.? ?dev"
            + "|summe|gesamt|insgesamt|mittelwert|durchschnitt|totale|totaal|totalt|somme|suma|moyenne|promedio|razem"
            + "|итого|всего|合计|总计|合計|總計|平均";
    private static final String WHOLE = "grand|overall|fleet|weighted|all|all plants|all sites|all sources|plants";
    private static final Pattern LABEL = Pattern.compile("(?:(?:" + WHOLE + ") )?(?:" + WORDS + ")(?: ?/ ?(?:" + WORDS
            + "))?(?:,? (?:of |for |- )?(?:" + WHOLE + "))?(?: ?\\(.*\\))?[ :.*]*|all (?:plants|sites|sources)");
    private static final Pattern HINT =
            Pattern.compile("(?<!\\p{L})(?:" + WORDS + "|min|max|all|overall|fleet)(?!\\p{L})");
    /** Totals are often pasted as rounded values. */
    private static final double ROUNDING = 0.005;

    private static final int FEWEST_UNLABELLED = 4;

    private final Body.Shape shape;
    private final Map<Integer, DoubleSummaryStatistics> whole = new HashMap<>();
    private final Map<Integer, DoubleSummaryStatistics> section = new HashMap<>();

    private SummaryRows(Body.Shape shape) {
        this.shape = shape;
    }

    static List<Line> without(List<Line> lines, Body.Shape shape, Findings findings) {
        SummaryRows above = new SummaryRows(shape);
        List<Line> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            Entry name = line.at(shape.key());
            if (above.isSummary(line)) {
                findings.warning(
                        name,
                        (name.isBlank() ? "is in" : name.holds() + " and starts")
                                + " a row of totals or averages, which was left out. If it is not one, give it another"
                                + " name and type its figures in.");
                above.section.clear();
                continue;
            }
            if (i == lines.size() - 1 && !name.isBlank() && above.mayBeSummary(line, rows.size())) {
                findings.warning(
                        name,
                        name.holds() + ", which looks like a row of totals but was counted like any other. If it is"
                                + " one, name it Total.");
            }
            above.add(line);
            rows.add(line);
        }
        return rows;
    }

    private boolean isSummary(Line line) {
        Entry name = line.at(shape.key());
        if (name.isBlank()) {
            return line.is(Trait.SUMS_ITS_COLUMN)
                    || line.entries().stream().anyMatch(entry -> entry.isText() && isLabel(entry))
                    || (namesNothing(line) && summarises(line, whole, false));
        }
        if (name.isText() && isLabel(name)) {
            return true;
        }
        boolean hinted = HINT.matcher(Text.key(name.shown())).find();
        if (line.is(Trait.SUMS_ITS_COLUMN)) {
            return hinted || summarises(line, whole, false) || summarises(line, section, false);
        }
        return hinted && (summarises(line, whole, true) || summarises(line, section, true));
    }

    private boolean mayBeSummary(Line line, int rowsAbove) {
        boolean hinted = Text.key(line.at(shape.key()).shown()).matches("(?:total|average) .*|.* (?:total|average)");
        return hinted || (rowsAbove >= FEWEST_UNLABELLED && shape.figures().size() > 1 && addsUp(line));
    }

    private boolean namesNothing(Line line) {
        return shape.words().stream().allMatch(column -> line.at(column).isBlank());
    }

    private static boolean isLabel(Entry entry) {
        return LABEL.matcher(Text.key(entry.text())).matches();
    }

    /** Whether most of the row's figures are the sum or mean of the rows above, or all of them an extreme. */
    private boolean summarises(Line line, Map<Integer, DoubleSummaryStatistics> above, boolean orExtremes) {
        int figures = 0;
        int sums = 0;
        int extremes = 0;
        for (Map.Entry<Integer, DoubleSummaryStatistics> column : above.entrySet()) {
            double value = NumberColumn.plainValue(line.at(column.getKey()));
            DoubleSummaryStatistics rows = column.getValue();
            if (Math.abs(value) > 0 && rows.getCount() > 1) {
                figures++;
                sums += isClose(value, rows.getSum()) || isClose(value, rows.getAverage()) ? 1 : 0;
                extremes += value == rows.getMin() || value == rows.getMax() ? 1 : 0;
            }
        }
        boolean namedExtreme =
                orExtremes && Text.word(line.at(shape.key()).shown()).matches("min|max");
        return figures > 0 && (2 * sums > figures || (namedExtreme && extremes == figures));
    }

    private boolean addsUp(Line line) {
        long sums = whole.entrySet().stream()
                .filter(column -> column.getValue().getSum() > 0)
                .filter(column -> isClose(
                        NumberColumn.plainValue(line.at(column.getKey())),
                        column.getValue().getSum()))
                .count();
        return sums > 1 && 2 * sums >= whole.size();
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
