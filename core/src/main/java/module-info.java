import org.jspecify.annotations.NullMarked;

/** The values that every other module speaks in. */
@NullMarked
module dev.batten.core {
    requires transitive org.jspecify;

    exports dev.batten.core;
    exports dev.batten.core.internal to
            dev.batten.nurbs,
            dev.batten.intersect,
            dev.batten.spi,
            dev.batten.io.iges,
            dev.batten.io.plain,
            dev.batten.plot,
            dev.batten.kernel,
            dev.batten.studio,
            dev.batten.cli;
}
