import org.jspecify.annotations.NullMarked;

/** Intersections of curves with curves, lines and planes. */
@NullMarked
module dev.batten.intersect {
    requires transitive dev.batten.nurbs;

    exports dev.batten.intersect;
}
