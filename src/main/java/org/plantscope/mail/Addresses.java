package org.plantscope.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Mail addresses of the one plain form that every server reads the same way. */
final class Addresses {
    static final String DOMAIN = "[A-Za-z0-9-]+(?:\\.[A-Za-z0-9-]+)*";

    /** No quotes, % or !, with which an address in one domain can be routed to another. */
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9.#$&'*+/=?^_`{|}~-]+@" + DOMAIN);

    private static final int LONGEST = 254;

    private Addresses() {}

    static boolean isPlain(String address) {
        return address.length() <= LONGEST && PLAIN.matcher(address).matches();
    }

    /** Empty unless the message names exactly one author, by a plain address. */
    static Optional<String> author(MimeMessage message) throws MessagingException {
        List<String> headers = MimeText.headers(message, "From");
        if (headers.size() != 1) {
            return Optional.empty();
        }
        try {
            InternetAddress[] authors = InternetAddress.parseHeader(headers.get(0), true);
            return authors.length == 1
                    ? Optional.ofNullable(authors[0].getAddress()).filter(Addresses::isPlain)
                    : Optional.empty();
        } catch (AddressException malformed) {
            return Optional.empty();
        }
    }

    /** In lower case. ann+1@ and ann+2@ are one person. */
    static String person(String address) {
        return address.toLowerCase(Locale.ROOT).replaceFirst("\\+.*@", "@");
    }

    /** In lower case. */
    static String domain(String address) {
        return address.substring(address.lastIndexOf('@') + 1).toLowerCase(Locale.ROOT);
    }
}
