package org.plantscope.workbook.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.plantscope.workbook.table.Line.Trait;

/** Tells a footnote or a heading from a row whose figures are missing. Only a plain footnote goes without a word. */
final class NoteRows {
    private static final int SENTENCE_WORDS = 5;
    private static final int LONGEST_LABEL = 11;
    private static final Pattern NOTE = Pattern.compile("(?iu)(?:n\\.?b\\.?[: ]"
            + "|(?:foot)?notes?(?: \\d+)?(?:$| ?[:.–-])|(?:data )?(?:sources?|key|legend|quelle|fuente) ?:).*");
    private static final Pattern STARRED = Pattern.compile("(?:[*†‡¹²³⁴⁵]|# ).*");

    /** Footnotes are numbered, but so are some people's plants and scenarios. */
    private static final Pattern NUMBERED = Pattern.compile("(?:\\(\\w\\)|\\[\\w]|\\w\\)) .*");

    private final Body.Shape shape;
    private final boolean boldStandsOut;
    private final boolean mergingStandsOut;
    private final boolean numberingStandsOut;

    private NoteRows(Line header, List<Line> lines, Body.Shape shape) {
        this.shape = shape;
        List<Line> full = lines.stream().filter(line -> !isLoneText(line)).toList();
        boldStandsOut = !full.isEmpty() && !most(lines, Trait.BOLD);
        mergingStandsOut = !most(full.isEmpty() ? List.of(header) : full, Trait.MERGED_ACROSS);
        numberingStandsOut = full.stream()
                .noneMatch(line -> NUMBERED.matcher(first(line).shown()).matches());
    }

    static List<Line> without(Line header, List<Line> lines, Body.Shape shape, Findings findings) {
        return new NoteRows(header, lines, shape).without(lines, findings);
    }

    private List<Line> without(List<Line> lines, Findings findings) {
        int lastFull = lines.size() - 1;
        while (lastFull >= 0 && isLoneText(lines.get(lastFull))) {
            lastFull--;
        }
        boolean belowTable = false;
        List<Line> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            boolean atFoot = i > lastFull;
            belowTable |= atFoot && i > 0 && line.row() > lines.get(i - 1).row() + 1;
            if (!isLoneText(line)) {
                rows.add(line);
                continue;
            }
            Entry text = first(line);
            boolean marked = isMarked(line, belowTable);
            if (NOTE.matcher(text.shown()).matches() || (marked && atFoot)) {
                belowTable |= atFoot;
            } else if (marked || readsAsNote(line, atFoot, belowTable)) {
                findings.warning(
                        text,
                        text.holds() + " and no figures beside it, so it was taken for a note or heading. If it"
                                + " belongs to the table, fill in its row.");
            } else {
                rows.add(line);
            }
        }
        return rows;
    }

    private boolean isLoneText(Line line) {
        List<Entry> filled = shape.filled(line);
        if (filled.size() == 2) {
            return !shape.nameIsEnough() && isLabelAndText(filled.get(0).shown(), filled.get(1));
        }
        return filled.size() == 1 && filled.get(0).isText() && Double.isNaN(NumberColumn.plainValue(filled.get(0)));
    }

    /** "Source:", or the number of a footnote, in one cell and its text in the next. */
    private static boolean isLabelAndText(String label, Entry text) {
        if (!Double.isNaN(NumberColumn.plainValue(text))) {
            return false;
        }
        return label.endsWith(":")
                || (label.length() <= LONGEST_LABEL && NOTE.matcher(label).matches())
                || (STARRED.matcher(label).matches() && label.chars().noneMatch(Character::isLetter))
                || (label.matches("\\(?\\w[).]?") && words(text.shown()).length > 2);
    }

    private boolean isMarked(Line line, boolean belowTable) {
        Entry text = first(line);
        boolean numbered = NUMBERED.matcher(text.shown()).matches();
        return (mergingStandsOut && line.is(Trait.MERGED_ACROSS))
                || (text.merged() && line.entries().size() == 1)
                || STARRED.matcher(text.shown()).matches()
                || (numbered && numberingStandsOut && (belowTable || !shape.nameIsEnough()));
    }

    private boolean readsAsNote(Line line, boolean atFoot, boolean belowTable) {
        String text = first(line).shown();
        String[] words = words(text);
        boolean isLong = words.length >= SENTENCE_WORDS;
        if (shape.nameIsEnough()) {
            return belowTable && (isLong || text.endsWith(".") || text.contains(": "));
        }
        long inLowerCase =
                Arrays.stream(words).filter(word -> word.matches("\\p{Ll}.*")).count();
        boolean sentence = isLong && (text.endsWith(".") || (atFoot && 2 * inLowerCase > words.length));
        boolean isRule = text.codePoints().noneMatch(Character::isLetterOrDigit);
        return belowTable || sentence || isRule || (boldStandsOut && line.is(Trait.BOLD));
    }

    private Entry first(Line line) {
        return shape.filled(line).get(0);
    }

    private static String[] words(String text) {
        return text.split(" +", -1);
    }

    private static boolean most(List<Line> lines, Trait trait) {
        return 2 * lines.stream().filter(line -> line.is(trait)).count() >= lines.size();
    }
}
