package dev.batten.io.step;

import dev.batten.core.Curve;
import dev.batten.core.Limits;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.io.cad.Figure;
import dev.batten.io.cad.Look;
import dev.batten.io.cad.Notes;
import dev.batten.io.cad.Resolver;
import dev.batten.io.cad.Stretch;
import dev.batten.io.cad.Track;
import dev.batten.nurbs.Segment;
import dev.batten.spi.FormatException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes figures, in the drawing's unit, of the curves and edges that share one pair of units. */
final class Items {
    private final Transform scaling;
    private final Tracks tracks;
    private final Limits limits;
    private final Notes notes;
    private final Resolver<Instance, Figure> figures;

    Items(Units.Scale scale, Limits limits, Notes notes) {
        this.scaling = Transform.scaling(scale.length());
        this.tracks = new Tracks(scale.angle(), limits, notes);
        this.limits = limits;
        this.notes = notes;
        this.figures = new Resolver<>(limits);
    }

    boolean hasRead(Instance curve) {
        return tracks.hasRead(curve);
    }

    /** Returns the figure of a curve, an edge or a loop of points. */
    Figure of(Instance item) throws FormatException {
        return figures.resolve(item, () -> switch (item.kind()) {
            case EDGE_CURVE -> edge(item);
            case POLY_LOOP -> loop(item);
            default -> figure(tracks.whole(item).map(Stretch::curves).orElse(List.of()), item.name());
        });
    }

    /** An edge's curve is often unbounded or whole, so it is cut at the vertices. */
    private Figure edge(Instance edge) throws FormatException {
        Attributes vertices = edge.attributes("EDGE", 1);
        Vec3 start = Placements.point(vertices.instance(Kind.VERTEX_POINT).attributes());
        Vec3 end = Placements.point(vertices.instance(Kind.VERTEX_POINT).attributes());
        Attributes attributes = edge.attributes();
        if (attributes.skipsNothing()) {
            notes.count("edge", "with no curve skipped", edge);
            return Figure.EMPTY;
        }
        Instance curve = attributes.instance();
        Optional<Track> track = tracks.of(curve);
        if (track.isEmpty()) {
            return Figure.EMPTY;
        }
        List<Curve> curves = Stretch.between(track.get(), start, end, Tracks.sense(attributes))
                .curves();
        if (curves.isEmpty()) {
            notes.count("edge", "of no length skipped", edge);
        }
        return figure(curves, edge.name().isEmpty() ? curve.name() : edge.name());
    }

    /** The facets of a solid have no edges of their own, so each side is held by two loops. */
    private Figure loop(Instance loop) throws FormatException {
        double[] xyz = Placements.points(loop.attributes().list());
        int count = xyz.length / 3;
        List<Curve> sides = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Segment side = Segment.of(Vec3.fromArray(xyz, i), Vec3.fromArray(xyz, (i + 1) % count));
            if (!side.start().equals(side.end())) {
                sides.add(side);
            }
        }
        return figure(sides, "").asBorder();
    }

    private Figure figure(List<Curve> curves, String name) {
        Figure.Builder all = new Figure.Builder(limits);
        curves.forEach(curve -> all.add(Figure.of(curve)));
        return all.build().placed(scaling).offering(Look.named(name));
    }
}
