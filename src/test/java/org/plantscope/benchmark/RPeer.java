package org.plantscope.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.opentest4j.TestAbortedException;
import org.plantscope.study.Measure;
import org.plantscope.study.ReturnsToScale;
import org.plantscope.study.Role;
import org.plantscope.study.Study;
import org.plantscope.testing.Programs;

/** R's Benchmarking package, with emissions as inputs. The direction (0, b, y) makes the strict model. */
final class RPeer {
    record Scored(double seconds, List<Double> figures) {}

    private final Path folder;
    private final Study study;

    private RPeer(Path folder, Study study) {
        this.folder = folder;
        this.study = study;
    }

    static Optional<RPeer> in(Path folder, Study study) throws IOException, InterruptedException {
        if (study.measures(Role.EMISSION).isEmpty() || !isInstalled(folder)) {
            return Optional.empty();
        }
        List<Measure> measures = study.scoredMeasures();
        Map<Role, String> prefixes = Map.of(Role.INPUT, "x", Role.GOOD_OUTPUT, "y", Role.EMISSION, "b");
        Files.write(
                folder.resolve("fleet.csv"),
                Stream.concat(
                                Stream.of(IntStream.range(0, measures.size())
                                        .mapToObj(column -> prefixes.get(
                                                        measures.get(column).role())
                                                + column)),
                                study.plants().stream()
                                        .map(plant ->
                                                measures.stream().map(measure -> String.valueOf(plant.value(measure)))))
                        .map(line -> line.collect(Collectors.joining(",")))
                        .toList());
        try (InputStream script = RPeer.class.getResourceAsStream("peer.R")) {
            Files.copy(script, folder.resolve("peer.R"), StandardCopyOption.REPLACE_EXISTING);
        }
        return Optional.of(new RPeer(folder, study));
    }

    /** From a sample, the time for each further plant is scaled up, and the time to set the model up is not. */
    Scored timeForAll(int sample) throws IOException, InterruptedException {
        Scored scored = score(sample);
        int all = study.plants().size();
        if (sample == all) {
            return scored;
        }
        int few = sample / 6;
        double eachFurther = (scored.seconds - score(few).seconds) / (sample - few);
        return new Scored(scored.seconds + eachFurther * (all - sample), scored.figures);
    }

    /** The figures are the corrected input scores. */
    Scored bootstrap(int draws) throws IOException, InterruptedException {
        return run("bootstrap", draws, study.plants().size());
    }

    private Scored score(int plants) throws IOException, InterruptedException {
        return run("strict", plants, plants);
    }

    private Scored run(String work, int count, int plants) throws IOException, InterruptedException {
        String returns = study.settings().returnsToScale() == ReturnsToScale.CONSTANT ? "crs" : "vrs";
        List<String> lines = Programs.run(folder, "Rscript", "peer.R", work, String.valueOf(count), returns)
                .lines()
                .toList();
        List<Double> numbers = lines.subList(lines.size() - plants - 1, lines.size()).stream()
                .map(line -> line.matches("-?[0-9].*") ? Double.parseDouble(line) : Double.NaN)
                .toList();
        return new Scored(numbers.get(0), numbers.subList(1, numbers.size()));
    }

    private static boolean isInstalled(Path folder) throws IOException, InterruptedException {
        try {
            return Programs.run(folder, "Rscript", "-e", "cat(requireNamespace('Benchmarking', quietly = TRUE))")
                    .endsWith("TRUE");
        } catch (TestAbortedException noR) {
            return false;
        }
    }
}
