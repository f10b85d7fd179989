package org.plantscope.efficiency;

import java.util.Random;
import java.util.stream.IntStream;
import org.plantscope.study.ReturnsToScale;
import org.plantscope.study.Role;
import org.plantscope.study.Status;
import org.plantscope.testing.StudyBuilder;

/** Made-up fleets with what real ones have: sizes orders of magnitude apart, zeros, twins and candidates. */
final class RandomFleet {
    private RandomFleet() {}

    static StudyBuilder of(Random random) {
        String[] inputs = names("input", 1 + random.nextInt(3));
        String[] outputs = names("output", 1 + random.nextInt(2));
        String[] emissions = names("emission", random.nextInt(4));
        StudyBuilder study = new StudyBuilder()
                .measures(Role.INPUT, inputs)
                .measures(Role.GOOD_OUTPUT, outputs)
                .measures(Role.EMISSION, emissions)
                .returns(random.nextBoolean() ? ReturnsToScale.CONSTANT : ReturnsToScale.VARIABLE);
        double sizeSpread = 2.5 * random.nextDouble();
        double figureSpread = 0.1 + 1.4 * random.nextDouble();
        double zeros = random.nextBoolean() ? 0 : 0.1;
        double[] figures = {};
        for (int plant = 0, count = 3 + random.nextInt(90); plant < count; plant++) {
            if (plant == 0 || random.nextInt(20) > 0) {
                double size = Math.exp(sizeSpread * random.nextGaussian());
                figures = IntStream.range(0, inputs.length + outputs.length + emissions.length)
                        .mapToDouble(column -> column > 0 && random.nextDouble() < zeros
                                ? 0
                                : size * Math.exp(figureSpread * random.nextGaussian()))
                        .toArray();
            }
            study.plant(
                    "Plant " + plant,
                    plant > 0 && random.nextInt(12) == 0 ? Status.CANDIDATE : Status.OPERATING,
                    figures);
        }
        return study;
    }

    private static String[] names(String kind, int count) {
        return IntStream.range(0, count).mapToObj(index -> kind + index).toArray(String[]::new);
    }
}
