/** What Mercury says of its representations, as experiments with computed verdicts. */
@NullMarked
package io.cinnabar.benchmarks.claims;

import org.jspecify.annotations.NullMarked;
