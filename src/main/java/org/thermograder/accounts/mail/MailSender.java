package org.thermograder.accounts.mail;

import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.net.IDN;
import org.jspecify.annotations.Nullable;

/** Sends a run of messages over as few connections as the server allows, since servers limit sign-ins too. */
final class MailSender implements AutoCloseable {
    private final MailSettings settings;
    private @Nullable MailConnection kept;

    MailSender(MailSettings settings) {
        this.settings = settings;
    }

    void send(String email, String subject, String text) throws MailFailure {
        InternetAddress to = address(email);
        if (to.getAddress().chars().anyMatch(letter -> letter > 127)) {
            try (MailConnection own = new MailConnection(settings, true)) {
                own.open();
                own.send(to, subject, text);
            }
        } else if (!sendOnKept(to, subject, text)) {
            MailConnection fresh = new MailConnection(settings, false);
            try {
                fresh.open();
                fresh.send(to, subject, text);
                kept = fresh;
            } finally {
                if (kept == null) {
                    fresh.close();
                }
            }
        }
    }

    @Override
    public void close() {
        if (kept != null) {
            kept.close();
            kept = null;
        }
    }

    /** False if a new connection is worth trying: many servers take only so many messages on one. */
    private boolean sendOnKept(InternetAddress to, String subject, String text) throws MailFailure {
        MailConnection connection = kept;
        if (connection == null) {
            return false;
        }
        try {
            connection.send(to, subject, text);
            return true;
        } catch (MailFailure failure) {
            boolean again = failure.kind() != MailFailure.Kind.REFUSED && connection.mayTryAgain();
            close();
            if (again) {
                return false;
            }
            throw failure;
        }
    }

    private static InternetAddress address(String email) throws MailFailure {
        int domain = email.lastIndexOf('@') + 1;
        try {
            return new InternetAddress(email.substring(0, domain) + IDN.toASCII(email.substring(domain)), true);
        } catch (AddressException | IllegalArgumentException e) {
            throw new MailFailure(MailFailure.Kind.REFUSED, "Mail cannot be sent to this address: " + e.getMessage());
        }
    }
}
