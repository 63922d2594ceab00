/** The tree behind a cord. Not API. */
@CheckReturnValue
@NullMarked
package io.cinnabar.lists.cord;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
