package org.plantscope.benchmark;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.plantscope.efficiency.Bootstrap;
import org.plantscope.efficiency.MoreScores;
import org.plantscope.efficiency.Ranking;
import org.plantscope.efficiency.SecondOpinion;
import org.plantscope.study.Study;
import org.plantscope.study.Words;
import org.plantscope.testing.Programs;
import org.plantscope.testing.Studies;

/** Strict scores and the bootstrap, beside R's Benchmarking. */
final class ScoreBenchmark {
    private static final int RUNS = 5;
    private static final int SAMPLE_OF_LARGE_FLEET = 600;
    private static final int BOOTSTRAP_PLANTS = 200;

    private ScoreBenchmark() {}

    static void run(Path folder, Path workbook, Study study) throws Exception {
        double cold = cold(folder, workbook);
        double warm = warm(study);
        System.out.printf(Locale.ROOT, "  %s: %.3f s in a cold process, %.3f s once warm%n", work(study), cold, warm);
        Optional<RPeer> peer = RPeer.in(folder, study);
        if (peer.isEmpty()) {
            System.out.println(
                    "  No comparison: that needs R with its Benchmarking package, and a study with emissions.");
            return;
        }
        List<RPeer.Scored> runs = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            runs.add(peer.get().timeForAll(study.plants().size()));
        }
        double theirs = StatUtils.percentile(
                runs.stream().mapToDouble(RPeer.Scored::seconds).toArray(), 50);
        Stopwatch.printFaster(work(study) + " beside Benchmarking", warm, theirs, 20);
        Stopwatch.printFaster("The same in a cold process", cold, theirs, 5);
        printAgreement(study, runs.get(0).figures());
        largeFleet(folder, MadeUpStudies.tenfold(study));
        int every = Math.max(1, study.plants().size() / BOOTSTRAP_PLANTS);
        bootstrap(
                folder,
                study.withPlants(IntStream.range(
                                0, Math.min(BOOTSTRAP_PLANTS, study.plants().size()))
                        .mapToObj(plant -> study.plants().get(plant * every))
                        .toList()));
    }

    private static String work(Study study) {
        return "Strict scores of " + Words.count(study.plants().size(), "plant");
    }

    private static double warm(Study study) throws Exception {
        Stopwatch.Work scoring = () -> Ranking.of(study, Studies.scorer());
        Stopwatch.median(RUNS, scoring);
        return Stopwatch.median(RUNS, scoring);
    }

    private static double cold(Path folder, Path workbook) throws Exception {
        String classes = String.join(
                File.pathSeparator,
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(entry -> Path.of(entry).toAbsolutePath().toString())
                        .toList());
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            String printed =
                    Programs.run(folder, "java", "-cp", classes, ColdScores.class.getName(), workbook.toString());
            seconds[run] = Double.parseDouble(
                    printed.lines().reduce((earlier, last) -> last).orElseThrow());
        }
        return StatUtils.percentile(seconds, 50);
    }

    private static void largeFleet(Path folder, Study study) throws Exception {
        int sample = Math.min(study.plants().size(), SAMPLE_OF_LARGE_FLEET);
        double ours = warm(study);
        RPeer.Scored scored = RPeer.in(folder, study).orElseThrow().timeForAll(sample);
        Stopwatch.printFaster(work(study) + " beside Benchmarking, scaled from " + sample, ours, scored.seconds(), 30);
        printAgreement(study, scored.figures());
    }

    private static void printAgreement(Study study, List<Double> steps) {
        Ranking ranking = Ranking.of(study, Studies.scorer());
        double[] differences = IntStream.range(0, steps.size())
                .mapToDouble(plant -> Math.abs(
                        ranking.strictEfficiency(study.plants().get(plant)).orElse(Double.NaN)
                                - (1 - steps.get(plant))))
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "    %d of %d scores within 1e-6 of its; the largest difference is %.1e%n",
                Arrays.stream(differences)
                        .filter(difference -> difference <= 1e-6)
                        .count(),
                steps.size(),
                StatUtils.max(differences));
    }

    private static void bootstrap(Path folder, Study study) throws Exception {
        List<SecondOpinion> ranged = new ArrayList<>();
        double ours = Stopwatch.once(() -> ranged.addAll(
                Bootstrap.addedTo(MoreScores.of(study, Studies.scorer()), study, Bootstrap.MOST_DRAWS, Studies.scorer())
                        .opinions()));
        RPeer.Scored scored = RPeer.in(folder, study).orElseThrow().bootstrap(Bootstrap.MOST_DRAWS);
        Stopwatch.printFaster(
                "Bootstrap of " + Words.count(ranged.size(), "plant") + ", " + Words.count(Bootstrap.MOST_DRAWS, "draw")
                        + ", beside dea.boot",
                ours,
                scored.seconds(),
                10);
        double[] differences = IntStream.range(0, ranged.size())
                .filter(plant -> ranged.get(plant).bootstrap().isPresent())
                .mapToDouble(plant ->
                        Math.abs(ranged.get(plant).bootstrap().orElseThrow().corrected()
                                - scored.figures().get(plant)))
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "    The corrected scores differ from its by %.4f on average, and at most by %.4f%n",
                StatUtils.mean(differences),
                StatUtils.max(differences));
    }
}
