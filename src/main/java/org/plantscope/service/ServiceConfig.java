package org.plantscope.service;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plantscope.jobs.JobsConfig;
import org.plantscope.jobs.SetupException;
import org.plantscope.mail.MailConfig;
import org.plantscope.web.WebConfig;

/**
 * The configuration file. Each component is a key of it.
 *
 * @param data where jobs and logs are kept; the user's usual data folder when empty
 * @param folder the drop folder; one on this computer when empty
 * @param jscipopt the folder of a site's own SCIP
 */
public record ServiceConfig(
        Optional<Path> data,
        Optional<Path> folder,
        Optional<Path> jscipopt,
        JobsConfig jobs,
        WebConfig web,
        Optional<MailConfig> mail) {
    static final ServiceConfig DEFAULT = withDefaults(null, null, null, null, null, null);

    @JsonCreator
    static ServiceConfig withDefaults(
            @JsonProperty("data") @Nullable Path data,
            @JsonProperty("folder") @Nullable Path folder,
            @JsonProperty("jscipopt") @Nullable Path jscipopt,
            @JsonProperty("jobs") @Nullable JobsConfig jobs,
            @JsonProperty("web") @Nullable WebConfig web,
            @JsonProperty("mail") @Nullable MailConfig mail) {
        return new ServiceConfig(
                Optional.ofNullable(data),
                Optional.ofNullable(folder),
                Optional.ofNullable(jscipopt),
                Objects.requireNonNullElse(jobs, JobsConfig.DEFAULT),
                Objects.requireNonNullElse(web, WebConfig.DEFAULT),
                Optional.ofNullable(mail));
    }

    /** The file that is named, or else the data folder's own, if it has one. A data folder that is named prevails. */
    public static ServiceConfig find(Optional<Path> file, Optional<Path> data) throws SetupException {
        Path own = data.orElseGet(Places::usualData).resolve(ConfigFile.NAME);
        ServiceConfig found =
                file.isPresent() ? ConfigFile.read(file.get()) : Files.exists(own) ? ConfigFile.read(own) : DEFAULT;
        return new ServiceConfig(data.or(found::data), found.folder, found.jscipopt, found.jobs, found.web, found.mail);
    }

    /** Every setting, explained and commented out. */
    public static String commentedFile() {
        return ConfigFile.commented();
    }

    public ServiceConfig withFolder(Path newFolder) {
        return new ServiceConfig(data, Optional.of(newFolder), jscipopt, jobs, web, mail);
    }

    public ServiceConfig withWeb(WebConfig newWeb) {
        return new ServiceConfig(data, folder, jscipopt, jobs, newWeb, mail);
    }

    /** Where the jobs and logs are, chosen or not. */
    public Path dataFolder() {
        return data.orElseGet(Places::usualData).toAbsolutePath().normalize();
    }
}
