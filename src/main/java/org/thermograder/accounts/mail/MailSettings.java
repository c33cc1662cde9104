package org.thermograder.accounts.mail;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * The THERMOGRADER_SMTP_ settings.
 *
 * @param user "" if the server needs no sign-in
 * @param timeLimit for connecting, and again for each message
 */
public record MailSettings(
        String host, int port, Encryption encryption, String user, String password, String from, Duration timeLimit) {
    private static final int IMPLICIT_TLS_PORT = 465;

    /** TLS from the first byte (RFC 8314), or else how much STARTTLS is wanted. */
    enum Encryption {
        IMPLICIT,
        REQUIRED,
        OPTIONAL,
        DISABLED
    }

    /** Empty if no server is set. {@code setting} looks up a name such as "start-tls". */
    public static Optional<MailSettings> read(Function<String, Optional<String>> setting) {
        return setting.apply("host").map(host -> {
            int port = number(setting, "port", 65_535).orElse(587);
            boolean implicit = word(setting, "implicit-tls", List.of("TRUE", "FALSE"))
                    .map(Boolean::valueOf)
                    .orElse(port == IMPLICIT_TLS_PORT);
            Encryption startTls = word(setting, "start-tls", List.of("REQUIRED", "OPTIONAL", "DISABLED"))
                    .map(Encryption::valueOf)
                    .orElse(Encryption.REQUIRED);
            return new MailSettings(
                    host.strip(),
                    port,
                    implicit ? Encryption.IMPLICIT : startTls,
                    setting.apply("user").orElse(""),
                    setting.apply("password").orElse(""),
                    setting.apply("from").orElse("thermograder@localhost"),
                    Duration.ofSeconds(number(setting, "timeout-seconds", 600).orElse(30)));
        });
    }

    /** Without the password. */
    @Override
    public String toString() {
        return host + ":" + port;
    }

    private static Optional<Integer> number(Function<String, Optional<String>> setting, String name, int most) {
        return setting.apply(name).map(String::strip).map(text -> {
            int number = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
            if (number < 1 || number > most) {
                throw wrong(name, "a whole number from 1 to " + most, text);
            }
            return number;
        });
    }

    private static Optional<String> word(Function<String, Optional<String>> setting, String name, List<String> words) {
        return setting.apply(name).map(text -> {
            String word = text.strip().toUpperCase(Locale.ROOT);
            if (!words.contains(word)) {
                throw wrong(name, String.join(" or ", words), text);
            }
            return word;
        });
    }

    private static IllegalArgumentException wrong(String name, String expected, String text) {
        return new IllegalArgumentException("THERMOGRADER_SMTP_"
                + name.toUpperCase(Locale.ROOT).replace('-', '_') + " must be " + expected + ", not \"" + text + "\".");
    }
}
