package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.names;
import static org.plantscope.report.internal.document.Value.year;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
import org.plantscope.report.internal.figures.AcrossFutures;
import org.plantscope.report.internal.figures.Branch;
import org.plantscope.selection.Step;
import org.plantscope.study.Plant;
import org.plantscope.study.Upgrade;

/** The one plan as instructions: what to do whatever happens, and what to decide later. */
public final class Agenda {
    private static final int MOST_NAMES_IN_BRIEF = 5;
    private static final int MOST_FORKS_IN_BRIEF = 3;
    private static final int MOST_OPTIONS = 4;
    private static final int MOST_YEARS_IN_BRIEF = 3;

    private final AcrossFutures across;
    private final FutureNames futures;
    private final List<Step> shared;

    /** What a step does, whichever plant it is at. */
    private record Action(Step.Kind kind, Optional<String> upgrade, OptionalInt year) {
        static Action of(Step step) {
            return new Action(step.kind(), step.upgrade().map(Upgrade::name), step.year());
        }
    }

    /** What is done with a plant in some futures, besides what is done in all. */
    private record Option(List<Action> actions, List<String> futures, boolean stands) {}

    public Agenda(AcrossFutures across) {
        this.across = across;
        futures = new FutureNames(across.study());
        shared = across.likeliest().plan().steps().stream()
                .filter(step -> across.outcomes().stream()
                        .allMatch(future -> future.plan().steps().contains(step)))
                .toList();
    }

    /** For a first page, where long lists are counted. */
    public Sentence inBrief() {
        return Sentence.joined(Stream.concat(
                        whateverHappens(MOST_NAMES_IN_BRIEF, MOST_YEARS_IN_BRIEF).stream(),
                        later(MOST_NAMES_IN_BRIEF, MOST_FORKS_IN_BRIEF).stream())
                .toList());
    }

    /** A paragraph for the shared steps, and one for each decision that is left open. */
    public List<Sentence> inFull() {
        int all = across.study().plants().size() * 3;
        return Stream.concat(Stream.of(Sentence.joined(whateverHappens(all, all))), later(all, all).stream())
                .toList();
    }

    private List<Sentence> whateverHappens(int mostNames, int mostYears) {
        List<Step> chosen = shared.stream()
                .filter(step -> step.kind() != Step.Kind.END_OF_LIFE)
                .toList();
        List<List<Step>> byYear = List.copyOf(chosen.stream()
                .collect(Collectors.groupingBy(step -> step.year().orElse(0), TreeMap::new, Collectors.toList()))
                .values());
        List<Sentence> sentences = new ArrayList<>();
        if (chosen.stream().noneMatch(this::isNow)) {
            sentences.add(Sentence.of(across.likeliest().isDated() ? "Change nothing now." : "Change nothing."));
        }
        int named = byYear.size() > mostYears + 1 ? mostYears : byYear.size();
        byYear.subList(0, named).forEach(steps -> sentences.add(inOneYear(steps, mostNames)));
        List<Step> rest = byYear.stream().skip(named).flatMap(List::stream).toList();
        if (!rest.isEmpty()) {
            sentences.add(Sentence.of(
                    "From {year}, take {count} in every future.",
                    year(rest.get(0).year().orElseThrow()),
                    count(rest.size(), "more step")));
        }
        List<String> retiring = shared.stream()
                .filter(step -> step.kind() == Step.Kind.END_OF_LIFE)
                .map(step -> "%s (%s)".formatted(step.plant(), step.year().orElseThrow()))
                .toList();
        if (!retiring.isEmpty()) {
            sentences.add(Sentence.of(
                    "{plants} {retires at the end of its life|retire at the end of their lives}.",
                    names(retiring, mostNames)));
        }
        return sentences;
    }

    private Sentence inOneYear(List<Step> steps, int mostNames) {
        List<Sentence> clauses = new ArrayList<>();
        for (Step.Kind kind : List.of(Step.Kind.CLOSE, Step.Kind.UPGRADE, Step.Kind.BUILD)) {
            List<String> plants = steps.stream()
                    .filter(step -> step.kind() == kind)
                    .map(step -> step.upgrade()
                            .map(work -> "%s (%s)".formatted(step.plant(), work.name()))
                            .orElse(step.plant()))
                    .toList();
            if (!plants.isEmpty()) {
                clauses.add(verb(kind, names(plants, mostNames)));
            }
        }
        Step first = steps.get(0);
        if (isNow(first)) {
            // The verb that starts it is ours, and so may take a capital.
            return Sentence.of(
                    "{steps} now.", name(Phrases.capitalised(series(clauses).text())));
        }
        return Sentence.of(
                across.isShared(first.year().orElseThrow())
                        ? "In {year}, {steps}."
                        : "In {year}, whatever happens, {steps}.",
                year(first.year().orElseThrow()),
                series(clauses));
    }

