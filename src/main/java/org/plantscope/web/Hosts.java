package org.plantscope.web;

import java.util.Locale;
import java.util.regex.Pattern;

/** Judges host names by their text alone. Looking one up would trust whoever answers for it. */
final class Hosts {
    private static final Pattern NAME = Pattern.compile("[a-z0-9_][a-z0-9_.-]*");
    private static final Pattern NUMERIC = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|[0-9a-f]*:[0-9a-f]*:[0-9a-f:.]*");
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|::1|(0:){7}1");

    private Hosts() {}

    static boolean isHost(String host) {
        return NAME.matcher(host).matches() || NUMERIC.matcher(host).matches();
    }

    static boolean isLoopback(String host) {
        return LOOPBACK.matcher(host).matches();
    }

    /**
     * Whether a Host header means this service. A strange name may be a web site that has pointed itself at this
     * computer; that cannot be done with a numeric address.
     */
    static boolean isOurs(String header, WebConfig config) {
        String host = header.toLowerCase(Locale.ROOT).replaceFirst(":\\d+$", "").replaceFirst("^\\[(.*)]$", "$1");
        return isLoopback(host)
                || host.equals(config.address())
                || config.hostNames().contains(host)
                || (!isLoopback(config.address()) && NUMERIC.matcher(host).matches());
    }
}
