/** The XML writer and the DTD generator, which agree because they share one catalog of elements. */
@CheckReturnValue
@NullMarked
package io.cinnabar.terms.xml;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
