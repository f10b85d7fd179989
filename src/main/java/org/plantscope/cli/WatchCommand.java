package org.plantscope.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.plantscope.service.Service;
import org.plantscope.solver.SolverUnavailableException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code plantscope watch}. */
@Command(name = "watch", description = "Answers the workbooks that are dropped in a folder, with no page or mailbox.")
final class WatchCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "The folder. Answers go in its Results folder.")
    private Path folder = Path.of("");

    @Mixin
    private ServiceOptions options = new ServiceOptions();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws WrongCall, SolverUnavailableException {
        Service service = new Service(options.config().withFolder(folder), Service.Doors.FOLDER_ALONE);
        return Foreground.run(service, spec.commandLine().getOut(), () -> {});
    }
}
