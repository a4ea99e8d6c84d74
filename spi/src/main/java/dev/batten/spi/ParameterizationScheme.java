package dev.batten.spi;

import dev.batten.nurbs.fit.Parameterization;

/** A parameterization that users can ask for by name. Found by {@link java.util.ServiceLoader}. */
public interface ParameterizationScheme extends Extension {
    /**
     * Makes the parameterization from the options that {@link #parameters} describes.
     *
     * @throws IllegalArgumentException if an option is wrong
     */
    Parameterization create(Values options);
}
