package org.plantscope.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.plantscope.mail.MailCheck;
import org.plantscope.mail.MailConfig;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code plantscope check-mail}. */
@Command(name = "check-mail", description = "Tries the mail settings, and says what is wrong. It answers no message.")
final class CheckMailCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private ServiceOptions service = new ServiceOptions();

    @Option(
            names = "--send-to",
            paramLabel = "ADDRESS",
            description = "Also send a test message to this allowed address.")
    private Optional<String> recipient = Optional.empty();

    @Override
    public Integer call() throws WrongCall {
        MailConfig config = service.config()
                .mail()
                .orElseThrow(
                        () -> new WrongCall(
                                "The settings have no mail section. Add one as docs/mail.md shows, or name another file with --config."));
        PrintWriter out = spec.commandLine().getOut();
        List<MailCheck.Level> levels = new ArrayList<>();
        MailCheck.run(config, recipient, finding -> {
            levels.add(finding.level());
            out.println(Terminal.printable(String.format("%-9s%s", finding.level(), finding.text())));
        });
        boolean works = !levels.contains(MailCheck.Level.PROBLEM);
        out.println(works ? "No problem was found." : "Put right each PROBLEM, then check again.");
        return works ? Exit.ANSWERED : Exit.NEEDS_FIXING;
    }
}
