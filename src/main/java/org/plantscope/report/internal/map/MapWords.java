package org.plantscope.report.internal.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.plantscope.selection.Treatment;
import org.plantscope.study.Flows;
import org.plantscope.study.Network;
import org.plantscope.study.Plant;
import org.plantscope.study.Source;
import org.plantscope.study.Study;
import org.plantscope.study.Words;
import org.plantscope.study.Year;

/** What is said around a map: what it shows, and what it leaves out. */
record MapWords(Study study, Flows flows, Optional<Year> year, Treatment treatment, List<Pin> pins) {
    private static final int MOST_NAMES = 5;
    /** Closer in than this, the outlines' own errors can be seen. */
    private static final double CLOSE_KILOMETRES = 120;

    String title() {
        return "Map of the plan" + year.map(shown -> " in " + shown.label()).orElse("");
    }

    /** For someone who cannot see the map. */
    String description() {
        List<String> sentences = new ArrayList<>(List.of(title() + "."));
        for (Symbol symbol : Symbol.values()) {
            List<String> names = pins.stream()
                    .filter(pin -> pin.site().symbol() == symbol)
                    .map(pin -> LabelText.fitted(pin.site().name()))
                    .toList();
            if (!names.isEmpty()) {
                String meaning = symbol == Symbol.OUTLET ? "Sending waste to outlets" : symbol.meaning;
                sentences.add(meaning + ": " + Words.list(names, MOST_NAMES) + ".");
            }
        }
        return String.join(" ", sentences);
    }

    /** The view is given if any coast or border is in it. */
    List<String> notes(Optional<View> outlined, int named, boolean hasLines) {
        List<String> reading = reading(named, hasLines);
        outlined.map(MapWords::credit).ifPresent(reading::addAll);
        return Stream.of(leftOut(), reading)
                .map(sentences -> String.join(" ", sentences))
                .filter(note -> !note.isEmpty())
                .toList();
    }

    private List<String> leftOut() {
        Network network = flows.network();
        List<String> plants = study.plantsByName().stream()
                .map(Plant::name)
                .filter(name -> network.placeOfPlant(name).location().isEmpty())
                .toList();
        List<String> sources = network.sources().stream()
                .map(Source::name)
                .filter(name -> network.origin() == Network.Origin.LISTED
                        && MapPlaces.ofSource(network, name).isEmpty())
                .sorted()
                .toList();
        List<String> sentences = new ArrayList<>();
        missing(plants, "plant").ifPresent(sentences::add);
        missing(sources, "source").ifPresent(sentences::add);
        if (network.origin() == Network.Origin.POOLED) {
            sentences.add("The study does not say where the waste arises, so no haulage is drawn.");
        }
        double unseen = treatment.toOutlets().entrySet().stream()
                .filter(sent -> MapPlaces.ofSource(network, sent.getKey()).isEmpty())
                .mapToDouble(sent -> sent.getValue())
                .sum();
        if (unseen > 0) {
            sentences.add(
                    "Not shown: " + MapPlaces.amount(unseen, flows) + " sent to " + MapPlaces.outlets(treatment) + ".");
        }
        return sentences;
    }

    private static Optional<String> missing(List<String> names, String noun) {
        return Optional.of(names)
                .filter(some -> !some.isEmpty())
                .map(some -> String.format(
                        Locale.ROOT,
                        "Left out for want of a Latitude and Longitude, with %s haulage: %s (%s).",
                        some.size() == 1 ? "its" : "their",
                        Words.count(some.size(), noun),
                        Words.list(some, MOST_NAMES)));
    }

    private List<String> reading(int named, boolean hasLines) {
        long plants = pins.stream().filter(pin -> pin.site().isPlant()).count();
        List<String> sentences = new ArrayList<>();

        if (pins.stream().anyMatch(pin -> pin.site().year().isPresent())) {
            sentences.add(
                    "A year after a name is when the plant is built or upgraded, or the first in which it is closed.");
        }
        sentences.add("The area of a symbol shows the waste that it takes"
                + (hasLines ? ", and the width of a line what is hauled. Lines are straight, not roads." : "."));
        if (pins.stream().anyMatch(Pin::isAside)) {
            sentences.add("Symbols that would cover each other are moved apart.");
        }
        if (named < plants) {
            sentences.add("There is room to name " + named + " of the " + Words.count(plants, "plant") + ".");
        }
        return sentences;
    }

    private static List<String> credit(View view) {
        String credit = "Outlines: Natural Earth and the US Census Bureau.";
        return view.kilometresAPoint() * View.WIDTH < CLOSE_KILOMETRES
                ? List.of(credit, "At this scale they are rough, and a plant by the shore may seem to be in the water.")
                : List.of(credit);
    }
}
