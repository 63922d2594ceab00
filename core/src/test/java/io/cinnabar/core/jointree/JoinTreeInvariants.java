package io.cinnabar.core.jointree;

import static io.cinnabar.testkit.Fixtures.require;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Checks the trees that are built by joining. Each method returns the number of items. */
public final class JoinTreeInvariants {
    private JoinTreeInvariants() {}

    @CanIgnoreReturnValue
    public static int check(WeightTree trees, WeightTree.Node root) {
        List<Object> items = new ArrayList<>();
        weigh(root, items);
        return checkOrder(trees, items);
    }

    @CanIgnoreReturnValue
    public static int check(Tree234 trees, Node234 root) {
        List<Object> items = new ArrayList<>();
        walk(root, Tree234.height(root), items);
        return checkOrder(trees, items);
    }

    public static void checkTournament(TournamentTree trees, WeightTree.Node root) {
        check(trees, root);
        checkWinners(trees, root);
    }

    private static void checkWinners(TournamentTree trees, WeightTree.Node node) {
        if (node != null) {
            checkWinners(trees, node.left);
            checkWinners(trees, node.right);
            List<Object> players = new ArrayList<>();
            Stream.ofNullable(node.left).forEach(left -> players.add(TournamentTree.winner(left)));
            players.add(node.item);
            Stream.ofNullable(node.right).forEach(right -> players.add(TournamentTree.winner(right)));
            players.sort((a, b) -> trees.valueOrder.compare(trees.valueOf(a), trees.valueOf(b)));
            require(players.get(0) == TournamentTree.winner(node), "the winner is the first of the least");
        }
    }

    @CanIgnoreReturnValue
    private static int weigh(WeightTree.Node node, List<Object> items) {
        if (node == null) {
            return 1;
        }
        int left = weigh(node.left, items);
        items.add(node.item);
        int right = weigh(node.right, items);
        require(Math.max(left, right) <= WeightTree.DELTA * Math.min(left, right), "sides are balanced");
        require(node.size == left + right - 1, "counts are right");
        return left + right;
    }

    private static void walk(Node234 node, int height, List<Object> items) {
        require((node == null) == (height == 0), "leaves are level");
        if (node != null) {
            require(!(node instanceof Node234.Raised || node instanceof Node234.Sunk), "no marker is stored");
            for (int i = 0; i < node.items(); i++) {
                walk(node.child(i), height - 1, items);
                items.add(node.item(i));
            }
            walk(node.child(node.items()), height - 1, items);
        }
    }

    private static int checkOrder(JoinTree<?> trees, List<Object> items) {
        for (int i = 1; i < items.size(); i++) {
            require(trees.compare(trees.keyOf(items.get(i - 1)), items.get(i)) < 0, "keys ascend");
        }
        return items.size();
    }

    @CanIgnoreReturnValue
    public static int checkRedBlack(RedBlack trees, RedBlackNode root) {
        List<Object> items = new ArrayList<>();
        walkColours(root, RedBlack.blackHeight(root), items);
        return checkOrder(trees, items);
    }

    private static void walkColours(RedBlackNode node, int blackLevels, List<Object> items) {
        if (node == null) {
            require(blackLevels == 0, "paths have as many black nodes");
            return;
        }
        boolean red = RedBlackNode.isRed(node);
        int before = items.size();
        require(
                !red || !(RedBlackNode.isRed(node.left) || RedBlackNode.isRed(node.right)),
                "no red node has a red child");
        walkColours(node.left, red ? blackLevels : blackLevels - 1, items);
        items.add(node);
        walkColours(node.right, red ? blackLevels : blackLevels - 1, items);
        require(RedBlackNode.size(node) == items.size() - before, "counts are right");
    }
}
