package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.year;
import static org.plantscope.report.internal.words.Phrases.agreeing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Step;
import org.plantscope.study.Plant;
import org.plantscope.study.Upgrade;

/** A plan's changes in words. */
public final class StepWords {
    private StepWords() {}

    /** Also for a plan without flows, whose changes follow from its open plants. */
    static List<Step> steps(List<Plant> plants, Plan plan) {
        if (plan.treatment().isPresent()) {
            return plan.steps();
        }
        return plants.stream()
                .filter(plant -> plant.exists() != plan.isOpen(plant))
                .map(plant -> new Step(
                        plant.name(),
                        plant.exists() ? Step.Kind.CLOSE : Step.Kind.BUILD,
                        OptionalInt.empty(),
                        Optional.empty()))
                .toList();
    }

    /** "closes Ash (2030) and Birch (2032)", "upgrades Cedar (Catalyst, 2031)" and so on. */
    static List<Sentence> clauses(List<Step> steps, Function<List<String>, Value> list) {
        List<Sentence> clauses = new ArrayList<>();
        for (Step.Kind kind : List.of(Step.Kind.CLOSE, Step.Kind.UPGRADE, Step.Kind.BUILD, Step.Kind.END_OF_LIFE)) {
            List<String> names = names(steps, kind);
            if (!names.isEmpty()) {
                String template = switch (kind) {
                    case CLOSE -> "closes {plants}";
                    case UPGRADE -> "upgrades {plants}";
                    case BUILD -> "builds {plants}";
                    case END_OF_LIFE ->
                        agreeing(
                                names.size(),
                                "retires {plant} at the end of its life",
                                "retires {plants} at the end of their lives");
                };
                clauses.add(Sentence.of(template, list.apply(names)));
            }
        }
        return clauses;
    }

    /** What the later plan does that the earlier does not, and what it no longer does. */
    static Sentence between(List<Step> earlier, List<Step> later) {
        List<Sentence> clauses = new Differences(earlier, later).clauses(Phrases.MOST_NAMES);
        return clauses.isEmpty()
                ? Sentence.of("The same plants, with the waste shared out differently.")
                : inARow(clauses);
    }

    /** "Closes Ash; builds Birch." There must be at least one clause. */
    static Sentence inARow(List<Sentence> clauses) {
        List<Sentence> row = new ArrayList<>(clauses);
        row.set(0, row.get(0).capitalised());
        return Sentence.of("{changes}.", Sentence.joined("; ", row));
    }

    /** What happens to one plant, such as "Rebuild in 2030, with a pause. Closes in 2035."; empty if nothing does. */
    public static String story(Plan plan, String plant) {
        return plan.steps().stream()
                .filter(step -> step.plant().equals(plant))
                .map(step -> sentence(step).text())
                .collect(Collectors.joining(" "));
    }

    public static Sentence sentence(Step step) {
        return switch (step.kind()) {
            case BUILD -> Sentence.of("{Built}.", dated(Sentence.of("Built"), step));
            case CLOSE -> Sentence.of("{Closes}.", dated(Sentence.of("Closes"), step));
            case END_OF_LIFE -> Sentence.of("{Closes}, at the end of its life.", dated(Sentence.of("Closes"), step));
            case UPGRADE -> {
                Upgrade upgrade = step.upgrade().orElseThrow();
                String template = upgrade.needsPause() && step.year().isPresent()
                        ? "{Upgraded} ({upgrade}), with a pause."
                        : "{Upgraded} ({upgrade}).";
                yield Sentence.of(template, dated(Sentence.of("Upgraded"), step), name(upgrade.name()));
            }
        };
    }

    /** With the step's year, where it has one. */
    static Sentence dated(Sentence what, Step step) {
        return step.year().isPresent()
                ? Sentence.of("{what} in {year}", what, year(step.year().getAsInt()))
                : what;
    }

    /** For a cell: "closed", "closed 2030", "upgraded", "built 2030, retired 2041". */
    public static String decided(Plan plan, Decision decision) {
        String steps = plan.steps().stream()
                .filter(step -> step.plant().equals(decision.plant().name()))
                .map(step -> done(step.kind())
                        + (step.year().isPresent() ? " " + step.year().getAsInt() : ""))
                .collect(Collectors.joining(", "));
        return steps.isEmpty() ? decision.action().label() : steps;
    }

    public static String done(Step.Kind kind) {
        return switch (kind) {
            case BUILD -> "built";
            case UPGRADE -> "upgraded";
            case CLOSE -> "closed";
            case END_OF_LIFE -> "retired";
        };
    }

    private static List<String> names(List<Step> steps, Step.Kind kind) {
        return steps.stream()
                .filter(step -> step.kind() == kind)
                .map(step -> {
                    String detail = Stream.concat(
                                    step.upgrade().map(Upgrade::name).stream(),
                                    step.year().stream().mapToObj(Integer::toString))
                            .collect(Collectors.joining(", "));
                    return step.plant() + (detail.isEmpty() ? "" : " (" + detail + ")");
                })
                .toList();
    }
}
