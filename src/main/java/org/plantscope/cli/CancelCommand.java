package org.plantscope.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.plantscope.jobs.Job;
import org.plantscope.jobs.JobRegister;
import org.plantscope.jobs.JobState;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code plantscope cancel}. */
@Command(name = "cancel", description = "Cancels a job, whichever way it came in. Its sender is told.")
final class CancelCommand implements Callable<Integer> {
    private static final int TOO_LATE = 1;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "ID", description = "The job's id, or its first 8 characters as the log gives them.")
    private String id = "";

    @Mixin
    private ServiceOptions service = new ServiceOptions();

    @Override
    public Integer call() throws WrongCall {
        Optional<JobRegister> found = service.register();
        if (found.isEmpty()) {
            throw new WrongCall(service.noJobs());
        }
        try (JobRegister register = found.get()) {
            Job job = register.cancel(only(register).id()).orElseThrow(this::unknown);
            if (job.state() != JobState.CANCELLED) {
                spec.commandLine()
                        .getErr()
                        .println(Terminal.printable("Nothing was cancelled, as " + job + " has already ended: "
                                + job.state().label() + "."));
                return TOO_LATE;
            }
            spec.commandLine().getOut().println(Terminal.printable("Cancelled " + job + "."));
            return Exit.ANSWERED;
        }
    }

    private Job only(JobRegister register) throws WrongCall {
        List<Job> named = id.length() < 8 ? List.of() : register.startingWith(id.toLowerCase(Locale.ROOT));
        if (named.size() > 1) {
            throw new WrongCall(
                    "More than one job begins with " + id + ". Give the whole id, as plantscope jobs lists it.");
        }
        return named.stream().findAny().orElseThrow(this::unknown);
    }

    private WrongCall unknown() {
        return new WrongCall(
                "There is no job " + id + ". Give an id that plantscope jobs lists, or its first 8 characters.");
    }
}
