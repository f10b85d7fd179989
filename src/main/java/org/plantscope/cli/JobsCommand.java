package org.plantscope.cli;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.plantscope.jobs.Job;
import org.plantscope.jobs.JobRegister;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code plantscope jobs}. */
@Command(name = "jobs", description = "Lists the recent jobs of the page, the folder and the mailbox.")
final class JobsCommand implements Callable<Integer> {
    private static final int MOST_FINISHED = 100;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private ServiceOptions service = new ServiceOptions();

    @Option(
            names = "--all",
            description = "List every job that is kept, not just the last " + MOST_FINISHED + " to finish.")
    private boolean all;

    @Override
    public Integer call() throws WrongCall {
        List<Job> jobs = List.of();
        Optional<JobRegister> found = service.register();
        if (found.isPresent()) {
            try (JobRegister register = found.get()) {
                jobs = register.recent(all ? Integer.MAX_VALUE : MOST_FINISHED);
            }
        }
        if (jobs.isEmpty()) {
            spec.commandLine().getErr().println(Terminal.printable(service.noJobs()));
        }
        jobs.forEach(job -> spec.commandLine().getOut().println(Terminal.printable(line(job))));
        return Exit.ANSWERED;
    }

    private static String line(Job job) {
        return String.format(
                Locale.ROOT,
                "%s  %-12s  %s  %-6s  %s%s",
                job.id(),
                job.state().label(),
                TIME.format(job.submitted().atZone(ZoneId.systemDefault())),
                job.door(),
                job.fileName(),
                job.sender().isEmpty() ? "" : "  from " + job.sender());
    }
}
