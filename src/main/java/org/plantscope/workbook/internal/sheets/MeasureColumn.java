package org.plantscope.workbook.internal.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plantscope.study.Measure;
import org.plantscope.study.Role;
import org.plantscope.study.Words;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Figure;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.NumberColumn;
import org.plantscope.workbook.table.Units;

/**
 * One measure's figures on the Plants sheet, and the scale that they set for goals and thresholds. 85% is 85 where the
 * unit is %, and otherwise 0.85.
 */
final class MeasureColumn {
    private static final double SLACK = 2;
    private static final double CLEARLY_PER_CENT = 20;

    private final Measure measure;
    private final List<String> units;
    private final boolean inPoints;
    private final Findings findings;
    private final List<Entry> cells;
    private final double[] values;
    private final DoubleSummaryStatistics sizes;
    private boolean shownAsPercent;

    MeasureColumn(Measure measure, Entry header, List<InputRow> rows, InputTable table, Gaps gaps, Findings findings) {
        this.measure = measure;
        this.findings = findings;
        units = List.of(measure.unit(), table.unit(header));
        inPoints = Units.isPercent(measure.unit().isEmpty() ? table.unit(header) : measure.unit());
        cells = rows.stream().map(row -> row.under(header)).toList();
        values = new double[rows.size()];
        table.checkUnit(header, measure);
        NumberColumn numbers = table.numbers(cells);
        List<Figure> figures = new ArrayList<>();
        boolean gapsReported = gaps.reportTogether(measure, header, rows);
        for (int i = 0; i < values.length; i++) {
            InputRow row = rows.get(i);
            boolean isGap = Gaps.isGap(cells.get(i));
            Optional<Figure> figure = isGap && gapsReported
                    ? Optional.empty()
                    : numbers.read(cells.get(i), units, () -> remedy(row) + (isGap ? gaps.wayOut() : ""))
                            .filter(read -> isAllowed(read, row));
            figure.ifPresent(figures::add);
            values[i] = figure.map(this::inOwnScale).orElse(Double.NaN);
        }
        checkPercentages(figures);
        sizes = Arrays.stream(values).map(Math::abs).filter(size -> size > 0).summaryStatistics();
    }

    Measure measure() {
        return measure;
    }

    List<String> units() {
        return units;
    }

    Entry cell(int plant) {
        return cells.get(plant);
    }

    /** NaN where an error was reported. */
    double value(int plant) {
        return values[plant];
    }

    /** The cells with the figures as they were read, whatever their notation. */
    List<Entry> asRead() {
        return IntStream.range(0, values.length)
                .filter(plant -> !Double.isNaN(values[plant]))
                .mapToObj(plant -> cells.get(plant).withNumber(Entry.Kind.NUMBER, values[plant]))
                .toList();
    }

    List<Entry> negativeCells() {
        return IntStream.range(0, values.length)
                .filter(plant -> values[plant] < 0)
                .mapToObj(cells::get)
                .toList();
    }

    /** A goal's or threshold's number on the scale of the plant figures. It is questioned if it seems 100 times off. */
    double limit(Figure figure, boolean ofTotal) {
        Entry cell = figure.entry();
        if (figure.percent() && !takesPercent()) {
            findings.reject(cell, notAPercentage() + " Enter the figure itself.");
            return Double.NaN;
        }
        double value = inOwnScale(figure);
        boolean marked = figure.percent() || shownAsPercent;
        if ((marked || inPoints) && value != 0 && sizes.getCount() > 0 && !fits(value, ofTotal)) {
            question(figure, ofTotal);
        }
        return value;
    }

    private void question(Figure figure, boolean ofTotal) {
        Entry cell = figure.entry();
        double value = inOwnScale(figure);
        if (fits(value * 100, ofTotal) || fits(value / 100, ofTotal)) {
            String doubt = cell.holds() + ", but the figures for " + measure.name() + " run from "
                    + shown(sizes.getMin()) + " to " + shown(sizes.getMax()) + ". ";
            if (figure.percent() == shownAsPercent) {
                findings.warning(cell, doubt + "It was used as it stands; check that it is not 100 times off.");
            } else {
                findings.error(
                        cell, doubt + "Write it the same way, " + (shownAsPercent ? "with" : "without") + " a % sign.");
            }
        } else if (figure.percent() && !shownAsPercent && !inPoints && sizes.getMax() > SLACK) {
            findings.reject(cell, measure.name() + " is not a percentage. Enter the figure itself.");
        }
    }

