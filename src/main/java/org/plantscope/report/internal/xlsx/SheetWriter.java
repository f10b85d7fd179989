package org.plantscope.report.internal.xlsx;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.DrawnMap;
import org.plantscope.report.internal.document.Medium;
import org.plantscope.report.internal.document.Part;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.layout.Book;
import org.plantscope.report.layout.Page;

/** Gives each section of the document a sheet. */
public final class SheetWriter {
    /** A map that can still be read, with its legend and notes, and one more paragraph above it. */
    private static final double POINTS_FOR_PICTURE = 400;

    /** In points: a picture takes whole rows, and a lower map may need another line of notes. */
    private static final double SLACK = 25;

    private static final double LOWEST_MAP = 250;

    private final List<Section> sections;
    private final Map<Section, Page> pages = new HashMap<>();
    private final SheetTables tables;
    private final Consumer<Page> liveFormulas;
    private final List<Sentence> crowdedOut = new ArrayList<>();

    /** Adds the sheets at once, empty, so that the book knows which earlier ones they replace. */
    public SheetWriter(Book book, Document document, Consumer<Page> liveFormulas) {
        this.liveFormulas = liveFormulas;
        sections = document.sections(Medium.WORKBOOK);
        tables = new SheetTables(book, this::pageOf);
        for (Section section : document.asAdded()) {
            int place = sections.indexOf(section);
            if (place >= 0) {
                long before = sections.stream()
                        .limit(place)
                        .filter(pages::containsKey)
                        .count();
                pages.put(section, book.insert((int) before, section.title(), section.purpose()));
            }
        }
    }

    public void fill() {
        for (Section section : sections) {
            Page page = pageOf(section);
            if (section.printsUpright()) {
                page.printUpright();
            }
            section.firstPairedColumn().ifPresent(page::printInPairsFrom);
            section.parts(Medium.WORKBOOK).forEach(part -> write(page, part));
        }
    }

    private Page pageOf(Section section) {
        return requireNonNull(pages.get(section));
    }

    private void write(Page page, Part part) {
        if (part instanceof Part.Heading heading) {
            page.heading(heading.text());
        } else if (part instanceof Part.Paragraph paragraph) {
            paragraph(page, paragraph);
        } else if (part instanceof Part.Labelled line) {
            page.line(tables.cell(line.label()), line.text());
        } else if (part instanceof Part.LinkAhead link) {
            page.linkAhead(link.heading(), link.text());
        } else if (part instanceof Part.Contents contents) {
            contents.sections().stream()
                    .map(this::pageOf)
                    .forEach(other -> page.line(other.link(other.sheetName()), other.purpose()));
        } else if (part instanceof Part.Shortlist shortlist) {
            shortlist(page, shortlist.sentences());
        } else if (part instanceof Part.Overflow overflow) {
            overflow(page, overflow.heading());
        } else if (part instanceof Part.OfTable table) {
            tables.place(page, table);
        } else if (part instanceof Part.OfChart chart) {
            tables.draw(page, chart);
        } else if (part instanceof Part.OfMap map) {
            map(page, map);
        } else if (part instanceof Part.EndOfFirstSheet) {
            page.keepTogetherSoFar();
        } else if (part instanceof Part.LiveFormulas) {
            liveFormulas.accept(page);
        } else if (part instanceof Part.ForNextRun hidden) {
            page.hidden(hidden.text());
        } else {
            throw new IllegalArgumentException("A sheet cannot hold " + part);
        }
    }

    private static void paragraph(Page page, Part.Paragraph paragraph) {
        Consumer<String> voice = switch (paragraph.voice()) {
            case HEADLINE, PLAIN -> page::sentence;
            case NOTE -> page::note;
            case CAUTION -> page::caution;
        };
        voice.accept(paragraph.sentence().text());
    }

    private void shortlist(Page page, List<Sentence> sentences) {
        int shown = 0;
        do {
            page.sentence(sentences.get(shown++).text());
        } while (shown < sentences.size() && page.roomOnFirstSheet() > POINTS_FOR_PICTURE);
        crowdedOut.addAll(sentences.subList(shown, sentences.size()));
    }

    private void overflow(Page page, String heading) {
        if (!crowdedOut.isEmpty()) {
            page.heading(heading);
            crowdedOut.forEach(sentence -> page.sentence(sentence.text()));
            crowdedOut.clear();
        }
    }

    /** Drawn lower if that gets it onto the first sheet of paper with all that the page has so far. */
    private static void map(Page page, Part.OfMap part) {
        DrawnMap full = part.atFullSize();
        double spare = page.roomAfterPicture(full.title(), full.withLegend(), full.notes());
        double height = Math.floor(full.picture().height() + spare - SLACK);
        // The room is reckoned on the safe side, and for Letter, so the lowest map may well fit on A4 while there is
        // any.
        DrawnMap map = spare >= 0 || height < 0 ? full : part.within().apply(Math.max(height, LOWEST_MAP));
        page.heading(map.title());
        page.picture(map.title(), map.description(), map.withLegend());
        map.notes().forEach(page::note);
    }
}
