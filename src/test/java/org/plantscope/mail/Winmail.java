package org.plantscope.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Writes made-up winmail.dat files, laid out as the MS-OXTNEF specification says. */
final class Winmail {
    private static final int TITLE = 0x00018010;
    private static final int DATA = 0x0006800F;
    private static final int PROPERTIES = 0x00069005;
    private static final int RENDERING = 0x00069002;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Winmail() {
        bytes.writeBytes(buffer(6).putInt(0x223E9F78).putShort((short) 1).array());
    }

    /** As Outlook does, gives a short name as the title and the real one as a property. */
    Winmail with(String name, byte[] content) {
        attribute(RENDERING, new byte[14]);
        attribute(TITLE, "SHORT~1.XLS\0".getBytes(UTF_8));
        attribute(DATA, content);
        attribute(PROPERTIES, property(0x3707001F, (name + "\0").getBytes(StandardCharsets.UTF_16LE)));
        return this;
    }

    Winmail forwarding(Winmail message) {
        byte[] inner = message.bytes();
        attribute(RENDERING, new byte[14]);
        attribute(TITLE, "Untitled Attachment\0".getBytes(UTF_8));
        attribute(
                PROPERTIES,
                property(
                        0x3701000D,
                        buffer(16 + inner.length)
                                .putInt(0x00020307)
                                .put(16, inner)
                                .array()));
        return this;
    }

    byte[] bytes() {
        return bytes.toByteArray();
    }

    private static byte[] property(int tag, byte[] value) {
        return buffer(16 + (value.length + 3) / 4 * 4)
                .putInt(1)
                .putInt(tag)
                .putInt(1)
                .putInt(value.length)
                .put(value)
                .array();
    }

    private void attribute(int id, byte[] value) {
        int checksum = IntStream.range(0, value.length)
                .map(index -> value[index] & 0xFF)
                .sum();
        bytes.writeBytes(buffer(11 + value.length)
                .put((byte) 2)
                .putInt(id)
                .putInt(value.length)
                .put(value)
                .putShort((short) checksum)
                .array());
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
