package org.plantscope.report.internal.tables;

import java.util.List;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.document.Tone;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.words.CaseWords;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.WorthWords;
import org.plantscope.selection.BusinessCase;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Reversal;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Study;

/** The price on a scenario's decisions: a business case for each upgrade and build, and the cost of each reversal. */
public final class WorthTables {
    public static final String REVERSALS = "What each decision is worth";

    private WorthTables() {}

    public static void businessCases(Section section, Study study, Totals totals, ScenarioResult result) {
        List<BusinessCase> cases = result.businessCases();
        if (cases.isEmpty()) {
            return;
        }
        CaseWords words = new CaseWords(study, totals);
        Measure money = study.flows().orElseThrow().measure(BuiltIn.INVESTMENT);
        NumberStyle amounts = NumberStyle.around(
                cases.stream().mapToDouble(BusinessCase::cost).max().orElseThrow());
        section.heading(Phrases.agreeing(cases.size(), "Business case", "Business cases"));
        section.note(CaseWords.BASIS);
        section.table(
                cases,
                List.of(
                        TableColumn.names("Plant", business -> business.step().plant()),
                        TableColumn.figures("Work", business -> TableCell.text(CaseWords.work(business))),
                        TableColumn.figures(Phrases.labelled("Cost", money), business -> amounts.of(business.cost())),
                        TableColumn.figures(
                                Phrases.labelled("Saving a year", money),
                                business -> business.effect()
                                        .map(effect -> amounts.of(effect.saving()))
                                        .orElse(TableCell.EMPTY)),
                        TableColumn.figures("Payback (years)", WorthTables::payback),
                        TableColumn.sentences("What it brings", business -> TableCell.text(words.of(business)))));
    }

    public static void reversals(Section section, Study study, ScenarioResult result) {
        WorthWords words = new WorthWords(study, result);
        List<Decision> decisions = words.inOrder();
        if (decisions.isEmpty()) {
            return;
        }
        Plan plan = result.plan().orElseThrow();
        section.heading(REVERSALS);
        section.note("From the closest call to the clearest. The scenario was solved again with each decision reversed,"
                + " and the other plants free to make up for it.");
        words.leftOut().forEach(section::note);
        section.table(
                decisions,
                List.of(
                        TableColumn.names("Plant", decision -> decision.plant().name()),
                        TableColumn.figures("Decision", decision -> Cells.decided(plan, decision, false)),
                        TableColumn.figures(
                                "Order (1 is closest)",
                                decision ->
                                        NumberStyle.WHOLE.of(reversal(decision).closeness())),
                        TableColumn.figures("Cost of reversing", decision -> cost(reversal(decision))),
                        TableColumn.figures("In", decision -> TableCell.text(unit(reversal(decision)))),
                        TableColumn.sentences(
                                "If it were reversed",
                                decision -> TableCell.text(words.inFull(decision))
                                        .in(reversal(decision).proven() ? Tone.PLAIN : Tone.WARNING))));
    }

    private static TableCell payback(BusinessCase business) {
        if (business.effect().isEmpty()) {
            return Cells.quiet(business.neededForRoom() ? "needed" : "not known");
        }
        return business.paybackYears().isPresent()
                ? NumberStyle.TENTHS.of(business.paybackYears())
                : TableCell.text("never");
    }

    private static Reversal reversal(Decision decision) {
        return decision.ifReversed().orElseThrow();
    }

    static TableCell cost(Reversal reversal) {
        if (!reversal.possible()) {
            return Cells.quiet("no plan");
        }
        return reversal.cost()
                .map(cost -> (cost.goal().isPresent() ? NumberStyle.around(cost.amount()) : NumberStyle.PERCENT)
                        .of(cost.amount()))
                .orElse(TableCell.text("nothing"));
    }

    static String unit(Reversal reversal) {
        String unit = reversal.cost()
                .map(cost -> cost.goal()
                        .map(Goal::measure)
                        .map(measure -> measure.unit().isEmpty() ? measure.name() : measure.unit())
                        .orElse("goal miss"))
                .orElse("");
        return reversal.proven() || unit.isEmpty() ? unit : unit + ", at most";
    }
}
