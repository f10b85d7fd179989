package org.plantscope.report.internal.map;

import static java.util.stream.Collectors.partitioningBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.plantscope.report.internal.picture.Mark;
import org.plantscope.report.internal.picture.Paint;
import org.plantscope.workbook.Look.Colour;

/** LabelText the plants, and then the sources if they are few, as far as that can be done without covering a symbol or another name. */
final class Labels {
    static final Paint POINTER = Paint.line(Colour.GREY, 0.5);

    private static final int MOST = 60;
    /** Of a fleet too large to name, only so many of the largest are. */
    private static final int FEW = 14;

    private static final int FEW_SOURCES = 20;
    /** The share of a map that names may cover before they hide the plan. */
    private static final double MOST_COVER = 0.13;

    private static final double[] GAPS = {1.5, 9, 18, 30, 45, 62, 80};
    private static final int DIRECTIONS = 16;

    // What a place costs, against a point of distance.
    private static final double SECOND_LINE_COST = 4;
    private static final double POINTER_COST = 6;
    private static final double COVERED_LINE_COST = 3;
    private static final double CROSSING_COST = 30;

    private record Place(List<Mark> lines, Envelope box, Optional<LineSegment> pointer, double cost) {}

    private final Envelope frame;
    private final List<Pin> pins;
    private final List<Pin> sources;
    private final List<LineSegment> hauls;
    private final List<Envelope> taken = new ArrayList<>();
    private final List<LineSegment> pointers = new ArrayList<>();
    private final List<List<Mark>> names = new ArrayList<>();

    Labels(View view, List<Pin> symbols, List<Pin> dots, List<LineSegment> hauls, List<Mark> toKeepClear) {
        frame = view.frame();
        frame.expandBy(-2);
        sources = dots.size() <= FEW_SOURCES ? dots : List.of();
        pins = Stream.concat(symbols.stream(), sources.stream()).toList();
        this.hauls = hauls;
        toKeepClear.forEach(mark -> taken.add(mark.bounds()));
    }

    /** Returns how many were named. */
    int namePlants() {
        worthNaming(pins).forEach(pin -> name(pin, GAPS.length));
        return names.size();
    }

    /** Only close by, and not one that lies under a plant. One that sends to outlets is named at its triangle. */
    void nameSources() {
        for (Pin dot : sources) {
            Pin pin = pins.stream()
                    .filter(other -> other.site().symbol() == Symbol.OUTLET
                            && other.site().name().equals(dot.site().name()))
                    .findAny()
                    .orElse(dot);
            if (pins.stream()
                    .noneMatch(
                            other -> other.site().isPlant() && other.centre().distance(pin.centre()) < other.reach())) {
                name(pin, 2);
            }
        }
    }

    /** By turns the largest plant that changes and the largest that does not. */
    private static List<Pin> worthNaming(List<Pin> pins) {
        Map<Boolean, List<Pin>> byChange = pins.stream()
                .filter(pin -> pin.site().isPlant())
                .sorted(Comparator.comparingDouble(pin -> -pin.site().weight()))
                .collect(partitioningBy(pin -> pin.site().symbol().isChange()));
        List<Pin> changed = byChange.getOrDefault(true, List.of());
        List<Pin> others = byChange.getOrDefault(false, List.of());
        return IntStream.range(0, MOST)
                .boxed()
                .flatMap(rank -> Stream.of(changed, others)
                        .filter(some -> rank < some.size())
                        .map(some -> some.get(rank)))
                .limit(changed.size() + others.size() <= MOST ? MOST : FEW)
                .toList();
    }

    List<Mark> names() {
        return names.stream().flatMap(List::stream).toList();
    }

    /** The lines to names that stand away from their plants. */
    List<Mark> pointers() {
        return pointers.isEmpty()
                ? List.of()
                : List.of(new Mark.Shape(
                        pointers.stream().map(line -> List.of(line.p0, line.p1)).toList(), POINTER));
    }

