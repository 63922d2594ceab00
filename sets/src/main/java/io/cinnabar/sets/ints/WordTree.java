package io.cinnabar.sets.ints;

import io.cinnabar.core.nodes.Merge;
import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/**
 * A node of a 32-way tree over words, six levels deep. The empty tree is null. A node keeps only the branches that are
 * in use, in the order of their bits in its mask.
 */
public final class WordTree {
    static final int BITS = 5;

    /** The shift of the root: a node picks its branch by the five bits of a word's index from its shift up. */
    static final int TOP = 25;

    private static final long[] NO_WORDS = {};
    private static final WordTree[] NO_CHILDREN = {};

    final int mask;

    /** At shift 0 the branches are words, none of them zero. Above they are children. The other array is empty. */
    final long[] words;

    final WordTree[] children;
    final long count;

    WordTree(int mask, long[] words, WordTree[] children, long count) {
        this.mask = mask;
        this.words = words;
        this.children = children;
        this.count = count;
    }

    /** O(1). */
    public static long count(@Nullable WordTree tree) {
        return tree == null ? 0 : tree.count;
    }

    /** Six steps. Returns the word at an index. */
    public static long wordAt(@Nullable WordTree tree, int index) {
        WordTree node = tree;
        for (int shift = TOP; node != null && (node.mask & bit(index, shift)) != 0; shift -= BITS) {
            int at = node.position(bit(index, shift));
            if (shift == 0) {
                return node.words[at];
            }
            node = node.children[at];
        }
        return 0;
    }

    /** Six steps. Adds a member that is absent, or removes one that is present. */
    public static @Nullable WordTree flip(@Nullable WordTree tree, int member) {
        return flip(tree, TOP, member);
    }

    private static @Nullable WordTree flip(@Nullable WordTree tree, int shift, int member) {
        WordTree node = tree == null ? new WordTree(0, NO_WORDS, NO_CHILDREN, 0) : tree;
        int bit = bit(member >> WordCursor.SHIFT, shift);
        int at = node.position(bit);
        boolean had = (node.mask & bit) != 0;
        long[] words = NO_WORDS;
        WordTree[] children = NO_CHILDREN;
        long change;
        boolean has;
        if (shift == 0) {
            long word = node.word(bit) ^ 1L << member;
            has = word != 0;
            change = (word & 1L << member) != 0 ? 1 : -1;
            words = !has
                    ? ArrayUtils.remove(node.words, at)
                    : had ? node.words.clone() : ArrayUtils.insert(at, node.words, word);
            if (has) {
                words[at] = word;
            }
        } else {
            WordTree child = flip(node.child(bit), shift - BITS, member);
            has = child != null;
            change = count(child) - count(node.child(bit));
            children = !has
                    ? ArrayUtils.remove(node.children, at)
                    : had ? node.children.clone() : ArrayUtils.insert(at, node.children, child);
            if (child != null) {
                children[at] = child;
            }
        }
        int mask = has ? node.mask | bit : node.mask & ~bit;
        return mask == 0 ? null : new WordTree(mask, words, children, node.count + change);
    }

    /** O(words). */
    public static @Nullable WordTree load(WordBuffer words) {
        return load(words, 0, words.size(), TOP);
    }

    private static @Nullable WordTree load(WordBuffer words, int from, int to, int shift) {
        Branches out = new Branches(shift, Math.min(to - from, Integer.SIZE));
        for (int start = from, end = from; start < to; start = end) {
            int bit = bit(words.index(start), shift);
            while (end < to && bit(words.index(end), shift) == bit) {
                end++;
            }
            if (shift == 0) {
                out.add(bit, words.word(start));
            } else {
                out.add(bit, load(words, start, end, shift - BITS));
            }
        }
        return out.build();
    }

    /** Node against node. A subtree that only one side has, or that both share, is kept or dropped whole. */
    public static @Nullable WordTree merge(@Nullable WordTree left, @Nullable WordTree right, Merge merge) {
        return merge(left, right, merge, TOP);
    }

    private static @Nullable WordTree merge(@Nullable WordTree a, @Nullable WordTree b, Merge merge, int shift) {
        if (a == null || b == null || a == b) {
            return merge.rest(a, b);
        }
        int visited = (a.mask & b.mask) | (merge.keepsLeft() ? a.mask : 0) | (merge.keepsRight() ? b.mask : 0);
        Branches out = new Branches(shift, Integer.bitCount(visited));
        for (int rest = visited; rest != 0; rest &= rest - 1) {
            int bit = Integer.lowestOneBit(rest);
            if (shift == 0) {
                out.add(bit, Words.merge(merge, a.word(bit), b.word(bit)));
            } else {
                out.add(bit, merge(a.child(bit), b.child(bit), merge, shift - BITS));
            }
        }
        return merge.changesOneWay() && out.count == a.count ? a : out.build();
    }

