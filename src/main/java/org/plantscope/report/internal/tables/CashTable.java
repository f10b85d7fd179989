package org.plantscope.report.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.figures.Cash;
import org.plantscope.report.internal.figures.EmptyPlants;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.study.BuiltIn;

/** The figures that go with any table of savings. Only those that say something are shown. */
public final class CashTable {
    private final List<PlanOutcome> outcomes;
    private final List<TableColumn<PlanOutcome>> columns = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private CashTable(List<PlanOutcome> outcomes) {
        this.outcomes = outcomes;
    }

    public static void addTo(Section section, List<PlanOutcome> outcomes) {
        boolean besideOnePlan = outcomes.size() > 1
                && outcomes.stream()
                        .anyMatch(plan -> plan.result().scenario().likelihood().isPresent());
        addTo(
                section,
                outcomes,
                "Behind the saving" + (besideOnePlan ? " of " + ScenariosTable.OWN_PLANS : ""),
                "Scenario");
    }

    public static void addOfOnePlan(Section section, List<PlanOutcome> futures) {
        addTo(section, futures, "Behind the one plan's saving", "Future");
    }

    private static void addTo(Section section, List<PlanOutcome> outcomes, String heading, String rowsAre) {
        CashTable table = new CashTable(outcomes);
        if (outcomes.stream().anyMatch(PlanOutcome::isDated)) {
            table.overTheYears();
        } else {
            table.forOneYear();
        }
        if (table.money(
                "Saving from empty plants",
                plan -> OptionalDouble.of(EmptyPlants.of(plan).cost()))) {
            table.notes.add("Empty plants are those that the plan closes, and that what it is compared with keeps open"
                    + " with no waste.");
        }
        if (!table.columns.isEmpty()) {
            table.columns.add(
                    0,
                    TableColumn.names(rowsAre, plan -> plan.result().scenario().name()));
            section.heading(heading);
            section.table(outcomes, table.columns);
            section.note(String.join(" ", table.notes));
        }
    }

    private void overTheYears() {
        if (outcomes.stream().map(Cash::new).noneMatch(Cash::hasOneOffCosts)) {
            return;
        }
        money("Cash", plan -> OptionalDouble.of(new Cash(plan).total()));
        money("Saving in cash", plan -> new Cash(plan).saving());
        money("Still to be charged", plan -> OptionalDouble.of(new Cash(plan).stillToCharge()));
        notes.add("Cash is Net cost over the whole study, with each one-off cost paid in full in its year. Still to be"
                + " charged is what Net cost leaves for the years after the study. All are discounted.");
        if (outcomes.stream().anyMatch(PlanOutcome::isPartlyCompared)) {
            notes.add("Savings cover only the years that can be compared.");
        }
    }

    private void forOneYear() {
        if (money("Cash for one-off costs", plan -> OptionalDouble.of(new Cash(plan).total()))) {
            NumberStyle years = NumberStyle.suiting(
                    outcomes.stream().flatMapToDouble(plan -> new Cash(plan).yearsToRepay().stream()));
            columns.add(TableColumn.figures("Years to repay", plan -> years.of(new Cash(plan).yearsToRepay())));
            notes.add("Years to repay is the extra cash divided by the yearly saving before charges. It is blank where"
                    + " either is lacking.");
        }
    }

    /** Whether the column has anything to show. */
    private boolean money(String title, Function<PlanOutcome, OptionalDouble> figure) {
        double largest = outcomes.stream()
                .flatMapToDouble(plan -> figure.apply(plan).stream())
                .map(Math::abs)
                .max()
                .orElse(0);
        if (largest > 0) {
            NumberStyle figures = NumberStyle.around(largest);
            columns.add(TableColumn.figures(
                    Phrases.labelled(title, outcomes.get(0).flows().measure(BuiltIn.NET_COST)),
                    plan -> figures.of(figure.apply(plan))));
        }
        return largest > 0;
    }
}
