package org.plantscope.report.internal.tryit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.layout.Formula;
import org.plantscope.report.layout.Page;
import org.plantscope.report.layout.Range;
import org.plantscope.report.layout.Slot;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Treatment;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.study.Year;
import org.plantscope.workbook.internal.sheets.tryit.TryItTable;

/** The row of Years that the sheet shows, and the numbers that follow it. Without Years, they are plain numbers. */
final class YearShown {
    /** A number that changes more often than this is picked from a list. */
    private static final int MOST_NESTED = 2;

    private record Picker(Slot year, Range years, Slot position) {}

    private final List<OperatingCase> cases;
    private final Plan recommended;
    private final Optional<Picker> picker;

    YearShown(Question question, Plan recommended, OptionalInt wanted, Workings workings) {
        this.recommended = recommended;
        cases = question.cases;
        picker = question.isDated() ? Optional.of(picker(question, wanted, workings)) : Optional.empty();
    }

    Formula of(ToDoubleFunction<OperatingCase> figure) {
        double[] values = cases.stream().mapToDouble(figure).toArray();
        int[] changes = IntStream.range(1, values.length)
                .filter(row -> values[row] != values[row - 1])
                .toArray();
        if (changes.length > MOST_NESTED) {
            return Formula.choose(
                    picker.orElseThrow().position,
                    DoubleStream.of(values).mapToObj(Formula::of).toList());
        }
        Formula formula = Formula.of(values[0]);
        for (int row : changes) {
            Formula from = Formula.of(cases.get(row).epoch().firstYear().orElseThrow());
            formula = Formula.when(picker.orElseThrow().year.isAtLeast(from), Formula.of(values[row]), formula);
        }
        return formula;
    }

    /** A figure of the recommended plan. */
    Formula recommended(ToDoubleFunction<Plan> figure) {
        List<Plan> rows = recommended.rows();
        return of(during -> figure.applyAsDouble(rows.get(during.index())));
    }

    Formula treatment(ToDoubleFunction<Treatment> figure) {
        return recommended(row -> figure.applyAsDouble(row.treatment().orElseThrow()));
    }

    /** "In 2030: ", to start a sentence with; nothing without Years. */
    Formula before(Formula sentence) {
        return picker.map(
                        some -> Formula.words("In ").then(some.year).then(": ").then(sentence))
                .orElse(sentence);
    }

    void addTo(Page page) {
        picker.ifPresent(some -> {
            page.note("Every figure is for the one year that you choose here. Open is where a plant stands in the last"
                    + " year. Switched to no, it closes at the start or is never built. Switched to yes, it runs from"
                    + " its first year to the end of its life. The others keep their dates in the leading plan.");
            page.form()
                    .table(
                            List.of("Choose", TryItTable.YEAR),
                            List.of(List.of(Slot.text(TryItTable.YEAR_SHOWN), some.year)));
            page.form().dropDown(some.year, some.years);
        });
    }

    private static Picker picker(Question question, OptionalInt wanted, Workings workings) {
        List<Year> rows = question.scenario.years();
        int shown = rows.stream()
                .map(Year::first)
                .filter(first -> first <= wanted.orElse(Integer.MAX_VALUE))
                .reduce(rows.get(0).first(), Math::max);
        Slot year = Slot.number(Formula.of(shown), NumberStyle.YEAR).toFillIn();
        Range years = new Range(rows.stream()
                .map(row -> workings.line(
                        "The row for " + row.label() + " starts in", Formula.of(row.first()), NumberStyle.YEAR))
                .toList());
        return new Picker(year, years, workings.line("Row shown", years.positionOf(year), NumberStyle.WHOLE));
    }
}
