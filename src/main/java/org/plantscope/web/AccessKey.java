package org.plantscope.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Objects;
import org.plantscope.jobs.Secret;
import org.plantscope.jobs.SetupException;
import org.plantscope.jobs.Sha256;

/** The one key that colleagues share. Programs send it with each call; a browser trades it for a cookie. */
final class AccessKey {
    private static final int SHORTEST = 16;
    private static final String COOKIE = "plantscope";
    private static final Duration COOKIE_LIFE = Duration.ofDays(30);

    private final String key;

    /** Made from the key alone, so that a cookie outlasts a restart but not a change of key. */
    private final String pass;

    AccessKey(Secret secret) throws SetupException {
        key = secret.reveal();
        if (key.length() < SHORTEST || !key.matches("[ -~]*")) {
            throw new SetupException("The access key in " + secret + " must have at least " + SHORTEST
                    + " characters, all of them plain letters, digits or punctuation. Put a long, random key there.");
        }
        pass = digest("Plantscope cookie\n" + key);
    }

    void check(Context call) {
        String authorisation = Objects.requireNonNullElse(call.header(Header.AUTHORIZATION), "");
        String[] parts = authorisation.split(" +", 2);
        boolean bearer = parts.length == 2 && parts[0].equalsIgnoreCase("Bearer");
        if (!(bearer ? same(parts[1], key) : same(Objects.requireNonNullElse(call.cookie(COOKIE), ""), pass))) {
            call.header(Header.WWW_AUTHENTICATE, "Bearer realm=\"Plantscope\"");
            throw new RefusedCall(
                    HttpStatus.UNAUTHORIZED,
                    bearer
                            ? "That is not the access key. Check it with whoever runs Plantscope."
                            : "An access key is needed. Send it in the header \"Authorization: Bearer KEY\".");
        }
    }

    /** For a call that has passed the check. */
    void giveCookie(Context call) {
        boolean overTls =
                Objects.requireNonNullElse(call.header(Header.ORIGIN), "").startsWith("https:");
        call.header(
                Header.SET_COOKIE,
                COOKIE + "=" + pass + "; Max-Age=" + COOKIE_LIFE.toSeconds() + "; HttpOnly; SameSite=Strict"
                        + (overTls ? "; Secure" : ""));
    }

    /** Compares digests, so that the time taken tells neither the secret nor its length. */
    private static boolean same(String given, String secret) {
        return MessageDigest.isEqual(
                digest(given).getBytes(UTF_8), digest(secret).getBytes(UTF_8));
    }

    private static String digest(String text) {
        return Sha256.of(text.getBytes(UTF_8));
    }
}
