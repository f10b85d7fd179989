package org.plantscope.report.internal.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plantscope.report.internal.document.DrawnMap;
import org.plantscope.report.internal.document.Part;
import org.plantscope.report.internal.picture.Mark;
import org.plantscope.report.internal.picture.Picture;
import org.plantscope.selection.Plan;
import org.plantscope.selection.PlanYear;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.Step;
import org.plantscope.selection.Treatment;
import org.plantscope.study.Flows;
import org.plantscope.study.Location;
import org.plantscope.study.Network;
import org.plantscope.study.Study;
import org.plantscope.study.Year;

/**
 * The map of a scenario's plan; with Years, of one row. All the maps of a study show the same ground.
 *
 * @param description for someone who cannot see it
 * @param legend a picture for each key
 */
public record PlanMap(
        String title, String description, Picture picture, List<Picture> legend, List<String> notes, List<Spot> spots)
        implements DrawnMap {
    public PlanMap {
        spots = List.copyOf(spots);
        legend = List.copyOf(legend);
        notes = List.copyOf(notes);
    }

    /** Empty without flows, without a plan, or when no plant has coordinates. */
    public static Optional<DrawnMap> of(Study study, ScenarioResult result) {
        return part(study, result).map(Part.OfMap::atFullSize);
    }

    /** Of the last row. */
    public static Optional<Part.OfMap> part(Study study, ScenarioResult result) {
        return result.plan().flatMap(plan -> part(study, plan, plan.rows().size() - 1));
    }

    public static Optional<Part.OfMap> part(Study study, Plan plan, int row) {
        return study.flows()
                .filter(flows ->
                        plantLocations(study, flows.network()).findAny().isPresent())
                .map(flows -> new Part.OfMap(height -> drawn(study, flows, plan, row, Math.min(height, View.TALLEST))));
    }

    @Override
    public Picture withLegend() {
        return Legend.beneath(picture, legend);
    }

    private static PlanMap drawn(Study study, Flows flows, Plan plan, int row, double tallest) {
        Treatment treatment = plan.rows().get(row).treatment().orElseThrow();
        Optional<Year> year = plan.years().stream().skip(row).findFirst().map(PlanYear::year);
        List<Step> stepsSoFar = plan.steps().stream()
                .filter(step -> step.year().orElse(0) <= year.map(Year::last).orElse(0))
                .toList();
        Network network = flows.network();
        View view = View.of(
                Stream.concat(
                                plantLocations(study, network),
                                network.sources().stream()
                                        .flatMap(source -> MapPlaces.ofSource(network, source.name()).stream()))
                        .toList(),
                tallest);
        List<MapPlace> sites = MapPlaces.of(study, flows, stepsSoFar, treatment);
        SymbolScale sizes = SymbolScale.of(study, flows)
                .allowing(sites.stream().mapToDouble(MapPlace::quantity).max().orElse(0));
        List<Pin> pins = Pin.placed(sites, view, sizes);
        Hauls hauls = new Hauls(network, treatment, pins, view, sizes);
        Backdrop backdrop = new Backdrop(view);
        Optional<View> outlined = backdrop.isFeatureless() ? Optional.empty() : Optional.of(view);
        List<Mark> grid = outlined.isEmpty() ? Bearings.graticule(view) : List.of();
        List<Mark> scaleBar = Bearings.scaleBar(view);
        List<Mark> toKeepClear = Stream.concat(scaleBar.stream(), grid.stream().filter(Mark.Text.class::isInstance))
                .toList();
        List<Pin> dots = Pin.dots(MapPlaces.sources(network), view);
        Labels labels = new Labels(view, pins, dots, hauls.lines(), toKeepClear);
        int plantsNamed = labels.namePlants();
        labels.nameSources();

        List<Mark> marks = new ArrayList<>(backdrop.marks());
        marks.addAll(grid);
        marks.add(backdrop.frame());
        marks.addAll(hauls.marks());
        dots.forEach(dot -> marks.add(dot.mark()));
        marks.addAll(symbols(pins));
        marks.addAll(labels.pointers());
        marks.addAll(labels.names());
        marks.addAll(scaleBar);
        MapWords words = new MapWords(study, flows, year, treatment, pins);
        return new PlanMap(
                words.title(),
                words.description(),
                new Picture(View.WIDTH, view.height(), marks),
                Legend.of(
                        flows,
                        treatment,
                        Stream.concat(pins.stream(), dots.stream()).toList(),
                        hauls,
                        sizes),
                words.notes(outlined, plantsNamed, !hauls.lines().isEmpty()),
                pins.stream()
                        .filter(pin -> pin.site().isPlant())
                        .map(Pin::asSpot)
                        .toList());
    }

    /** The small in front of the large, and behind them all a line from each that was moved to where it belongs. */
    private static List<Mark> symbols(List<Pin> pins) {
        List<Mark> marks = new ArrayList<>();
        List<Pin> aside = pins.stream().filter(Pin::isAside).toList();
        if (!aside.isEmpty()) {
            marks.add(new Mark.Shape(
                    aside.stream().map(pin -> List.of(pin.spot(), pin.centre())).toList(), Labels.POINTER));
        }
        pins.stream().sorted(Comparator.comparingDouble(pin -> -pin.radius())).forEach(pin -> marks.add(pin.mark()));
        return marks;
    }

    private static Stream<Location> plantLocations(Study study, Network network) {
        return study.plants().stream().flatMap(plant -> network.placeOfPlant(plant.name()).location().stream());
    }
}
