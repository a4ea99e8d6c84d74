package dev.batten.spi;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/**
 * A file format. Implement {@link Input}, {@link Output} or both, and declare the class as a provider of this
 * interface to {@link java.util.ServiceLoader}. Its {@link #parameters} are the options in the context.
 */
public interface FileFormat extends Extension {
    /** Returns the file endings, in lower case and without the dot, the usual one first. */
    List<String> endings();

    /** A format that can be read. */
    interface Input extends FileFormat {
        /**
         * Tells whether a file that starts with these bytes, up to 4096 of them, is certainly of this format, whatever
         * its ending. Unless overridden, the ending alone decides.
         */
        default boolean recognizes(byte[] start) {
            return false;
        }

        /**
         * Reads a drawing, telling the context of all that is skipped or repaired. The caller closes the stream.
         *
         * @throws FormatException if the content is broken or past a limit
         * @throws IOException if the stream fails
         */
        Drawing read(InputStream in, FormatContext context) throws IOException;
    }

    /** A format that can be written. */
    interface Output extends FileFormat {
        /**
         * Writes a drawing, telling the context of all that is changed or left out. The caller closes the stream.
         *
         * @throws FormatException if the format cannot hold the drawing
         * @throws IOException if the stream fails
         */
        void write(Drawing drawing, OutputStream out, FormatContext context) throws IOException;
    }
}
