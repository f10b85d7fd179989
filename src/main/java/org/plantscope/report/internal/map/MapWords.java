package org.plantscope.report.internal.map;

import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.names;
import static org.plantscope.report.internal.words.Phrases.agreeing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.selection.Treatment;
import org.plantscope.study.Flows;
import org.plantscope.study.Network;
import org.plantscope.study.Plant;
import org.plantscope.study.Source;
import org.plantscope.study.Study;
import org.plantscope.study.Year;

/** What is said around a map: what it shows, and what it leaves out. */
record MapWords(Study study, Flows flows, Optional<Year> year, Treatment treatment, List<Pin> pins) {
    private static final int MOST_NAMES = 5;
    /** Closer in than this, the outlines' own errors can be seen. */
    private static final double CLOSE_KILOMETRES = 120;

    String title() {
        return year.map(shown -> Sentence.of("Map of the plan in {year}", name(shown.label())))
                .orElse(Sentence.of("Map of the plan"))
                .text();
    }

    /** For someone who cannot see the map. */
    String description() {
        List<Sentence> sentences = new ArrayList<>(List.of(Sentence.of("{title}.", name(title()))));
        for (Symbol symbol : Symbol.values()) {
            List<String> names = pins.stream()
                    .filter(pin -> pin.site().symbol() == symbol)
                    .map(pin -> LabelText.fitted(pin.site().name()))
                    .toList();
            if (!names.isEmpty()) {
                String meaning = symbol == Symbol.OUTLET ? "Sending waste to outlets" : symbol.meaning;
                sentences.add(Sentence.of("{meaning}: {places}.", name(meaning), names(names, MOST_NAMES)));
            }
        }
        return Sentence.joined(sentences).text();
    }

    /** The view is given if any coast or border is in it. */
    List<String> notes(Optional<View> outlined, int named, boolean hasLines) {
        Sentence reading = reading(named, hasLines).then(outlined.map(MapWords::credit));
        return Stream.of(leftOut(), List.of(reading))
                .filter(note -> !note.isEmpty())
                .map(note -> Sentence.joined(note).text())
                .toList();
    }

    private List<Sentence> leftOut() {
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
        List<Sentence> sentences = new ArrayList<>();
        missing(plants, "plant").ifPresent(sentences::add);
        missing(sources, "source").ifPresent(sentences::add);
        if (network.origin() == Network.Origin.POOLED) {
            sentences.add(Sentence.of("The study does not say where the waste arises, so no haulage is drawn."));
        }
        double unseen = treatment.toOutlets().entrySet().stream()
                .filter(sent -> MapPlaces.ofSource(network, sent.getKey()).isEmpty())
                .mapToDouble(sent -> sent.getValue())
                .sum();
        if (unseen > 0) {
            sentences.add(Sentence.of(
                    "Not shown: {amount} sent to {outlets}.",
                    name(MapPlaces.amount(unseen, flows)),
                    name(MapPlaces.outlets(treatment))));
        }
        return sentences;
    }

    private static Optional<Sentence> missing(List<String> names, String noun) {
        String template = agreeing(
                names.size(),
                "Left out for want of a Latitude and Longitude, with its haulage: {count} ({name}).",
                "Left out for want of a Latitude and Longitude, with their haulage: {count} ({names}).");
        return Sentence.when(!names.isEmpty(), template, count(names.size(), noun), names(names, MOST_NAMES));
    }

    private Sentence reading(int named, boolean hasLines) {
        long plants = pins.stream().filter(pin -> pin.site().isPlant()).count();
        Sentence sizes = Sentence.of(
                hasLines
                        ? "The area of a symbol shows the waste that it takes, and the width of a line what is hauled. Lines are straight, not roads."
                        : "The area of a symbol shows the waste that it takes.");
        return Sentence.when(
                        pins.stream().anyMatch(pin -> pin.site().year().isPresent()),
                        "A year after a name is when the plant is built or upgraded, or the first in which it is closed.")
                .map(years -> years.then(sizes))
                .orElse(sizes)
                .thenIf(pins.stream().anyMatch(Pin::isAside), "Symbols that would cover each other are moved apart.")
                .thenIf(
                        named < plants,
                        "There is room to name {some} of the {plants}.",
                        count(named),
                        count(plants, "plant"));
    }

    private static Sentence credit(View view) {
        return Sentence.of("Outlines: Natural Earth and the US Census Bureau.")
                .thenIf(
                        view.kilometresAPoint() * View.WIDTH < CLOSE_KILOMETRES,
                        "At this scale they are rough, and a plant by the shore may seem to be in the water.");
    }
}
