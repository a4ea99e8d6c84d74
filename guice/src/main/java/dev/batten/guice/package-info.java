/** Binds the kernel for Guice. */
@NullMarked
package dev.batten.guice;

import org.jspecify.annotations.NullMarked;
