import org.jspecify.annotations.NullMarked;

/** NURBS curves: constructing, editing, fitting and measuring. */
@NullMarked
module dev.batten.nurbs {
    requires transitive dev.batten.core;

    exports dev.batten.nurbs;
    exports dev.batten.nurbs.fit;
    exports dev.batten.nurbs.internal to
            dev.batten.intersect,
            dev.batten.io.iges,
            dev.batten.cli,
            dev.batten.plot;
    exports dev.batten.nurbs.internal.bezier to
            dev.batten.intersect;
    exports dev.batten.nurbs.internal.shape to
            dev.batten.io.iges;
}
