package org.plantscope.web;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plantscope.jobs.Loopback;
import org.plantscope.jobs.Secret;

/**
 * Where the page is served, and to whom.
 *
 * @param address the one to listen on
 * @param port 0 for any that is free
 * @param accessKey needed as soon as another computer can reach the page
 * @param hostNames further names that people reach the page by, such as a proxy's
 */
public record WebConfig(String address, int port, Optional<Secret> accessKey, List<String> hostNames) {
    public static final WebConfig DEFAULT = new WebConfig("127.0.0.1", 8080, Optional.empty(), List.of());

    private static final int HIGHEST_PORT = 65_535;

    public WebConfig {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new IllegalArgumentException("port must be from 1 to 65535, or 0 for any that is free.");
        }
        address = plainHost("address", address);
        hostNames = hostNames.stream().map(name -> plainHost("hostNames", name)).toList();
        if (accessKey.isEmpty() && (!Loopback.includes(address) || !hostNames.isEmpty())) {
            throw new IllegalArgumentException((hostNames.isEmpty() ? "The address " + address : "A name in hostNames")
                    + " opens the page to other computers, so it needs an accessKey."
                    + " Set one, or remove address and hostNames to serve this computer alone.");
        }
    }

    @JsonCreator
    static WebConfig withDefaults(
            @JsonProperty("address") @Nullable String address,
            @JsonProperty("port") @Nullable Integer port,
            @JsonProperty("accessKey") @Nullable Secret accessKey,
            @JsonProperty("hostNames") @Nullable List<String> hostNames) {
        return new WebConfig(
                Objects.requireNonNullElse(address, DEFAULT.address),
                Objects.requireNonNullElse(port, DEFAULT.port),
                Optional.ofNullable(accessKey),
                Objects.requireNonNullElse(hostNames, DEFAULT.hostNames));
    }

    public WebConfig withPort(int newPort) {
        return new WebConfig(address, newPort, accessKey, hostNames);
    }

    private static String plainHost(String setting, @Nullable String given) {
        String host = Objects.requireNonNullElse(given, "").strip().toLowerCase(Locale.ROOT);
        if (!Hosts.isHost(host)) {
            throw new IllegalArgumentException(setting + " holds \"" + host
                    + "\". Give a name or an IP address alone, with no http://, port or brackets.");
        }
        return host;
    }
}
