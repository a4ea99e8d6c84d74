package dev.batten.io.plain.text;

import static dev.batten.core.internal.Encodings.charsetOf;
import static dev.batten.core.internal.Encodings.startsWith;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batten.core.Limit;
import dev.batten.core.LimitException;
import dev.batten.core.Limits;
import dev.batten.core.internal.Interrupts;
import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import dev.batten.spi.Parameter;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** The characters of a file, in whichever encoding it was saved, with every kind of line end as a line feed. */
public final class TextInput extends Reader {
    /** The option that both formats take. */
    public static final Parameter ENCODING = Parameter.optional(
            "encoding",
            Parameter.Kind.TEXT,
            "the code page of a file that is not Unicode, such as windows-1252 or shift_jis");

    /** What to do with a byte that has no meaning in the encoding. */
    public enum StrayBytes {
        REFUSE,
        READ_AS_WESTERN
    }

    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final int BUFFER = 1 << 15;

    private final InputStream in;
    private final Limits limits;
    private final StrayBytes strayBytes;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);
    private long size;
    private boolean ended;
    private int line = 1;
    private int firstGuessedLine;
    private char previous;

    public TextInput(InputStream in, FormatContext context, StrayBytes strayBytes) throws IOException {
        this.in = in;
        this.limits = context.limits();
        this.strayBytes = strayBytes;
        readBytes();
        Charset marked = charsetOf(bytes.array(), bytes.limit());
        boolean unmarked = marked.equals(UTF_8) && !startsWith(bytes.array(), bytes.limit(), 0xEF, 0xBB, 0xBF);
        boolean given = context.options().has(ENCODING.name());
        decoder = (given && unmarked ? named(context.options().text(ENCODING.name())) : marked).newDecoder();
    }

    /** The start of a file as text, for recognizing its format. */
    public static String preview(byte[] start) {
        return new String(start, charsetOf(start, start.length)).replace(String.valueOf(BYTE_ORDER_MARK), "");
    }

    private static Charset named(String name) throws FormatException {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new FormatException(
                    "option encoding", Excerpt.of(name) + " is unknown; use a name such as windows-1252 or shift_jis");
        }
    }

    /** The first line, so far, in which a stray byte was read as Western, or 0. */
    public int firstGuessedLine() {
        return firstGuessedLine;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        int count = 0;
        while (count == 0 && length > 0) {
            if (!chars.hasRemaining() && !decode()) {
                return -1;
            }
            while (count < length && chars.hasRemaining()) {
                char c = chars.get();
                if (c == 0) {
                    throw new FormatException("line " + line, "this is not a text file: it holds a zero byte");
                }
                boolean firstMark = c == BYTE_ORDER_MARK && previous == 0;
                if (!firstMark && !(c == '\n' && previous == '\r')) {
                    line += c == '\n' || c == '\r' ? 1 : 0;
                    target[offset + count++] = c == '\r' ? '\n' : c;
                }
                previous = c;
            }
        }
        return count;
    }

    /** Stops short of a stray byte until the characters before it are read, so that its line is known. */
    private boolean decode() throws IOException {
        chars.clear();
        while (chars.position() == 0 && (bytes.hasRemaining() || !ended)) {
            CoderResult result = decoder.decode(bytes, chars, ended);
            if (chars.position() == 0 && result.isError()) {
                chars.put(strayByte());
            } else if (result.isUnderflow() && !ended) {
                readBytes();
            }
        }
        return chars.flip().hasRemaining();
    }

    private String strayByte() throws FormatException {
        if (strayBytes == StrayBytes.REFUSE || !decoder.charset().equals(UTF_8)) {
            throw new FormatException(
                    "line " + line,
                    "this is not " + decoder.charset() + " text; save it as UTF-8, or name its code page with an"
                            + " option such as encoding=windows-1252");
        }
        firstGuessedLine = firstGuessedLine == 0 ? line : firstGuessedLine;
        return new String(new byte[] {bytes.get()}, Charset.forName("windows-1252"));
    }

    private void readBytes() throws IOException {
        Interrupts.check();
        bytes.compact();
        int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < bytes.remaining();
        bytes.position(bytes.position() + count).flip();
        size += count;
        try {
            limits.check(Limit.FILE_SIZE, size);
        } catch (LimitException e) {
            throw new FormatException("line " + line, e);
        }
    }

    /** The stream is the caller's to close. */
    @Override
    public void close() {}
}
