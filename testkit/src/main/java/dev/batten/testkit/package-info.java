/** JUnit 5 tests that the author of a plugin extends to check a curve type or a scheme. */
@NullMarked
package dev.batten.testkit;

import org.jspecify.annotations.NullMarked;
