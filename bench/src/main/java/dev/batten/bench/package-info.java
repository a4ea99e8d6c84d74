/** Benchmarks. They run from the root of a checkout, through {@code bench/run}. */
@NullMarked
package dev.batten.bench;

import org.jspecify.annotations.NullMarked;
