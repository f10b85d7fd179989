package org.plantscope.report.layout;

import java.io.OutputStream;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.plantscope.workbook.Look;
import org.plantscope.workbook.Look.Colour;

/** Writes a chart part. POI's chart classes would take longer to load than a small study takes to solve. */
final class ChartXml {
    private static final List<Colour> COLOURS =
            List.of(Colour.BLUE, Colour.ORANGE, Colour.GREEN, Colour.RED, Colour.MID_BLUE, Colour.GREY);
    /** Paler bars, so that the line shows in front of them. */
    private static final List<Colour> UNDER_A_LINE = List.of(Colour.MID_BLUE, Colour.ORANGE, Colour.INK);

    private static final List<String> MARKERS = List.of("circle", "square", "triangle", "diamond", "x", "plus");
    private static final int ACROSS_AXIS = 1;
    private static final int VALUE_AXIS = 2;
    private static final int CROWD = 200;
    private static final int MOST_NAMES_ACROSS = 12;
    private static final int THIN_LINE = 9525;
    private static final int TITLE_POINTS = 13;
    private static final int AXIS_POINTS = 10;
    private static final int LABEL_POINTS = 9;

    private final Chart chart;
    private final Xml xml;

    private ChartXml(Chart chart, Xml xml) {
        this.chart = chart;
        this.xml = xml;
    }

    static void write(Chart chart, OutputStream out) {
        new ChartXml(chart, new Xml(out)).write();
    }

    private void write() {
        xml.open("c:chartSpace", "xmlns:c", XSSFRelation.NS_CHART, "xmlns:a", XSSFRelation.NS_DRAWINGML);
        xml.val("c:roundedCorners", 0).open("c:chart");
        title(chart.title(), TITLE_POINTS, Colour.BLUE);
        xml.val("c:autoTitleDeleted", 0).open("c:plotArea").leaf("c:layout");
        switch (chart.kind) {
            case BARS, COLUMNS -> bars();
            case RANGES -> ranges();
            case FILLED -> filled();
            case COLUMNS_UNDER_LINE -> columnsUnderLine();
            case LINES -> lines();
            case SCATTER, CURVE -> scatter();
        }
        xml.close();
        if (chart.values.size() > 1 && chart.kind != Chart.Kind.RANGES) {
            xml.open("c:legend").val("c:legendPos", "b").val("c:overlay", 0);
            lettering(AXIS_POINTS);
            xml.close();
        }
        xml.val("c:plotVisOnly", 0).val("c:dispBlanksAs", "gap").close();
        shape(Colour.WHITE, Colour.LINE);
        xml.close();
    }

    private void bars() {
        clusters(chart.values.size());
        Axis axis = Axis.fromZero(chart.scaledTo);
        namedAxes(chart.values.size() == 1 ? axis.withRoomForLabels(chart.scaledTo.get(0)) : axis);
    }

    private void columnsUnderLine() {
        int last = chart.values.size() - 1;
        clusters(last);
        endPlot();
        linesFrom(last);
        namedAxes(Axis.fromZero(chart.scaledTo));
    }

    private void filled() {
        startBars("clustered");
        for (int index = 0; index < 2; index++) {
            startSeries(index);
            shape(index == 0 ? Colour.WHITE : Colour.MID_BLUE, Colour.BLUE);
            xml.val("c:invertIfNegative", 0);
            namedFigures(index);
            xml.close();
        }
        xml.val("c:gapWidth", 45).val("c:overlap", 100);
        namedAxes(Axis.fromZero(chart.scaledTo));
    }

    /** Of the first so many series. */
    private void clusters(int count) {
        startBars("clustered");
        for (int index = 0; index < count; index++) {
            Series series = chart.values.get(index);
            startSeries(index);
            // Every other series is hollow, which shows in black and white too.
            shape(index % 2 == 0 ? colour(index) : Colour.WHITE, colour(index));
            xml.val("c:invertIfNegative", 0);
            if (chart.values.size() == 1) {
                xml.open("c:dLbls")
                        .leaf("c:numFmt", "formatCode", series.figures().format(), "sourceLinked", 0);
                lettering(LABEL_POINTS);
                label("outEnd", true);
                xml.close();
            }
            namedFigures(index);
            xml.close();
        }
        xml.val("c:gapWidth", chart.values.size() == 1 ? 45 : 90);
    }

    /** The bar that shows is stacked on one that does not. */
    private void ranges() {
        startBars("stacked");
        startSeries(0);
        xml.open("c:spPr").leaf("a:noFill").leaf("a:ln/a:noFill").close();
        namedFigures(0);
        xml.close();
        startSeries(1);
        shape(Colour.MID_BLUE, Colour.BLUE);
        namedFigures(1);
        xml.close().val("c:gapWidth", 45).val("c:overlap", 100);
        namedAxes(Axis.stacked(chart.scaledTo.get(0), chart.scaledTo.get(1)));
    }

