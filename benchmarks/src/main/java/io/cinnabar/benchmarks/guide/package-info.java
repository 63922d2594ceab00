/** The tables and charts of the manual, made from the committed results. */
@NullMarked
package io.cinnabar.benchmarks.guide;

import org.jspecify.annotations.NullMarked;
