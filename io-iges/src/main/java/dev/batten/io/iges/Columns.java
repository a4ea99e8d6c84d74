package dev.batten.io.iges;

/** The layout of a line, in columns counted from 0. */
final class Columns {
    static final int LINE = 80;

    /** Where the section's letter stands, after the data and before the line's number. */
    static final int LETTER = 72;

    /** The width of a directory field. A parameter line gives the last before the letter to its entity's number. */
    static final int FIELD = 8;

    static final int PARAMETERS = LETTER - FIELD;

    private Columns() {}
}
