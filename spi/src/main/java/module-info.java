import org.jspecify.annotations.NullMarked;

/** What a plugin implements, and the drawing that formats exchange. */
@NullMarked
module dev.batten.spi {
    requires transitive dev.batten.nurbs;

    exports dev.batten.spi;
}