    private String shown(double value) {
        if (!shownAsPercent) {
            return Words.number(value);
        }
        return Words.number(inPoints ? value : 100 * value) + "%";
    }

    private boolean fits(double value, boolean ofTotal) {
        double size = Math.abs(value);
        return size >= sizes.getMin() / SLACK && size <= SLACK * (ofTotal ? sizes.getSum() : sizes.getMax());
    }

    private double inOwnScale(Figure figure) {
        return inPoints ? figure.shown() : figure.value();
    }

    private boolean takesPercent() {
        return inPoints || Units.isFraction(measure.unit());
    }

    private String notAPercentage() {
        return measure.name() + " is in " + measure.unit() + ", not per cent.";
    }

    private String remedy(InputRow row) {
        String plant = row.at(Column.PLANT).shown();
        return "Enter " + measure.name() + " for " + (plant.isEmpty() ? "this plant" : plant)
                + ", or set its Status to 'leave out'.";
    }

    private boolean isAllowed(Figure figure, InputRow row) {
        Entry cell = figure.entry();
        if (cell.merged()) {
            findings.error(cell, "is merged with the cell above it. Unmerge them. " + remedy(row));
        } else if (figure.percent() && !takesPercent()) {
            findings.reject(cell, notAPercentage() + " Take the % off the cell, or change the unit on Measures.");
        } else if (figure.shown() < 0 && measure.role() != Role.OTHER) {
            findings.reject(cell, "Only a measure with the role 'other' can be negative. " + remedy(row));
        } else {
            return true;
        }
        return false;
    }

    /** Notices 0.85 among figures such as 85, where the unit is % and no cell has the sign. */
    private void noticeFractionsAmongPercentages(List<Figure> figures) {
        List<Figure> fractions = figures.stream()
                .filter(figure -> figure.shown() > 0 && figure.shown() <= 1)
                .toList();
        List<Figure> larger =
                figures.stream().filter(figure -> figure.shown() > 1).toList();
        if (inPoints
                && !fractions.isEmpty()
                && !larger.isEmpty()
                && larger.stream().allMatch(figure -> figure.shown() >= CLEARLY_PER_CENT)) {
            Entry odd = fractions.get(0).entry();
            Entry other = larger.get(0).entry();
            findings.warning(
                    odd,
                    odd.holds() + ", while " + other.place() + " " + other.holds() + ". It was read as " + odd.shown()
                            + "%. If it means "
                            + Words.number(100 * fractions.get(0).shown()) + "%, correct it and any like it.");
        }
    }

    /** Notices 85% in one row against 85, or 0.85, in another. */
    private void checkPercentages(List<Figure> figures) {
        List<Figure> marked = figures.stream().filter(Figure::percent).toList();
        shownAsPercent = 2 * marked.size() > figures.size();
        List<Figure> percents =
                marked.stream().filter(figure -> figure.shown() != 0).toList();
        if (percents.isEmpty()) {
            noticeFractionsAmongPercentages(figures);
            return;
        }
        double typical = percents.stream()
                .mapToDouble(figure -> Math.log10(Math.abs(figure.shown())))
                .average()
                .orElseThrow();
        List<Figure> plain = figures.stream()
                .filter(figure -> !figure.percent() && figure.shown() != 0)
                .toList();
        // A plain number is nearer to 85 or to 0.85, and should be on the side that the unit says.
        List<Figure> offScale = plain.stream()
                .filter(figure -> (Math.log10(Math.abs(figure.shown())) > typical - 1) != inPoints)
                .toList();
        if (!offScale.isEmpty()) {
            boolean plainAreFewer = offScale.size() <= percents.size();
            Entry other = (plainAreFewer ? percents : offScale).get(0).entry();
            for (Figure odd : plainAreFewer ? offScale : percents) {
                findings.error(
                        odd.entry(),
                        odd.entry().holds() + ", while " + other.place() + " " + other.holds() + ". Write every figure"
                                + " for " + measure.name() + " the same way, all with a % sign or all without.");
            }
        } else if (inPoints && !plain.isEmpty()) {
            Entry odd = (shownAsPercent ? plain : percents).get(0).entry();
            findings.warning(
                    odd,
                    odd.holds() + " in a column where some figures have a % sign and some have none. All were read as"
                            + " per cent; check that this is right.");
        }
    }
}
