package org.plantscope.report.internal.changes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.plantscope.report.internal.changes.RunRecord.Decided;
import org.plantscope.workbook.internal.input.InputCells;
import org.plantscope.workbook.internal.input.InputCells.Field;

/**
 * A record as hexadecimal digits, which no spreadsheet program alters and in which no search finds a word. They spell a
 * gzip stream, whose checksum shows any damage. In it each map follows its size, and each text its length.
 */
final class RecordText {
    /** Far above the largest study that is read. A longer record is cut short, and so counts as damaged. */
    private static final int MOST_BYTES = 64 << 20;

    @FunctionalInterface
    private interface Writer<T> {
        void write(T value) throws IOException;
    }

    private RecordText() {}

    static String of(RunRecord run) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
            Writer<String> text = value -> {
                byte[] letters = value.getBytes(UTF_8);
                out.writeInt(letters.length);
                out.write(letters);
            };
            Writer<Field> field = value -> {
                text.write(value.column());
                text.write(value.qualifier());
            };
            Writer<Map<Field, String>> row = cells -> write(out, cells, field, text);
            text.write(run.version());
            text.write(run.time());
            write(out, run.inputs().sheets(), text, rows -> write(out, rows, text, row));
            write(out, run.scenarios(), text, decided -> {
                text.write(decided.status());
                write(out, decided.plants(), text, text);
            });
            text.write(run.leading());
        } catch (IOException e) {
            throw new UncheckedIOException("The record of the run could not be written", e);
        }
        return HexFormat.of().formatHex(bytes.toByteArray());
    }

    /** Empty if the digits are not a whole record. */
    static Optional<RunRecord> read(String digits) {
        try (InputStream unpacked =
                new GZIPInputStream(new ByteArrayInputStream(HexFormat.of().parseHex(digits)))) {
            ByteBuffer in = ByteBuffer.wrap(unpacked.readNBytes(MOST_BYTES));
            Supplier<String> text = () -> text(in);
            Supplier<Map<Field, String>> row = () -> read(in, () -> new Field(text(in), text(in)), text);
            String version = text(in);
            String time = text(in);
            InputCells inputs = new InputCells(read(in, text, () -> read(in, text, row)));
            Map<String, Decided> scenarios = read(in, text, () -> new Decided(text(in), read(in, text, text)));
            String leading = in.hasRemaining() ? text(in) : RunRecord.firstWithAPlan(scenarios);
            return Optional.of(new RunRecord(version, time, inputs, scenarios, leading));
        } catch (IOException | IllegalArgumentException | BufferUnderflowException damaged) {
            return Optional.empty();
        }
    }

    private static <K, V> void write(DataOutputStream out, Map<K, V> map, Writer<K> key, Writer<V> value)
            throws IOException {
        out.writeInt(map.size());
        for (Map.Entry<K, V> entry : map.entrySet()) {
            key.write(entry.getKey());
            value.write(entry.getValue());
        }
    }

    private static <K, V> Map<K, V> read(ByteBuffer in, Supplier<K> key, Supplier<V> value) {
        Map<K, V> map = new LinkedHashMap<>();
        for (int left = in.getInt(); left > 0; left--) {
            map.put(key.get(), value.get());
        }
        return map;
    }

    private static String text(ByteBuffer in) {
        int length = in.getInt();
        if (length < 0 || length > in.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] letters = new byte[length];
        in.get(letters);
        return new String(letters, UTF_8);
    }
}
