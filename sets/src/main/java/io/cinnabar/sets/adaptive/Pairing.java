package io.cinnabar.sets.adaptive;

import org.jspecify.annotations.Nullable;

/**
 * The kinds of pair that a merge meets, and where each is handled. Neither node of a pair is empty or full.
 *
 * <p>This is a virtual call on purpose. Behind a chain of {@code if}s the JIT compiles the whole engine into one method
 * of 50 KB, which takes seconds, starts again whenever new data takes a new path, and keeps little in registers.
 */
enum Pairing {
    WIDE_LEAVES {
        @Override
        @Nullable
        Object merge(Object a, Object b, int base, int shift, LeafMerge leaves) {
            return WideMerge.merge(a, b, leaves.operation, shift);
        }
    },
    /** Branches of one region, whether wide or a chunk. */
    BRANCHES {
        @Override
        @Nullable
        Object merge(Object a, Object b, int base, int shift, LeafMerge leaves) {
            return NodeMerge.byChildren((Branch) a, (Branch) b, shift, leaves);
        }
    },
    /** In a wide region, a branch with a leaf or with a branch of another region. */
    UNALIGNED {
        @Override
        @Nullable
        Object merge(Object a, Object b, int base, int shift, LeafMerge leaves) {
            return NodeMerge.aligning(a, b, shift, leaves);
        }
    },
    RUNS_AND_PAGES {
        @Override
        @Nullable
        Object merge(Object a, Object b, int base, int shift, LeafMerge leaves) {
            return NodeMerge.runsAndPages(a, b, base, leaves);
        }
    },
    KEYS_AND_PAGES {
        @Override
        @Nullable
        Object merge(Object a, Object b, int base, int shift, LeafMerge leaves) {
            return leaves.keysAndPages(a, b, base);
        }
    },
    KEYS {
        @Override
        @Nullable
        Object merge(Object a, Object b, int base, int shift, LeafMerge leaves) {
            return leaves.keys((char[]) a, (char[]) b, base, shift);
        }
    },
    /** Runs with runs or with keys. */
    RUNS {
        @Override
        @Nullable
        Object merge(Object a, Object b, int base, int shift, LeafMerge leaves) {
            return leaves.runs(a, b, base, shift);
        }
    },
    BITMAPS {
        @Override
        @Nullable
        Object merge(Object a, Object b, int base, int shift, LeafMerge leaves) {
            return ChunkForms.ofPage(Bitmaps.merge((long[]) a, (long[]) b, leaves.operation, Bitmaps.forPage()), base);
        }
    },
    /** A bitmap with keys or with runs. */
    ONE_BITMAP {
        @Override
        @Nullable
        Object merge(Object a, Object b, int base, int shift, LeafMerge leaves) {
            return leaves.withBitmap(a, b, base);
        }
    };

    abstract @Nullable Object merge(Object a, Object b, int base, int shift, LeafMerge leaves);

    static Pairing of(Object a, Object b, int shift) {
        if (a instanceof Branch left && b instanceof Branch right) {
            return left.shift() == right.shift() && left.base() == right.base() ? BRANCHES : UNALIGNED;
        } else if (shift > Region.CHUNK) {
            return a instanceof Branch || b instanceof Branch ? UNALIGNED : WIDE_LEAVES;
        } else if (a instanceof Branch || b instanceof Branch) {
            return a instanceof char[] || b instanceof char[] ? KEYS_AND_PAGES : RUNS_AND_PAGES;
        } else if (a instanceof long[] || b instanceof long[]) {
            return a.getClass() == b.getClass() ? BITMAPS : ONE_BITMAP;
        }
        return a instanceof char[] && b instanceof char[] ? KEYS : RUNS;
    }
}
