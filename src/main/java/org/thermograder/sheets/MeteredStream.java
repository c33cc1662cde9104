package org.thermograder.sheets;

import java.io.IOException;
import java.io.InputStream;

/** Counts what is read, and ends early once a reader takes too much in all, or for one piece. */
final class MeteredStream extends InputStream {
    private final InputStream source;
    private final long most;
    private long count;
    private long endOfPiece = Long.MAX_VALUE;

    MeteredStream(InputStream source, long most) {
        this.source = source;
        this.most = most;
    }

    void startPiece(long mostBytes) {
        endOfPiece = count + mostBytes;
    }

    boolean isPieceTooLong() {
        return count > endOfPiece;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = count > most || isPieceTooLong() ? -1 : source.read(buffer, offset, length);
        count += Math.max(0, read);
        return read;
    }
}
