package org.plantscope.report.layout;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.util.Units;
import org.apache.poi.xssf.usermodel.XSSFRelation;

/** Adds a page's charts and pictures to the file, each pinned to the empty rows kept for it. */
final class Drawing {
    private static final String NAMESPACE = "http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing";

    private Drawing() {}

    /** The id by which the sheet refers to its drawing; empty when it has nothing drawn. */
    static Optional<String> add(Page page, SheetGrid grid) {
        if (page.blocks.stream().noneMatch(block -> block instanceof Chart || block instanceof Block.Illustration)) {
            return Optional.empty();
        }
        PackagePart sheet = page.sheet.getPackagePart();
        try {
            PackagePart drawing = newPart(sheet.getPackage(), XSSFRelation.DRAWINGS);
            try (OutputStream out = drawing.getOutputStream()) {
                write(new Xml(out), drawing, page, grid);
            }
            return Optional.of(relate(sheet, drawing, XSSFRelation.DRAWINGS));
        } catch (IOException | InvalidFormatException e) {
            throw new IllegalStateException("The charts of " + page.sheetName() + " could not be written", e);
        }
    }

    private static void write(Xml xml, PackagePart drawing, Page page, SheetGrid grid)
            throws IOException, InvalidFormatException {
        xml.open("xdr:wsDr", "xmlns:xdr", NAMESPACE, "xmlns:a", XSSFRelation.NS_DRAWINGML);
        // Charts take their ids from their rows, so shapes take theirs from beyond the last.
        PictureXml pictures = new PictureXml(xml, page.rowCount() + 1);
        int row = 0;
        for (Block block : page.blocks) {
            if (block instanceof Chart chart) {
                List<Chart> parts = grid.paper.parts(chart);
                double room = grid.widths.total(grid.paper.firstColumns(grid.widths)) - 1;
                double width = Math.min(Chart.WIDTH, room / parts.size());
                for (int index = 0; index < parts.size(); index++) {
                    xml.open("xdr:twoCellAnchor");
                    corner(xml, "xdr:from", grid.widths, index * width, row);
                    corner(xml, "xdr:to", grid.widths, (index + 1) * width, row + chart.rowCount());
                    frame(xml, parts.get(index), row + index + 1, addChart(drawing, parts.get(index)));
                    xml.leaf("xdr:clientData").close();
                }
            } else if (block instanceof Block.Illustration illustration) {
                pictures.write(illustration, row);
            }
            row += block.rowCount();
        }
        xml.close();
    }

    private static String addChart(PackagePart drawing, Chart chart) throws IOException, InvalidFormatException {
        PackagePart part = newPart(drawing.getPackage(), XSSFRelation.CHART);
        try (OutputStream out = part.getOutputStream()) {
            ChartXml.write(chart, out);
        }
        return relate(drawing, part, XSSFRelation.CHART);
    }

    private static void corner(Xml xml, String element, Widths widths, double across, int row) {
        int column = 0;
        while (widths.total(column + 1) <= across) {
            column++;
        }
        xml.open(element)
                .text("xdr:col", column)
                .text("xdr:colOff", Units.toEMU((across - widths.total(column)) * Lettering.POINTS))
                .text("xdr:row", row)
                .text("xdr:rowOff", 0)
                .close();
    }

    private static void frame(Xml xml, Chart chart, int id, String chartId) {
        xml.open("xdr:graphicFrame", "macro", "");
        xml.open("xdr:nvGraphicFramePr")
                .leaf("xdr:cNvPr", "id", id, "name", "Chart " + id, "descr", chart.title())
                .leaf("xdr:cNvGraphicFramePr")
                .close();
        xml.open("xdr:xfrm")
                .leaf("a:off", "x", 0, "y", 0)
                .leaf("a:ext", "cx", 0, "cy", 0)
                .close();
        xml.open("a:graphic/a:graphicData", "uri", XSSFRelation.NS_CHART)
                .leaf("c:chart", "xmlns:c", XSSFRelation.NS_CHART, "xmlns:r", Xml.RELATIONSHIPS, "r:id", chartId)
                .close();
        xml.close();
    }

    private static PackagePart newPart(OPCPackage file, XSSFRelation kind) throws InvalidFormatException {
        for (int number = 1; ; number++) {
            PackagePartName name = PackagingURIHelper.createPartName(kind.getFileName(number));
            if (!file.containPart(name)) {
                return file.createPart(name, kind.getContentType());
            }
        }
    }

    private static String relate(PackagePart from, PackagePart to, XSSFRelation kind) {
        return from.addRelationship(to.getPartName(), TargetMode.INTERNAL, kind.getRelation())
                .getId();
    }
}
