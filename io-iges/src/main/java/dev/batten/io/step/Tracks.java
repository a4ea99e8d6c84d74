package dev.batten.io.step;

import dev.batten.core.Limit;
import dev.batten.core.Limits;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.io.cad.BoundedTrack;
import dev.batten.io.cad.Chain;
import dev.batten.io.cad.Locus;
import dev.batten.io.cad.Notes;
import dev.batten.io.cad.Resolver;
import dev.batten.io.cad.Sense;
import dev.batten.io.cad.Splines;
import dev.batten.io.cad.Stretch;
import dev.batten.io.cad.Track;
import dev.batten.nurbs.Polyline;
import dev.batten.nurbs.internal.shape.Axes;
import dev.batten.spi.FormatException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads curves in their own unit of length. One that cannot be had is noted, and gives nothing. */
final class Tracks {
    private static final String REPARAMETRISED = "REPARAMETRISED_COMPOSITE_CURVE_SEGMENT";

    private final double radiansPerUnit;
    private final Limits limits;
    private final Notes notes;
    private final Splines splines;
    private final Resolver<Instance, Optional<Track>> tracks;

    Tracks(double radiansPerUnit, Limits limits, Notes notes) {
        this.radiansPerUnit = radiansPerUnit;
        this.limits = limits;
        this.notes = notes;
        this.splines = new Splines(limits, notes);
        this.tracks = new Resolver<>(limits);
    }

    boolean hasRead(Instance curve) {
        return tracks.isResolved(curve);
    }

    /** Reads a sense flag. Only .F. turns a curve round. */
    static Sense sense(Attributes attributes) throws FormatException {
        return attributes.enumeration().startsWith("F") ? Sense.FALLING : Sense.RISING;
    }

    /** Returns all of a curve that must have ends. */
    Optional<Stretch> whole(Instance curve) throws FormatException {
        Optional<Track> track = of(curve);
        if (track.isPresent() && !track.get().isBounded()) {
            notes.count("unbounded curve", "skipped", curve);
        }
        return track.filter(Track::isBounded).map(Stretch::whole);
    }

    Optional<Track> of(Instance curve) throws FormatException {
        return tracks.resolve(curve, () -> read(curve));
    }

    private Optional<Track> read(Instance curve) throws FormatException {
        return switch (curve.kind()) {
            case LINE -> line(curve);
            case CIRCLE, ELLIPSE, PARABOLA, HYPERBOLA -> conic(curve);
            case POLYLINE -> polyline(curve);
            case B_SPLINE_CURVE -> Optional.of(BoundedTrack.along(BSplines.read(curve, splines)));
            case TRIMMED_CURVE -> trimmed(curve);
            case COMPOSITE_CURVE -> composite(curve);
            case SURFACE_CURVE -> of(curve.attributes().instance());
            case CURVE_REPLICA -> replica(curve.attributes());
            case PCURVE -> skipped("border", "with no curve in space skipped", curve);
            case OFFSET_CURVE_3D -> skipped("offset curve", "skipped", curve);
            case OTHER -> skipped("curve", "of the type " + curve.keyword() + " skipped", curve);
            default -> throw curve.refusal("it is used as a curve, but is none");
        };
    }

    private Optional<Track> skipped(String noun, String fate, Instance curve) {
        notes.count(noun, fate, curve);
        return Optional.empty();
    }

    private Optional<Track> degenerate(Instance curve) {
        return skipped("curve", "of no length skipped", curve);
    }

    private Optional<Track> line(Instance line) throws FormatException {
        Attributes attributes = line.attributes();
        Vec3 origin = Placements.point(attributes);
        Vec3 step = Placements.vector(attributes.instance(Kind.VECTOR));
        return step.equals(Vec3.ZERO) ? degenerate(line) : Optional.of(new Locus.Line(origin, step));
    }

    private Optional<Track> conic(Instance conic) throws FormatException {
        Axes axes = Placements.axes(conic.attributes("CONIC", 1).instance());
        Attributes sizes = conic.attributes();
        double first = sizes.real();
        if (first == 0) {
            return degenerate(conic);
        }
        return Optional.of(
                switch (conic.kind()) {
                    case CIRCLE -> new Locus.Ellipse(axes, first, first);
                    case ELLIPSE -> new Locus.Ellipse(axes, first, sizes.real());
                    case PARABOLA -> new Locus.Parabola(axes, first);
                    default -> new Locus.Hyperbola(axes, first, sizes.real());
                });
    }

    private Optional<Track> polyline(Instance polyline) throws FormatException {
        double[] xyz = Placements.points(polyline.attributes().list());
        return xyz.length < 6 ? degenerate(polyline) : Optional.of(BoundedTrack.along(Polyline.fromCoordinates(xyz)));
    }

    private Optional<Track> replica(Attributes attributes) throws FormatException {
        Optional<Track> parent = of(attributes.instance());
        Transform transform = Placements.frame(attributes.instance(), 1);
        return parent.map(track -> new Replica(track, transform));
    }

    /** A trimmed curve's own parameter runs from 0 to the difference of its trims. */
    private Optional<Track> trimmed(Instance curve) throws FormatException {
        Attributes attributes = curve.attributes();
        Optional<Track> basis = of(attributes.instance());
        if (basis.isEmpty()) {
            return basis;
        }
        double unit = parameterUnit(basis.get());
        Trims trims = new Trims(curve, attributes, basis.get(), unit, notes);
        double width = Math.abs(trims.stretch.to() - trims.stretch.from()) / unit;
        return width > 0 ? Optional.of(new Chain(List.of(new Chain.Link(trims.exact(), width)))) : degenerate(curve);
    }

    private Optional<Track> composite(Instance curve) throws FormatException {
        List<Chain.Link> links = new ArrayList<>();
        for (Attributes list = curve.attributes().list(); list.hasNext(); ) {
            Instance segment = list.instance(Kind.COMPOSITE_CURVE_SEGMENT);
            Attributes attributes = segment.attributes().skip(1);
            Sense sense = sense(attributes);
            Stretch stretch = whole(attributes.instance()).orElse(null);
            if (stretch != null) {
                double width = segment.has(REPARAMETRISED)
                        ? segment.attributes(REPARAMETRISED, 3).real()
                        : stretch.track().range().length() / parameterUnit(stretch.track());
                links.add(new Chain.Link(
                        sense == Sense.RISING ? stretch : stretch.reversed(),
                        Require.positive("a segment's length of parameters", width)));
            }
        }
        if (links.isEmpty()) {
            return Optional.empty();
        }
        Chain chain = new Chain(links);
        limits.check(Limit.CURVES, chain.pieces());
        notes.count("composite curve", "read as separate members, in order", curve);
        return Optional.of(chain);
    }

    /** The parameter of a circle or an ellipse is in the context's unit of angle. */
    private double parameterUnit(Track track) {
        if (track instanceof Replica replica) {
            return parameterUnit(replica.parent());
        }
        return track instanceof Locus.Ellipse ? radiansPerUnit : 1;
    }
}
