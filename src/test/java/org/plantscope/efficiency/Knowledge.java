package org.plantscope.efficiency;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import org.plantscope.study.Measure;
import org.plantscope.study.Study;
import org.plantscope.study.WorthLimit;

/** Gives a study Fixed measures and limits on Worth. */
final class Knowledge {
    private Knowledge() {}

    /** Comes before any limit is added. */
    static Study fixed(Study study, String... names) {
        return new Study(
                study.measures().stream()
                        .map(measure -> new Measure(
                                measure.name(),
                                measure.role(),
                                measure.unit(),
                                measure.combinedAs(),
                                List.of(names).contains(measure.name())))
                        .toList(),
                study.plants(),
                study.scenarios(),
                study.transport(),
                study.history(),
                study.settings());
    }

    /** NaN is no limit. */
    static Study worth(Study study, String measure, String inUnitsOf, double least, double most) {
        List<WorthLimit> limits = new ArrayList<>(study.settings().worth());
        limits.add(new WorthLimit(named(study, measure), named(study, inUnitsOf), limit(least), limit(most)));
        return study.withSettings(study.settings().withWorth(limits));
    }

    /** Limits drawn around one set of prices, so that they cannot contradict each other. Some meet exactly. */
    static Study random(Study plain, Random random) {
        Study study = fixed(
                plain,
                plain.measures().stream()
                        .map(Measure::name)
                        .filter(name -> random.nextInt(5) == 0)
                        .toArray(String[]::new));
        Map<Measure, Double> prices = new HashMap<>();
        study.measures().forEach(measure -> prices.put(measure, Math.exp(random.nextGaussian())));
        for (Measure measure : study.scoredMeasures()) {
            for (Measure other : study.measures(measure.role())) {
                if (!measure.equals(other) && random.nextInt(5) < 2) {
                    double rate = prices.get(measure) / prices.get(other);
                    double room = random.nextInt(6) == 0 ? 1 : 1 + 3 * random.nextDouble();
                    int sides = random.nextInt(4);
                    study = worth(
                            study,
                            measure.name(),
                            other.name(),
                            sides == 0 ? Double.NaN : rate / room,
                            sides == 1 ? Double.NaN : rate * room);
                }
            }
        }
        return study;
    }

    private static OptionalDouble limit(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private static Measure named(Study study, String name) {
        return study.measures().stream()
                .filter(measure -> measure.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
