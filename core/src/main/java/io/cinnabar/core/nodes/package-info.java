/** What the engines are made of, and what steers them. Not API. */
@CheckReturnValue
@NullMarked
package io.cinnabar.core.nodes;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
