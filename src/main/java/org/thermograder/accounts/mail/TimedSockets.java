package org.thermograder.accounts.mail;

import io.quarkus.logging.Log;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.net.SocketFactory;

/**
 * Gives the mail library the socket of one connection, and closes it when time runs out. The library's own limits hold
 * for each read, so a server that trickles its reply would never meet them.
 */
final class TimedSockets extends SocketFactory {
    private final Socket socket = new Socket();
    private final Duration limit;
    private CompletableFuture<Boolean> alarm = new CompletableFuture<>();
    private volatile boolean timedOut;

    TimedSockets(Duration limit) {
        this.limit = limit;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // closing logs its own failure
    void startClock() {
        alarm = new CompletableFuture<Boolean>().completeOnTimeout(true, limit.toMillis(), TimeUnit.MILLISECONDS);
        alarm.thenAccept(rang -> {
            if (rang) {
                timedOut = true;
                close();
            }
        });
    }

    void stopClock() {
        alarm.complete(false);
    }

    boolean hasTimedOut() {
        return timedOut;
    }

    void close() {
        try {
            socket.close();
        } catch (IOException e) {
            Log.debug("A mail connection did not close cleanly", e);
        }
    }

    @Override
    public Socket createSocket() {
        return socket;
    }

    @Override
    public Socket createSocket(String host, int port) throws IOException {
        throw onlyUnconnected();
    }

    @Override
    public Socket createSocket(String host, int port, InetAddress localHost, int localPort) throws IOException {
        throw onlyUnconnected();
    }

    @Override
    public Socket createSocket(InetAddress host, int port) throws IOException {
        throw onlyUnconnected();
    }

    @Override
    public Socket createSocket(InetAddress host, int port, InetAddress localHost, int localPort) throws IOException {
        throw onlyUnconnected();
    }

    private static IOException onlyUnconnected() {
        return new IOException("The mail library connects its socket itself.");
    }
}
