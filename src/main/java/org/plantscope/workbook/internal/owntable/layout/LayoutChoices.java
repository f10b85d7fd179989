package org.plantscope.workbook.internal.owntable.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.study.Words;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.Text;

/** One reading of a table: what the planner chose, what was settled, and what there is to say about it. */
public final class LayoutChoices {
    static final String NONE = "none";
    static final int MOST_NAMED = 8;
    private static final int MOST_OPTIONS = 100;

    /** How a question was settled, and what else could be chosen. */
    public record Settled(String answer, List<String> options) {}

    private final Map<LayoutQuestion, String> given;
    private final Map<LayoutQuestion, Settled> settled = new EnumMap<>(LayoutQuestion.class);
    private final List<String> remarks = new ArrayList<>();

    public LayoutChoices(Map<LayoutQuestion, String> given) {
        this.given = given;
    }

    public Optional<String> given(LayoutQuestion question) {
        return Optional.ofNullable(given.get(question));
    }

    public Map<LayoutQuestion, Settled> settled() {
        return settled;
    }

    /** Sentences on what the steps did. */
    public List<String> remarks() {
        return remarks;
    }

    public void settle(LayoutQuestion question, String answer, List<String> options) {
        settled.put(
                question,
                new Settled(answer, options.stream().limit(MOST_OPTIONS).toList()));
    }

    void offer(LayoutQuestion question, String option) {
        settled.computeIfPresent(
                question,
                (key, soFar) -> new Settled(
                        soFar.answer(),
                        Stream.concat(soFar.options().stream(), Stream.of(option))
                                .distinct()
                                .toList()));
    }

    void say(String sentence) {
        remarks.add(sentence);
    }

    boolean is(LayoutQuestion question, String answer) {
        return given(question)
                .filter(text -> Text.key(text).equals(Text.key(answer)))
                .isPresent();
    }

    /** The column that the planner chose, or else the guess. */
    Optional<OwnColumn> field(LayoutQuestion question, List<OwnColumn> among, Supplier<Optional<OwnColumn>> guess)
            throws BadChoice {
        return fields(question, among, () -> guess.get().stream().toList()).stream()
                .findFirst();
    }

    List<OwnColumn> fields(LayoutQuestion question, List<OwnColumn> among, Supplier<List<OwnColumn>> guess)
            throws BadChoice {
        Map<String, OwnColumn> byTitle = new LinkedHashMap<>();
        for (OwnColumn field : among) {
            byTitle.putIfAbsent(
                    byTitle.containsKey(field.title()) ? field.title() + " in column " + field.letter() : field.title(),
                    field);
        }
        List<String> options = new ArrayList<>(question == LayoutQuestion.NAMES ? List.of() : List.of(NONE));
        options.addAll(byTitle.keySet());
        List<OwnColumn> chosen = given.containsKey(question)
                ? picked(question, options).stream()
                        .flatMap(title -> Stream.ofNullable(byTitle.get(title)))
                        .toList()
                : guess.get();
        String answer = byTitle.keySet().stream()
                .filter(title -> chosen.contains(byTitle.get(title)))
                .collect(Collectors.joining("; "));
        settle(question, answer.isEmpty() ? NONE : answer, options);
        return chosen;
    }

    /** The options that the planner's answer names. */
    public List<String> picked(LayoutQuestion question, List<String> options) throws BadChoice {
        String answer = given(question).orElse("");
        Names names = new Names(options);
        boolean several = (question == LayoutQuestion.SHEETS || question == LayoutQuestion.TOLD_APART)
                && names.find(answer).isEmpty();
        List<String> picked = new ArrayList<>();
        for (String part : several ? answer.split(" *; *", -1) : new String[] {answer}) {
            picked.add(names.find(part)
                    .orElseThrow(() -> new BadChoice(
                            question,
                            Text.quote(part) + " is not among the choices, which are " + quoted(options) + "."
                                    + names.didYouMean(part))));
        }
        return picked.stream().distinct().toList();
    }

    public static String quoted(List<String> texts) {
        return Words.list(texts.stream().map(Text::quote).toList(), MOST_NAMED);
    }

    public static String titles(List<OwnColumn> fields) {
        return quoted(fields.stream().map(OwnColumn::title).toList());
    }
}
