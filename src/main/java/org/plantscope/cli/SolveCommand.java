package org.plantscope.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.plantscope.analysis.ModelExport;
import org.plantscope.analysis.Results;
import org.plantscope.jobs.Answer;
import org.plantscope.jobs.Pipeline;
import org.plantscope.jobs.Verdict;
import org.plantscope.solver.SolverUnavailableException;
import org.plantscope.study.Problem;
import org.plantscope.workbook.Submission;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code plantscope solve}. */
@Command(
        name = "solve",
        description = "Scores the plants in a workbook and plans each of its scenarios.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Answered, even if a scenario is impossible",
            "1:The workbook needs fixing",
            "2:A wrong call, such as a file that cannot be read or written",
            "3:A fault in Plantscope"
        })
final class SolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "IN", description = "The filled-in workbook. It is never changed.")
    private Path input = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description =
                    "The workbook to write. By default \"IN - results.xlsx\" or \"IN - needs fixing.xlsx\", beside IN.")
    private Optional<Path> output = Optional.empty();

    @Option(names = "--json", paramLabel = "FILE", description = "Also write the results or problems as JSON.")
    private Optional<Path> json = Optional.empty();

    @Option(
            names = "--export-models",
            paramLabel = "DIR",
            description = "Also write each scenario as an LP file, for checking in another solver.")
    private Optional<Path> models = Optional.empty();

    @Mixin
    private SolverOptions solverOptions = new SolverOptions();

    /** Where the workbook and the JSON go. */
    private record Outputs(Destination workbook, Optional<Destination> json) {}

    @Override
    public Integer call() throws WrongCall, SolverUnavailableException {
        try (CtrlC ctrlC = new CtrlC(spec.commandLine().getErr())) {
            byte[] content = readInput();
            String name = String.valueOf(input.getFileName());
            // Only the answer settles the default name. Until then, the likely one stands in for it.
            checkOutputs(Verdict.DONE.fileName(name, hasExtension(input, "xlsm") ? "xlsm" : "xlsx"));
            if (models.isPresent()) {
                Destination.checkFolder(models.get());
            }
            Pipeline pipeline = Pipeline.start(solverOptions.solvers());
            Answer answer;
            try (ProgressBar bar =
                    new ProgressBar(Terminal.isPresent() ? out() : new PrintWriter(Writer.nullWriter()))) {
                answer = pipeline.answer(content, name, bar, solverOptions.limited(ctrlC.cancellation()));
            }
            ctrlC.unlessStopped(() -> deliver(answer, checkOutputs(answer.fileName(name))));
            return answer.verdict() == Verdict.DONE ? Exit.ANSWERED : Exit.NEEDS_FIXING;
        }
    }

    private byte[] readInput() throws WrongCall {
        try (InputStream stream = Files.newInputStream(input)) {
            // One byte over the limit is enough for the file to be refused as too large.
            return stream.readNBytes(Submission.MAX_BYTES + 1);
        } catch (IOException e) {
            throw WrongCall.cannotRead(input, e);
        }
    }

    private Outputs checkOutputs(String defaultName) throws WrongCall {
        Destination workbook = otherThanInput(output.orElseGet(() -> input.resolveSibling(defaultName)));
        if (json.isEmpty()) {
            return new Outputs(workbook, Optional.empty());
        }
        Destination jsonFile = otherThanInput(json.get());
        if (jsonFile.wouldReplace(workbook)) {
            throw new WrongCall(
                    "The workbook and the JSON would both go to " + workbook + ". Give them different names.");
        }
        return new Outputs(workbook, Optional.of(jsonFile));
    }

    private Destination otherThanInput(Path file) throws WrongCall {
        Destination destination = Destination.checked(file);
        if (destination.isSameAs(input)) {
            throw new WrongCall(file + " is the workbook to be read, which is never written. Choose another name.");
        }
        return destination;
    }

    private void deliver(Answer answer, Outputs outputs) throws WrongCall {
        outputs.workbook().write(answer.workbook());
        if (outputs.json().isPresent()) {
            outputs.json().get().write(answer.json());
        }
        PrintWriter screen =
                answer.verdict() == Verdict.DONE ? out() : spec.commandLine().getErr();
        answer.summary().forEach(sentence -> print(screen, sentence));
        screen.println();
        answer.problems().stream()
                .sorted(Comparator.comparing(Problem::severity))
                .forEach(problem -> print(screen, describe(problem)));
        if (!answer.problems().isEmpty()) {
            screen.println();
        }
        print(
                screen,
                (answer.verdict() == Verdict.DONE ? "Results: " : "Problems listed and marked: ") + outputs.workbook());
        if (output.filter(file -> wouldMisleadExcel(file, answer)).isPresent()) {
            print(screen, "Excel will open it only under a name that ends in ." + answer.extension() + ". Rename it.");
        }
        if (models.isPresent() && answer.results().isPresent()) {
            exportModels(answer.results().get(), models.get());
        }
    }

    private void exportModels(Results results, Path folder) throws WrongCall {
        try {
            ModelExport.write(results, Files.createDirectories(folder));
        } catch (IOException e) {
            throw WrongCall.cannotWrite(folder, e);
        }
        print(
                out(),
                results.scenarios().isEmpty() ? "Models: none, as the study has no scenario" : "Models: " + folder);
    }

    private static String describe(Problem problem) {
        String place = problem.sheet() + (problem.cell().isEmpty() ? "" : "!" + problem.cell());
        return (problem.isError() ? "Error: " : "Warning: ")
                + (place.isEmpty() || problem.namesItsPlace() ? "" : place + ": ")
                + problem.message();
    }

    private static boolean wouldMisleadExcel(Path file, Answer answer) {
        return hasExtension(file, "xls.?") && !hasExtension(file, answer.extension());
    }

    private static boolean hasExtension(Path file, String pattern) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\." + pattern);
    }

    private static void print(PrintWriter screen, String line) {
        screen.println(Terminal.printable(line));
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }
}
