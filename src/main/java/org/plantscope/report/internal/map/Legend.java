package org.plantscope.report.internal.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.plantscope.report.internal.picture.Mark;
import org.plantscope.report.internal.picture.Paint;
import org.plantscope.report.internal.picture.Picture;
import org.plantscope.selection.Treatment;
import org.plantscope.study.Flows;
import org.plantscope.workbook.Look.Colour;

/** A small picture for each thing that a map uses, so that the legend can wrap to any width. */
final class Legend {
    private static final double RADIUS = 4.5;
    private static final double HEIGHT = 14;
    private static final double LINE_LENGTH = 30;
    private static final double GAP = 12;

    private Legend() {}

    static List<Picture> of(Flows flows, Treatment treatment, List<Pin> pins, Hauls hauls, SymbolScale sizes) {
        List<Picture> keys = new ArrayList<>();
        Stream.of(Symbol.values())
                .filter(symbol -> pins.stream().anyMatch(pin -> pin.site().symbol() == symbol))
                .forEach(symbol -> keys.add(key(
                        List.of(symbol.at(new Coordinate(), symbol == Symbol.SOURCE ? Pin.DOT_RADIUS : RADIUS, "")),
                        1.4 * RADIUS,
                        HEIGHT,
                        symbol == Symbol.OUTLET
                                ? "Sent from here to " + LabelText.fitted(MapPlaces.outlets(treatment))
                                : symbol.meaning)));
        double load = Bearings.roundBelow(sizes.fullLoad());
        for (double sample : List.of(load / 5, load)) {
            double radius = sizes.radius(sample);
            Mark ring = new Mark.Disc(new Coordinate(), radius, Paint.fill(Colour.LINE), "");
            keys.add(key(List.of(ring), radius, Math.max(HEIGHT, 2 * radius), amount(sample, flows)));
        }
        if (!hauls.lines().isEmpty()) {
            keys.add(haul(Bearings.roundBelow(sizes.fullHaul() / 2), flows, sizes));
        }
        return keys;
    }

    /** The map with its keys in rows beneath it. */
    static Picture beneath(Picture map, List<Picture> keys) {
        List<Mark> marks = new ArrayList<>(map.marks());
        double top = map.height() + 4;
        for (List<Picture> row : rows(keys, map.width())) {
            double height = row.stream().mapToDouble(Picture::height).max().orElseThrow();
            double left = 0;
            for (Picture key : row) {
                for (Mark mark : key.marks()) {
                    marks.add(mark.movedBy(left, top + (height - key.height()) / 2));
                }
                left += key.width() + GAP;
            }
            top += height + 2;
        }
        return new Picture(map.width(), top, marks);
    }

    private static List<List<Picture>> rows(List<Picture> keys, double width) {
        List<List<Picture>> rows = new ArrayList<>();
        double used = width;
        for (Picture key : keys) {
            if (used + key.width() > width) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            rows.get(rows.size() - 1).add(key);
            used += key.width() + GAP;
        }
        return rows;
    }

    private static Picture haul(double quantity, Flows flows, SymbolScale sizes) {
        double width = sizes.width(quantity);
        LineSegment line = new LineSegment(-LINE_LENGTH / 2, 0, LINE_LENGTH / 2, 0);
        return key(
                List.of(
                        Mark.Shape.line(line.p0, line.p1, Hauls.paint(width)),
                        Hauls.arrow(line, LINE_LENGTH / 2, width)),
                LINE_LENGTH / 2,
                HEIGHT,
                amount(quantity, flows) + " hauled");
    }

    private static String amount(double quantity, Flows flows) {
        return LabelText.fitted(MapPlaces.amount(quantity, flows));
    }

    /** The sample is drawn around the origin, and reaches so far to either side. */
    private static Picture key(List<Mark> sample, double reach, double height, String meaning) {
        List<Mark> marks = new ArrayList<>();
        sample.forEach(mark -> marks.add(mark.movedBy(reach, height / 2)));
        double start = 2 * reach + 2;
        double width = Mark.Text.widthOf(meaning);
        marks.add(new Mark.Text(meaning, new Coordinate(start + width / 2, height / 2), Colour.INK));
        return new Picture(start + width, height, marks);
    }
}
