package dev.batten.spi;

import dev.batten.core.Curve;
import java.util.Optional;

/** A kind of curve, and its way to and from the JSON document. Found by {@link java.util.ServiceLoader}. */
public interface CurveType extends Extension {
    /**
     * Makes a curve from the values that {@link #parameters} describes.
     *
     * @throws IllegalArgumentException if they describe no curve
     */
    Curve create(Values values);

    /** Returns the values from which {@link #create} makes this curve again, or nothing if it is of another type. */
    Optional<Values> valuesOf(Curve curve);
}
