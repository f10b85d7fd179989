package org.plantscope.report.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.study.Measure;

/** Streams JSON, and leaves out the fields that do not apply. */
public final class Json {
    /** Writes the fields of one object. */
    @FunctionalInterface
    public interface Fields<T> {
        void write(Json json, T value) throws IOException;
    }

    private final JsonGenerator out;

    private Json(JsonGenerator out) {
        this.out = out;
    }

    /** One object, in UTF-8. */
    public static <T> byte[] document(T value, Fields<T> fields) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = new JsonFactory().createGenerator(bytes)) {
            new Json(out).braced(value, fields);
            out.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException("The result JSON could not be written", e);
        }
        return bytes.toByteArray();
    }

    /** Left out when empty. */
    public void text(String name, Sentence sentence) throws IOException {
        text(name, sentence.text());
    }

    public void text(String name, String text) throws IOException {
        if (!text.isEmpty()) {
            out.writeStringField(name, text);
        }
    }

    public void flag(String name, boolean flag) throws IOException {
        out.writeBooleanField(name, flag);
    }

    public void count(String name, long count) throws IOException {
        out.writeNumberField(name, count);
    }

    public void number(String name, double number) throws IOException {
        out.writeNumberField(name, number);
    }

    public void number(String name, OptionalDouble number) throws IOException {
        if (number.isPresent()) {
            number(name, number.getAsDouble());
        }
    }

    public void numbers(String name, double[] numbers) throws IOException {
        out.writeFieldName(name);
        out.writeArray(numbers, 0, numbers.length);
    }

    public void sentences(String name, List<Sentence> sentences) throws IOException {
        texts(name, Sentence.texts(sentences));
    }

    public void texts(String name, Collection<String> texts) throws IOException {
        out.writeArrayFieldStart(name);
        for (String text : texts) {
            out.writeString(text);
        }
        out.writeEndArray();
    }

    public void textsIfAny(String name, Collection<String> texts) throws IOException {
        if (!texts.isEmpty()) {
            texts(name, texts);
        }
    }

    public void count(String name, OptionalInt count) throws IOException {
        if (count.isPresent()) {
            count(name, count.getAsInt());
        }
    }

    public void numbersByName(String name, Map<String, Double> numbers) throws IOException {
        object(name, numbers, (fields, all) -> {
            for (Map.Entry<String, Double> entry : all.entrySet()) {
                fields.number(entry.getKey(), entry.getValue());
            }
        });
    }

    /** A figure for each measure that has one, by its name. Left out where there are no measures. */
    public void byMeasure(String name, List<Measure> measures, Function<Measure, OptionalDouble> figure)
            throws IOException {
        if (!measures.isEmpty()) {
            object(name, measures, (fields, all) -> {
                for (Measure measure : all) {
                    fields.number(measure.name(), figure.apply(measure));
                }
            });
        }
    }

    public <T> void object(String name, T value, Fields<T> fields) throws IOException {
        out.writeFieldName(name);
        braced(value, fields);
    }

    public <T> void objectIfPresent(String name, Optional<T> value, Fields<T> fields) throws IOException {
        if (value.isPresent()) {
            object(name, value.get(), fields);
        }
    }

    public <T> void objects(String name, Collection<T> values, Fields<T> fields) throws IOException {
        out.writeArrayFieldStart(name);
        for (T value : values) {
            braced(value, fields);
        }
        out.writeEndArray();
    }

    public <T> void objectsIfAny(String name, Collection<T> values, Fields<T> fields) throws IOException {
        if (!values.isEmpty()) {
            objects(name, values, fields);
        }
    }

    /** Its items are written with {@link #item}, {@link #items} and {@link #braced}. */
    <T> void array(String name, Collection<T> values, Fields<T> item) throws IOException {
        out.writeFieldName(name);
        items(values, item);
    }

    <T> void items(Collection<T> values, Fields<T> item) throws IOException {
        out.writeStartArray();
        for (T value : values) {
            item.write(this, value);
        }
        out.writeEndArray();
    }

    void item(String text) throws IOException {
        out.writeString(text);
    }

    void item(int number) throws IOException {
        out.writeNumber(number);
    }

    <T> void braced(T value, Fields<T> fields) throws IOException {
        out.writeStartObject();
        fields.write(this, value);
        out.writeEndObject();
    }
}
