package dev.batten.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** A call cannot keep the tolerance that it was given, and says which it could keep. */
public final class ToleranceException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The finest distance that would do. */
    private final double finest;

    /**
     * Makes the exception.
     *
     * @param asked the tolerance that cannot be kept
     * @param finest the finest distance that would do, positive and finite
     * @param subject what it is too fine for, such as "coordinates as large as 1.0E9"
     */
    public ToleranceException(Tolerance asked, double finest, String subject) {
        super("the tolerance " + asked + " is too fine for " + subject + "; the finest that would do is "
                + roundedUp(finest));
        this.finest = roundedUp(finest);
    }

    /** Two digits are enough to read, and rounding up keeps the advice true. */
    private static double roundedUp(double value) {
        return new BigDecimal(value).round(new MathContext(2, RoundingMode.UP)).doubleValue();
    }

    /** Returns the finest tolerance that would do. */
    public Tolerance finest() {
        return Tolerance.of(finest);
    }
}
