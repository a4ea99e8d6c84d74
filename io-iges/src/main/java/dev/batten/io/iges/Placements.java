package dev.batten.io.iges;

import dev.batten.core.Limit;
import dev.batten.core.Limits;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.io.cad.Figure;
import dev.batten.io.cad.Resolver;
import dev.batten.spi.FormatException;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.LongFunction;

/** Matrices, and the entities that place copies of a figure. Their first parameter, the figure, is read already. */
final class Placements {
    private final IgesFile file;
    private final Limits limits;
    private final Resolver<Entity, Transform> chains;

    Placements(IgesFile file, Limits limits) {
        this.file = file;
        this.limits = limits;
        this.chains = new Resolver<>(limits);
    }

    /** Returns the matrix in an entity's directory entry, followed by the rest of its chain. */
    Transform of(Entity entity) throws FormatException {
        return chain(entity, entity.transform());
    }

    Transform chain(Entity source, int pointer) throws FormatException {
        if (pointer == 0) {
            return Transform.IDENTITY;
        }
        Entity matrix = file.target(source, pointer, Type.TRANSFORM);
        return chains.resolve(matrix, () -> matrix(file.fields(matrix)).then(of(matrix)));
    }

    private static Transform matrix(Fields fields) throws FormatException {
        double[] m = new double[12];
        for (int i = 0; i < m.length; i++) {
            m[i] = fields.real();
        }
        Transform transform = Transform.of(
                Vec3.of(m[0], m[4], m[8]),
                Vec3.of(m[1], m[5], m[9]),
                Vec3.of(m[2], m[6], m[10]),
                Vec3.of(m[3], m[7], m[11]));
        if (transform
                .applyToVector(Vec3.X)
                .cross(transform.applyToVector(Vec3.Y))
                .equals(Vec3.ZERO)) {
            throw fields.refusal("the matrix flattens the plane onto a line, but must be a rotation or a mirroring");
        }
        return transform;
    }

    /** The scale comes first, then the entity's own matrix, then the shift. */
    Figure instance(Figure base, Entity entity, Fields fields) throws FormatException {
        Vec3 shift = Curves.point(fields);
        double x = scale(fields, 1);
        double y = entity.type == Type.NETWORK_INSTANCE ? scale(fields, x) : x;
        double z = entity.type == Type.NETWORK_INSTANCE ? scale(fields, x) : x;
        if (entity.type == Type.NETWORK_INSTANCE) {
            fields.skip(3).skip(fields.count(1)); // Its kind, its designator and its connect points.
        }
        Transform scaling = Transform.of(Vec3.X.times(x), Vec3.Y.times(y), Vec3.Z.times(z), Vec3.ZERO);
        return base.placed(scaling.then(of(entity)).then(Transform.translation(shift)));
    }

    /** Positions count up each column in turn. The grid turns by the angle, but the copies do not. */
    Figure rectangularArray(Figure base, Fields fields) throws FormatException {
        Figure scaled = base.placed(Transform.scaling(scale(fields, 1)));
        Vec3 corner = Curves.point(fields);
        long columns = Math.max(0, fields.integer());
        long rows = Math.max(0, fields.integer());
        double width = fields.real();
        double height = fields.real();
        Vec3 right = heading(fields.real());
        Vec3 up = Vec3.Z.cross(right);
        return copies(scaled, columns * rows, fields, position -> {
            long column = position / rows;
            return corner.plus(right.times(column * width)).plus(up.times(position % rows * height));
        });
    }

    /** The copies go round the centre without turning. */
    Figure circularArray(Figure base, Fields fields) throws FormatException {
        int count = fields.integer();
        Vec3 centre = Curves.point(fields);
        double radius = fields.real();
        double start = fields.real();
        double step = fields.real();
        return copies(
                base, count, fields, i -> centre.plus(heading(start + i * step).times(radius)));
    }

    /** A list may follow, of the only positions to fill or of those to leave empty, numbered from 1. */
    private Figure copies(Figure base, long count, Fields fields, LongFunction<Vec3> shift) throws FormatException {
        int length = fields.count(1);
        boolean listedOnly = fields.integer() == 0 && length > 0;
        SortedSet<Long> listed = new TreeSet<>();
        for (double position : fields.reals(length)) {
            listed.add((long) position - 1);
        }
        Figure.Builder copies = new Figure.Builder(limits);
        if (listedOnly) {
            listed.subSet(0L, Math.max(0, count))
                    .forEach(i -> copies.add(base.placed(Transform.translation(shift.apply(i)))));
        } else if (base.size() > 0) {
            limits.check(Limit.CURVES, (long) ((double) base.size() * (count - listed.size())));
            for (long i = 0; i < count; i++) {
                Interrupts.check();
                copies.add(listed.contains(i) ? Figure.EMPTY : base.placed(Transform.translation(shift.apply(i))));
            }
        }
        return copies.build();
    }

    /** Writers that know of no scale leave it blank or write 0. */
    private static double scale(Fields fields, double standard) throws FormatException {
        double scale = fields.real();
        return scale == 0 ? standard : scale;
    }

    private static Vec3 heading(double angle) {
        return Vec3.of(StrictMath.cos(angle), StrictMath.sin(angle));
    }
}
