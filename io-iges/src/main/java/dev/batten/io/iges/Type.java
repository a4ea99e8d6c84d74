package dev.batten.io.iges;

/** The numbers of the entity types, and of the forms that matter. */
final class Type {
    static final int NULL = 0;
    static final int ARC = 100;
    static final int COMPOSITE = 102;
    static final int CONIC = 104;
    static final int COPIOUS_DATA = 106;
    static final int PLANE = 108;
    static final int LINE = 110;
    static final int PIECEWISE_CUBIC = 112;
    static final int SPLINE_SURFACE = 114;
    static final int POINT = 116;
    static final int RULED_SURFACE = 118;
    static final int REVOLVED_SURFACE = 120;
    static final int EXTRUDED_SURFACE = 122;
    static final int DIRECTION = 123;
    static final int TRANSFORM = 124;
    static final int FLASH = 125;
    static final int B_SPLINE = 126;
    static final int B_SPLINE_SURFACE = 128;
    static final int OFFSET_CURVE = 130;
    static final int CONNECT_POINT = 132;
    static final int OFFSET_SURFACE = 140;
    static final int BOUNDARY = 141;
    static final int CURVE_ON_SURFACE = 142;
    static final int BOUNDED_SURFACE = 143;
    static final int TRIMMED_SURFACE = 144;
    static final int REVOLVED_SOLID = 162;
    static final int EXTRUDED_SOLID = 164;
    static final int SOLID_ASSEMBLY = 184;
    static final int SOLID = 186;
    static final int FIRST_ANALYTIC_SURFACE = 190;
    static final int LAST_ANALYTIC_SURFACE = 198;
    static final int FIRST_ANNOTATION = 202;
    static final int POINT_DIMENSION = 220;
    static final int SYMBOL = 228;
    static final int HATCHED_AREA = 230;
    static final int SUBFIGURE = 308;
    static final int COLOUR = 314;
    static final int NETWORK = 320;
    static final int ASSOCIATIVITY = 402;
    static final int DRAWING = 404;
    static final int PROPERTY = 406;
    static final int INSTANCE = 408;
    static final int VIEW = 410;
    static final int RECTANGULAR_ARRAY = 412;
    static final int CIRCULAR_ARRAY = 414;
    static final int EXTERNAL_REFERENCE = 416;
    static final int NETWORK_INSTANCE = 420;
    static final int SOLID_INSTANCE = 430;
    static final int VERTEX_LIST = 502;
    static final int EDGE_LIST = 504;
    static final int LOOP = 508;
    static final int FACE = 510;
    static final int SHELL = 514;

    /** The form of an {@link #ASSOCIATIVITY} that is a group whose members need not point back. */
    static final int GROUP_FORM = 7;

    /** The form of a {@link #PROPERTY} that lists levels. */
    static final int LEVELS_FORM = 1;

    /** The form of a {@link #PROPERTY} that holds a name. */
    static final int NAME_FORM = 15;

    private Type() {}
}
