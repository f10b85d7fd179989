package org.plantscope.report.internal.changes;

import static org.plantscope.report.internal.words.Phrases.agreeing;
import static org.plantscope.report.internal.words.Phrases.quoted;
import static org.plantscope.report.internal.words.Phrases.some;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.report.internal.changes.InputChange.Kind;
import org.plantscope.report.internal.changes.RunChanges.OfPlant;
import org.plantscope.report.internal.changes.RunChanges.OfScenario;
import org.plantscope.selection.PlanStatus;
import org.plantscope.study.Words;
import org.plantscope.workbook.InputSheet;

/** What changed, in a few lines however much did. */
public final class ChangeWords {
    private static final int MOST_CELLS = 4;
    private static final int MOST_KINDS_OF_DECISION = 5;
    private static final int MOST_SCENARIOS = 6;
    private static final int LONGEST_CONTENT = 60;

    /** A smaller number may be a year, which takes no comma. */
    private static final double GROUPED_FROM = 10_000;

    private final RunChanges changes;
    private final List<OfScenario> differing;

    public ChangeWords(RunChanges changes) {
        this.changes = changes;
        differing = changes.scenarios().stream().filter(OfScenario::differs).toList();
    }

    /** A sentence or two, which is all there is to say where {@link #details} is empty. */
    public String inShort() {
        if (changes.lastRun().isEmpty()) {
            return "The earlier results in this workbook have no record of their inputs, so what changed is not known;"
                    + " from the next run on, it will be.";
        }
        int inputs = changes.inputs().size();
        return "Since the run of " + changes.lastRun().get() + ": "
                + (inputs == 0 ? "no change" : Words.count(inputs, "change")) + " to your input sheets"
                + decisionsInShort() + "."
                + changes.newLeader()
                        .map(leader ->
                                " %s now leads, in place of %s.".formatted(quoted(leader.to()), quoted(leader.from())))
                        .orElse("");
    }

    /** A line for each input sheet that changed, then for each scenario that did. */
    public List<String> details() {
        List<String> lines = new ArrayList<>();
        grouped(changes.inputs(), InputChange::sheet)
                .forEach((sheet, found) -> lines.add("On " + sheet.title() + ": " + onSheet(found)));
        differing.stream()
                .limit(MOST_SCENARIOS)
                .forEach(scenario -> lines.add("In " + quoted(scenario.name()) + ": " + inScenario(scenario)));
        if (differing.size() > MOST_SCENARIOS) {
            lines.add("Decisions also changed in " + names(differing.stream().skip(MOST_SCENARIOS)) + ".");
        }
        if (differing.stream().anyMatch(OfScenario::timeRanOut)) {
            lines.add("Time ran out for " + names(differing.stream().filter(OfScenario::timeRanOut))
                    + " in this run or the last, so a decision may differ for that reason alone.");
        }
        changes.otherVersion()
                .filter(any -> !differing.isEmpty())
                .ifPresent(version -> lines.add("The last run was made by Plantscope " + version
                        + ", so a decision may differ for that reason alone."));
        return lines;
    }

    private String decisionsInShort() {
        List<OfScenario> added =
                changes.scenarios().stream().filter(OfScenario::isNew).toList();
        String unmatched =
                added.isEmpty() ? "" : "; " + names(added.stream()) + agreeing(added.size(), " is new", " are new");
        if (added.size() == changes.scenarios().size()) {
            return unmatched;
        }
        return (differing.isEmpty()
                        ? ", and no decision changed"
                        : ", and decisions changed in " + names(differing.stream()))
                + unmatched;
    }

    private static String onSheet(List<InputChange> found) {
        return grouped(found, InputChange::kind).entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(same -> clause(same.getKey(), same.getValue()))
                        .collect(Collectors.joining("; "))
                + ".";
    }

    private static String clause(Kind kind, List<InputChange> found) {
        return switch (kind) {
            case CHANGED ->
                found.size() > MOST_CELLS
                        ? manyCells(found)
                        : found.stream().map(ChangeWords::cell).collect(Collectors.joining("; "));
            case ADDED -> distinct(found, InputChange::row) + agreeing(found.size(), " was added", " were added");
            case REMOVED -> distinct(found, InputChange::row) + agreeing(found.size(), " was removed", " were removed");
            case RENAMED -> distinct(found, change -> change.from() + " is now called " + change.row());
            case REORDERED -> "the rows are in another order";
        };
    }

