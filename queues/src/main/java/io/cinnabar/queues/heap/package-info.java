/** The heap and the sorted run behind the priority queue. Not API. */
@CheckReturnValue
@NullMarked
package io.cinnabar.queues.heap;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