    private void lines() {
        linesFrom(0);
        namedAxes(Axis.around(chart.values, 0.05));
    }

    private void linesFrom(int first) {
        xml.open("c:lineChart").val("c:grouping", "standard").val("c:varyColors", 0);
        for (int index = first; index < chart.values.size(); index++) {
            startSeries(index);
            xml.open("c:spPr/a:ln", "w", index == first ? 3 * THIN_LINE : 3 * THIN_LINE / 2);
            fill(colour(index));
            xml.close();
            marker(index);
            namedFigures(index);
            xml.val("c:smooth", 0).close();
        }
        xml.val("c:marker", 1);
    }

    private void endPlot() {
        xml.val("c:axId", ACROSS_AXIS).val("c:axId", VALUE_AXIS).close();
    }

    private void startBars(String grouping) {
        xml.open("c:barChart")
                .val("c:barDir", chart.isLying() ? "bar" : "col")
                .val("c:grouping", grouping)
                .val("c:varyColors", 0);
    }

    private void namedFigures(int series) {
        names("c:cat", chart.across.address(), chart.across.cells);
        numbers("c:val", chart.values.get(series));
    }

    /** Ends the plot, and gives it an axis of names and one of figures. */
    private void namedAxes(Axis figures) {
        boolean lying = chart.isLying();
        endPlot();
        xml.open("c:catAx").val("c:axId", ACROSS_AXIS).val("c:scaling/c:orientation", lying ? "maxMin" : "minMax");
        xml.val("c:delete", 0).val("c:axPos", lying ? "l" : "b");
        if (!lying) {
            title(chart.across.name, AXIS_POINTS, Colour.GREY);
        }
        ticks(VALUE_AXIS, "autoZero");
        int namesApart = lying ? 1 : 1 + (chart.across.cells.size() - 1) / MOST_NAMES_ACROSS;
        xml.val("c:tickLblSkip", namesApart).close();
        valueAxis(VALUE_AXIS, lying ? "b" : "l", chart.valueTitle, figures);
    }

    private void scatter() {
        boolean named = chart.pointNames.isPresent();
        Axis across = Axis.around(List.of(chart.across), named ? 0.08 : 0.02);
        Axis up = Axis.around(chart.values, named ? 0.08 : 0.02);
        List<PointName> names = PointName.fitting(chart, across, up);
        xml.open("c:scatterChart").val("c:scatterStyle", "lineMarker").val("c:varyColors", 0);
        for (int index = 0; index < chart.values.size(); index++) {
            startSeries(index);
            if (chart.kind == Chart.Kind.CURVE && index == 0) {
                xml.open("c:spPr");
                line(colour(index));
                xml.close();
            } else {
                xml.leaf("c:spPr/a:ln/a:noFill");
            }
            marker(index);
            pointNames(index, names);
            numbers("c:xVal", chart.across.beside(chart.values.get(index)));
            numbers("c:yVal", chart.values.get(index));
            xml.val("c:smooth", 0).close();
        }
        endPlot();
        valueAxis(ACROSS_AXIS, "b", chart.across.name, across);
        valueAxis(VALUE_AXIS, "l", chart.valueTitle, up);
    }

    private void marker(int series) {
        xml.open("c:marker").val("c:symbol", MARKERS.get(series % MARKERS.size()));
        // A place is often marked on a point of the curve, and must leave that in sight.
        boolean around = chart.kind == Chart.Kind.CURVE && series > 0;
        xml.val("c:size", around ? 11 : chart.across.cells.size() > CROWD ? 3 : 7);
        // A cross is drawn by its outline, and a fill would turn it into a square.
        boolean cross = series % MARKERS.size() >= MARKERS.indexOf("x");
        xml.open("c:spPr");
        if (cross || around) {
            xml.leaf("a:noFill");
        } else {
            fill(colour(series));
        }
        line(colour(series));
        xml.close().close();
    }

    private void startSeries(int index) {
        Series series = chart.values.get(index);
        xml.open("c:ser").val("c:idx", index).val("c:order", index);
        if (series.namedByHeader) {
            names("c:tx", series.nameAddress(), List.of(Cell.text(series.name)));
        } else {
            xml.text("c:tx/c:v", series.name);
        }
    }

