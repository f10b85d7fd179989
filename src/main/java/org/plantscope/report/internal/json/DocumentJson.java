package org.plantscope.report.internal.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plantscope.report.internal.document.ChartSeries;
import org.plantscope.report.internal.document.DataTable;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.DrawnMap;
import org.plantscope.report.internal.document.Link;
import org.plantscope.report.internal.document.Medium;
import org.plantscope.report.internal.document.Part;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableChart;
import org.plantscope.report.internal.document.Tone;
import org.plantscope.report.internal.picture.Mark;

/** The document as the page draws it. Maps and their marks are written once each, and named by their position. */
public final class DocumentJson {
    /** The same table in every scenario has no more cells than this in all. The workbook has the rest. */
    private static final int MOST_CELLS = 100_000;

    private static final int FEWEST_ROWS = 50;

    private final List<Section> sections;
    private final Map<Part.OfMap, Integer> maps = new LinkedHashMap<>();
    private final Map<Mark, Integer> marks = new LinkedHashMap<>();

    private DocumentJson(Document document) {
        sections = document.sections(Medium.PAGE);
    }

    public static void write(Json json, Document document) throws IOException {
        DocumentJson writer = new DocumentJson(document);
        json.text("name", document.name());
        json.text("topic", document.firstTopic());
        json.text("scenario", document.firstScenario());
        json.objects("sections", writer.sections, writer::section);
        json.objects("maps", writer.maps.keySet(), (fields, map) -> writer.map(fields, map.atFullSize()));
        json.objects("marks", writer.marks.keySet(), MapJson::mark);
    }

    private void section(Json json, Section section) throws IOException {
        long alike = sections.stream()
                .filter(other -> other.topic().equals(section.topic()))
                .count();
        address(json, section);
        parts(json, section, (int) (MOST_CELLS / alike));
    }

    private static void address(Json json, Section section) throws IOException {
        json.text("topic", section.topic());
        json.text("scenario", section.scenario());
    }

    private void parts(Json json, Section section, int mostCells) throws IOException {
        List<Part> parts = new ArrayList<>();
        for (Part part : section.parts(Medium.PAGE)) {
            if (part instanceof Part.Shortlist shortlist) {
                shortlist.sentences().forEach(each -> parts.add(new Part.Paragraph(each, Part.Voice.PLAIN)));
            } else if (!(part instanceof Part.Overflow || part instanceof Part.EndOfFirstSheet)) {
                parts.add(part);
            }
        }
        json.objects("parts", parts, (fields, part) -> part(fields, part, mostCells));
    }

    private void part(Json json, Part part, int mostCells) throws IOException {
        if (part instanceof Part.Heading heading) {
            text(json, "heading", heading.text());
        } else if (part instanceof Part.Paragraph paragraph) {
            text(json, word(paragraph.voice()), paragraph.sentence().text());
        } else if (part instanceof Part.Labelled line) {
            text(json, "line", line.text());
            json.object("label", line.label(), DocumentJson::cell);
        } else if (part instanceof Part.LinkAhead link) {
            text(json, "ahead", link.text());
            json.text("heading", link.heading());
        } else if (part instanceof Part.OfTable table) {
            table(json, table.table(), mostCells);
        } else if (part instanceof Part.OfChart chart) {
            chart(json, chart.chart());
        } else if (part instanceof Part.OfMap map) {
            json.text("kind", "map");
            mapNumber(json, "map", Optional.of(map));
        } else if (part instanceof Part.Chooser chooser) {
            text(json, "chooser", chooser.label());
            json.objects("options", chooser.options(), (fields, option) -> {
                fields.text("title", option.title());
                parts(fields, option, mostCells / chooser.options().size());
            });
        } else if (part instanceof Part.WhatIf whatIf) {
            whatIf(json, whatIf);
        } else {
            throw new IllegalArgumentException("The page cannot show " + part);
        }
    }

    private static void text(Json json, String kind, String text) throws IOException {
        json.text("kind", kind);
        json.text("text", text);
    }

    private static void table(Json json, DataTable<?> table, int mostCells) throws IOException {
        List<Integer> columns = upTo(table.columns().size());
        int shown = Math.min(table.rows().size(), Math.max(FEWEST_ROWS, mostCells / columns.size()));
        json.text("kind", "table");
        json.objects("columns", table.columns(), (fields, column) -> {
            fields.text("header", column.header());
            fields.text("content", word(column.content()));
        });
        json.count("rowCount", table.rows().size());
        json.array(
                "rows",
                upTo(shown),
                (rows, row) -> rows.items(columns, (cells, column) -> {
                    TableCell cell = table.cell(row, column);
                    if (cell.tone().equals(Tone.PLAIN) && cell.link().isEmpty()) {
                        cells.item(cell.shown());
                    } else {
                        cells.braced(cell, DocumentJson::cell);
                    }
                }));
    }

    private static void cell(Json json, TableCell cell) throws IOException {
        json.text("text", cell.shown());
        json.text(
                "tone",
                cell.tone().shade() == Tone.Shade.PLAIN ? "" : word(cell.tone().shade()));
        if (cell.tone().bold()) {
            json.flag("bold", true);
        }
        if (cell.link().orElse(null) instanceof Link.ToSection link) {
            json.object("link", link.section(), DocumentJson::address);
        }
    }

    private static void chart(Json json, TableChart chart) throws IOException {
        text(json, "chart", chart.title());
        json.text("plot", word(chart.plot()));
        json.text("axis", chart.valueTitle());
        json.object("across", chart.across(), DocumentJson::series);
        json.objects("series", chart.values(), DocumentJson::series);
        json.objectIfPresent("names", chart.pointNames(), DocumentJson::series);
    }

    private static void series(Json json, ChartSeries series) throws IOException {
        List<TableCell> cells = series.cells();
        json.text("name", series.name());
        json.count("from", series.from());
        json.flag("percent", cells.stream().anyMatch(cell -> cell.figures().isPercent()));
        json.objects("points", cells, (fields, cell) -> {
            fields.text("text", cell.shown());
            if (cell.isNumber()) {
                fields.number("value", cell.number());
            }
        });
    }

    private void whatIf(Json json, Part.WhatIf whatIf) throws IOException {
        text(json, "what-if", whatIf.backLabel());
        json.text("scenario", whatIf.scenario());
        json.texts("plants", whatIf.plants());
        json.texts(
                "open", whatIf.plants().stream().filter(whatIf.open()::contains).toList());
        json.texts("switched", whatIf.switched());
        mapNumber(json, "map", whatIf.map());
        mapNumber(json, "switchedMap", whatIf.switchedMap());
    }

    private void mapNumber(Json json, String name, Optional<Part.OfMap> map) throws IOException {
        if (map.isPresent()) {
            json.count(name, numberOf(map.get(), maps));
        }
    }

    private void map(Json json, DrawnMap map) throws IOException {
        MapJson.write(
                json, map, (fields, own) -> fields.array("marks", own, (all, mark) -> all.item(numberOf(mark, marks))));
        json.objects("spots", map.spots(), MapJson::spot);
    }

    private static <T> int numberOf(T thing, Map<T, Integer> numbers) {
        return numbers.computeIfAbsent(thing, key -> numbers.size());
    }

    private static List<Integer> upTo(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
