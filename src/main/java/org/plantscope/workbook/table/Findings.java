package org.plantscope.workbook.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plantscope.study.Problem;
import org.plantscope.study.Problem.Severity;
import org.plantscope.study.Words;

/** Collects every problem of a workbook, so that the planner hears of them all at once. */
public final class Findings {
    private static final int MOST_ERRORS_A_SHEET = 1000;
    private static final int MOST_WARNINGS_A_SHEET = 25;

    private record Found(int row, int column, Problem problem) {}

    private record Group(Severity severity, String sheet) {
        int most() {
            return severity == Severity.ERROR ? MOST_ERRORS_A_SHEET : MOST_WARNINGS_A_SHEET;
        }
    }

    private final Map<Group, Set<Found>> listed = new LinkedHashMap<>();
    private final Map<Group, Integer> unlisted = new LinkedHashMap<>();
    private final List<Problem> marks = new ArrayList<>();

    /** Reports "Plants!D7 " followed by the rest. A cell of a missing column is not reported: the column was. */
    public void error(Entry at, String rest) {
        add(Severity.ERROR, at, rest, false);
    }

    public void warning(Entry at, String rest) {
        add(Severity.WARNING, at, rest, false);
    }

    /** A warning that also stands on the first page of the answer, however many others its sheet has. */
    public void likelySlip(Entry at, String rest) {
        add(Severity.WARNING, at, rest, true);
    }

    /** Reports what the cell holds as an error, followed by the remedy. */
    public void reject(Entry at, String remedy) {
        error(at, at.holds() + ". " + remedy);
    }

    /** Has a cell marked like one with an error, where a single error speaks for many cells. */
    public void mark(Entry at, String rest) {
        if (marks.size() < MOST_ERRORS_A_SHEET) {
            marks.add(Problem.error(at.sheet(), at.cell(), at.place() + " " + rest)
                    .namingItsPlace());
        }
    }

    public List<Problem> marks() {
        return List.copyOf(marks);
    }

    public void add(Problem problem) {
        add(new Found(-1, -1, problem));
    }

    public boolean hasErrors() {
        return listed.keySet().stream().anyMatch(group -> group.severity() == Severity.ERROR);
    }

    /** Errors first; then sheet by sheet, in reading order. */
    public List<Problem> problems() {
        List<Group> groups = new ArrayList<>(listed.keySet());
        groups.sort(Comparator.comparing(Group::severity)
                .thenComparing(group -> !group.sheet().isEmpty()));
        List<Problem> problems = new ArrayList<>();
        for (Group group : groups) {
            listed.getOrDefault(group, Set.of()).stream()
                    .sorted(Comparator.comparingInt(Found::row).thenComparingInt(Found::column))
                    .forEach(found -> problems.add(found.problem()));
            int more = unlisted.getOrDefault(group, 0);
            if (more > 0) {
                String message = "The " + group.sheet() + " sheet has "
                        + Words.count(more, "more " + group.severity().label())
                        + ". Deal with those listed and send the workbook again to see the rest.";
                problems.add(new Problem(group.severity(), group.sheet(), "", message).namingItsPlace());
            }
        }
        return List.copyOf(problems);
    }

    private void add(Severity severity, Entry at, String rest, boolean isLikelySlip) {
        if (at.column() >= 0) {
            add(new Found(
                    at.row(),
                    at.column(),
                    new Problem(
                                    severity,
                                    at.sheet(),
                                    at.cell(),
                                    at.place() + " " + rest,
                                    isLikelySlip ? Problem.Kind.LIKELY_SLIP : Problem.Kind.ORDINARY)
                            .namingItsPlace()));
        }
    }

    private void add(Found found) {
        Group group = new Group(found.problem().severity(), found.problem().sheet());
        Set<Found> soFar = listed.computeIfAbsent(group, key -> new LinkedHashSet<>());
        if (soFar.size() < group.most() || found.problem().isLikelySlip()) {
            soFar.add(found);
        } else if (!soFar.contains(found)) {
            unlisted.merge(group, 1, Integer::sum);
        }
    }
}
