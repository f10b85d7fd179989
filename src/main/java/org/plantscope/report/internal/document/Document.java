package org.plantscope.report.internal.document;

import java.util.ArrayList;
import java.util.List;

/** The whole answer. */
public final class Document {
    private final List<Section> sections = new ArrayList<>();
    private final List<Section> asAdded = new ArrayList<>();
    private String name = "";
    private String firstTopic = "";
    private String firstScenario = "";

    public Section add(String title, String purpose) {
        return insert(sections.size(), title, purpose);
    }

    /** At a position counted from 0. */
    public Section insert(int position, String title, String purpose) {
        Section section = new Section(title, purpose);
        sections.add(position, section);
        asAdded.add(section);
        return section;
    }

    /** In the order of reading. */
    public List<Section> sections() {
        return List.copyOf(sections);
    }

    /** Those that have anything to say there. */
    public List<Section> sections(Medium medium) {
        return sections.stream()
                .filter(section -> !section.parts(medium).isEmpty())
                .toList();
    }

    /** Where titles must differ, those added earlier have first call on theirs. */
    public List<Section> asAdded() {
        return List.copyOf(asAdded);
    }

    /** What tells it from other answers to the same workbook; usually nothing. */
    public String name() {
        return name;
    }

    public void callIt(String newName) {
        name = newName;
    }

    /** What a screen shows until the reader chooses. */
    public void openOn(String topic, String scenario) {
        firstTopic = topic;
        firstScenario = scenario;
    }

    public String firstTopic() {
        return firstTopic;
    }

    public String firstScenario() {
        return firstScenario;
    }
}
