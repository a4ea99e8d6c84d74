package dev.batten.kernel;

import dev.batten.core.Limit;
import dev.batten.core.Limits;
import dev.batten.core.internal.Interrupts;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.function.DoubleConsumer;

/** The stream that a format reads: it shows its start, keeps the limit on size, tells progress and heeds interrupts. */
final class MeteredInput extends InputStream {
    /** The bytes that {@code FileFormat.Input.recognizes} is promised. */
    private static final int START = 4096;

    private final PushbackInputStream in;
    private final Limits limits;
    private final DoubleConsumer progress;
    private final int expected;
    private long count;

    MeteredInput(InputStream in, Limits limits, DoubleConsumer progress) {
        this.in = new PushbackInputStream(in, START);
        this.limits = limits;
        this.progress = progress;
        this.expected = available();
    }

    /** Returns the first bytes, and leaves them to be read. */
    byte[] start() throws IOException {
        byte[] start = in.readNBytes(START);
        in.unread(start);
        return start;
    }

    @Override
    public int read() throws IOException {
        int next = in.read();
        count(next < 0 ? 0 : 1);
        return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        if (read > 0 && count < expected) {
            progress.accept((double) count / expected); // The format has yet to work on these bytes.
        }
        count(Math.max(read, 0));
        return read;
    }

    @Override
    public int available() {
        try {
            return in.available();
        } catch (IOException e) {
            return 0; // The stream of a pipe's path tries to seek here.
        }
    }

    private void count(int bytes) {
        Interrupts.check();
        count += bytes;
        limits.check(Limit.FILE_SIZE, count);
    }
}
