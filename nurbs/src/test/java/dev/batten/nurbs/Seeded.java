package dev.batten.nurbs;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** A property over seeds for {@link Curves}, the same on every run. A smaller seed is no simpler, so none is sought. */
@Retention(RetentionPolicy.RUNTIME)
@Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
@interface Seeded {}
