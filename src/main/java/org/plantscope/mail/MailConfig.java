package org.plantscope.mail;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plantscope.jobs.Loopback;
import org.plantscope.jobs.Secret;

/**
 * The mail section of the configuration file. What is wrong with it is refused in an administrator's words.
 *
 * @param user the name to sign in with
 * @param allow the addresses and whole domains that get an answer
 * @param senderCheck the provider whose word on a sender is required: "microsoft", or its name in Authentication-Results
 * @param trust certificates to trust in place of Java's own
 * @param largestMegabytes the largest message, in or out, as it travels
 */
public record MailConfig(
        String address,
        String user,
        List<String> allow,
        Server imap,
        Server smtp,
        Optional<Secret> password,
        Optional<OAuth> oauth,
        Optional<String> senderCheck,
        Optional<Path> trust,
        int workbooksPerHour,
        int largestMegabytes,
        int pollSeconds) {

    public MailConfig {
        require(
                Addresses.isPlain(address),
                "address must be the mailbox's own address, such as plantscope@example.org.");
        require(
                !allow.isEmpty(),
                "allow must list the addresses or domains that get an answer, such as [example.org].");
        for (String entry : allow) {
            require(
                    AllowList.isEntry(entry),
                    "allow has '" + entry + "', which is neither an address such as ann@example.org"
                            + " nor a domain such as example.org. There are no wildcards.");
        }
        allow = List.copyOf(allow);
        require(
                password.isPresent() != oauth.isPresent(),
                "Give either password or oauth, to sign in to the mailbox with.");
        require(
                senderCheck
                        .map(name -> name.matches("[\\w.-]+") && !name.matches("(?i)true|false|yes|no|on|off"))
                        .orElse(true),
                "senderCheck must be microsoft, or the name that begins your provider's Authentication-Results header,"
                        + " such as mx.google.com. Leave it out for no check.");
        require(workbooksPerHour >= 1, "workbooksPerHour must be 1 or more.");
        require(largestMegabytes >= 1 && largestMegabytes <= 100, "largestMegabytes must be from 1 to 100.");
        require(pollSeconds >= 1 && pollSeconds <= 3600, "pollSeconds must be from 1 to 3600.");
    }

    @JsonCreator
    static MailConfig withDefaults(
            @JsonProperty("address") @Nullable String address,
            @JsonProperty("user") @Nullable String user,
            @JsonProperty("allow") @Nullable List<@Nullable String> allow,
            @JsonProperty("imap") @Nullable Server imap,
            @JsonProperty("smtp") @Nullable Server smtp,
            @JsonProperty("password") @Nullable Secret password,
            @JsonProperty("oauth") @Nullable OAuth oauth,
            @JsonProperty("senderCheck") @Nullable String senderCheck,
            @JsonProperty("trust") @Nullable Path trust,
            @JsonProperty("workbooksPerHour") @Nullable Integer workbooksPerHour,
            @JsonProperty("largestMegabytes") @Nullable Integer largestMegabytes,
            @JsonProperty("pollSeconds") @Nullable Integer pollSeconds) {
        String own = given(address, "address is missing. Give the mailbox's own address.");
        return new MailConfig(
                own,
                Objects.requireNonNullElse(user, own),
                allow == null
                        ? List.of()
                        : allow.stream()
                                .map(entry -> Objects.toString(entry, ""))
                                .toList(),
                given(imap, "imap is missing. Give the host that mail is read from."),
                given(smtp, "smtp is missing. Give the host that mail is sent through."),
                Optional.ofNullable(password),
                Optional.ofNullable(oauth),
                Optional.ofNullable(senderCheck),
                Optional.ofNullable(trust),
                Objects.requireNonNullElse(workbooksPerHour, 30),
                Objects.requireNonNullElse(largestMegabytes, 35),
                Objects.requireNonNullElse(pollSeconds, 15));
    }

    int largestBytes() {
        return largestMegabytes * 1_000_000;
    }

    /** How a connection is protected. */
    public enum Security {
        /** Encrypted from the first byte. */
        TLS,
        /** Encrypted after the greeting, or not used at all. */
        STARTTLS,
        /** Only for a server on this computer. */
        NONE
    }

    /**
     * A mail server.
     *
     * @param port when empty, the usual one for the protocol and security
     */
    public record Server(String host, Optional<Integer> port, Security security) {
        public Server {
            require(
                    host.matches("[\\w.-]+|[\\p{XDigit}:]*::[\\p{XDigit}:]*"),
                    "host must be a server's name alone, such as mail.example.org.");
            require(port.map(number -> number >= 1 && number <= 65_535).orElse(true), "port must be from 1 to 65535.");
            require(
                    security != Security.NONE || Loopback.includes(host),
                    "security may be none only for a server on this computer. Use tls or starttls for " + host + ".");
        }

        @JsonCreator
        static Server withDefaults(
                @JsonProperty("host") @Nullable String host,
                @JsonProperty("port") @Nullable Integer port,
                @JsonProperty("security") @Nullable String security) {
            String chosen = Objects.requireNonNullElse(security, "tls").toUpperCase(Locale.ROOT);
            require(chosen.matches("TLS|STARTTLS|NONE"), "security must be tls, starttls or none.");
            return new Server(
                    given(host, "host is missing. Give the mail server's name."),
                    Optional.ofNullable(port),
                    Security.valueOf(chosen));
        }
    }

    /**
     * Where access tokens come from.
     *
     * @param refreshToken when empty, the application signs in as itself, as for Microsoft 365
     */
    public record OAuth(
            URI tokenUrl, String clientId, Secret clientSecret, Optional<String> scope, Optional<Secret> refreshToken) {
        public OAuth {
            String host = tokenUrl.getHost();
            require(
                    host != null
                            && ("https".equals(tokenUrl.getScheme())
                                    || ("http".equals(tokenUrl.getScheme()) && Loopback.includes(host))),
                    "tokenUrl must be a web address that begins with https://.");
        }

        @JsonCreator
        static OAuth withDefaults(
                @JsonProperty("tokenUrl") @Nullable URI tokenUrl,
                @JsonProperty("clientId") @Nullable String clientId,
                @JsonProperty("clientSecret") @Nullable Secret clientSecret,
                @JsonProperty("scope") @Nullable String scope,
                @JsonProperty("refreshToken") @Nullable Secret refreshToken) {
            return new OAuth(
                    given(tokenUrl, "tokenUrl is missing. Give the provider's token endpoint."),
                    given(clientId, "clientId is missing. Give the application's ID."),
                    given(clientSecret, "clientSecret is missing. Say where the application's secret is kept."),
                    Optional.ofNullable(scope),
                    Optional.ofNullable(refreshToken));
        }
    }

    private static <T> T given(@Nullable T value, String otherwise) {
        if (value == null) {
            throw new IllegalArgumentException(otherwise);
        }
        return value;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
