package dev.batten.io.step;

import dev.batten.core.Limit;
import dev.batten.core.LimitException;
import dev.batten.io.cad.Ints;
import dev.batten.io.cad.Notes;
import dev.batten.io.cad.Numbers;
import dev.batten.io.cad.Source;
import dev.batten.io.step.Keywords.Keyword;
import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Checks the syntax of a whole exchange file (ISO 10303-21) in one pass, and puts its values on a tape. */
final class Part21Parser {
    /** Parsing takes about this share of the time to read a file. */
    static final double SHARE = 0.5;

    private static final String OPENING = "ISO-10303-21";
    private static final String CLOSING = "END-ISO-10303-21";

    /** Progress is reported once in so many instances. */
    private static final int BATCH = 1024;

    private final byte[] bytes;
    private final FormatContext context;
    private final Notes notes = new Notes();
    private final Scanner in;
    private final Tape tape;
    private final Keywords keywords;
    private final Ints numbers = new Ints();
    private final Ints values = new Ints();
    private final List<Kind> kinds = new ArrayList<>(BATCH);

    private Part21Parser(byte[] bytes, FormatContext context) {
        this.bytes = bytes;
        this.context = context;
        this.in = new Scanner(bytes, notes);
        this.tape = new Tape(bytes);
        this.keywords = new Keywords(bytes);
    }

    static boolean startsStep(byte[] start) {
        return new Scanner(start, new Notes()).accept(OPENING);
    }

    /**
     * The standard lets a line end anywhere, even inside a number. So few writers do it that line ends are taken out only
     * if the file makes no sense with them.
     */
    static Part21 parse(byte[] bytes, FormatContext context) throws FormatException {
        try {
            return new Part21Parser(bytes, context).file();
        } catch (FormatException asItStands) {
            try {
                return new Part21Parser(withoutLineEnds(bytes), context).file();
            } catch (FormatException stillWrong) {
                throw asItStands;
            }
        }
    }

    private static byte[] withoutLineEnds(byte[] bytes) {
        byte[] joined = new byte[bytes.length];
        int length = 0;
        for (byte character : bytes) {
            if (character != '\n' && character != '\r') {
                joined[length++] = character;
            }
        }
        return Arrays.copyOf(joined, length);
    }

    private Part21 file() throws FormatException {
        opening();
        try {
            while (!in.accept(CLOSING)) {
                section();
            }
        } catch (LimitException e) {
            throw new FormatException(Source.lineAt(bytes, in.at), e);
        }
        Part21 file = new Part21(tape, keywords, numbers, values, kinds);
        notes.sendTo(context);
        return file;
    }

    private void opening() throws FormatException {
        if (!in.accept(OPENING)) {
            int end = in.after("\n" + OPENING, 0);
            if (end == bytes.length) {
                throw in.refusal("this is not a STEP file: it must start with " + OPENING);
            }
            in.at = end;
            notes.count("preamble", "before " + OPENING + " skipped", "line 1");
        }
        in.expect(';');
    }

    private void section() throws FormatException {
        if (in.accept("DATA")) {
            data();
        } else if (in.accept("HEADER")) {
            header();
        } else if (in.accept("ANCHOR") || in.accept("REFERENCE")) {
            notes.count("section", "of links to or from other files skipped", "byte " + in.at);
            in.at = in.after("ENDSEC", in.at);
        } else {
            throw in.unexpected("a section or " + CLOSING);
        }
        in.expect(';');
    }

    /** No curve depends on the header, so a fault in it is passed over if the data can be found. */
    private void header() throws FormatException {
        int start = in.at;
        try {
            in.expect(';');
            while (!in.accept("ENDSEC")) {
                record(0);
                in.expect(';');
            }
        } catch (FormatException fault) {
            in.at = in.after("ENDSEC", start);
            if (in.peek() != ';') {
                throw fault;
            }
            notes.count("broken header", "skipped", String.valueOf(fault.getMessage()));
        }
    }

    private void data() throws FormatException {
        if (in.peek() == '(') {
            value(0); // The section's name and schema.
        }
        in.expect(';');
        while (in.peek() == '#') {
            instance();
        }
        if (!in.accept("ENDSEC")) {
            throw in.unexpected("an instance or ENDSEC");
        }
    }

    private void instance() throws FormatException {
        if (kinds.size() % BATCH == 0) {
            context.progress(SHARE * in.at / bytes.length);
        }
        numbers.add(in.instanceNumber());
        in.expect('=');
        values.add(tape.size());
        kinds.add(in.peek() == '(' ? complex() : record(0));
        in.expect(';');
    }

    private Kind complex() throws FormatException {
        int parts = tape.add(in.at++, 0);
        Kind kind = Kind.OTHER;
        do {
            Kind part = record(1);
            kind = part.compareTo(kind) > 0 ? part : kind;
        } while (!in.accept(')'));
        tape.close(parts);
        return kind;
    }

    private Kind record(int depth) throws FormatException {
        if (!Characters.is(in.peek(), Characters.LETTER)) {
            throw in.unexpected("an entity's name");
        }
        int start = in.at;
        Keyword keyword = keywords.at(start);
        in.at += keyword.length;
        if (in.peek() != '(') {
            in.at = start;
            throw in.unexpected(depth == 0 ? "an entity with its values" : "a finite number or another value");
        }
        elements(tape.add(start, 0), depth);
        return keyword.kind;
    }

    /** Reads the values in brackets that belong to a list or a record. */
    private void elements(int owner, int depth) throws FormatException {
        context.limits().check(Limit.NESTING_DEPTH, depth + 1);
        in.at++;
        if (!in.accept(')')) {
            do {
                value(depth + 1);
            } while (in.accept(','));
            in.expect(')');
        }
        tape.close(owner);
    }

    private void value(int depth) throws FormatException {
        int first = in.peek();
        int start = in.at;
        if (first == '#') {
            tape.add(start, in.instanceNumber());
        } else if (first == '(') {
            elements(tape.add(start, 0), depth);
        } else if (Characters.is(first, Characters.LETTER)) {
            record(depth);
        } else {
            skipAtom(first);
            tape.add(start, in.at);
        }
    }

    private void skipAtom(int first) throws FormatException {
        if (first == '.' && !Numbers.isDigit(in.byteAt(in.at + 1))) {
            in.at = Characters.skip(bytes, in.at + 1, Characters.WORD);
            in.expect('.');
        } else if (Characters.is(first, Characters.NUMBER)) {
            in.at = Characters.skip(bytes, in.at, Characters.NUMBER);
        } else if (first == '\'') {
            in.skipString();
        } else if (first == '"') {
            in.at = Characters.skip(bytes, in.at + 1, Characters.WORD);
            in.expect('"');
        } else if (first == '$' || first == '*') {
            in.at++;
        } else {
            throw in.unexpected("a value");
        }
    }
}
