package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.names;
import static org.plantscope.report.internal.document.Value.year;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
import org.plantscope.selection.Step;

/** What one plan does otherwise than another: the steps that it adds, moves and drops. */
record Differences(List<Step> before, List<Step> after) {
    Differences among(Predicate<Step> test) {
        return new Differences(
                before.stream().filter(test).toList(),
                after.stream().filter(test).toList());
    }

    /** "closes Ash (2030)", "keeps Birch open" and so on. Each names at most so many plants, and counts the rest. */
    List<Sentence> clauses(int most) {
        List<Step> added =
                after.stream().filter(step -> match(step, before).isEmpty()).toList();
        List<Step> gone =
                before.stream().filter(step -> match(step, after).isEmpty()).toList();
        // A candidate that is no longer built is not thereby kept open.
        List<String> kept = gone.stream()
                .filter(step -> step.kind().closes())
                .map(Step::plant)
                .filter(plant -> gone.stream()
                        .noneMatch(other ->
                                other.kind() == Step.Kind.BUILD && other.plant().equals(plant)))
                .toList();
        List<Sentence> clauses = new ArrayList<>(StepWords.clauses(added, plants -> names(plants, most)));
        if (!kept.isEmpty()) {
            clauses.add(Sentence.of("keeps {plants} open", names(kept, most)));
        }
        clauses.addAll(moves(most));
        StepWords.clauses(gone.stream().filter(step -> !step.kind().closes()).toList(), plants -> names(plants, most))
                .forEach(clause -> clauses.add(Sentence.of("no longer {does}", clause)));
        return clauses;
    }

    /** The clauses as the rest of a sentence about the plan; empty where nothing differs. */
    Optional<Sentence> inWords(int most) {
        List<Sentence> clauses = clauses(most);
        if (clauses.isEmpty()) {
            return Optional.empty();
        }
        int last = clauses.size() - 1;
        return Optional.of(
                last == 0
                        ? clauses.get(0)
                        : Sentence.of(
                                "{others}, and {last}",
                                Sentence.joined(", ", clauses.subList(0, last)),
                                clauses.get(last)));
    }

    private List<Sentence> moves(int most) {
        List<Step> moved = after.stream()
                .filter(step -> match(step, before)
                        .filter(old -> !old.year().equals(step.year())
                                || !old.upgrade().equals(step.upgrade()))
                        .isPresent())
                .toList();
        if (moved.size() > most) {
            List<String> plants = moved.stream().map(Step::plant).distinct().toList();
            return List.of(Sentence.of("has other dates or upgrades for {plants}", names(plants, most)));
        }
        return moved.stream()
                .map(step -> move(match(step, before).orElseThrow(), step))
                .toList();
    }

    private static Sentence move(Step old, Step step) {
        Value plant = name(step.plant());
        if (!old.upgrade().equals(step.upgrade())) {
            return Sentence.of("upgrades {plant} with {work} instead of {work}", plant, work(step), work(old));
        }
        Value now = year(step.year().orElseThrow());
        Value then = year(old.year().orElseThrow());
        return switch (step.kind()) {
            case BUILD -> Sentence.of("builds {plant} in {year} instead of {year}", plant, now, then);
            case UPGRADE -> Sentence.of("upgrades {plant} in {year} instead of {year}", plant, now, then);
            case CLOSE, END_OF_LIFE -> Sentence.of("closes {plant} in {year} instead of {year}", plant, now, then);
        };
    }

    private static Value work(Step step) {
        Value work = name(step.upgrade().orElseThrow().name());
        return step.year().isPresent()
                ? Sentence.of("{work} ({year})", work, year(step.year().getAsInt()))
                : work;
    }

    /** The same plant's step of the same kind, whenever it is taken. */
    private static Optional<Step> match(Step step, List<Step> others) {
        return others.stream()
                .filter(other -> other.plant().equals(step.plant())
                        && (other.kind() == step.kind()
                                || (other.kind().closes() && step.kind().closes())))
                .findFirst();
    }
}
