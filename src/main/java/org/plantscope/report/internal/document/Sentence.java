package org.plantscope.report.internal.document;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plantscope.study.Words;

/**
 * A whole sentence and the facts in it:
 *
 * <pre>Sentence.of("{plants} {closes|close} in {year}.", names(closed), year(2030))</pre>
 *
 * Each {@code {label}} takes the next value; the label is only for the reader of the code. A {@code {one|many}} agrees
 * with the value before it. A template is always our own words: users' text goes in as a value, and is never searched.
 */
public record Sentence(String template, List<Value> values) implements Value {
    private static final Pattern BRACES = Pattern.compile("\\{([^{}|]*)(?:\\|([^{}|]*))?}");

    public Sentence {
        values = List.copyOf(values);
        long places = BRACES.matcher(template)
                .results()
                .filter(found -> found.group(2) == null)
                .count();
        if (places != values.size()) {
            throw new IllegalArgumentException(values.size() + " values do not fit the template: " + template);
        }
    }

    public static Sentence of(String template, Value... values) {
        return new Sentence(template, List.of(values));
    }

    public static Optional<Sentence> when(boolean applies, String template, Value... values) {
        return applies ? Optional.of(of(template, values)) : Optional.empty();
    }

    /** Text that was worded elsewhere, and may hold anything. */
    public static Sentence plain(String text) {
        return of("{text}", Value.name(text));
    }

    public static List<Sentence> plain(List<String> texts) {
        return texts.stream().map(Sentence::plain).toList();
    }

    /** One after the other, as a paragraph. */
    public static Sentence joined(List<Sentence> sentences) {
        return joined(" ", sentences);
    }

    public static Sentence joined(String separator, List<? extends Value> parts) {
        return new Sentence(String.join(separator, Collections.nCopies(parts.size(), "{part}")), List.copyOf(parts));
    }

    /** "A, B and C". */
    public static Sentence listed(List<? extends Value> items) {
        return listed(items, items.size());
    }

    /** "A, B and 7 more". */
    public static Sentence listed(List<? extends Value> items, int most) {
        return new Sentence(
                Words.list(Collections.nCopies(items.size(), "{item}"), most),
                List.copyOf(items.size() <= most + 1 ? items : items.subList(0, most)));
    }

    public static List<String> texts(List<Sentence> sentences) {
        return sentences.stream().map(Sentence::text).toList();
    }

    public Sentence then(Sentence next) {
        return joined(List.of(this, next));
    }

    public Sentence then(Optional<Sentence> next) {
        return next.map(this::then).orElse(this);
    }

    public Sentence thenIf(boolean applies, String nextTemplate, Value... nextValues) {
        return then(when(applies, nextTemplate, nextValues));
    }

    /** Goes on with what {@link #inBrief} leaves out. */
    public Sentence thenInFull(Sentence more) {
        return of("{point}{more}", this, new Elaboration(more));
    }

    public Sentence inBrief() {
        return new Sentence(template, values.stream().map(Sentence::inBrief).toList());
    }

    private static Value inBrief(Value value) {
        if (value instanceof Sentence inner) {
            return inner.inBrief();
        }
        return value instanceof Elaboration ? Value.name("") : value;
    }

    /** A value at the start stays as it is, since the case of a user's name is part of it. */
    public Sentence capitalised() {
        return new Sentence(template.substring(0, 1).toUpperCase(Locale.ROOT) + template.substring(1), values);
    }

    @Override
    public String text() {
        StringBuilder text = new StringBuilder();
        Iterator<Value> next = values.iterator();
        Matcher braces = BRACES.matcher(template);
        boolean isOne = true;
        while (braces.find()) {
            braces.appendReplacement(text, "");
            if (braces.group(2) == null) {
                Value value = next.next();
                isOne = value.isOne();
                text.append(value.text());
            } else {
                text.append(braces.group(isOne ? 1 : 2));
            }
        }
        return braces.appendTail(text).toString();
    }

    /** The values of one kind in their order, with those of the sentences inside this one. */
    public <V extends Value> List<V> values(Class<V> kind) {
        return values.stream()
                .flatMap(value -> value instanceof Sentence inner
                        ? inner.values(kind).stream()
                        : Stream.of(value).filter(kind::isInstance).map(kind::cast))
                .toList();
    }

    @Override
    public String toString() {
        return text();
    }

    private record Elaboration(Sentence more) implements Value {
        @Override
        public String text() {
            return " " + more.text();
        }
    }
}
