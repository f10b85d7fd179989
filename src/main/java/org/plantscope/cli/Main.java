package org.plantscope.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.plantscope.jobs.StoreException;
import org.plantscope.jobs.Version;
import org.plantscope.solver.SolverUnavailableException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The program's entry point. Whatever goes wrong ends here as a plain message and an exit code. */
@Command(
        name = "plantscope",
        description = "Scores a fleet of plants and plans which to keep, close or build, from an Excel workbook.",
        subcommands = {
            SolveCommand.class,
            TemplateCommand.class,
            ServeCommand.class,
            WatchCommand.class,
            JobsCommand.class,
            CancelCommand.class,
            CheckMailCommand.class,
            HelpCommand.class
        },
        synopsisSubcommandLabel = "COMMAND",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Release.class,
        sortOptions = false,
        sortSynopsis = false,
        footer = {
            "%nTo try it:",
            "  plantscope template example.xlsx --example emissions",
            "  plantscope solve example.xlsx"
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Without this, measuring text or pictures can try to reach a screen.
        System.setProperty("java.awt.headless", "true");
        CommandLine commands = commands();
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> Fault.report(fault, commands.getErr()));
        System.exit(run(commands, arguments));
    }

    static CommandLine commands() {
        return new CommandLine(new Main())
                // A workbook's name may begin with @.
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((wrong, arguments) -> explainUsage(wrong))
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, command.getErr()));
    }

    static int run(CommandLine commands, String... arguments) {
        try {
            return commands.execute(arguments);
        } catch (Error fault) {
            // Left alone, Java would exit with 1, which means that the workbook needs fixing.
            return explain(fault, commands.getErr());
        }
    }

    private static int explainUsage(ParameterException wrong) {
        CommandLine command = wrong.getCommandLine();
        PrintWriter err = command.getErr();
        err.println(Terminal.printable(String.valueOf(wrong.getMessage())));
        List<String> near = nearCommands(wrong);
        if (!near.isEmpty()) {
            err.println("Did you mean " + String.join(" or ", near) + "?");
        } else if (!UnmatchedArgumentException.printSuggestions(wrong, err)) {
            command.usage(err);
        }
        return Exit.WRONG_CALL;
    }

    /** Picocli's own guess for "slove" is serve alone. */
    private static List<String> nearCommands(ParameterException wrong) {
        if (!(wrong instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return List.of();
        }
        String typed = unmatched.getUnmatched().get(0);
        return wrong.getCommandLine().getSubcommands().keySet().stream()
                .filter(name -> LevenshteinDistance.getDefaultInstance().apply(name, typed) <= 2)
                .toList();
    }

    private static int explain(Throwable failure, PrintWriter err) {
        if (failure instanceof CancellationException) {
            return Exit.STOPPED;
        }
        if (failure instanceof WrongCall || failure instanceof SolverUnavailableException) {
            err.println(Terminal.printable(String.valueOf(failure.getMessage())));
            return failure instanceof WrongCall ? Exit.WRONG_CALL : Exit.FAULT;
        }
        if (failure instanceof StoreException) {
            err.println(Terminal.printable(
                    failure.getMessage() + ". Check that its disk has space, and that you may write there."));
            return Exit.WRONG_CALL;
        }
        Fault.report(failure, err);
        return Exit.FAULT;
    }

    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Plantscope " + Version.number()};
        }
    }
}
