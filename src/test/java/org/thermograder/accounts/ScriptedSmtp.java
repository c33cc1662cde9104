package org.thermograder.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import org.thermograder.accounts.mail.MailSettings;

/** An SMTP server on loopback that misbehaves as it is told. */
public final class ScriptedSmtp implements AutoCloseable {
    public static final String GREETING = "(greeting)";
    public static final String END_OF_MESSAGE = "(end of message)";
    public static final String SILENCE = "(silence)";
    public static final String ENDLESS = "(a reply that never ends)";

    public record Received(String to, String text, boolean encrypted) {}

    /** In place of the usual reply, by how the client's line starts. */
    public final Map<String, String> replies = new ConcurrentHashMap<>();

    public final List<Received> received = new CopyOnWriteArrayList<>();
    public final List<String> commands = new CopyOnWriteArrayList<>();
    public final AtomicInteger connections = new AtomicInteger();
    public final Semaphore hangUps = new Semaphore(0);
    public volatile int messagesPerConnection = Integer.MAX_VALUE;

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"));
    private final SSLContext tlsOrNull;
    private final boolean implicit;

    public ScriptedSmtp() throws IOException {
        this(null, false);
    }

    /** With TLS from the first byte, or else after STARTTLS. */
    public ScriptedSmtp(SSLContext tlsOrNull, boolean implicit) throws IOException {
        this.tlsOrNull = tlsOrNull;
        this.implicit = implicit;
        new Thread(this::listen, "scripted-smtp").start();
    }

    /** Settings that lead here, with these changes. */
    public MailSettings settings(Map<String, String> changes) {
        Map<String, String> all = new HashMap<>(
                Map.of("host", "127.0.0.1", "port", String.valueOf(listener.getLocalPort()), "start-tls", "DISABLED"));
        all.putAll(changes);
        return MailSettings.read(name -> Optional.ofNullable(all.get(name))).orElseThrow();
    }

    public List<String> recipients() {
        return received.stream().map(Received::to).toList();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }

    private void listen() {
        while (!listener.isClosed()) {
            try (Socket socket = listener.accept()) {
                connections.incrementAndGet();
                Socket line = implicit ? encrypt(socket) : socket;
                reply(line, GREETING, "220 ready");
                converse(line);
            } catch (IOException hungUp) {
                commands.add("(hung up)");
            }
            hangUps.release();
        }
    }

    private void converse(Socket socket) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        boolean encrypted = socket instanceof SSLSocket;
        String to = "";
        int messages = 0;
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            commands.add(line);
            switch (line.substring(0, 4)) {
                case "EHLO" ->
                    reply(
                            socket,
                            line,
                            "250-here\r\n" + (tlsOrNull == null || encrypted ? "" : "250-STARTTLS\r\n")
                                    + "250-SMTPUTF8\r\n250 AUTH PLAIN");
                case "STAR" -> {
                    reply(socket, line, "220 go on");
                    converse(encrypt(socket));
                    return;
                }
                case "AUTH" -> reply(socket, line, "235 welcome");
                case "MAIL" -> {
                    if (messages++ == messagesPerConnection) {
                        reply(socket, line, "421 too many messages on this connection");
                        return;
                    }
                    reply(socket, line, "250 ok");
                }
                case "RCPT" -> {
                    to = line.replaceAll(".*<|>.*", "");
                    reply(socket, line, "250 ok");
                }
                case "DATA" -> {
                    reply(socket, line, "354 go on");
                    take(socket, new Received(to, body(in), encrypted));
                }
                case "QUIT" -> {
                    return;
                }
                default -> reply(socket, line, "250 ok");
            }
        }
    }

    private void take(Socket socket, Received message) throws IOException {
        if (!replies.containsKey(END_OF_MESSAGE)) {
            received.add(message);
        }
        reply(socket, END_OF_MESSAGE, "250 taken");
    }

    private static String body(BufferedReader in) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String line = in.readLine(); line != null && !line.equals("."); line = in.readLine()) {
            text.append(line).append("\r\n");
        }
        return text.toString();
    }

    private void reply(Socket socket, String line, String usual) throws IOException {
        String reply = replies.entrySet().stream()
                .filter(entry -> line.startsWith(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(usual);
        if (reply.equals(SILENCE)) {
            socket.getInputStream().readAllBytes();
            throw new IOException("The client has left");
        }
        while (reply.equals(ENDLESS)) {
            socket.getOutputStream().write("250-wait\r\n".getBytes(UTF_8));
            LockSupport.parkNanos(50_000_000);
        }
        socket.getOutputStream().write((reply + "\r\n").getBytes(UTF_8));
    }

    private Socket encrypt(Socket socket) throws IOException {
        return tlsOrNull.getSocketFactory().createSocket(socket, null, true);
    }
}
