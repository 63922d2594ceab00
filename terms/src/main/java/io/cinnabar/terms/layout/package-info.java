/** The printer's engine: an expansion turns a document into tokens on demand, and a layout puts them on lines. */
@CheckReturnValue
@NullMarked
package io.cinnabar.terms.layout;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
