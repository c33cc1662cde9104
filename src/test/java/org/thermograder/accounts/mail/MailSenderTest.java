package org.thermograder.accounts.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermograder.accounts.ScriptedSmtp;
import org.thermograder.testing.AtOnce;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MailSenderTest {
    private static final String TO = "someone@test.example";
    private static SSLContext usual;
    private static SSLContext forLoopback;

    /** A certificate for 127.0.0.1 and for no name, and a context that both presents and trusts it. */
    @BeforeAll
    static void makeCertificate(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("keys.p12");
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        Process making = new ProcessBuilder(
                        keytool,
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=Test mail",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-storepass",
                        "secret",
                        "-keystore",
                        file.toString())
                .start();
        assertThat(making.waitFor()).isZero();
        KeyStore store = KeyStore.getInstance(file.toFile(), "secret".toCharArray());
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, "secret".toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        forLoopback = SSLContext.getInstance("TLS");
        forLoopback.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        usual = SSLContext.getDefault();
    }

    @AfterEach
    void trustAsUsual() {
        SSLContext.setDefault(usual);
    }

    @ParameterizedTest
    @CsvSource({
        "465, , , IMPLICIT",
        "465, , DISABLED, IMPLICIT",
        "465, false, , REQUIRED",
        "2465, true, , IMPLICIT",
        ", , , REQUIRED",
        "25, , optional, OPTIONAL"
    })
    void port465MeansImplicitTlsUnlessASettingSaysOtherwise(
            String port, String implicit, String startTls, MailSettings.Encryption expected) {
        Map<String, String> given = new HashMap<>(Map.of("host", "127.0.0.1"));
        given.put("port", port);
        given.put("implicit-tls", implicit);
        given.put("start-tls", startTls);
        assertThat(read(given).encryption()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "port, 0, PORT",
        "start-tls, yes, START_TLS",
        "implicit-tls, 1, IMPLICIT_TLS",
        "timeout-seconds, 30s, TIMEOUT_SECONDS"
    })
    void aWrongSettingIsNamed(String name, String value, String variable) {
        assertThatThrownBy(() -> read(Map.of("host", "127.0.0.1", name, value)))
                .hasMessageStartingWith("THERMOGRADER_SMTP_" + variable + " must be");
    }

    @ParameterizedTest
    @CsvSource({"true, REQUIRED", "false, REQUIRED", "false, OPTIONAL"})
    void mailGoesOverTlsOnlyToATrustedCertificateOfThatHost(boolean implicit, String startTls) throws Exception {
        try (ScriptedSmtp server = new ScriptedSmtp(forLoopback, implicit)) {
            Map<String, String> given = new HashMap<>(Map.of(
                    "implicit-tls",
                    String.valueOf(implicit),
                    "start-tls",
                    startTls,
                    "user",
                    "grader",
                    "password",
                    "señal"));
            MailSettings right = server.settings(given);
            given.put("host", "localhost");

            assertThat(failure(right)).hasMessageContaining("certification path");
            SSLContext.setDefault(forLoopback);
            assertThat(failure(server.settings(given))).hasMessageContaining("No name matching localhost");
            assertThat(server.commands).noneMatch(line -> line.startsWith("AUTH"));
            send(right, TO);

            assertThat(server.received).singleElement().matches(ScriptedSmtp.Received::encrypted);
            assertThat(server.commands.stream().filter(line -> line.startsWith("AUTH PLAIN ")))
                    .singleElement()
                    .matches(line -> new String(Base64.getDecoder().decode(line.substring(11)), UTF_8)
                            .endsWith("\0grader\0señal"));
        }
    }

    /** The challenge and its answer are the example of RFC 2195. */
    @Test
    void aServerThatOffersOnlyCramMd5IsSignedInTo() throws Exception {
        try (ScriptedSmtp server = new ScriptedSmtp()) {
            String answer = "dGltIGI5MTNhNjAyYzdlZGE3YTQ5NWI0ZTZlNzMzNGQzODkw";
            server.replies.putAll(Map.of(
                    "EHLO",
                    "250-here\r\n250 AUTH CRAM-MD5",
                    "AUTH",
                    "334 PDE4OTYuNjk3MTcwOTUyQHBvc3RvZmZpY2UucmVzdG9uLm1jaS5uZXQ+",
                    answer,
                    "235 welcome"));

            send(server.settings(Map.of("user", "tim", "password", "tanstaaftanstaaf")), TO);

            assertThat(server.commands).contains(answer);
            assertThat(server.received).hasSize(1);
        }
    }

    @Test
    void nothingIsSentInTheClearWhenStartTlsIsRequired() throws Exception {
        try (ScriptedSmtp server = new ScriptedSmtp()) {
            assertThat(failure(server.settings(Map.of("start-tls", "REQUIRED"))))
                    .hasMessageContaining("STARTTLS");
            assertThat(server.received).isEmpty();
        }
    }

    @Test
    void aServerThatStallsAtAnyStepIsHungUpOn() throws Exception {
        List<Map<String, String>> stalls = List.of(
                Map.of(ScriptedSmtp.GREETING, ScriptedSmtp.SILENCE),
                Map.of("EHLO", ScriptedSmtp.SILENCE),
                Map.of("AUTH", ScriptedSmtp.SILENCE),
                Map.of("MAIL", ScriptedSmtp.SILENCE),
                Map.of("RCPT", ScriptedSmtp.SILENCE),
                Map.of("DATA", ScriptedSmtp.SILENCE),
                Map.of(ScriptedSmtp.END_OF_MESSAGE, ScriptedSmtp.SILENCE),
                Map.of("MAIL", ScriptedSmtp.ENDLESS));

        assertThat(AtOnce.run(stalls.size(), i -> stall(stalls.get(i), Map.of("user", "grader", "password", "secret"))))
                .allSatisfy(reason -> assertThat(reason).contains("did not answer within 2 s"));
    }

    @Test
    void aTlsHandshakeThatIsNeverAnsweredIsGivenUp() {
        assertThat(stall(Map.of(ScriptedSmtp.GREETING, ScriptedSmtp.SILENCE), Map.of("implicit-tls", "true")))
                .contains("did not answer within 2 s");
    }

    @ParameterizedTest
    @CsvSource({
        "RCPT, 550 no such user, REFUSED",
        "RCPT, 452 mailbox full, TRY_LATER",
        "(end of message), 554 looks like spam, REFUSED",
        "(end of message), 450 too fast, TRY_LATER",
        "MAIL, 553 not your address, BROKEN",
        "(greeting), 421 too busy, TRY_LATER",
        "(greeting), 554 go away, UNREACHABLE",
        "AUTH, 535 wrong password, UNREACHABLE"
    })
    void aRefusalComesWithTheServersWords(String step, String reply, MailFailure.Kind kind) throws Exception {
        try (ScriptedSmtp server = new ScriptedSmtp()) {
            server.replies.put(step, reply);
            MailFailure failure = failure(server.settings(Map.of("user", "grader", "password", "secret")));
            assertThat(failure).hasMessageContaining(reply);
            assertThat(failure.kind()).isEqualTo(kind);
        }
    }

    @ParameterizedTest
    @CsvSource({"a@bücher.example, a@xn--bcher-kva.example", "ñandú@test.example, ñandú@test.example"})
    void textAndAddressesInAnyLettersArriveWhole(String email, String onTheWire) throws Exception {
        try (ScriptedSmtp server = new ScriptedSmtp()) {
            send(server.settings(Map.of("from", "Química <grader@test.example>")), email);

            assertThat(server.recipients()).containsExactly(onTheWire);
            MimeMessage message = new MimeMessage(
                    null, new ByteArrayInputStream(server.received.get(0).text().getBytes(UTF_8)));
            assertThat(message.getSubject()).isEqualTo("Termodinámica");
            assertThat(message.getContent().toString().strip()).isEqualTo("Contraseña");
            assertThat(server.commands).anyMatch(line -> line.startsWith("MAIL FROM:<grader@test.example>"));
            if (email.startsWith("a")) {
                assertThat(((InternetAddress) message.getFrom()[0]).getPersonal())
                        .isEqualTo("Química");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a@two..dots.example", "a[1]@test.example"})
    void anImpossibleAddressIsThatAddressesFailureAlone(String email) throws Exception {
        try (ScriptedSmtp server = new ScriptedSmtp()) {
            assertThat(catchThrowableOfType(MailFailure.class, () -> send(server.settings(Map.of()), email))
                            .kind())
                    .isEqualTo(MailFailure.Kind.REFUSED);
        }
    }

    private static String stall(Map<String, String> replies, Map<String, String> changes) {
        try (ScriptedSmtp server = new ScriptedSmtp()) {
            server.replies.putAll(replies);
            Map<String, String> given = new HashMap<>(changes);
            given.put("timeout-seconds", "2");
            String reason = failure(server.settings(given)).getMessage();
            assertThat(server.hangUps.tryAcquire(20, TimeUnit.SECONDS))
                    .as("hung up at %s", replies)
                    .isTrue();
            return reason;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    private static MailSettings read(Map<String, String> given) {
        return MailSettings.read(name -> Optional.ofNullable(given.get(name))).orElseThrow();
    }

    private static MailFailure failure(MailSettings settings) {
        return catchThrowableOfType(MailFailure.class, () -> send(settings, TO));
    }

    private static void send(MailSettings settings, String email) throws MailFailure {
        try (MailSender sender = new MailSender(settings)) {
            sender.send(email, "Termodinámica", "Contraseña");
        }
    }
}
