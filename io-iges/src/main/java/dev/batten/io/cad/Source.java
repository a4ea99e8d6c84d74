package dev.batten.io.cad;

import static dev.batten.core.internal.Encodings.startsWith;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batten.core.Limit;
import dev.batten.core.LimitException;
import dev.batten.core.Limits;
import dev.batten.core.internal.Encodings;
import dev.batten.core.internal.Interrupts;
import dev.batten.spi.FormatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;

/** The bytes of a file, in a form in which ASCII stands for itself however an editor saved it. */
public final class Source {
    /** Java's arrays stop a little short of this, and positions a line past the end must not overflow. */
    private static final int LONGEST = Integer.MAX_VALUE - 1024;

    /** A file stream copies through a native buffer as large as the request, so requests stay small. */
    private static final int BLOCK = 1 << 16;

    private Source() {}

    public static byte[] read(InputStream in, Limits limits) throws IOException {
        byte[] bytes;
        try {
            bytes = readAll(in, limits.with(Limit.FILE_SIZE, Math.min(LONGEST, limits.get(Limit.FILE_SIZE))));
        } catch (LimitException e) {
            throw new FormatException("the whole file", e);
        }
        if (bytes.length == 0) {
            throw new FormatException("line 1", "the file is empty");
        } else if (startsWith(bytes, bytes.length, 0x1f, 0x8b) || startsWith(bytes, bytes.length, 'P', 'K', 3, 4)) {
            throw new FormatException("line 1", "this is a compressed archive; unpack it first");
        }
        return plain(bytes);
    }

    private static byte[] readAll(InputStream in, Limits limits) throws IOException {
        int expected = in.available();
        limits.check(Limit.FILE_SIZE, expected);
        byte[] bytes = new byte[expected];
        int length = 0;
        for (int next = in.read(); next >= 0; next = in.read()) {
            Interrupts.check();
            limits.check(Limit.FILE_SIZE, length + 1L);
            if (length == bytes.length) {
                bytes = Arrays.copyOf(bytes, (int) Math.min(2L * length + BLOCK, limits.get(Limit.FILE_SIZE)));
            }
            bytes[length++] = (byte) next;
            length += in.readNBytes(bytes, length, Math.min(BLOCK, bytes.length - length));
        }
        return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
    }

    /** Drops a byte-order mark, and turns UTF-16 and UTF-32 into UTF-8. */
    public static byte[] plain(byte[] bytes) {
        Charset charset = Encodings.charsetOf(bytes, bytes.length);
        byte[] utf8 = charset.equals(UTF_8) ? bytes : new String(bytes, charset).getBytes(UTF_8);
        return startsWith(utf8, utf8.length, 0xef, 0xbb, 0xbf) ? Arrays.copyOfRange(utf8, 3, utf8.length) : utf8;
    }

    /** Decodes text. Neither format allows bytes above 127, but writers put UTF-8 or their code page there. */
    public static String text(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, UTF_8);
        return text.indexOf('\ufffd') < 0 ? text : new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }

    /** Quotes a piece of the file for a message: short, on one line, and printable. */
    public static String quote(byte[] bytes, int from, int to) {
        int shown = Math.min(to, from + Numbers.LONGEST);
        StringBuilder quote = new StringBuilder("\"");
        for (int i = from; i < shown; i++) {
            quote.append(Escapes.isPrintable(bytes[i]) ? (char) bytes[i] : bytes[i] < 0 ? '?' : ' ');
        }
        return quote.append(shown < to ? "...\"" : "\"").toString();
    }

    /** Names the line that holds a byte, whichever way lines end. It counts from the start, so it is for messages. */
    public static String lineAt(byte[] bytes, int position) {
        int feeds = 0;
        int returns = 0;
        for (int i = 0; i < Math.min(position, bytes.length); i++) {
            feeds += bytes[i] == '\n' ? 1 : 0;
            returns += bytes[i] == '\r' ? 1 : 0;
        }
        return "line " + (1 + (feeds > 0 ? feeds : returns));
    }
}
