package org.plantscope.cli;

import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.plantscope.service.Service;
import org.plantscope.service.ServiceConfig;
import org.plantscope.solver.SolverUnavailableException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code plantscope serve}. */
@Command(name = "serve", description = "Runs the page, the drop folder and, if it is set up, the mailbox.")
final class ServeCommand implements Callable<Integer> {
    @Option(names = "--port", paramLabel = "N", description = "Serve the page on this port, in place of 8080.")
    private Optional<Integer> port = Optional.empty();

    @Option(names = "--folder", paramLabel = "DIR", description = "Answer the workbooks that are dropped here.")
    private Optional<Path> folder = Optional.empty();

    @Mixin
    private ServiceOptions options = new ServiceOptions();

    @Option(names = "--open", description = "Open the page in your browser, even if Plantscope is running already.")
    private boolean open;

    @Option(names = "--print-config", description = "Print a configuration file that explains every setting, and stop.")
    private boolean printConfig;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws WrongCall, SolverUnavailableException {
        PrintWriter out = spec.commandLine().getOut();
        if (printConfig) {
            ServiceConfig.commentedFile().lines().forEach(out::println);
            return Exit.ANSWERED;
        }
        Service service = new Service(config(), Service.Doors.ALL);
        try {
            return Foreground.run(
                    service, out, () -> service.page().filter(page -> open).ifPresent(page -> Browser.open(page, out)));
        } catch (WrongCall refused) {
            URI running = service.pageOfAnother().filter(page -> open).orElseThrow(() -> refused);
            out.println("Plantscope is already running, at " + running);
            Browser.open(running, out);
            return Exit.ANSWERED;
        }
    }

    private ServiceConfig config() throws WrongCall {
        ServiceConfig found = options.config();
        ServiceConfig config = folder.map(found::withFolder).orElse(found);
        try {
            return port.map(config.web()::withPort).map(config::withWeb).orElse(config);
        } catch (IllegalArgumentException wrong) {
            throw new WrongCall("--" + wrong.getMessage());
        }
    }
}
