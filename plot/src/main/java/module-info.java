import org.jspecify.annotations.NullMarked;

/** Curves as SVG. */
@NullMarked
module dev.batten.plot {
    requires transitive dev.batten.spi;
    requires dev.batten.intersect;

    exports dev.batten.plot;
    exports dev.batten.plot.internal to
            dev.batten.studio;

    provides dev.batten.spi.FileFormat with
            dev.batten.plot.format.SvgFormat;
}
