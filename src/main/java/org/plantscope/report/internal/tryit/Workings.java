package org.plantscope.report.internal.tryit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.layout.Formula;
import org.plantscope.report.layout.Page;
import org.plantscope.report.layout.Range;
import org.plantscope.report.layout.Slot;
import org.plantscope.study.Plant;

/** The cells between the switches and the answers, which go at the foot of the sheet so that all of it can be checked. */
final class Workings {
    /** As many as the tables above have, so that the sheet stays narrow. */
    private static final int COLUMNS_A_TABLE = 6;

    private record Named(String header, Range cells) {}

    private final List<Plant> plants;
    private final List<List<Slot>> lines = new ArrayList<>();
    private final List<Named> columns = new ArrayList<>();
    private final Range names;

    Workings(List<Plant> plants) {
        this.plants = plants;
        names = newNames();
    }

    Range names() {
        return names;
    }

    Slot line(String label, Formula content, NumberStyle figures) {
        Slot slot = Slot.number(content, figures);
        lines.add(List.of(Slot.text(label), slot));
        return slot;
    }

    /** A cell for each plant, by its position in the study. */
    Range column(String header, NumberStyle figures, IntFunction<Formula> content) {
        Range cells = new Range(IntStream.range(0, plants.size())
                .mapToObj(plant -> Slot.number(content.apply(plant), figures))
                .toList());
        columns.add(new Named(header, cells));
        return cells;
    }

    /** The sum of a new column, which is left out if it would hold only zeros. */
    Formula sumOf(String header, NumberStyle figures, IntFunction<Formula> content) {
        return IntStream.range(0, plants.size())
                        .allMatch(plant -> content.apply(plant).is(0))
                ? Formula.ZERO
                : column(header, figures, content).sum();
    }

    void addTo(Page page) {
        page.heading("Workings");
        page.note("The formulas above use these cells and no other sheet. To change a plant's figures, change them on"
                + " Plants and send the workbook again.");
        page.form().table(List.of("Step", "Result"), lines);
        for (int from = 0; from < columns.size(); from += COLUMNS_A_TABLE) {
            List<Named> some = new ArrayList<>(List.of(new Named("Workings for", from == 0 ? names : newNames())));
            some.addAll(columns.subList(from, Math.min(columns.size(), from + COLUMNS_A_TABLE)));
            page.heading(from == 0 ? "Workings for each plant" : "Workings for each plant, continued");
            page.form()
                    .table(
                            some.stream().map(Named::header).toList(),
                            IntStream.range(0, plants.size())
                                    .mapToObj(row -> some.stream()
                                            .map(column -> column.cells.get(row))
                                            .toList())
                                    .toList());
        }
    }

    private Range newNames() {
        return new Range(plants.stream().map(plant -> Slot.text(plant.name())).toList());
    }
}
