package org.plantscope.selection.internal.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Rule;
import org.plantscope.selection.internal.question.Stretch;
import org.plantscope.study.Aim;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Measure;
import org.plantscope.study.Role;
import org.plantscope.study.Status;
import org.plantscope.study.Threshold;
import org.plantscope.study.Words;

/** Rules and edits in a planner's words. */
public final class RuleWords {
    private static final int MOST_NAMES = 5;
    private static final int MOST_YEARS = 3;

    private final Question question;

    RuleWords(Question question) {
        this.question = question;
    }

    /** As the workbook names them; an either-or group gives each of its thresholds. */
    public static List<String> names(List<Rule> rules) {
        return rules.stream()
                .flatMap(rule -> switch (rule.kind()) {
                    case MIN_PLANTS -> Stream.of("Min plants");
                    case MAX_PLANTS -> Stream.of("Max plants");
                    case THRESHOLD -> rule.thresholds().stream().map(Threshold::name);
                    case KEEP_OPEN -> Stream.of("Keep open: " + rule.subject());
                    case CLOSE -> Stream.of("Close: " + rule.subject());
                    case REFERENCE_PLANT -> Stream.of("Reference plant");
                    case WASTE_DEMAND -> Stream.of("Waste demand: " + rule.subject());
                    case SUPPLY -> Stream.of("Supply: " + rule.subject());
                    case ROUTE_LIMITS -> Stream.of("Route limits: " + rule.subject());
                    case WASTE_TO_TREAT -> Stream.of("Waste to treat");
                    case MINIMUM_LOAD -> Stream.of("Minimum load");
                    case OUTLET_LIMIT -> Stream.of("Most: " + rule.subject());
                })
                .distinct()
                .toList();
    }

    /** "this rule: …" or "these rules together: …; …". */
    String rules(List<Rule> rules) {
        Map<RuleKind, List<Rule>> byKind =
                rules.stream().collect(Collectors.groupingBy(Rule::kind, TreeMap::new, Collectors.toList()));
        List<String> clauses = new ArrayList<>();
        byKind.forEach((kind, ofKind) -> clauses.add(clause(kind, ofKind)));
        if (Set.of(RuleKind.CLOSE).containsAll(byKind.keySet())) {
            clauses.add("at least one plant open");
        }
        return (rules.size() <= 1 ? "this rule: " : "these rules together: ") + String.join("; ", clauses);
    }

    /** Instructions, without their capital and full stop. The plants of one list share theirs. */
    String edits(List<Remedy.Edit> edits) {
        return Words.list(
                edits.stream().map(edit -> edit(edit, edits)).distinct().toList());
    }

    private String edit(Remedy.Edit edit, List<Remedy.Edit> all) {
        List<String> alike = all.stream()
                .filter(other -> other.kind() == edit.kind())
                .map(Remedy.Edit::subject)
                .toList();
        String subject = edit.subject();
        String number = Words.exact(edit.value().orElse(0));
        String when = when(edit.years());
        return switch (edit.kind()) {
            case MIN_PLANTS -> "lower Min plants to " + number + when;
            case MAX_PLANTS -> "raise Max plants to " + number + when;
            case THRESHOLD -> edit.value().isPresent() ? ease(subject, number) + when : takeOut(edit);
            case KEEP_OPEN -> release(alike, question.scenario.keepOpen(), "Keep open", Status.KEEP_OPEN);
            case CLOSE -> release(alike, question.scenario.close(), "Close", Status.CLOSE);
            case REFERENCE_PLANT -> "set Reference plant to none";
            case WASTE_DEMAND ->
                subject.isEmpty()
                        ? "give a Shortfall penalty in Settings, so that a plant may get less than it needs"
                        : "lower " + demand().name() + " of " + subject + " to " + Words.withUnit(number, demand());
            case SUPPLY -> "raise the Supply of " + subject + " to " + Words.withUnit(number, demand());
            case ROUTE_LIMITS -> "clear Min and Max on the routes to " + subject;
            case WASTE_TO_TREAT ->
                "add an outlet, such as landfill or export, " + harmless() + "with room for "
                        + Words.withUnit(number, question.flows().treated());
            case MINIMUM_LOAD ->
                "lower Minimum load to " + Words.percent(edit.value().orElse(0));
            case OUTLET_LIMIT ->
                "raise the Most of " + subject + " to "
                        + Words.withUnit(number, question.flows().treated());
        };
    }

    private String clause(RuleKind kind, List<Rule> rules) {
        String subjects = Words.list(rules.stream().map(Rule::subject).toList(), MOST_NAMES);
        return switch (kind) {
            case MIN_PLANTS, MAX_PLANTS, THRESHOLD, WASTE_TO_TREAT -> inTheirYears(rules);
            case KEEP_OPEN -> subjects + " kept open";
            case CLOSE -> subjects + " closed";
            case REFERENCE_PLANT ->
                "a benchmark blend with no more inputs than the Reference plant ("
                        + question.study.settings().reference().label() + ")";
            case WASTE_DEMAND -> demand().name() + " delivered in full to " + subjects + ", if open";
            case SUPPLY -> "the Supply of " + subjects;
            case ROUTE_LIMITS -> "Min and Max on the routes to " + subjects;
            case MINIMUM_LOAD ->
                "no open plant below its Minimum load of "
                        + Words.percent(question.flows().minimumLoad());
            case OUTLET_LIMIT -> "the Most that " + subjects + " can take";
        };
    }

