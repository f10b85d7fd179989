package org.plantscope.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.plantscope.jobs.Secret;
import org.plantscope.jobs.SetupException;

/** Remembers the passwords and tokens in use, to keep them out of whatever a server says back. */
final class Secrets {
    private static final String HIDDEN = "(hidden)";
    private static final Pattern BASE64 = Pattern.compile("(?:[A-Za-z0-9+/]{4})++(?:[A-Za-z0-9+/]{2,3}=*)?");
    private static final int MOST = 50;
    private static final int LONGEST_QUOTE = 400;

    /** The most recently used come last. */
    private final List<String> known = new ArrayList<>();

    String reveal(Secret secret) throws MailFault {
        try {
            return remember(secret.reveal());
        } catch (SetupException missing) {
            throw new MailFault(String.valueOf(missing.getMessage()));
        }
    }

    synchronized String remember(String secret) {
        known.remove(secret);
        known.add(secret);
        if (known.size() > MOST) {
            known.remove(0);
        }
        return secret;
    }

    /** Another's words, made fit for a log. */
    synchronized String quote(String text) {
        String safe = BASE64.matcher(text).replaceAll(run -> holdsSecret(run.group()) ? HIDDEN : run.group());
        for (String secret : known) {
            safe = safe.replace(secret, HIDDEN).replace(URLEncoder.encode(secret, UTF_8), HIDDEN);
        }
        return MimeText.oneLine(safe.substring(0, Math.min(safe.length(), LONGEST_QUOTE)));
    }

    private boolean holdsSecret(String base64) {
        String decoded = new String(Base64.getDecoder().decode(base64.replace("=", "")), UTF_8);
        return known.stream().anyMatch(decoded::contains);
    }
}
