package org.plantscope.report.internal.tables;

import static org.plantscope.report.internal.document.Value.year;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.document.Tone;
import org.plantscope.report.internal.figures.AcrossFutures;
import org.plantscope.report.internal.figures.Branch;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.Standing;
import org.plantscope.report.internal.figures.YearOutcome;
import org.plantscope.report.internal.words.Amounts;
import org.plantscope.report.internal.words.OnePlanCalls;
import org.plantscope.report.internal.words.WorthWords;
import org.plantscope.selection.Decision;
import org.plantscope.study.Plant;
import org.plantscope.study.Status;
import org.plantscope.study.Words;

/** The one plan plant by plant, with a row for each course that a plant may take. */
public final class BranchTables {
    private final AcrossFutures across;
    private final List<Branch> branches;
    private final boolean forks;
    private final TableColumn<Branch> plants =
            TableColumn.names("Plant", branch -> branch.plant().name());
    private final TableColumn<Branch> futures =
            TableColumn.names("Futures", branch -> branch.isOnly() ? "All" : Words.list(branch.names()));

    public BranchTables(AcrossFutures across) {
        this.across = across;
        // What is settled comes before what is left open, and plants that never change come last.
        branches = Branch.all(across).stream()
                .sorted(Comparator.comparing(Branch::changesNothing).thenComparing(branch -> !branch.isOnly()))
                .toList();
        forks = branches.stream().anyMatch(branch -> !branch.isOnly());
    }

    /** For a cell among the scenarios' decisions. */
    public static TableCell decided(Plant plant, AcrossFutures across) {
        List<Branch> courses = Branch.of(plant, across);
        return courses.size() == 1
                ? decided(courses.get(0), basis(courses.get(0)) == Decision.Basis.FIRM)
                : TableCell.text(Sentence.of(
                                "decide in time for {year}",
                                year(across.study().settings().decideAgainIn().orElseThrow())))
                        .in(Tone.WARNING);
    }

    /** A plant's shared years are shown once, and its other courses branch off beneath them. */
    public void addTimeline(Section section) {
        List<Branch> changing =
                branches.stream().filter(branch -> !branch.changesNothing()).toList();
        if (!across.likeliest().isDated() || changing.isEmpty()) {
            return;
        }
        List<YearOutcome> rows = across.likeliest().stretches();
        int shared = across.sharedRows();
        List<Integer> starts = IntStream.range(0, rows.size())
                .filter(row -> row == 0
                        || (row == shared && forks)
                        || changing.stream().anyMatch(branch -> standing(branch, row) != standing(branch, row - 1)))
                .boxed()
                .toList();
        List<TableColumn<Branch>> columns = new ArrayList<>(List.of(plants));
        if (forks) {
            columns.add(futures);
        }
        for (int index = 0; index < starts.size(); index++) {
            int row = starts.get(index);
            int end = index + 1 < starts.size() ? starts.get(index + 1) : rows.size();
            columns.add(TableColumn.figures(Amounts.yearsOf(rows.subList(row, end)), branch -> {
                boolean isTrunk = branch.futures().contains(across.outcomes().get(0));
                return row >= shared || isTrunk ? cell(standing(branch, row)) : TableCell.text("as above");
            }));
        }
        section.heading("Timeline");
        section.table(changing, columns);
        if (changing.size() < branches.size()) {
            section.note("The other plants stay as they are in every future.");
        }
    }

    public void addDecisions(Section section) {
        section.heading("Each decision, and why");
        section.table(
                branches,
                List.of(
                        plants,
                        futures,
                        TableColumn.figures("Decision", branch -> decided(branch, false)),
                        TableColumn.figures(
                                "Likelihood",
                                branch -> NumberStyle.SHARE.of(branch.futures().stream()
                                        .mapToDouble(AcrossFutures::likelihood)
                                        .sum())),
                        TableColumn.figures("Firm or on merit", branch -> Cells.basis(basis(branch))),
                        TableColumn.sentences(
                                "Why",
                                branch -> TableCell.text(
                                        branch.decisionIn(branch.likeliest()).reason()))));
        if (!new OnePlanCalls(across).inOrder().isEmpty()) {
            section.note("A cost may rest on changes at other plants. The next table names them.");
        }
    }

    public void addReversals(Section section) {
        OnePlanCalls calls = new OnePlanCalls(across);
        List<OnePlanCalls.Call> rows = calls.inOrder();
        if (rows.isEmpty()) {
            return;
        }
        section.heading(WorthTables.REVERSALS);
        section.note(
                "From the closest call to the clearest. The one plan was made again with each decision reversed in every future, and the other plants free to make up for it.");
        new WorthWords(across.study(), across.likeliest().result()).leftOut().forEach(section::note);
        section.table(
                rows,
                List.of(
                        TableColumn.names(
                                "Plant", call -> call.decision().plant().name()),
                        TableColumn.names(
                                "Reversed to",
                                call -> call.reversal().list() == Status.KEEP_OPEN
                                        ? "open"
                                        : call.decision().plant().exists() ? "closed" : "not built"),
                        TableColumn.figures("Order", call -> NumberStyle.WHOLE.of(rows.indexOf(call) + 1)),
                        TableColumn.figures("Cost of reversing", call -> WorthTables.cost(call.reversal())),
                        TableColumn.figures("In", call -> TableCell.text(WorthTables.unit(call.reversal()))),
                        TableColumn.sentences(
                                "If it were reversed",
                                call -> TableCell.text(calls.words(call))
                                        .in(call.reversal().proven() ? Tone.PLAIN : Tone.WARNING))));
    }

    private static TableCell decided(Branch branch, boolean bold) {
        return Cells.decided(branch.likeliest().plan(), branch.decisionIn(branch.likeliest()), bold);
    }

    /** The weakest in any of its futures. */
    private static Decision.Basis basis(Branch branch) {
        return branch.futures().stream()
                .map(future -> branch.decisionIn(future).basis())
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static Standing standing(Branch branch, int row) {
        PlanOutcome future = branch.likeliest();
        return Standing.of(branch.plant(), future.stretches().get(row), future.plan());
    }

    private static TableCell cell(Standing standing) {
        return TableCell.text(standing.label()).in(Cells.tone(standing));
    }
}
