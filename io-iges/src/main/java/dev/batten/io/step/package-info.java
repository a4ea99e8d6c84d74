/** STEP. {@code Part21} knows the syntax, {@code StepReader} the meaning that AP203, AP214 and AP242 share. */
@NullMarked
package dev.batten.io.step;

import org.jspecify.annotations.NullMarked;