    /** Six steps of up to 32. Returns the number of members below a value. */
    public static long rank(@Nullable WordTree tree, int value) {
        long rank = 0;
        WordTree node = tree;
        for (int shift = TOP; node != null; shift -= BITS) {
            int bit = bit(value >> WordCursor.SHIFT, shift);
            for (int at = node.position(bit) - 1; at >= 0; at--) {
                rank += node.countAt(at);
            }
            if (shift == 0) {
                return rank + Words.countBelow(node.word(bit), value);
            }
            node = node.child(bit);
        }
        return rank;
    }

    /** Six steps of up to 32. Returns the member of a rank that is in bounds. */
    public static int select(WordTree tree, long rank) {
        long rest = rank;
        int index = 0;
        WordTree node = tree;
        for (int shift = TOP; ; shift -= BITS) {
            int at = 0;
            for (; rest >= node.countAt(at); at++) {
                rest -= node.countAt(at);
            }
            index |= Words.select(Integer.toUnsignedLong(node.mask), at) << shift;
            if (shift == 0) {
                return (index + WordCursor.MIN_INDEX) << WordCursor.SHIFT | Words.select(node.words[at], (int) rest);
            }
            node = node.children[at];
        }
    }

    /** Stays in one leaf for as long as it can, and finds the next from the root. */
    public static WordCursor cursor(@Nullable WordTree tree) {
        return new WordCursor() {
            private @Nullable WordTree leaf;

            @Override
            protected boolean find(int from) {
                boolean sameLeaf = from >> BITS == index >> BITS;
                return (sameLeaf && findUnder(leaf, 0, from)) || findUnder(tree, TOP, from);
            }

            private boolean findUnder(@Nullable WordTree node, int shift, int from) {
                int own = bit(from, shift);
                for (int rest = node == null ? 0 : node.mask & -own; node != null && rest != 0; rest &= rest - 1) {
                    int bit = Integer.lowestOneBit(rest);
                    int skipped = Integer.numberOfTrailingZeros(bit) - Integer.numberOfTrailingZeros(own);
                    int start = skipped == 0 ? from : ((from >> shift) + skipped) << shift;
                    if (shift == 0) {
                        leaf = node;
                        index = start;
                        word = node.word(bit);
                        return true;
                    }
                    if (findUnder(node.child(bit), shift - BITS, start)) {
                        return true;
                    }
                }
                return false;
            }
        };
    }

    private static int bit(int index, int shift) {
        return 1 << ((index - WordCursor.MIN_INDEX) >>> shift);
    }

    private int position(int bit) {
        return Integer.bitCount(mask & (bit - 1));
    }

    private long word(int bit) {
        return (mask & bit) == 0 ? 0 : words[position(bit)];
    }

    private @Nullable WordTree child(int bit) {
        return (mask & bit) == 0 ? null : children[position(bit)];
    }

    private long countAt(int at) {
        return words.length > 0 ? Long.bitCount(words[at]) : children[at].count;
    }

    /** Gathers the branches of one node in order, and drops the empty ones. */
    private static final class Branches {
        private final long[] words;
        private final WordTree[] children;
        private int mask;
        long count;

        Branches(int shift, int capacity) {
            words = shift == 0 ? new long[capacity] : NO_WORDS;
            children = shift == 0 ? NO_CHILDREN : new WordTree[capacity];
        }

        void add(int bit, long word) {
            if (word != 0) {
                words[Integer.bitCount(mask)] = word;
                mask |= bit;
                count += Long.bitCount(word);
            }
        }

        void add(int bit, @Nullable WordTree child) {
            if (child != null) {
                children[Integer.bitCount(mask)] = child;
                mask |= bit;
                count += child.count;
            }
        }

        @Nullable
        WordTree build() {
            int size = Integer.bitCount(mask);
            return size == 0
                    ? null
                    : new WordTree(
                            mask,
                            size < words.length ? Arrays.copyOf(words, size) : words,
                            size < children.length ? Arrays.copyOf(children, size) : children,
                            count);
        }
    }
}
