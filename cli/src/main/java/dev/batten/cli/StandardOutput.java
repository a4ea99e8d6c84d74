package dev.batten.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Where results go. A {@code PrintWriter} would swallow its failures, so it throws them unchecked. */
final class StandardOutput extends OutputStream {
    /** The results could not be delivered. */
    static final class Failure extends UncheckedIOException {
        private static final long serialVersionUID = 1;

        Failure(IOException cause) {
            super("standard output: it could not be written: " + cause.getMessage(), cause);
        }

        /** Tells whether the reader has merely had enough, as {@code head} does. Java tells only by the message. */
        boolean isClosedPipe() {
            return String.valueOf(getMessage()).endsWith("Broken pipe");
        }
    }

    private final OutputStream out;

    StandardOutput(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            out.write(bytes, offset, length);
            out.flush();
        } catch (IOException e) {
            throw new Failure(e);
        }
    }
}
