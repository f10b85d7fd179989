package org.plantscope.jobs;

import java.util.regex.Pattern;

/** The hosts that are this computer, and so need no key or encryption. They are judged by their text alone. */
public final class Loopback {
    private static final Pattern HOST =
            Pattern.compile("(?i)localhost|\\[?(::|(0:){7})1]?|127(\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}");

    private Loopback() {}

    public static boolean includes(String host) {
        return HOST.matcher(host).matches();
    }
}
