/** Any value as a term, as laid-out text and as XML. Start with {@link io.cinnabar.terms.PrettyPrinter}. */
@CheckReturnValue
@NullMarked
package io.cinnabar.terms;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
