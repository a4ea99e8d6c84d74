package dev.batten.io.iges;

import dev.batten.core.internal.Interrupts;
import dev.batten.io.cad.Notes;
import dev.batten.io.cad.Numbers;
import dev.batten.io.cad.Source;
import dev.batten.spi.FormatException;
import java.io.ByteArrayOutputStream;

/** Cuts a file into lines and sorts them by section. Lines may end in any way, or be 80 bytes with no end at all. */
final class Sections {
    private static final String LETTERS = "SGDPT";

    /** So many bytes may stand before the first section, as the head of a mail does. */
    private static final int LONGEST_PREAMBLE = 2048;

    /** Tab stops, as editors and mail programs set them. */
    private static final int TAB = 8;

    final Lines global;
    final Lines directory;
    final Lines parameters;

    private final byte[] bytes;
    private final boolean unbroken;

    private Sections(byte[] bytes) {
        this.bytes = bytes;
        this.global = new Lines(bytes);
        this.directory = new Lines(bytes);
        this.parameters = new Lines(bytes);
        // The shortest file has three lines, which no prose before the first section would fill without a break.
        this.unbroken = breakAfter(0, 3 * Columns.LINE) >= 3 * Columns.LINE;
    }

    static Sections of(byte[] bytes, Notes notes) throws FormatException {
        Sections sections = new Sections(withoutTabs(bytes));
        sections.scan(notes);
        return sections;
    }

    /** Tells whether the first line is line 1 of the start or the global section. */
    static boolean startsIges(byte[] start) {
        Sections sections = new Sections(withoutTabs(start));
        int from = sections.skipBreaks(0);
        int letter = sections.letterOf(from, sections.endOf(from));
        if (letter < from + Columns.PARAMETERS || "SGC".indexOf(sections.bytes[letter]) < 0) {
            return false;
        }
        sections.global.add(from, letter);
        return sections.global.sequenceNumber(0) == 1;
    }

    private void scan(Notes notes) throws FormatException {
        int section = -1;
        for (int start = skipBreaks(0), end; start < bytes.length; start = skipBreaks(end)) {
            Interrupts.check();
            if (section < 0 && start > LONGEST_PREAMBLE) {
                break;
            }

            end = endOf(start);
            int letter = letterOf(start, end);
            if (letter >= 0) {
                section = add(start, letter, section);
                if (bytes[letter] == 'T') {
                    return;
                }
            } else if (trimmedEnd(start, end) > start && section > 0) {
                throw refusal(
                        start,
                        skipBreaks(end) == bytes.length
                                ? "the file is truncated in the middle of this line"
                                : "the line has no section letter and number in columns 73 to 80");
            } else if (trimmedEnd(start, end) > start) {
                notes.count("line", "of no section skipped", "before the global section");
            }
        }
        throw section < 0
                ? refusal(0, "this is not an IGES file: no line has a section letter and number in columns 73 to 80")
                : refusal(trimmedEnd(0, bytes.length), "the file is truncated: it ends before the terminate section");
    }

    /** Files a line, and returns the rank of its section. */
    private int add(int start, int letter, int sectionBefore) throws FormatException {
        int section = LETTERS.indexOf(bytes[letter]);
        if (section < 0) {
            throw refusal(start, "this is IGES in its compressed or binary form; export it in the usual ASCII form");
        } else if (section < sectionBefore || (section > 1 && sectionBefore < 0)) {
            throw refusal(start, "section " + LETTERS.charAt(section) + " is out of the order S, G, D, P, T");
        }
        switch (bytes[letter]) {
            case 'G' -> global.add(start, letter);
            case 'D' -> directory.add(start, letter);
            case 'P' -> parameters.add(start, letter);
            default -> {} // The start section is prose, and the terminate section's counts are often wrong.
        }
        return section;
    }

    private int skipBreaks(int from) {
        int at = from;
        while (at < bytes.length && isBreak(bytes[at])) {
            at++;
        }
        return at;
    }

    private int endOf(int start) {
        int usual = Math.min(start + Columns.LINE, bytes.length);
        boolean isUsual = usual < bytes.length && isBreak(bytes[usual]) && isLetter(bytes[start + Columns.LETTER]);
        return isUsual ? usual : breakAfter(start, unbroken ? usual : bytes.length);
    }

    private int breakAfter(int start, int limit) {
        int at = start;
        while (at < Math.min(limit, bytes.length) && !isBreak(bytes[at])) {
            at++;
        }
        return at;
    }

    /**
     * Finds the section letter, or returns -1. It is sought from the line's end, since it leaves column 73 when accented
     * letters are saved as UTF-8, or blanks are trimmed from a line of prose.
     */
    private int letterOf(int start, int end) {
        int last = trimmedEnd(start, end) - 1;
        int at = last;
        while (at >= start && (bytes[at] == ' ' || Numbers.isDigit(bytes[at]))) {
            at--;
        }
        if (at < start || last - at >= Columns.FIELD) {
            return -1;
        } else if (bytes[at] == 'C' || bytes[at] == 'B') {
            return start == 0 && at == Columns.LETTER ? at : -1;
        }
        boolean roomForData = at - start >= Columns.LETTER || (bytes[at] == 'S' && at < last);
        return roomForData && isLetter(bytes[at]) ? at : -1;
    }

    /** Blanks, and the Ctrl-Z or zeros with which old systems filled the last block. */
    private int trimmedEnd(int start, int end) {
        int at = end;
        while (at > start && bytes[at - 1] >= 0 && bytes[at - 1] <= ' ') {
            at--;
        }
        return at;
    }

    private static byte[] withoutTabs(byte[] bytes) {
        int first = 0;
        while (first < bytes.length && bytes[first] != '\t') {
            first++;
        }
        if (first == bytes.length) {
            return bytes;
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
        for (int start = 0, end; start < bytes.length; start = end) {
            end = start + 1;
            while (end < bytes.length && !isBreak(bytes[end - 1])) {
                end++;
            }
            expandTabs(bytes, start, end, out);
        }
        return out.toByteArray();
    }

    /** In a line that has its full length already, a tab is a character of a string. */
    private static void expandTabs(byte[] bytes, int start, int end, ByteArrayOutputStream out) {
        int lineStart = out.size();
        for (int at = start; at < end; at++) {
            if (bytes[at] == '\t' && end - start <= Columns.LINE && out.size() - lineStart < Columns.LINE) {
                do {
                    out.write(' ');
                } while ((out.size() - lineStart) % TAB != 0);
            } else {
                out.write(bytes[at]);
            }
        }
    }

    private static boolean isBreak(byte character) {
        return character == '\n' || character == '\r';
    }

    private static boolean isLetter(byte character) {
        return LETTERS.indexOf(character) >= 0;
    }

    private FormatException refusal(int position, String problem) {
        return new FormatException(Source.lineAt(bytes, position), problem);
    }
}
