package dev.batten.core;

/** A kind of size that Batten bounds, so that bad input is refused quickly instead of exhausting the machine. */
public enum Limit {
    /** The bytes in a file that is read. */
    FILE_SIZE("file size", 1L << 30),
    /** How deeply brackets, subfigures, assemblies and references may nest. */
    NESTING_DEPTH("nesting depth", 100),
    /** The curves in a drawing that is read, counted after every instance is placed. */
    CURVES("curves", 2_000_000),
    /** The control points in a drawing that is read, counted after every instance is placed. */
    CONTROL_POINTS("control points", 50_000_000),
    /** The degree of a curve that is read. It cannot usefully be set above {@link KnotVector#MAX_DEGREE}. */
    DEGREE("degree", 64),
    /** The points that one call may produce, such as the vertices of a tessellation. */
    OUTPUT_POINTS("output points", 5_000_000);

    final String words;
    final long standard;

    Limit(String words, long standard) {
        this.words = words;
        this.standard = standard;
    }
}