    private void pointNames(int series, List<PointName> all) {
        List<PointName> names =
                all.stream().filter(name -> name.series() == series).toList();
        if (names.isEmpty()) {
            return;
        }
        xml.open("c:dLbls");
        for (PointName name : names) {
            xml.open("c:dLbl").val("c:idx", name.row());
            richText(name.text(), LABEL_POINTS, Colour.INK);
            label(name.side().code, true);
            xml.close();
        }
        label("t", false);
        xml.close();
    }

    private void label(String position, boolean shown) {
        xml.val("c:dLblPos", position).val("c:showLegendKey", 0).val("c:showVal", shown ? 1 : 0);
        xml.val("c:showCatName", 0)
                .val("c:showSerName", 0)
                .val("c:showPercent", 0)
                .val("c:showBubbleSize", 0);
    }

    private void valueAxis(int id, String side, String title, Axis axis) {
        xml.open("c:valAx").val("c:axId", id);
        xml.open("c:scaling").val("c:orientation", "minMax");
        if (!chart.isLive) {
            xml.val("c:max", axis.max());
        }
        xml.val("c:min", axis.min()).close();
        xml.val("c:delete", 0).val("c:axPos", side).open("c:majorGridlines/c:spPr");
        line(Colour.LINE);
        xml.close();
        title(title, AXIS_POINTS, Colour.GREY);
        xml.leaf("c:numFmt", "formatCode", axis.format(), "sourceLinked", 0);
        String crossing = switch (chart.kind) {
            case BARS, RANGES, FILLED -> "max";
            case COLUMNS, COLUMNS_UNDER_LINE, LINES -> "autoZero";
            case SCATTER, CURVE -> "min";
        };
        ticks(id == VALUE_AXIS ? ACROSS_AXIS : VALUE_AXIS, crossing);
        xml.val("c:crossBetween", chart.isScatter() ? "midCat" : "between");
        if (!chart.isLive) {
            xml.val("c:majorUnit", axis.step());
        }
        xml.close();
    }

    private void ticks(int otherAxis, String crossing) {
        boolean names = otherAxis == VALUE_AXIS && !chart.isScatter();
        xml.val("c:majorTickMark", "none").val("c:minorTickMark", "none").val("c:tickLblPos", names ? "low" : "nextTo");
        xml.open("c:spPr");
        line(Colour.LINE);
        xml.close();
        lettering(LABEL_POINTS);
        xml.val("c:crossAx", otherAxis).val("c:crosses", crossing);
    }

    private void names(String element, String address, List<Cell> cells) {
        xml.open(element + "/c:strRef").text("c:f", address).open("c:strCache").val("c:ptCount", cells.size());
        for (int index = 0; index < cells.size(); index++) {
            xml.open("c:pt", "idx", index)
                    .text("c:v", Xml.cellText(cells.get(index).text))
                    .close();
        }
        xml.close().close();
    }

    private void numbers(String element, Series series) {
        xml.open(element + "/c:numRef").text("c:f", series.address()).open("c:numCache");
        xml.text("c:formatCode", series.figures().format()).val("c:ptCount", series.cells.size());
        for (int index = 0; index < series.cells.size(); index++) {
            Cell cell = series.cells.get(index);
            if (cell.isNumber()) {
                xml.open("c:pt", "idx", index).text("c:v", cell.number).close();
            }
        }
        xml.close().close();
    }

    private void title(String text, int points, Colour colour) {
        xml.open("c:title");
        richText(text, points, colour);
        xml.val("c:overlay", 0).close();
    }

    private void richText(String text, int points, Colour colour) {
        xml.open("c:tx/c:rich").leaf("a:bodyPr", "wrap", "none").open("a:p/a:r");
        font("a:rPr", points, colour);
        xml.text("a:t", text).close().close();
    }

    private void lettering(int points) {
        xml.open("c:txPr").leaf("a:bodyPr").open("a:p");
        font("a:pPr/a:defRPr", points, Colour.INK);
        xml.close().close();
    }

    private void font(String path, int points, Colour colour) {
        xml.open(path, "sz", points * 100, "b", points == TITLE_POINTS ? 1 : 0);
        fill(colour);
        xml.leaf("a:latin", "typeface", Look.FONT).close();
    }

    private void shape(Colour inside, Colour outline) {
        xml.open("c:spPr");
        fill(inside);
        line(outline);
        xml.close();
    }

    private void line(Colour colour) {
        xml.open("a:ln", "w", THIN_LINE);
        fill(colour);
        xml.close();
    }

    private void fill(Colour colour) {
        xml.val("a:solidFill/a:srgbClr", colour.hex());
    }

    private Colour colour(int series) {
        List<Colour> colours = chart.kind == Chart.Kind.COLUMNS_UNDER_LINE ? UNDER_A_LINE : COLOURS;
        return colours.get(series % colours.size());
    }
}
