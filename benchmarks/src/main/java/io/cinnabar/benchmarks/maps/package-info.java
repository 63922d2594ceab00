/** The subjects and operations of {@code bench compare maps}. */
@NullMarked
package io.cinnabar.benchmarks.maps;

import org.jspecify.annotations.NullMarked;
