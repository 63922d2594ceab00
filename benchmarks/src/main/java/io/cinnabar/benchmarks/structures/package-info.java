/** The subjects and operations of {@code bench compare structures}. */
@NullMarked
package io.cinnabar.benchmarks.structures;

import org.jspecify.annotations.NullMarked;
