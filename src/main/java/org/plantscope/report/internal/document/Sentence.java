package org.plantscope.report.internal.document;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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

    /** Text that was worded elsewhere, and may hold anything. */
    public static Sentence plain(String text) {
        return of("{text}", Value.name(text));
    }

    /** One after the other, as a paragraph. */
    public static Sentence joined(List<Sentence> sentences) {
        return new Sentence(
                String.join(" ", Collections.nCopies(sentences.size(), "{sentence}")), List.copyOf(sentences));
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
}
