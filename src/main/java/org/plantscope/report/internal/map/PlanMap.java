package org.plantscope.report.internal.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plantscope.report.internal.picture.Mark;
import org.plantscope.report.internal.picture.Picture;
import org.plantscope.report.layout.Page;
import org.plantscope.selection.Plan;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.Treatment;
import org.plantscope.study.Flows;
import org.plantscope.study.Location;
import org.plantscope.study.Network;
import org.plantscope.study.Study;

/**
 * The map of a scenario's plan; with Years, of its last row. All the maps of a study show the same ground.
 *
 * @param description for someone who cannot see it
 * @param legend a picture for each key
 */
public record PlanMap(String title, String description, Picture picture, List<Picture> legend, List<String> notes) {
    /** In points: a picture takes whole rows, and a lower map may need another line of notes. */
    private static final double SLACK = 25;

    private static final double LOWEST_WORTH_DRAWING = 250;

    public PlanMap {
        legend = List.copyOf(legend);
        notes = List.copyOf(notes);
    }

    /** Empty without flows, without a plan, or when no plant has coordinates. */
    public static Optional<PlanMap> of(Study study, ScenarioResult result) {
        return result.plan().flatMap(plan -> of(study, plan));
    }

    static Optional<PlanMap> of(Study study, Plan plan) {
        return of(study, plan, View.TALLEST);
    }

    /** The same, drawn lower if that gets it onto the first sheet of paper with all that the page has so far. */
    public static Optional<PlanMap> fitting(Page page, Study study, ScenarioResult result) {
        return of(study, result).flatMap(map -> {
            double spare = page.roomAfterPicture(map.title, Legend.beneath(map.picture, map.legend), map.notes);
            double height = Math.floor(map.picture.height() + spare - SLACK);
            // The room is reckoned on the safe side, and for Letter, so the lowest map may well fit on A4 while there
            // is any.
            return spare >= 0 || height < 0
                    ? Optional.of(map)
                    : of(study, result.plan().orElseThrow(), Math.max(height, LOWEST_WORTH_DRAWING));
        });
    }

    private static Optional<PlanMap> of(Study study, Plan plan, double tallest) {
        return study.flows()
                .filter(flows ->
                        plantLocations(study, flows.network()).findAny().isPresent())
                .flatMap(flows -> plan.treatment().map(treatment -> drawn(study, flows, plan, treatment, tallest)));
    }

    /** Adds a heading, the map with its legend, and the notes. */
    public void placeOn(Page page) {
        page.heading(title);
        page.picture(title, description, Legend.beneath(picture, legend));
        notes.forEach(page::note);
    }

    private static PlanMap drawn(Study study, Flows flows, Plan plan, Treatment treatment, double tallest) {
        Network network = flows.network();
        View view = View.of(
                Stream.concat(
                                plantLocations(study, network),
                                network.sources().stream()
                                        .flatMap(source -> Sites.ofSource(network, source.name()).stream()))
                        .toList(),
                tallest);
        List<Site> sites = Sites.of(study, flows, plan, treatment);
        Sizes sizes = Sizes.of(study, flows)
                .allowing(sites.stream().mapToDouble(Site::quantity).max().orElse(0));
        List<Pin> pins = Pin.placed(sites, view, sizes);
        Hauls hauls = new Hauls(network, treatment, pins, view, sizes);
        Backdrop backdrop = new Backdrop(view);
        Optional<View> outlined = backdrop.isFeatureless() ? Optional.empty() : Optional.of(view);
        List<Mark> grid = outlined.isEmpty() ? Bearings.graticule(view) : List.of();
        List<Mark> scaleBar = Bearings.scaleBar(view);
        List<Mark> toKeepClear = Stream.concat(scaleBar.stream(), grid.stream().filter(Mark.Text.class::isInstance))
                .toList();
        List<Pin> dots = Pin.dots(Sites.sources(network), view);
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
        MapWords words = new MapWords(study, flows, plan, treatment, pins);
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
                words.notes(outlined, plantsNamed, !hauls.lines().isEmpty()));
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
