package org.thermograder.accounts.mail;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.logging.Log;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.OutputStream;
import java.io.UnsupportedEncodingException;
import java.util.Properties;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.thermograder.accounts.mail.MailSettings.Encryption;

/** One connection to the mail server. It is of no more use after a failure. */
final class MailConnection implements AutoCloseable {
    private final MailSettings settings;
    private final TimedSockets sockets;
    private final Session session;
    private final SMTPTransport transport;
    private boolean handedOver;

    /** {@code utf8} is for an address that needs RFC 6531, which not every server along the way may know. */
    MailConnection(MailSettings settings, boolean utf8) {
        this.settings = settings;
        this.sockets = new TimedSockets(settings.timeLimit());
        this.session = Session.getInstance(properties(settings, sockets, utf8));
        this.transport = new SMTPTransport(session, null) {
            /** Some servers offer only mechanisms such as CRAM-MD5, which come from Java's SASL. */
            @Override
            protected boolean ehlo(String domain) throws MessagingException {
                boolean greeted = super.ehlo(domain);
                setSASLEnabled(!supportsAuthentication("PLAIN") && !supportsAuthentication("LOGIN"));
                return greeted;
            }

            @Override
            protected OutputStream data() throws MessagingException {
                OutputStream body = super.data();
                handedOver = true;
                return body;
            }
        };
    }

    void open() throws MailFailure {
        boolean signIn = !settings.user().isEmpty();
        sockets.startClock();
        try {
            transport.connect(
                    settings.host(),
                    settings.port(),
                    signIn ? settings.user() : null,
                    signIn ? settings.password() : null);
        } catch (MessagingException e) {
            throw sockets.hasTimedOut()
                    ? silence(MailFailure.Kind.UNREACHABLE)
                    : new MailFailure(
                            isTemporary(transport.getLastReturnCode())
                                    ? MailFailure.Kind.TRY_LATER
                                    : MailFailure.Kind.UNREACHABLE,
                            "The mail server at " + settings + " could not be used: " + cause(e));
        } finally {
            sockets.stopClock();
        }
    }

    void send(InternetAddress to, String subject, String text) throws MailFailure {
        handedOver = false;
        MimeMessage message = message(to, subject, text);
        sockets.startClock();
        try {
            transport.sendMessage(message, new InternetAddress[] {to});
        } catch (MessagingException e) {
            throw explain(e);
        } finally {
            sockets.stopClock();
        }
    }

    /** Whether the last message failed soon, and before any of it was sent, so that it cannot arrive twice. */
    boolean mayTryAgain() {
        return !handedOver && !sockets.hasTimedOut();
    }

    @Override
    public void close() {
        sockets.startClock();
        try {
            transport.close();
        } catch (MessagingException e) {
            Log.debug("The mail server did not take its leave", e);
        } finally {
            sockets.stopClock();
            sockets.close();
        }
    }

    private MimeMessage message(InternetAddress to, String subject, String text) throws MailFailure {
        try {
            InternetAddress from = new InternetAddress(settings.from());
            MimeMessage message = new MimeMessage(session);
            message.setFrom(new InternetAddress(from.getAddress(), from.getPersonal(), "UTF-8"));
            message.setRecipient(Message.RecipientType.TO, to);
            message.setSubject(subject, "UTF-8");
            message.setText(text, "UTF-8");
            message.saveChanges();
            return message;
        } catch (MessagingException | UnsupportedEncodingException e) {
            throw new MailFailure(
                    MailFailure.Kind.UNREACHABLE, "THERMOGRADER_SMTP_FROM is not an address: " + cause(e));
        }
    }

    private MailFailure explain(MessagingException fault) {
        if (fault.getNextException() instanceof SMTPAddressFailedException reply && reply.getReturnCode() > 0) {
            return replied(reply.getReturnCode(), MailFailure.Kind.REFUSED, "this address", reply);
        }
        if (fault instanceof SMTPSendFailedException reply && reply.getReturnCode() > 0) {
            return handedOver
                    ? replied(reply.getReturnCode(), MailFailure.Kind.REFUSED, "the message", reply)
                    : replied(reply.getReturnCode(), MailFailure.Kind.BROKEN, "mail from " + settings.from(), reply);
        }
        return sockets.hasTimedOut()
                ? silence(MailFailure.Kind.BROKEN)
                : new MailFailure(MailFailure.Kind.BROKEN, "The mail server broke off the connection: " + cause(fault));
    }

    private static MailFailure replied(int code, MailFailure.Kind ifLasting, String what, MessagingException reply) {
        return isTemporary(code)
                ? new MailFailure(
                        MailFailure.Kind.TRY_LATER, "The mail server asked us to try later: " + reply.getMessage())
                : new MailFailure(ifLasting, "The mail server refused " + what + ": " + reply.getMessage());
    }

    private MailFailure silence(MailFailure.Kind kind) {
        return new MailFailure(
                kind,
                "The mail server at " + settings + " did not answer within "
                        + settings.timeLimit().toSeconds() + " s."
                        + (handedOver ? MailFailure.MAY_HAVE_ARRIVED : ""));
    }

    private static boolean isTemporary(int code) {
        return code / 100 == 4;
    }

    private static String cause(Throwable fault) {
        Throwable root = fault;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return root instanceof MessagingException
                ? requireNonNullElse(root.getMessage(), "no reason was given")
                : root.getClass().getSimpleName() + ": " + root.getMessage();
    }

    private static Properties properties(MailSettings settings, TimedSockets sockets, boolean utf8) {
        Encryption encryption = settings.encryption();
        Properties properties = new Properties();
        properties.put("mail.smtp.socketFactory", sockets);
        properties.put("mail.smtp.socketFactory.fallback", false);
        properties.put("mail.smtp.ssl.enable", encryption == Encryption.IMPLICIT);
        properties.put("mail.smtp.ssl.checkserveridentity", true);
        properties.put("mail.smtp.starttls.enable", encryption == Encryption.OPTIONAL);
        properties.put("mail.smtp.starttls.required", encryption == Encryption.REQUIRED);
        properties.put("mail.smtp.quitwait", false);
        properties.put("mail.mime.allowutf8", utf8);
        properties.put("mail.from", settings.from()); // or a message's id would name this machine and its user
        return properties;
    }
}
