package io.cinnabar.sets.ints;

import static io.cinnabar.testkit.Fixtures.require;

import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Checks the engines of Mercury's int sets. */
public final class IntEngineInvariants {
    private IntEngineInvariants() {}

    public static void check(WordCell.Layout layout, WordCell list) {
        for (WordCell cell = list; cell != null; cell = cell.next) {
            require((cell.low() | cell.high()) != 0, "no cell is empty");
            require(cell.index() % layout.width() == 0, "cells are aligned");
            require(cell.next == null || cell.index() < cell.next.index(), "cells ascend");
        }
    }

    public static void check(RunCell list) {
        for (RunCell cell = list; cell != null; cell = cell.next) {
            require(
                    cell.first <= cell.last && (cell.next == null || cell.last + 1L < cell.next.first),
                    "runs ascend and do not touch");
        }
    }

    public static void check(RunTree tree) {
        check(tree, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    public static void check(WordTree tree) {
        if (tree != null) {
            check(tree, WordTree.TOP);
        }
    }

    private static void check(RunTree node, long low, long high) {
        if (node != null) {
            require(low <= node.first && node.first <= node.last && node.last <= high, "runs ascend and do not touch");
            require(Math.abs(RunTree.height(node.left) - RunTree.height(node.right)) <= 1, "sides are balanced");
            check(node.left, low, node.first - 2L);
            check(node.right, node.last + 2L, high);
        }
    }

    private static void check(WordTree node, int shift) {
        require(
                node.mask != 0
                        && Integer.bitCount(node.mask) == (shift == 0 ? node.words.length : node.children.length),
                "branches match the mask");
        require(LongStream.of(node.words).noneMatch(word -> word == 0), "no word is empty");
        Stream.of(node.children).forEach(child -> check(child, shift - WordTree.BITS));
        require(
                node.count
                        == LongStream.of(node.words).map(Long::bitCount).sum()
                                + Stream.of(node.children)
                                        .mapToLong(child -> child.count)
                                        .sum(),
                "counts are right");
    }
}