    private List<Sentence> later(int mostNames, int mostForks) {
        OptionalInt again = across.study().settings().decideAgainIn();
        if (again.isEmpty()) {
            return List.of();
        }
        Value when = year(again.getAsInt());
        Map<List<Option>, List<String>> forks = new LinkedHashMap<>();
        for (Plant plant : across.study().plantsByName()) {
            List<Branch> branches = Branch.of(plant, across);
            if (branches.size() > 1) {
                forks.computeIfAbsent(branches.stream().map(this::option).toList(), any -> new ArrayList<>())
                        .add(plant.name());
            }
        }
        if (forks.isEmpty()) {
            return List.of(
                    Sentence.of("Nothing is left to decide for {year}, as the same steps serve every future.", when));
        }
        List<Sentence> sentences = new ArrayList<>();
        List<String> others = new ArrayList<>();
        forks.forEach((options, plants) -> {
            if (sentences.size() < mostForks && options.size() <= MOST_OPTIONS) {
                sentences.add(Sentence.of(
                        "Decide on {plants} in time for {year}: {options}.",
                        names(plants, mostNames),
                        when,
                        options(options, plants.size())));
            } else {
                others.addAll(plants);
            }
        });
        if (!others.isEmpty()) {
            sentences.add(Sentence.of(
                    "Decide on {plants} in time for {year}, as the timeline shows for each future.",
                    names(others, mostNames),
                    when));
        }
        return sentences;
    }

    private Option option(Branch branch) {
        return new Option(
                branch.steps().stream()
                        .filter(step -> !shared.contains(step))
                        .map(Action::of)
                        .toList(),
                branch.names(),
                branch.plant().exists() || !branch.steps().isEmpty());
    }

    /** Of many futures, the most that agree are not named. */
    private Sentence options(List<Option> options, int plants) {
        Value it = name(plants == 1 ? "it" : "them");
        Optional<Option> usual = options.stream()
                .max(Comparator.comparingInt(option -> option.futures.size()))
                .filter(option -> option.futures.size() > 3);
        List<Sentence> clauses = new ArrayList<>();
        options.stream()
                .filter(option -> !usual.equals(Optional.of(option)))
                .forEach(option -> clauses.add(Sentence.of(
                        "{course} if {future}",
                        course(option, it),
                        clauses.isEmpty() ? futures.condition(option.futures) : FutureNames.anyOf(option.futures))));
        usual.ifPresent(option -> clauses.add(Sentence.of("otherwise {course}", course(option, it))));
        return series(clauses);
    }

    private Sentence course(Option option, Value it) {
        if (option.actions.isEmpty()) {
            return Sentence.of(option.stands ? "keep {it} running" : "do not build {it}", it);
        }
        return option.actions.stream()
                .map(action -> {
                    Sentence step = verb(action.kind, it);
                    Sentence work = action.upgrade
                            .map(upgrade -> Sentence.of("{step} ({upgrade})", step, name(upgrade)))
                            .orElse(step);
                    return action.year.equals(across.study().settings().decideAgainIn())
                            ? work
                            : Sentence.of("{step} in {year}", work, year(action.year.orElseThrow()));
                })
                .reduce((first, second) -> Sentence.of("{step} and then {step}", first, second))
                .orElseThrow();
    }

    private static Sentence verb(Step.Kind kind, Value plants) {
        return Sentence.of(
                switch (kind) {
                    case CLOSE -> "close {plants}";
                    case UPGRADE -> "upgrade {plants}";
                    case BUILD -> "build {plants}";
                    case END_OF_LIFE -> "let {plants} retire";
                },
                plants);
    }

    /** The clauses hold lists of their own, so even two are parted by a comma. */
    private static Sentence series(List<Sentence> clauses) {
        int last = clauses.size() - 1;
        return new Sentence(last == 0 ? "{clause}" : "{clause}, ".repeat(last) + "and {clause}", List.copyOf(clauses));
    }

    private boolean isNow(Step step) {
        return across.likeliest()
                .stretches()
                .get(0)
                .year()
                .map(first -> first.first() == step.year().orElseThrow())
                .orElse(true);
    }
}
