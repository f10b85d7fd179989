package org.plantscope.web;

import java.util.Locale;
import java.util.regex.Pattern;
import org.plantscope.jobs.Loopback;

/** Judges host names by their text alone. Looking one up would trust whoever answers for it. */
final class Hosts {
    private static final Pattern NAME = Pattern.compile("[a-z0-9_][a-z0-9_.-]*");
    private static final Pattern NUMERIC = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|[0-9a-f]*:[0-9a-f]*:[0-9a-f:.]*");

    private Hosts() {}

    static boolean isHost(String host) {
        return NAME.matcher(host).matches() || NUMERIC.matcher(host).matches();
    }

    /**
     * Whether a Host header means this service. A strange name may be a web site that has pointed itself at this
     * computer; that cannot be done with a numeric address.
     */
    static boolean isOurs(String header, WebConfig config) {
        String host = header.toLowerCase(Locale.ROOT).replaceFirst(":\\d+$", "").replaceFirst("^\\[(.*)]$", "$1");
        return Loopback.includes(host)
                || host.equals(config.address())
                || config.hostNames().contains(host)
                || (!Loopback.includes(config.address())
                        && NUMERIC.matcher(host).matches());
    }
}
