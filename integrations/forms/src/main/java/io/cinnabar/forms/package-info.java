/** What Cinnabar's integrations share, and what does not depend on a framework or its version. Not for users. */
@CheckReturnValue
@NullMarked
package io.cinnabar.forms;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
