package dev.batten.io.plain.table;

import dev.batten.spi.FormatException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of a table.
 *
 * @param raw as the file has it, for names and headers
 * @param text ready to be split: typographic forms made plain, brackets blanked and any comment cut off
 */
record Line(int number, String raw, String text) {
    /** A spreadsheet's error, such as #N/A or #DIV/0!, starts like a comment but stands for a lost value. */
    private static final Pattern COMMENT =
            Pattern.compile("(?:^\"?|\\s)(?:#(?!(?:N/?[AVD]\\b|[A-Z/0]+[!?]|#+[,;\\t]-?\\d))|//|!)|^\\s*%");

    private static final char FULL_WIDTH_OFFSET = '！' - '!';

    static Line of(int number, String raw) {
        char[] plain = raw.toCharArray();
        boolean mayHoldComment = false;
        for (int i = 0; i < plain.length; i++) {
            char c = plain[i];
            plain[i] = plain(c);
            mayHoldComment |= c == '#' || c == '/' || c == '!' || c == '%';
        }
        String text = new String(plain);
        if (mayHoldComment) {
            Matcher comment = COMMENT.matcher(text);
            text = comment.find() ? text.substring(0, comment.start()) : text;
        }
        return new Line(number, raw, text);
    }

    private static char plain(char c) {
        return switch (c) {
            case '(', ')', '[', ']', '{', '}', '\f' -> ' ';
            case '\u00A0', '\u2009', '\u202F', '\u3000', '\uFEFF' -> ' '; // Other spaces, and a byte-order mark.
            case '−', '–', '—' -> '-';
            case '…' -> '.';
            case '’' -> '\'';
            default -> c >= '！' && c <= '～' ? (char) (c - FULL_WIDTH_OFFSET) : c;
        };
    }

    /** Whether it is empty, or a spreadsheet's row of empty cells. */
    boolean isBlank() {
        return holdsNothing(text) && !raw.chars().anyMatch(c -> "#/!%".indexOf(c) >= 0);
    }

    boolean isComment() {
        return holdsNothing(text) && !isBlank();
    }

    private static boolean holdsNothing(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > ' ' && ",;\"".indexOf(text.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    FormatException refusal(String problem) {
        return new FormatException("line " + number, problem);
    }
}