    /** Tries the first so many of the gaps. */
    private void name(Pin pin, int gaps) {
        if (taken.stream().mapToDouble(Envelope::getArea).sum() > MOST_COVER * View.WIDTH * View.TALLEST) {
            return;
        }
        MapPlace site = pin.site();
        String text = LabelText.fitted(site.name())
                + (site.year().isPresent() ? " (" + site.year().getAsInt() + ")" : "");
        double width = Mark.Text.widthOf(text);
        List<Pin> near = pins.stream()
                .filter(other ->
                        !other.equals(pin) && other.centre().distance(pin.centre()) < width + 2 * GAPS[GAPS.length - 1])
                .toList();
        List<Place> free = new ArrayList<>();
        for (List<String> lines : LabelText.settings(text)) {
            for (double gap : Arrays.copyOf(GAPS, gaps)) {
                for (int direction = 0; direction < DIRECTIONS; direction++) {
                    place(pin, lines, gap, 2 * Math.PI * direction / DIRECTIONS, near)
                            .ifPresent(free::add);
                }
            }
        }
        free.stream().min(Comparator.comparingDouble(Place::cost)).ifPresent(best -> {
            names.add(best.lines);
            taken.add(best.box);
            best.pointer.ifPresent(pointers::add);
        });
    }

    /** The name with its nearest edge or corner so far from the symbol; empty if something is in the way. */
    private Optional<Place> place(Pin pin, List<String> name, double gap, double angle, List<Pin> others) {
        Coordinate anchor = towards(pin, angle, gap);
        double top = anchor.y + (side(Math.sin(angle)) - 1) * name.size() * Mark.Text.HEIGHT / 2;
        List<Mark> text = new ArrayList<>();
        Envelope box = new Envelope();
        for (String line : name) {
            Coordinate middle = new Coordinate(
                    anchor.x + side(Math.cos(angle)) * Mark.Text.widthOf(line) / 2,
                    top + (text.size() + 0.5) * Mark.Text.HEIGHT);
            Mark mark = new Mark.Text(line, middle, pin.site().symbol().ink());
            text.add(mark);
            box.expandToInclude(mark.bounds());
        }
        if (!frame.covers(box)
                || taken.stream().anyMatch(box::intersects)
                || crossings(box, pointers) > 0
                || others.stream().anyMatch(other -> distance(box, other) < 0.5)) {
            return Optional.empty();
        }
        double cost = gap
                + Math.abs(Math.sin(angle))
                + COVERED_LINE_COST * Math.min(6, crossings(box, hauls))
                + SECOND_LINE_COST * (name.size() - 1);
        // A name as close to another plant could be taken for that one's.
        boolean unclear = others.stream().anyMatch(other -> other.site().isPlant() && distance(box, other) < 3.5);
        if (gap <= GAPS[0]) {
            return unclear ? Optional.empty() : Optional.of(new Place(text, box, Optional.empty(), cost));
        }
        LineSegment pointer = new LineSegment(towards(pin, angle, 0), anchor);
        if (taken.stream().anyMatch(other -> crossings(other, List.of(pointer)) > 0)) {
            return Optional.empty();
        }
        long crossed = (unclear ? 1 : 0)
                + others.stream()
                        .filter(other -> pointer.distance(other.centre()) < other.radius())
                        .count()
                + pointers.stream()
                        .filter(other -> other.intersection(pointer) != null)
                        .count();
        return Optional.of(new Place(text, box, Optional.of(pointer), cost + POINTER_COST + CROSSING_COST * crossed));
    }

    private static Coordinate towards(Pin pin, double angle, double gap) {
        double distance = (gap > 0 ? pin.reach() : pin.radius()) + gap;
        return new Coordinate(pin.centre().x + distance * Math.cos(angle), pin.centre().y + distance * Math.sin(angle));
    }

    private static double side(double component) {
        return Math.abs(component) < 0.1 ? 0 : Math.signum(component);
    }

    private static double distance(Envelope box, Pin pin) {
        return box.distance(new Envelope(pin.centre())) - pin.reach();
    }

    private static long crossings(Envelope box, List<LineSegment> lines) {
        RectangleLineIntersector edges = new RectangleLineIntersector(box);
        return lines.stream().filter(line -> edges.intersects(line.p0, line.p1)).count();
    }
}
