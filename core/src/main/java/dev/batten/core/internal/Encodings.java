package dev.batten.core.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** What the first bytes of a text file say about its encoding. */
public final class Encodings {
    private Encodings() {}

    /** By the byte-order mark, or without one by the zero bytes that pad a first character from ASCII. */
    public static Charset charsetOf(byte[] start, int length) {
        if (startsWith(start, length, 0, 0) && length >= 4 && start[3] != 0) {
            return Charset.forName("UTF-32BE");
        }
        boolean little = startsWith(start, length, 0xFF, 0xFE) || (length >= 2 && start[0] != 0 && start[1] == 0);
        if (little) {
            return length >= 4 && start[2] == 0 && start[3] == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
        }
        return startsWith(start, length, 0xFE, 0xFF) || startsWith(start, length, 0) ? UTF_16BE : UTF_8;
    }

    public static boolean startsWith(byte[] start, int length, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= length || start[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
