package org.plantscope.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plantscope.selection.ArticleModel;
import org.plantscope.selection.FirstStage;
import org.plantscope.study.Parallel;
import org.plantscope.study.Study;
import org.plantscope.study.Words;
import org.plantscope.testing.Studies;
import org.plantscope.workbook.template.Example;
import org.plantscope.workbook.template.Template;

/** Run by scripts/benchmark, never by the test suite. It fails on a wrong answer; a missed speed target is only printed. */
class Benchmark {
    @TempDir
    Path folder;

    @Test
    void run() throws Exception {
        List<Path> given = Objects.toString(System.getenv("BENCHMARK_WORKBOOKS"), "")
                .lines()
                .map(Path::of)
                .toList();
        System.out.printf(
                "%d cores, %s, Java %s%n",
                Parallel.cores(), System.getProperty("os.name"), System.getProperty("java.version"));
        for (Path workbook : workbooks(given)) {
            if (workbook.toString().endsWith(".csv")) {
                System.out.printf("%n%s%n", workbook.getFileName());
                FlowBenchmark.knownOptima(workbook);
                continue;
            }
            Study study = Studies.read(workbook);
            System.out.printf(
                    "%n%s: %s, %s%n",
                    workbook.getFileName(),
                    Words.count(study.plants().size(), "plant"),
                    Words.count(study.scenarios().size(), "scenario"));
            if (study.scenarios().isEmpty()) {
                scoring(workbook, study);
            } else if (study.flows().isPresent()) {
                FlowBenchmark.workbook(workbook, study, new Command(folder));
            } else if (study.transport().isPresent()) {
                firstStage(workbook, study);
            } else {
                startUp(workbook);
            }
        }
    }

    /** A bare word names one of the made-up studies. */
    private List<Path> workbooks(List<Path> given) throws IOException {
        if (given.isEmpty()) {
            return madeUp();
        }
        List<Path> workbooks = new ArrayList<>();
        for (Path asked : given) {
            workbooks.addAll(
                    asked.isAbsolute()
                            ? List.of(asked)
                            : madeUp().stream()
                                    .filter(file -> file.endsWith("made-up " + asked + ".xlsx"))
                                    .toList());
        }
        return workbooks;
    }

    private List<Path> madeUp() throws IOException {
        return List.of(
                new PlainWorkbook(MadeUpStudies.fleet(2454)).write(folder.resolve("made-up fleet.xlsx")),
                MadeUpStudies.withHaulage(26, 18).write(folder.resolve("made-up haulage.xlsx")),
                Files.write(folder.resolve("made-up emissions.xlsx"), Template.filledWith(Example.EMISSIONS)),
                MadeUpRegions.country(900).write(folder.resolve("made-up country.xlsx")),
                MadeUpRegions.overYears(25, 99, 20).write(folder.resolve("made-up years.xlsx")));
    }

    private void scoring(Path workbook, Study study) throws Exception {
        Study tenfold = MadeUpStudies.tenfold(study);
        ScoreBenchmark.run(folder, workbook, study);

        FleetBenchmark fleets = new FleetBenchmark(folder);
        fleets.tenfold(workbook, tenfold);
        fleets.totalGoals(study);
    }

    private void firstStage(Path workbook, Study study) throws Exception {
        List<Optional<Double>> compact = new ArrayList<>();
        List<Optional<Double>> article = new ArrayList<>();
        Studies.SOLVERS.selfTest();
        double ours = Stopwatch.median(
                5, () -> study.scenarios().forEach(scenario -> compact.add(FirstStage.leastMiss(study, scenario))));
        double theirs = Stopwatch.median(
                5, () -> study.scenarios().forEach(scenario -> article.add(ArticleModel.leastMiss(study, scenario))));

        assertThat(compact).zipSatisfy(article, ArticleModel::assertSameMiss);
        Stopwatch.printFaster("Stage 1 beside the article's rows", ours, theirs, 5);
        System.out.printf(
                Locale.ROOT,
                "  Whole command: %.1f s%n",
                Stopwatch.median(3, () -> new Command(folder).solve(workbook, "")));
    }

    private void startUp(Path workbook) throws Exception {
        Command command = new Command(folder);
        double bare = Stopwatch.median(7, () -> command.runBareProgram(workbook));
        Stopwatch.printAtMost(
                "Whole command from cold beside a bare program",
                Stopwatch.median(7, () -> command.solve(workbook, "")),
                bare,
                1.5);
        try (RunningService service = new RunningService(folder)) {
            Stopwatch.printAtMost(
                    "Upload to download through the service, beside the same",
                    Stopwatch.median(11, () -> service.solve(workbook)),
                    bare,
                    0.5);
        }
    }
}
