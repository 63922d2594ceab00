/** What the first-in, first-out queues share. Not API. */
@CheckReturnValue
@NullMarked
package io.cinnabar.queues.fifo;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
