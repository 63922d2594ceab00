/** The subjects and operations of {@code bench compare arrays}. */
@NullMarked
package io.cinnabar.benchmarks.arrays;

import org.jspecify.annotations.NullMarked;