    private static String manyCells(List<InputChange> found) {
        String verb = found.stream().allMatch(change -> change.from().isEmpty())
                ? " were filled in"
                : found.stream().allMatch(change -> change.to().isEmpty()) ? " were taken out" : " changed";
        return Words.count(found.size(), "cell") + verb + " ("
                + distinct(found, change -> change.field().column()) + ")"
                + (found.get(0).sheet() == InputSheet.SETTINGS ? "" : ", for " + distinct(found, ChangeWords::row));
    }

    private static String cell(InputChange change) {
        String subject = change.field().column() + (change.row().isEmpty() ? "" : " for " + row(change));
        List<String> before = InputComparison.items(change.from());
        List<String> now = InputComparison.items(change.to());
        List<String> gained =
                now.stream().filter(item -> !before.contains(item)).toList();
        List<String> lost = before.stream().filter(item -> !now.contains(item)).toList();
        if (Math.max(before.size(), now.size()) > 1 && gained.size() + lost.size() > 0) {
            return subject
                    + (gained.isEmpty() ? "" : " gained " + some(gained))
                    + (gained.isEmpty() || lost.isEmpty() ? "" : ", and")
                    + (lost.isEmpty() ? "" : " lost " + some(lost));
        }
        return subject + " went from " + content(change.from()) + " to " + content(change.to());
    }

    private static String row(InputChange change) {
        String qualifier = change.field().qualifier();
        if (qualifier.isEmpty()) {
            return change.row();
        }
        if (change.sheet() == InputSheet.COMMITMENTS) {
            return quoted(qualifier) + " at " + change.row();
        }
        return change.row()
                + switch (change.sheet()) {
                    case ROUTES -> " to ";
                    case UPGRADES -> " at ";
                    default -> " in ";
                }
                + qualifier;
    }

    private static String content(String text) {
        if (text.isEmpty()) {
            return "blank";
        }
        double number = InputComparison.number(text);
        if (Double.isFinite(number)) {
            return Math.abs(number) < GROUPED_FROM ? text : Words.exact(number);
        }
        if (text.endsWith("%")) {
            return text;
        }
        return quoted(text.length() > LONGEST_CONTENT ? text.substring(0, LONGEST_CONTENT) + "…" : text);
    }

    private static String inScenario(OfScenario scenario) {
        if (scenario.gainedOrLostItsPlan()) {
            if (scenario.status().equals(PlanStatus.IMPOSSIBLE.label())) {
                return "there was a plan, and now none meets the rules.";
            }
            return scenario.status().equals(PlanStatus.NO_PLAN_FOUND.label())
                    ? "there was a plan, and now none was found in time."
                    : "there was no plan, and now there is one.";
        }
        List<List<OfPlant>> alike =
                List.copyOf(grouped(scenario.decisions(), plant -> List.of(plant.from(), plant.to()))
                        .values());
        int rest =
                alike.stream().skip(MOST_KINDS_OF_DECISION).mapToInt(List::size).sum();
        return alike.stream()
                        .limit(MOST_KINDS_OF_DECISION)
                        .map(ChangeWords::decided)
                        .collect(Collectors.joining("; "))
                + (rest == 0 ? "." : "; and " + Words.count(rest, "more decision") + " changed.");
    }

    private static String decided(List<OfPlant> alike) {
        OfPlant first = alike.get(0);
        String are = agreeing(alike.size(), " is ", " are ");
        return distinct(alike, OfPlant::plant)
                + (first.from().isEmpty()
                        ? are + "new, and "
                        : agreeing(alike.size(), " was ", " were ") + first.from() + " and" + are + "now ")
                + first.to();
    }

    private static String names(Stream<OfScenario> scenarios) {
        return some(scenarios.map(scenario -> quoted(scenario.name())).toList());
    }

    private static <T> String distinct(List<T> items, Function<T, String> name) {
        return some(items.stream().map(name).distinct().toList());
    }

    private static <T, K> Map<K, List<T>> grouped(List<T> items, Function<T, K> key) {
        return items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
