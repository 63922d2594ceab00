/** Elements in bulk: gathering, copying, comparing, printing and storing them. Not API. */
@CheckReturnValue
@NullMarked
package io.cinnabar.core.elements;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
