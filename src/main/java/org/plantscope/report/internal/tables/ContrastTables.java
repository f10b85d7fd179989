package org.plantscope.report.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.document.Tone;
import org.plantscope.report.internal.figures.Contrast;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.words.FlowWords;
import org.plantscope.report.internal.words.Objections;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Measure;
import org.plantscope.study.Role;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/** A plan with flows against its yardstick: Net cost line by line, emissions, and the other totals. */
public final class ContrastTables {
    /** Below this, a figure for one unit of waste is easier to read for a thousand. */
    private static final double SMALL = 0.01;

    private static final int THOUSAND = 1000;

    private final Section section;
    private final Study study;
    private final Totals totals;
    private final PlanOutcome outcome;
    private final FlowWords words;

    private record Row(String name, Contrast contrast, NumberStyle figures, Tone tone) {}

    public ContrastTables(Section section, Study study, Totals totals, PlanOutcome outcome) {
        this.section = section;
        this.study = study;
        this.totals = totals;
        this.outcome = outcome;
        words = new FlowWords(study, totals, outcome);
    }

    public void addAll() {
        costs();
        emissions();
        others();
    }

    private void costs() {
        if (outcome.costs().isEmpty()) {
            return;
        }
        NumberStyle figures = NumberStyle.around(outcome.costs().stream()
                .flatMapToDouble(cost -> cost.amounts().figures())
                .map(Math::abs)
                .max()
                .orElse(0));
        List<Row> rows = new ArrayList<>();
        outcome.costs().forEach(cost -> rows.add(new Row(FlowWords.label(cost), cost.amounts(), figures, Tone.PLAIN)));
        rows.add(new Row(BuiltIn.NET_COST.label(), outcome.netCosts(), figures, Tone.PLAIN.inBold()));

        if (outcome.isPartlyCompared()) {
            costsOfAllYears();
        }
        section.heading(against("Net cost"));
        section.note(words.costBasis()
                .then(Sentence.of(
                        outcome.compared().isEmpty()
                                ? "Income is negative."
                                : "Income is negative, and so is a difference that saves money.")));
        List<TableColumn<Row>> columns = columns(lineHeader());
        section.table(rows, columns);
        words.prices().ifPresent(section::note);
        if (!outcome.compared().isEmpty()) {
            section.note(FlowWords.meaning(outcome.yardstick()));
        }
        CashTable.addTo(section, List.of(outcome));
    }

    /** The years that can be compared may end before anything is built. */
    private void costsOfAllYears() {
        NumberStyle figures = NumberStyle.around(outcome.costs().stream()
                .mapToDouble(cost -> Math.abs(cost.inAllYears()))
                .max()
                .orElse(0));
        List<Row> rows = new ArrayList<>();
        outcome.costs()
                .forEach(cost -> rows.add(
                        new Row(FlowWords.label(cost), Contrast.alone(cost.inAllYears()), figures, Tone.PLAIN)));
        rows.add(new Row(BuiltIn.NET_COST.label(), Contrast.alone(outcome.netCost()), figures, Tone.PLAIN.inBold()));
        section.heading("Net cost over the whole study");
        section.note(words.costBasis(outcome.stretches()).then(Sentence.of("Income is negative.")));
        section.table(rows, List.of(names(lineHeader()), figures("This plan", Contrast::plan)));
    }

    private String lineHeader() {
        return Phrases.labelled("Line", outcome.flows().measure(BuiltIn.NET_COST));
    }

    private static TableColumn<Row> names(String header) {
        return TableColumn.labels(header, row -> TableCell.text(row.name).in(row.tone));
    }

    private void emissions() {
        List<Row> rows = new ArrayList<>();
        for (Measure emission : study.measures(Role.EMISSION)) {
            NumberStyle figures = totals.figures(emission);
            rows.add(total(emission, figures, Tone.PLAIN.inBold()));
            if (totals.isRate(emission)) {
                continue;
            }
            if (!outcome.fromOutlets(emission).isAllZero()) {
                rows.add(new Row("from the plants", outcome.fromPlants(emission), figures, Tone.PLAIN));
                rows.add(new Row("from the outlets", outcome.fromOutlets(emission), figures, Tone.PLAIN));
            }
            rows.add(perUnit(emission));
        }
        if (!rows.isEmpty()) {
            section.heading(against("Emissions"));
            section.note(afterTheBasis(Sentence.of("What haulage emits is not counted.")));
            section.table(rows, withChange(columns("Emission")));
        }
    }

    private Row perUnit(Measure emission) {
        Contrast each = outcome.perUnitTreated(emission);
        boolean small = !each.isAllZero() && each.figures().allMatch(figure -> Math.abs(figure) < SMALL);
        Contrast shown = small ? each.times(THOUSAND) : each;
        String unit = outcome.flows().treated().unit();
        String amount = small ? Words.exact(THOUSAND) + " " + (unit.isEmpty() ? "units" : unit) : unit;
        return new Row(
                "per " + (amount.isEmpty() ? "unit" : amount) + " treated in the plants",
                shown,
                NumberStyle.around(shown.figures().max().orElse(0)),
                Tone.PLAIN);
    }

    private void others() {
        List<Row> rows = new ArrayList<>();
        for (Measure measure : study.measures()) {
            if (measure.role() != Role.EMISSION) {
                rows.add(total(measure, totals.figures(measure), Tone.PLAIN));
            }
        }
        for (Measure measure : totals.builtInAmounts()) {
            BuiltIn which = study.builtIn(measure).orElseThrow();
            Row row = total(measure, totals.figures(outcome.flows().treated()), Tone.PLAIN);
            if (which == BuiltIn.SPARE_CAPACITY || !row.contrast.isAllZero()) {
                rows.add(row);
            }
        }
        section.heading(against("The fleet"));
        section.note(
                afterTheBasis(
                        Sentence.of(
                                "Amounts are added up over the open plants, each at its load, with what the outlets add. Rates and percentages are plain averages.")));
        section.table(rows, withChange(columns("Measure")));
        new Objections(study, outcome).islands().ifPresent(section::note);
    }

    private Row total(Measure measure, NumberStyle figures, Tone tone) {
        return new Row(
                Phrases.labelled(totals.title(measure), measure),
                totals.contrast(outcome.result(), measure),
                figures,
                tone);
    }

    private String against(String subject) {
        return outcome.compared().isEmpty()
                ? subject
                : subject + " against " + outcome.yardstick().name();
    }

    private List<TableColumn<Row>> columns(String header) {
        TableColumn<Row> names = names(header);
        TableColumn<Row> plan = figures("This plan", Contrast::plan);
        return outcome.compared().isEmpty()
                ? List.of(names, plan)
                : List.of(
                        names,
                        figures(outcome.yardstick().title(), Contrast::yardstick),
                        plan,
                        figures("Difference", Contrast::difference));
    }

    private List<TableColumn<Row>> withChange(List<TableColumn<Row>> columns) {
        List<TableColumn<Row>> all = new ArrayList<>(columns);
        if (!outcome.compared().isEmpty()) {
            all.add(TableColumn.figures(
                    "Change",
                    row -> Cells.change(NumberStyle.CHANGE, row.contrast.change())
                            .in(row.tone)));
        }
        return all;
    }

    private static TableColumn<Row> figures(String header, Function<Contrast, OptionalDouble> figure) {
        return TableColumn.figures(
                header, row -> row.figures.of(figure.apply(row.contrast)).in(row.tone));
    }

    private Sentence afterTheBasis(Sentence note) {
        return words.figureBasis().map(basis -> basis.then(note)).orElse(note);
    }
}