    /** A rule that reads the same in several years is named once. */
    private String inTheirYears(List<Rule> rules) {
        Map<List<String>, List<Integer>> years = new LinkedHashMap<>();
        for (Rule rule : rules) {
            List<Integer> sofar = years.computeIfAbsent(aroundItsYear(rule), any -> new ArrayList<>());
            question.stretches.get(rule.stretch()).firstYear().ifPresent(sofar::add);
        }
        return years.entrySet().stream()
                .map(rule -> String.join(when(rule.getValue()), rule.getKey()))
                .collect(Collectors.joining("; "));
    }

    /** " in 2030 and 2035", or " in 2030 to 2040" for many rows on end. */
    private String when(List<Integer> firstYears) {
        List<String> years = firstYears.stream().sorted().map(String::valueOf).toList();
        List<String> rows = question.scenario.years().stream()
                .map(year -> String.valueOf(year.first()))
                .toList();
        if (years.size() > MOST_YEARS && Collections.indexOfSubList(rows, years) >= 0) {
            return " in " + years.get(0) + " to " + years.get(years.size() - 1);
        }
        return years.isEmpty() ? "" : " in " + Words.list(years);
    }

    /** The outlet that was tried costs and emits nothing, which matters where a threshold caps such a total. */
    private String harmless() {
        List<String> capped = question.scenario.thresholds().stream()
                .filter(threshold -> threshold.appliesTo() == Threshold.Scope.TOTAL && threshold.rule() == Aim.AT_MOST)
                .map(Threshold::measure)
                .filter(measure -> measure.role() == Role.EMISSION
                        || question.study.builtIn(measure).equals(Optional.of(BuiltIn.NET_COST)))
                .map(Measure::name)
                .distinct()
                .sorted()
                .toList();
        return capped.isEmpty() ? "" : "that adds nothing to " + Words.list(capped) + ", ";
    }

    /** The words before the year, and those after it. */
    private List<String> aroundItsYear(Rule rule) {
        Stretch stretch = question.stretches.get(rule.stretch());
        return switch (rule.kind()) {
            case MIN_PLANTS ->
                List.of(
                        "at least " + Words.count(stretch.terms().minPlants(), "plant") + " open of the "
                                + Words.exact(question.plants.size()),
                        " (Min plants)");
            case MAX_PLANTS ->
                List.of(
                        "at most " + Words.count(stretch.terms().maxPlants().orElseThrow(), "plant") + " open",
                        " (Max plants)");
            case WASTE_TO_TREAT ->
                List.of(
                        "all "
                                + Words.withUnit(
                                        Words.number(question.wasteToTreat(stretch)),
                                        question.flows().treated())
                                + " treated",
                        " (Waste to treat)");
            default -> List.of(thresholds(rule), "");
        };
    }

    private static String thresholds(Rule rule) {
        return (rule.thresholds().size() > 1 ? "either " : "")
                + rule.thresholds().stream().map(RuleWords::threshold).collect(Collectors.joining(" or "));
    }

    private static String threshold(Threshold threshold) {
        String scope = threshold.appliesTo() == Threshold.Scope.EACH
                ? "each plant's"
                : threshold.appliesTo().label();
        return threshold.name() + " (" + scope + " " + threshold.measure().name() + " "
                + threshold.rule().label() + " " + Words.withUnit(Words.exact(threshold.value()), threshold.measure())
                + ")";
    }

    private String ease(String name, String number) {
        Threshold threshold = question.scenario.thresholds().stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow();
        return (threshold.rule() == Aim.AT_LEAST ? "lower %s to %s" : "raise %s to %s")
                .formatted(name, Words.withUnit(number, threshold.measure()));
    }

    private String takeOut(Remedy.Edit edit) {
        return "take %s off the Thresholds sheet"
                .formatted(Words.list(Edits.takenOut(question.scenario, edit).stream()
                        .map(Threshold::name)
                        .toList()));
    }

    private String release(List<String> plants, Set<String> list, String listName, Status status) {
        List<String> listed = plants.stream().filter(list::contains).toList();
        List<String> marked = plants.stream()
                .filter(plant -> question.plant(plant).status() == status)
                .toList();
        List<String> steps = new ArrayList<>();
        if (!listed.isEmpty()) {
            steps.add("take %s off this scenario's %s list".formatted(Words.list(listed), listName));
        }
        if (!marked.isEmpty()) {
            steps.add("change the Status of %s to %s".formatted(Words.list(marked), Status.OPERATING.label()));
        }
        return Words.list(steps);
    }

    private Measure demand() {
        return question.study.transport().orElseThrow().demand();
    }
}
