package org.plantscope.report.layout;

import java.util.List;
import java.util.Optional;
import org.apache.poi.util.Units;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.plantscope.report.internal.picture.Mark;
import org.plantscope.report.internal.picture.Paint;
import org.plantscope.report.internal.picture.Picture;
import org.plantscope.workbook.Look.Colour;

/**
 * Writes a picture as one group of Excel's own shapes and text boxes. Unlike an image it needs no fonts here, prints
 * sharply, and can be pasted into a report and edited.
 */
final class PictureXml {
    /** The corners of a shape are given in twentieths of a point. */
    private static final int STEPS_A_POINT = 20;

    private static final int WHOLE = 100_000;

    private final Xml xml;
    private int id;

    /** Numbers the shapes from the first id on. */
    PictureXml(Xml xml, int firstId) {
        this.xml = xml;
        id = firstId;
    }

    /** Pinned by one corner, so that it keeps its shape whatever the widths of the columns. */
    void write(Block.Illustration illustration, int row) {
        Picture picture = illustration.picture();
        Envelope all = new Envelope(0, picture.width(), 0, picture.height());
        xml.open("xdr:oneCellAnchor");
        xml.open("xdr:from")
                .text("xdr:col", 0)
                .text("xdr:colOff", Units.toEMU(Block.Illustration.INSET))
                .text("xdr:row", row)
                .text("xdr:rowOff", Units.toEMU(Block.Illustration.INSET))
                .close();
        size("xdr:ext", all);
        xml.open("xdr:grpSp");
        xml.open("xdr:nvGrpSpPr")
                .leaf("xdr:cNvPr", "id", id++, "name", illustration.title(), "descr", illustration.description())
                .leaf("xdr:cNvGrpSpPr/a:grpSpLocks", "noChangeAspect", 1)
                .close();
        xml.open("xdr:grpSpPr/a:xfrm").leaf("a:off", "x", 0, "y", 0);
        size("a:ext", all);
        xml.leaf("a:chOff", "x", 0, "y", 0);
        size("a:chExt", all);
        xml.close();
        picture.marks().forEach(this::mark);
        xml.close().leaf("xdr:clientData").close();
    }

    private void mark(Mark mark) {
        xml.open("xdr:sp", "macro", "", "textlink", "");
        if (mark instanceof Mark.Shape shape) {
            Envelope bounds = shape.bounds();
            // A level or upright line must still have a box with an area to be drawn in.
            bounds.expandToInclude(bounds.getMinX() + 0.1, bounds.getMinY() + 0.1);
            start(shape.hint(), bounds);
            geometry(shape, bounds);
            paint(shape.paint());
            xml.close();
        } else if (mark instanceof Mark.Disc disc) {
            start(disc.hint(), disc.bounds());
            preset("ellipse");
            paint(disc.paint());
            xml.close();
        } else if (mark instanceof Mark.Text text) {
            start("", text.bounds());
            preset("rect");
            fill(Optional.of(Colour.WHITE), Mark.Text.PLATE_OPACITY);
            xml.leaf("a:ln/a:noFill").close();
            text(text);
        }
        xml.close();
    }

    /** Leaves the shape's properties open. */
    private void start(String hint, Envelope bounds) {
        xml.open("xdr:nvSpPr")
                .leaf("xdr:cNvPr", "id", id, "name", "Shape " + id, "descr", hint)
                .leaf("xdr:cNvSpPr")
                .close();
        id++;
        xml.open("xdr:spPr");
        xml.open("a:xfrm").leaf("a:off", "x", Units.toEMU(bounds.getMinX()), "y", Units.toEMU(bounds.getMinY()));
        size("a:ext", bounds);
        xml.close();
    }

    private void size(String element, Envelope bounds) {
        xml.leaf(element, "cx", Units.toEMU(bounds.getWidth()), "cy", Units.toEMU(bounds.getHeight()));
    }

    private void preset(String name) {
        xml.open("a:prstGeom", "prst", name).leaf("a:avLst").close();
    }

    private void geometry(Mark.Shape shape, Envelope bounds) {
        xml.open("a:custGeom").leaf("a:avLst").leaf("a:gdLst").leaf("a:ahLst").leaf("a:cxnLst");
        xml.leaf("a:rect", "l", "l", "t", "t", "r", "r", "b", "b");
        xml.open(
                "a:pathLst/a:path",
                "w",
                steps(bounds.getWidth()),
                "h",
                steps(bounds.getHeight()),
                "fill",
                shape.isClosed() ? "norm" : "none");
        for (List<Coordinate> line : shape.lines()) {
            for (int index = 0; index < line.size(); index++) {
                xml.leaf(
                        index == 0 ? "a:moveTo/a:pt" : "a:lnTo/a:pt",
                        "x",
                        steps(line.get(index).x - bounds.getMinX()),
                        "y",
                        steps(line.get(index).y - bounds.getMinY()));
            }
            if (shape.isClosed()) {
                xml.leaf("a:close");
            }
        }
        xml.close().close();
    }

    private void paint(Paint paint) {
        fill(paint.fill(), 1);
        xml.open("a:ln", "w", Units.toEMU(paint.lineWidth()));
        fill(paint.line(), paint.opacity());
        xml.val("a:prstDash", paint.dashed() ? "dash" : "solid").leaf("a:round").close();
    }

    private void fill(Optional<Colour> colour, double opacity) {
        if (colour.isEmpty()) {
            xml.leaf("a:noFill");
            return;
        }
        xml.open("a:solidFill/a:srgbClr", "val", colour.get().hex());
        if (opacity < 1) {
            xml.val("a:alpha", Math.round(WHOLE * opacity));
        }
        xml.close();
    }

    private void text(Mark.Text text) {
        xml.open("xdr:txBody");
        xml.leaf("a:bodyPr", "wrap", "none", "lIns", 0, "tIns", 0, "rIns", 0, "bIns", 0, "anchor", "ctr");
        xml.leaf("a:lstStyle");
        xml.open("a:p").leaf("a:pPr", "algn", "ctr").open("a:r");
        xml.open("a:rPr", "sz", Math.round(100 * Mark.Text.POINTS));
        fill(Optional.of(text.colour()), 1);
        xml.leaf("a:latin", "typeface", Mark.Text.FONT)
                .leaf("a:cs", "typeface", Mark.Text.FONT)
                .close();
        xml.text("a:t", Xml.cellText(text.text())).close().close().close();
    }

    private static long steps(double points) {
        return Math.round(STEPS_A_POINT * points);
    }
}
