package io.cinnabar.sets.adaptive;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.iteration.ReadOnlyIterator;
import io.cinnabar.sets.ints.WordCursor;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Hands out the members of a set. Most steps only read an array: the rest is left to {@link Stretches}. */
public final class NodeIterator extends ReadOnlyIterator<Integer> implements PrimitiveIterator.OfInt {
    private final Stretches stretches;

    /** The whole set until its first stretch is read, and then null. */
    private @Nullable Object unread;

    private int[] offsets;
    private int origin;
    private int at;
    private int end;

    /** Starts at the least member. */
    public NodeIterator(@Nullable Object root) {
        stretches = new Stretches(root);
        offsets = stretches.offsets;
        unread = root;
    }

    @Override
    public boolean hasNext() {
        return at < end || advance();
    }

    @Override
    public int nextInt() {
        if (at >= end && !advance()) {
            throw new NoSuchElementException();
        }
        return origin + offsets[at++];
    }

    @Override
    public void forEachRemaining(IntConsumer action) {
        requireNonNull(action, "action");
        Object all = unread;
        if (all != null) {
            unread = null;
            stretches.finish();
            forEach(all, Integer.MIN_VALUE, Region.TOP, action);
        }
        while (hasNext()) {
            action.accept(nextInt());
        }
    }

    private boolean advance() {
        Stretches source = stretches;
        source.next();
        unread = null;
        offsets = source.offsets;
        origin = source.origin;
        at = 0;
        end = source.length;
        return end > 0;
    }

    private static void forEach(@Nullable Object node, int base, int shift, IntConsumer action) {
        int origin = Region.origin(base);
        if (node instanceof Branch branch) {
            for (int rest = branch.mask(); rest != 0; rest &= rest - 1) {
                int at = Integer.numberOfTrailingZeros(rest);
                forEach(branch.children()[at], branch.childBase(at), branch.childShift(), action);
            }
        } else if (node instanceof char[] keys) {
            for (char key : keys) {
                action.accept(origin + key);
            }
        } else if (node instanceof long[] page) {
            for (int word = 0; word < Bitmaps.WORDS; word++) {
                for (long rest = page[word]; rest != 0; rest &= rest - 1) {
                    action.accept(base + (word << WordCursor.SHIFT) + Long.numberOfTrailingZeros(rest));
                }
            }
        } else if (node instanceof Runs runs) {
            for (int at = 0; at < runs.edges().length; at += 2) {
                forEachIn(origin + runs.edges()[at], origin + runs.end(at) - 1, action);
            }
        } else if (node instanceof int[] members) {
            for (int member : members) {
                action.accept(member);
            }
        } else if (node instanceof WideRuns runs) {
            for (int at = 0; at < runs.edges().length; at += 2) {
                forEachIn(runs.edges()[at], runs.last(at), action);
            }
        } else {
            forEachIn(base, Region.last(base, shift), action);
        }
    }

    private static void forEachIn(int first, int last, IntConsumer action) {
        for (int member = first; member < last; member++) {
            action.accept(member);
        }
        action.accept(last);
    }
}
