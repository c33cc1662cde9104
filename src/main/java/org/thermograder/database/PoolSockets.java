package org.thermograder.database;

import io.quarkus.logging.Log;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.util.HashSet;
import java.util.Set;
import javax.net.SocketFactory;

/**
 * Makes the sockets of the connection pool, so that every wait on a silent database can be ended at once, whether in a
 * statement, a commit, a validation or a new connection. The driver makes the instances, by this class's name in
 * application.properties, so the state is static.
 */
public final class PoolSockets extends SocketFactory {
    private static final Set<Socket> OPEN = new HashSet<>();
    private static volatile boolean cut;

    /** Closes every socket, and makes no more until {@link #allow}. */
    static synchronized void cut() {
        cut = true;
        for (Socket socket : OPEN) {
            try {
                socket.close();
            } catch (IOException e) {
                Log.warnf("A connection to the database did not close: %s", e.getMessage());
            }
        }
        OPEN.clear();
    }

    static void allow() {
        cut = false;
    }

    static boolean areCut() {
        return cut;
    }

    private static synchronized Socket keep(Socket socket) throws IOException {
        if (cut) {
            socket.close();
            throw new SocketException("The database is not answering");
        }
        OPEN.removeIf(Socket::isClosed);
        OPEN.add(socket);
        return socket;
    }

    @Override
    public Socket createSocket() throws IOException {
        return keep(new Socket());
    }

    @Override
    public Socket createSocket(String host, int port) throws IOException {
        return keep(new Socket(host, port));
    }

    @Override
    public Socket createSocket(String host, int port, InetAddress localHost, int localPort) throws IOException {
        return keep(new Socket(host, port, localHost, localPort));
    }

    @Override
    public Socket createSocket(InetAddress host, int port) throws IOException {
        return keep(new Socket(host, port));
    }

    @Override
    public Socket createSocket(InetAddress host, int port, InetAddress localHost, int localPort) throws IOException {
        return keep(new Socket(host, port, localHost, localPort));
    }
}
