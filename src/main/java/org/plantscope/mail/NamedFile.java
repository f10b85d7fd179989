package org.plantscope.mail;

/** A file in a message, coming or going. */
final class NamedFile {
    private final String name;
    private final byte[] content;

    NamedFile(String name, byte[] content) {
        this.name = name;
        this.content = content;
    }

    String name() {
        return name;
    }

    byte[] content() {
        return content;
    }
}
