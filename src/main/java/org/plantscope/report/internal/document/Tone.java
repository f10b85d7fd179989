package org.plantscope.report.internal.document;

/** How a cell stands out. It must add to what the words say, and never stand in for them. */
public record Tone(Shade shade, boolean bold) {
    public static final Tone PLAIN = new Tone(Shade.PLAIN, false);
    public static final Tone GOOD = new Tone(Shade.GOOD, false);
    public static final Tone WARNING = new Tone(Shade.WARNING, false);
    public static final Tone BAD = new Tone(Shade.BAD, false);
    public static final Tone QUIET = new Tone(Shade.QUIET, false);
    public static final Tone ACTIVE = new Tone(Shade.ACTIVE, false);
    public static final Tone CHANGED = new Tone(Shade.CHANGED, true);

    public enum Shade {
        PLAIN,
        GOOD,
        WARNING,
        BAD,
        QUIET,
        ACTIVE,
        CHANGED
    }

    public Tone inBold() {
        return new Tone(shade, true);
    }
}
