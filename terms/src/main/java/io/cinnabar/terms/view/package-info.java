/** How each class is taken apart, into a name and arguments, and the types that those are declared with. */
@CheckReturnValue
@NullMarked
package io.cinnabar.terms.view;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
