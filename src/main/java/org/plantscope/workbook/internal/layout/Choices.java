package org.plantscope.workbook.internal.layout;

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
public final class Choices {
    static final String NONE = "none";
    static final int MOST_NAMED = 8;
    private static final int MOST_OPTIONS = 100;

    /** How a question was settled, and what else could be chosen. */
    public record Settled(String answer, List<String> options) {}

    private final Map<Question, String> given;
    private final Map<Question, Settled> settled = new EnumMap<>(Question.class);
    private final List<String> remarks = new ArrayList<>();

    public Choices(Map<Question, String> given) {
        this.given = given;
    }

    public Optional<String> given(Question question) {
        return Optional.ofNullable(given.get(question));
    }

    public Map<Question, Settled> settled() {
        return settled;
    }

    /** Sentences on what the steps did. */
    public List<String> remarks() {
        return remarks;
    }

    public void settle(Question question, String answer, List<String> options) {
        settled.put(
                question,
                new Settled(answer, options.stream().limit(MOST_OPTIONS).toList()));
    }

    void offer(Question question, String option) {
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

    boolean is(Question question, String answer) {
        return given(question)
                .filter(text -> Text.key(text).equals(Text.key(answer)))
                .isPresent();
    }

    /** The column that the planner chose, or else the guess. */
    Optional<Field> field(Question question, List<Field> among, Supplier<Optional<Field>> guess) throws BadChoice {
        return fields(question, among, () -> guess.get().stream().toList()).stream()
                .findFirst();
    }

    List<Field> fields(Question question, List<Field> among, Supplier<List<Field>> guess) throws BadChoice {
        Map<String, Field> byTitle = new LinkedHashMap<>();
        for (Field field : among) {
            byTitle.putIfAbsent(
                    byTitle.containsKey(field.title()) ? field.title() + " in column " + field.letter() : field.title(),
                    field);
        }
        List<String> options = new ArrayList<>(question == Question.NAMES ? List.of() : List.of(NONE));
        options.addAll(byTitle.keySet());
        List<Field> chosen = given.containsKey(question)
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
    public List<String> picked(Question question, List<String> options) throws BadChoice {
        String answer = given(question).orElse("");
        Names names = new Names(options);
        boolean several = (question == Question.SHEETS || question == Question.TOLD_APART)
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

    public static String titles(List<Field> fields) {
        return quoted(fields.stream().map(Field::title).toList());
    }
}
