package org.plantscope.report.internal.map;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.plantscope.report.internal.picture.Mark;
import org.plantscope.report.internal.picture.Paint;
import org.plantscope.selection.Shipment;
import org.plantscope.selection.Treatment;
import org.plantscope.study.Network;
import org.plantscope.workbook.Look.Colour;

/** The lines along which a plan's waste goes. Each ends at its plant's symbol, wherever that was put. */
final class Hauls {
    private static final int MOST_ARROWS = 250;
    private static final double SHORTEST_WITH_ARROW = 16;

    private record Haul(LineSegment line, double quantity, double showing) {}

    private final SymbolScale sizes;
    private final List<Haul> hauls = new ArrayList<>();

    Hauls(Network network, Treatment treatment, List<Pin> pins, View view, SymbolScale sizes) {
        this.sizes = sizes;
        boolean fromPlants = network.origin() == Network.Origin.PLANTS;
        Map<String, Pin> plants = pins.stream()
                .filter(pin -> pin.site().isPlant())
                .collect(toMap(pin -> pin.site().name(), pin -> pin));
        for (Shipment shipment : treatment.shipments()) {
            String source = shipment.route().source();
            Pin to = plants.get(shipment.route().plant());
            Optional<Coordinate> from = fromPlants
                    ? Optional.ofNullable(plants.get(source)).map(Pin::centre)
                    : MapPlaces.ofSource(network, source).map(view::at);
            if (to != null && from.isPresent() && from.get().distance(to.centre()) > to.radius()) {
                LineSegment line = new LineSegment(from.get(), to.centre());
                hauls.add(new Haul(line, shipment.quantity(), line.getLength() - to.reach()));
            }
        }
    }

    static Paint paint(double width) {
        return Paint.line(Colour.MID_BLUE, width).faded(0.7);
    }

    /** A head that points along the line, so far from its start. */
    static Mark arrow(LineSegment line, double along, double width) {
        double half = 1.6 + width * 0.7;
        double length = line.getLength();
        double back = (along - half) / length;
        List<Coordinate> head = List.of(
                line.pointAlong((along + half * 1.2) / length),
                line.pointAlongOffset(back, half),
                line.pointAlongOffset(back, -half));
        return new Mark.Shape(List.of(head), Paint.fill(Colour.MID_BLUE));
    }

    List<LineSegment> lines() {
        return hauls.stream().map(Haul::line).toList();
    }

    List<Mark> marks() {
        List<Mark> marks = new ArrayList<>();
        hauls.stream()
                .collect(groupingBy(
                        haul -> sizes.width(haul.quantity),
                        TreeMap::new,
                        mapping(haul -> List.of(haul.line.p0, haul.line.p1), toList())))
                .forEach((width, lines) -> marks.add(new Mark.Shape(lines, paint(width))));
        hauls.stream()
                .filter(haul -> hauls.size() <= MOST_ARROWS && haul.showing >= SHORTEST_WITH_ARROW)
                .forEach(haul -> marks.add(arrow(haul.line, haul.showing * 0.55, sizes.width(haul.quantity))));
        return marks;
    }
}
