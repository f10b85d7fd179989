package org.plantscope.report.internal.changes;

import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.words.Phrases.agreeing;
import static org.plantscope.report.internal.words.Phrases.few;
import static org.plantscope.report.internal.words.Phrases.quoted;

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
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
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
    public Sentence inShort() {
        if (changes.lastRun().isEmpty()) {
            return Sentence.of(
                    "The earlier results in this workbook have no record of their inputs, so what changed is not known;"
                            + " from the next run on, it will be.");
        }
        List<OfScenario> added =
                changes.scenarios().stream().filter(OfScenario::isNew).toList();
        Sentence since = sinceLastRun(
                name(changes.lastRun().get()),
                added.size() < changes.scenarios().size());
        return (added.isEmpty()
                        ? Sentence.of("{changes}.", since)
                        : Sentence.of("{changes}; {scenarios} {is|are} new.", since, names(added.stream())))
                .then(changes.newLeader()
                        .map(leader -> Sentence.of(
                                "{scenario} now leads, in place of {scenario}.",
                                name(quoted(leader.to())),
                                name(quoted(leader.from())))));
    }

    /** A line for each input sheet that changed, then for each scenario that did. */
    public List<Sentence> details() {
        List<Sentence> lines = new ArrayList<>();
        grouped(changes.inputs(), InputChange::sheet)
                .forEach((sheet, found) ->
                        lines.add(Sentence.of("On {sheet}: {changes}.", name(sheet.title()), onSheet(found))));
        differing.stream()
                .limit(MOST_SCENARIOS)
                .forEach(scenario -> lines.add(
                        Sentence.of("In {scenario}: {changes}.", name(quoted(scenario.name())), inScenario(scenario))));
        if (differing.size() > MOST_SCENARIOS) {
            lines.add(Sentence.of(
                    "Decisions also changed in {scenarios}.",
                    names(differing.stream().skip(MOST_SCENARIOS))));
        }
        if (differing.stream().anyMatch(OfScenario::timeRanOut)) {
            lines.add(Sentence.of(
                    "Time ran out for {scenarios} in this run or the last, so a decision may differ for that reason alone.",
                    names(differing.stream().filter(OfScenario::timeRanOut))));
        }
        changes.otherVersion()
                .filter(any -> !differing.isEmpty())
                .ifPresent(version -> lines.add(Sentence.of(
                        "The last run was made by Plantscope {version}, so a decision may differ for that reason alone.",
                        name(version))));
        return lines;
    }

    private Sentence sinceLastRun(Value date, boolean hasScenarioToCompare) {
        Value inputs = changes.inputs().isEmpty()
                ? Sentence.of("no change")
                : count(changes.inputs().size(), "change");
        if (!hasScenarioToCompare) {
            return Sentence.of("Since the run of {date}: {changes} to your input sheets", date, inputs);
        }
        return differing.isEmpty()
                ? Sentence.of(
                        "Since the run of {date}: {changes} to your input sheets, and no decision changed",
                        date,
                        inputs)
                : Sentence.of(
                        "Since the run of {date}: {changes} to your input sheets, and decisions changed in {scenarios}",
                        date,
                        inputs,
                        names(differing.stream()));
    }

    private static Sentence onSheet(List<InputChange> found) {
        return Sentence.joined(
                "; ",
                grouped(found, InputChange::kind).entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(same -> clause(same.getKey(), same.getValue()))
                        .toList());
    }

    private static Value clause(Kind kind, List<InputChange> found) {
        return switch (kind) {
            case CHANGED ->
                found.size() > MOST_CELLS
                        ? manyCells(found)
                        : Sentence.joined(
                                "; ", found.stream().map(ChangeWords::cell).toList());
            case ADDED ->
                Sentence.of(
                        agreeing(found.size(), "{row} was added", "{rows} were added"),
                        distinct(found, InputChange::row));
            case REMOVED ->
                Sentence.of(
                        agreeing(found.size(), "{row} was removed", "{rows} were removed"),
                        distinct(found, InputChange::row));
            case RENAMED ->
                distinct(
                        found,
                        change -> Sentence.of("{row} is now called {name}", name(change.from()), name(change.row()))
                                .text());
            case REORDERED -> Sentence.of("the rows are in another order");
        };
    }

    private static Sentence manyCells(List<InputChange> found) {
        String template = found.stream().allMatch(change -> change.from().isEmpty())
                ? "{cells} were filled in ({columns})"
                : found.stream().allMatch(change -> change.to().isEmpty())
                        ? "{cells} were taken out ({columns})"
                        : "{cells} changed ({columns})";
        Sentence cells = Sentence.of(
                template,
                count(found.size(), "cell"),
                distinct(found, change -> change.field().column()));
        return found.get(0).sheet() == InputSheet.SETTINGS
                ? cells
                : Sentence.of("{change}, for {rows}", cells, distinct(found, ChangeWords::row));
    }

    private static Sentence cell(InputChange change) {
        Value column = name(change.field().column());
        Value subject = change.row().isEmpty() ? column : Sentence.of("{column} for {row}", column, name(row(change)));
        List<String> before = InputComparison.items(change.from());
        List<String> now = InputComparison.items(change.to());
        List<String> gained =
                now.stream().filter(item -> !before.contains(item)).toList();
        List<String> lost = before.stream().filter(item -> !now.contains(item)).toList();
        if (Math.max(before.size(), now.size()) <= 1 || gained.size() + lost.size() == 0) {
            return Sentence.of(
                    "{cell} went from {before} to {after}",
                    subject,
                    name(content(change.from())),
                    name(content(change.to())));
        }
        if (gained.isEmpty()) {
            return Sentence.of("{cell} lost {items}", subject, few(lost));
        }
        return lost.isEmpty()
                ? Sentence.of("{cell} gained {items}", subject, few(gained))
                : Sentence.of("{cell} gained {items}, and lost {items}", subject, few(gained), few(lost));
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

    private static Sentence inScenario(OfScenario scenario) {
        if (scenario.gainedOrLostItsPlan()) {
            if (scenario.status().equals(PlanStatus.IMPOSSIBLE.label())) {
                return Sentence.of("there was a plan, and now none meets the rules");
            }
            return Sentence.of(
                    scenario.status().equals(PlanStatus.NO_PLAN_FOUND.label())
                            ? "there was a plan, and now none was found in time"
                            : "there was no plan, and now there is one");
        }
        List<List<OfPlant>> alike =
                List.copyOf(grouped(scenario.decisions(), plant -> List.of(plant.from(), plant.to()))
                        .values());
        int rest =
                alike.stream().skip(MOST_KINDS_OF_DECISION).mapToInt(List::size).sum();
        Sentence named = Sentence.joined(
                "; ",
                alike.stream()
                        .limit(MOST_KINDS_OF_DECISION)
                        .map(ChangeWords::decided)
                        .toList());
        return rest == 0 ? named : Sentence.of("{decisions}; and {more} changed", named, count(rest, "more decision"));
    }

    private static Sentence decided(List<OfPlant> alike) {
        OfPlant first = alike.get(0);
        Value plants = distinct(alike, OfPlant::plant);
        return first.from().isEmpty()
                ? Sentence.of("{plants} {is|are} new, and {decision}", plants, name(first.to()))
                : Sentence.of(
                        agreeing(
                                alike.size(),
                                "{plant} was {before} and is now {after}",
                                "{plants} were {before} and are now {after}"),
                        plants,
                        name(first.from()),
                        name(first.to()));
    }

    private static Value names(Stream<OfScenario> scenarios) {
        return few(scenarios.map(scenario -> quoted(scenario.name())).toList());
    }

    private static <T> Value distinct(List<T> items, Function<T, String> name) {
        return few(items.stream().map(name).distinct().toList());
    }

    private static <T, K> Map<K, List<T>> grouped(List<T> items, Function<T, K> key) {
        return items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
