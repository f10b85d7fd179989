package org.plantscope.report.internal.json;

import java.io.IOException;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.plantscope.report.internal.document.DrawnMap;
import org.plantscope.report.internal.picture.Mark;
import org.plantscope.report.internal.picture.Paint;
import org.plantscope.report.internal.picture.Picture;

/** A map as the web page draws it. Lengths are whole tenths of a point, which keeps the text short. */
public final class MapJson {
    private MapJson() {}

    public static void write(Json json, DrawnMap map) throws IOException {
        write(json, map, (fields, marks) -> fields.objects("marks", marks, MapJson::mark));
    }

    static void write(Json json, DrawnMap map, Json.Fields<List<Mark>> marks) throws IOException {
        Json.Fields<Picture> picture = (fields, drawn) -> {
            fields.count("width", tenths(drawn.width()));
            fields.count("height", tenths(drawn.height()));
            marks.write(fields, drawn.marks());
        };
        json.text("title", map.title());
        json.text("description", map.description());
        json.texts("notes", map.notes());
        json.object("picture", map.picture(), picture);
        json.objects("legend", map.legend(), picture);
    }

    static void spot(Json json, DrawnMap.Spot spot) throws IOException {
        json.text("plant", spot.plant());
        centre(json, new Coordinate(spot.x(), spot.y()));
        json.count("radius", tenths(spot.radius()));
    }

    static void mark(Json json, Mark mark) throws IOException {
        if (mark instanceof Mark.Shape shape) {
            json.text("path", path(shape));
            paint(json, shape.paint(), shape.hint());
        } else if (mark instanceof Mark.Disc disc) {
            centre(json, disc.centre());
            json.count("radius", tenths(disc.radius()));
            paint(json, disc.paint(), disc.hint());
        } else if (mark instanceof Mark.Text text) {
            json.text("text", text.text());
            centre(json, text.centre());
            json.count("width", tenths(text.bounds().getWidth()));
            json.count("height", tenths(Mark.Text.HEIGHT));
            json.count("size", tenths(Mark.Text.POINTS));
            json.text("fill", "#" + text.colour().hex());
        }
    }

    private static void centre(Json json, Coordinate centre) throws IOException {
        json.count("x", tenths(centre.x));
        json.count("y", tenths(centre.y));
    }

    private static void paint(Json json, Paint paint, String hint) throws IOException {
        json.text("fill", paint.fill().map(colour -> "#" + colour.hex()).orElse(""));
        if (paint.line().isPresent()) {
            json.text("line", "#" + paint.line().get().hex());
            json.count("lineWidth", tenths(paint.lineWidth()));
        }
        if (paint.opacity() < 1) {
            json.number("lineOpacity", paint.opacity());
        }
        if (paint.dashed()) {
            json.flag("dashed", true);
        }
        json.text("hint", hint);
    }

    /** As SVG spells it, each point by its way from the one before. */
    private static String path(Mark.Shape shape) {
        StringBuilder path = new StringBuilder();
        for (List<Coordinate> line : shape.lines()) {
            long x = 0;
            long y = 0;
            for (int index = 0; index < line.size(); index++) {
                long across = tenths(line.get(index).x) - x;
                long down = tenths(line.get(index).y) - y;
                path.append(index == 0 ? 'M' : index == 1 ? 'l' : ' ');
                path.append(across).append(' ').append(down);
                x += across;
                y += down;
            }
            path.append(shape.isClosed() ? "z" : "");
        }
        return path.toString();
    }

    private static long tenths(double points) {
        return Math.round(10 * points);
    }
}
