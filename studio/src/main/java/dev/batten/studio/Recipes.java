package dev.batten.studio;

import dev.batten.core.Clamping;
import dev.batten.core.Curve;
import dev.batten.core.KnotVector;
import dev.batten.core.Limit;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.kernel.Kernel;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.fit.Interpolator;
import dev.batten.nurbs.fit.Parameterization;
import dev.batten.spi.CurveType;
import dev.batten.spi.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/** Between curves and the page's recipes for them: points to run through, a control polygon, or a type's values. */
final class Recipes {
    /** With fewer points a ring has no inside, so the curve stays open until it has this many. */
    private static final int SMALLEST_RING = 3;

    private final Kernel kernel;

    Recipes(Kernel kernel) {
        this.kernel = kernel;
    }

    /** Makes the curve. Too few points for the degree lower the degree, so that a curve shows from its second click. */
    Curve curve(Values recipe) {
        String form = recipe.text("form");
        if (form.equals("typed")) {
            return kernel.curve(recipe.text("type"), Json.child(recipe, "values"));
        }
        List<Vec3> points = recipe.points("points");
        Require.atLeast("the number of points", points.size(), 2);
        int asked = Require.atLeast("the degree", recipe.integer("degree"), 1);
        kernel.limits().check(Limit.DEGREE, asked);
        if (recipe.has("knots")) {
            return Polygons.curve(KnotVector.of(asked, recipe.numbers("knots")), points, recipe.numbers("weights"));
        }
        int degree = Math.min(asked, points.size() - 1);
        boolean closed = Boolean.TRUE.equals(recipe.asMap().get("closed")) && points.size() >= SMALLEST_RING;
        Parameterization scheme = kernel.parameterization(recipe.text("scheme"), Json.child(recipe, "options"));
        if (form.equals("through")) {
            Interpolator interpolator = Interpolator.ofDegree(degree).withParameterization(scheme);
            return (closed ? interpolator.closed() : interpolator).through(points);
        }
        KnotVector knots = closed
                ? Polygons.ringKnots(degree, points, scheme)
                : KnotVector.fromParameters(
                        degree, scheme.parametersOf(points), Clamping.valueOf(recipe.text("clamping")));
        return Polygons.curve(knots, points, recipe.numbers("weights"));
    }

    /** Returns the recipe that makes this very curve again, if it is a NURBS curve or some installed type knows it. */
    Optional<Map<String, ?>> of(Curve curve) {
        if (curve instanceof NurbsCurve nurbs) {
            return Optional.of(polygonOf(nurbs));
        }
        for (CurveType type : kernel.curveTypes()) {
            try {
                Optional<Values> values = type.valuesOf(curve);
                if (values.isPresent()) {
                    return Optional.of(Map.of(
                            "form",
                            "typed",
                            "type",
                            type.name(),
                            "values",
                            values.get().asMap()));
                }
            } catch (RuntimeException | LinkageError e) {
                // Every type is asked about every curve, so one that throws must not keep the others' curves out.
                LoggerFactory.getLogger(Recipes.class).debug("the curve type {} was passed over", type.name(), e);
            }
        }
        return Optional.empty();
    }

    /** Returns the recipe of a curve's own control polygon and knots. A closed one lists each of its points once. */
    static Map<String, ?> polygonOf(NurbsCurve curve) {
        int repeated = Polygons.repeatedPoints(curve);
        int count = curve.knots().controlPointCount() - repeated;
        return Map.of(
                "form", "polygon",
                "points", curve.controlPoints().subList(0, count),
                "weights", Arrays.copyOf(curve.weights(), count),
                "degree", curve.degree(),
                "knots", curve.knots().toArray(),
                "clamping", curve.knots().clamping().name(),
                "closed", repeated > 0);
    }
}
