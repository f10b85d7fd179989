package org.plantscope.report.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.plantscope.report.internal.document.Part.Prominence;
import org.plantscope.report.internal.document.Part.Voice;

/** One part of the answer, filled from the top down. Its tables may share column widths, so give them like columns. */
public final class Section {
    private final String title;
    private final String purpose;
    private final List<Part> parts = new ArrayList<>();
    private String topic;
    private String scenario = "";
    private boolean printsUpright;
    private OptionalInt firstPairedColumn = OptionalInt.empty();

    /** @param purpose what it is for, in a line for the list of contents; empty to leave it off that list */
    public Section(String title, String purpose) {
        this.title = title;
        this.purpose = purpose;
        topic = title;
    }

    public String title() {
        return title;
    }

    public String purpose() {
        return purpose;
    }

    /** Makes it one of several on a topic, of which a screen shows the one for the scenario chosen. */
    public Section about(String newTopic, String newScenario) {
        topic = newTopic;
        scenario = newScenario;
        return this;
    }

    public String topic() {
        return topic;
    }

    /** Empty where it is about the whole study. */
    public String scenario() {
        return scenario;
    }

    public List<Part> parts(Medium medium) {
        return parts.stream()
                .flatMap(part -> part instanceof Part.Only only
                        ? only.content().parts(medium).stream().filter(any -> only.medium() == medium)
                        : Stream.of(part))
                .toList();
    }

    public Optional<Part.OfMap> map() {
        return parts.stream()
                .filter(Part.OfMap.class::isInstance)
                .map(Part.OfMap.class::cast)
                .findFirst();
    }

    public TableCell link(String text) {
        return TableCell.text(text).leadingTo(new Link.ToSection(this));
    }

    public void add(Part part) {
        parts.add(part);
    }

    /** A place here for parts that make sense in one medium alone. */
    public Section only(Medium medium) {
        Section content = new Section(title, purpose);
        add(new Part.Only(medium, content));
        return content;
    }

    public void heading(String text) {
        add(new Part.Heading(text));
    }

    public void headline(Sentence sentence) {
        add(new Part.Paragraph(sentence, Voice.HEADLINE));
    }

    public void headline(String text) {
        headline(Sentence.plain(text));
    }

    public void sentence(Sentence sentence) {
        add(new Part.Paragraph(sentence, Voice.PLAIN));
    }

    public void sentence(String text) {
        sentence(Sentence.plain(text));
    }

    public void note(Sentence sentence) {
        add(new Part.Paragraph(sentence, Voice.NOTE));
    }

    public void note(String text) {
        note(Sentence.plain(text));
    }

    public void caution(Sentence sentence) {
        add(new Part.Paragraph(sentence, Voice.CAUTION));
    }

    public void caution(String text) {
        caution(Sentence.plain(text));
    }

    public void line(TableCell label, Sentence sentence) {
        line(label, sentence.text());
    }

    public void line(TableCell label, String text) {
        add(new Part.Labelled(label, text));
    }

    public void linkAhead(String heading, String text) {
        add(new Part.LinkAhead(heading, text));
    }

    public <T> DataTable<T> table(List<T> rows, List<TableColumn<T>> columns) {
        DataTable<T> table = new DataTable<>(rows, columns);
        place(table);
        return table;
    }

    /** For a table that was charted further up. */
    public void place(DataTable<?> table) {
        add(new Part.OfTable(table, Prominence.ORDINARY));
    }

    /** Keep what is above it short. */
    public <T> DataTable<T> mainTable(List<T> rows, List<TableColumn<T>> columns) {
        DataTable<T> table = new DataTable<>(rows, columns);
        add(new Part.OfTable(table, Prominence.MAIN));
        return table;
    }

    public void placeLast(DataTable<?> table) {
        add(new Part.OfTable(table, Prominence.LAST));
    }

    public void chart(TableChart chart) {
        add(new Part.OfChart(chart, false));
    }

    /** The chart is made lower if the first sheet of paper needs that. */
    public void chartOnFirstSheet(TableChart chart) {
        add(new Part.OfChart(chart, true));
    }

    public void keepTogetherSoFar() {
        add(new Part.EndOfFirstSheet());
    }

    /** More wrapping, if that keeps the paper upright, so that more fits on the first sheet. */
    public void printUpright() {
        printsUpright = true;
    }

    public boolean printsUpright() {
        return printsUpright;
    }

    /** Where it prints on several sheets across, a new one starts at this column, and parts no later pair. */
    public void printInPairsFrom(int column) {
        firstPairedColumn = OptionalInt.of(column);
    }

    public OptionalInt firstPairedColumn() {
        return firstPairedColumn;
    }
}
