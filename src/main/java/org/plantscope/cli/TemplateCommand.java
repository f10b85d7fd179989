package org.plantscope.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.plantscope.workbook.template.Example;
import org.plantscope.workbook.template.Template;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code plantscope template}. */
@Command(name = "template", description = "Writes a blank workbook to fill in, or a made-up example.")
final class TemplateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "OUT", description = "The workbook to write, such as plants.xlsx.")
    private Path output = Path.of("");

    @Option(
            names = "--example",
            paramLabel = "NAME",
            completionCandidates = ExampleNames.class,
            description = "Fill it with an example: ${COMPLETION-CANDIDATES}.")
    private Optional<String> exampleName = Optional.empty();

    @Option(names = "--force", description = "Replace OUT if it exists.")
    private boolean force;

    @Override
    public Integer call() throws WrongCall {
        Optional<Example> example = exampleName.flatMap(Example::named);
        if (exampleName.isPresent() && example.isEmpty()) {
            throw new WrongCall("There is no example called " + exampleName.get() + ". Choose "
                    + String.join(" or ", new ExampleNames()) + ".");
        }
        Destination destination = Destination.checked(output);
        if (destination.holdsSomething() && !force) {
            throw new WrongCall(output + " already exists. Choose another name, or add --force to replace it.");
        }
        try (CtrlC ctrlC = new CtrlC(spec.commandLine().getErr())) {
            byte[] workbook = example.map(Template::filledWith).orElseGet(Template::blank);
            ctrlC.unlessStopped(() -> destination.write(workbook));
        }
        spec.commandLine()
                .getOut()
                .println(Terminal.printable("Wrote " + output + ". Its first sheet says how to fill it in."));
        return Exit.ANSWERED;
    }

    static final class ExampleNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Example.values()).map(Example::label).iterator();
        }
    }
}
