package org.plantscope.mail;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Who gets an answer. A domain stands for itself alone, not for its subdomains. */
final class AllowList {
    private final Set<String> entries;

    AllowList(List<String> entries) {
        this.entries = entries.stream()
                .map(entry -> entry.replaceFirst("^@", "").toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    static boolean isEntry(String entry) {
        return entry.matches("@?" + Addresses.DOMAIN) || (Addresses.isPlain(entry) && !entry.startsWith("*@"));
    }

    boolean allows(String address) {
        return entries.contains(address.toLowerCase(Locale.ROOT)) || entries.contains(Addresses.domain(address));
    }
}
