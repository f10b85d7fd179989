package org.plantscope.report.internal.map;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.plantscope.selection.Step;
import org.plantscope.selection.Treatment;
import org.plantscope.study.Flows;
import org.plantscope.study.Location;
import org.plantscope.study.Network;
import org.plantscope.study.Plant;
import org.plantscope.study.Source;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/** Where a plan leaves each plant, and from where it sends waste to outlets. */
final class MapPlaces {
    private final Flows flows;
    private final Treatment treatment;
    private final Map<String, Treatment.Load> loads;
    private final Map<String, List<Step>> steps;

    private MapPlaces(Flows flows, List<Step> steps, Treatment treatment) {
        this.flows = flows;
        this.treatment = treatment;
        loads = treatment.loads().stream().collect(toMap(Treatment.Load::plant, load -> load));
        this.steps = steps.stream().collect(groupingBy(Step::plant));
    }

    /** Those that have coordinates: the plants by name, then the sources by name. */
    static List<MapPlace> of(Study study, Flows flows, List<Step> steps, Treatment treatment) {
        MapPlaces sites = new MapPlaces(flows, steps, treatment);
        List<MapPlace> all = new ArrayList<>();
        for (Plant plant : study.plantsByName()) {
            flows.network().placeOfPlant(plant.name()).location().ifPresent(at -> all.add(sites.plant(plant, at)));
        }
        treatment
                .toOutlets()
                .forEach((source, sent) ->
                        ofSource(flows.network(), source).ifPresent(at -> all.add(sites.sender(source, sent, at))));
        return all;
    }

    /** Those listed that have coordinates and any waste, by name. */
    static List<MapPlace> sources(Network network) {
        return network.sources().stream()
                .filter(source -> network.origin() == Network.Origin.LISTED && source.supply() > 0)
                .sorted(Comparator.comparing(Source::name))
                .flatMap(source -> ofSource(network, source.name())
                        .map(at -> new MapPlace(
                                source.name(),
                                Symbol.SOURCE,
                                at,
                                0,
                                source.supply(),
                                OptionalInt.empty(),
                                source.name()))
                        .stream())
                .toList();
    }

    static Optional<Location> ofSource(Network network, String name) {
        return (network.origin() == Network.Origin.PLANTS ? network.placeOfPlant(name) : network.placeOfSource(name))
                .location();
    }

    /** The outlets that take any waste, or just "outlets" if they are many. */
    static String outlets(Treatment treatment) {
        List<String> used = treatment.outlets().stream()
                .filter(disposal -> disposal.quantity() > 0)
                .map(disposal -> disposal.outlet().name())
                .toList();
        return used.isEmpty() || used.size() > 2 ? "outlets" : String.join(" or ", used);
    }

    static String amount(double quantity, Flows flows) {
        return Words.withUnit(Words.number(quantity), flows.treated());
    }

    private MapPlace sender(String source, double sent, Location location) {
        String hint = source + " sends " + amount(sent, flows) + " to " + outlets(treatment);
        return new MapPlace(source, Symbol.OUTLET, location, sent, sent, OptionalInt.empty(), hint);
    }

    private MapPlace plant(Plant plant, Location location) {
        List<Step> own = steps.getOrDefault(plant.name(), List.of());
        Treatment.Load load = loads.get(plant.name());
        Symbol symbol = load == null ? idle(plant, own) : running(plant, load);
        OptionalInt year = own.stream()
                .filter(step -> shows(symbol, step))
                .flatMapToInt(step -> step.year().stream())
                .findFirst();
        String hint = plant.name() + ": " + symbol.meaning + (year.isPresent() ? " (" + year.getAsInt() + ")" : "")
                + (load == null
                        ? ""
                        : ". Treats " + Words.number(load.load()) + " of " + amount(load.capacity(), flows));
        double treated = load == null ? 0 : load.load();
        double weight = Math.max(treated, plant.value(flows.treated()));
        return new MapPlace(plant.name(), symbol, location, treated, weight, year, hint);
    }

    private static Symbol running(Plant plant, Treatment.Load load) {
        if (!plant.exists()) {
            return Symbol.BUILT;
        }
        return load.upgrade().isPresent() ? Symbol.UPGRADED : Symbol.OPEN;
    }

    private Symbol idle(Plant plant, List<Step> own) {
        if (treatment.paused().contains(plant.name())) {
            return Symbol.PAUSED;
        }
        if (own.stream().anyMatch(step -> step.kind() == Step.Kind.END_OF_LIFE)) {
            return Symbol.ENDED;
        }
        return plant.exists() || !own.isEmpty() ? Symbol.CLOSED : Symbol.NOT_BUILT;
    }

    private static boolean shows(Symbol symbol, Step step) {
        return switch (step.kind()) {
            case BUILD -> symbol == Symbol.BUILT;
            case UPGRADE -> symbol == Symbol.UPGRADED || symbol == Symbol.PAUSED;
            case CLOSE, END_OF_LIFE -> true;
        };
    }
}
