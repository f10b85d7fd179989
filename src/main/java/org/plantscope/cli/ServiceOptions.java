package org.plantscope.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.plantscope.jobs.JobRegister;
import org.plantscope.jobs.SetupException;
import org.plantscope.service.ServiceConfig;
import picocli.CommandLine.Option;

/** Where the service's data and settings are, for any command that needs them. */
final class ServiceOptions {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Keep jobs and logs here, in place of your usual data folder.")
    private Optional<Path> data = Optional.empty();

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "Read settings from here, in place of plantscope.yaml in the data folder.")
    private Optional<Path> config = Optional.empty();

    ServiceConfig config() throws WrongCall {
        try {
            return ServiceConfig.find(config, data);
        } catch (SetupException wrong) {
            throw new WrongCall(String.valueOf(wrong.getMessage()));
        }
    }

    /** Empty if no service has used the data folder. */
    Optional<JobRegister> register() throws WrongCall {
        try {
            return JobRegister.open(config().dataFolder());
        } catch (SetupException wrong) {
            throw new WrongCall(String.valueOf(wrong.getMessage()));
        }
    }

    String noJobs() throws WrongCall {
        return "There are no jobs in " + config().dataFolder()
                + ". If the service uses another data folder, name that with --data.";
    }
}
