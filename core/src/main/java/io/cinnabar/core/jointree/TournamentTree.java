package io.cinnabar.core.jointree;

import io.cinnabar.core.keys.Order;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A weight-balanced tree of pairs, ordered by key, in which each node knows the pair with the least value under it. The
 * winner is worked out afresh wherever a node is made, so no rotation can break either the balance or the rule for
 * ties.
 */
public final class TournamentTree extends WeightTree {
    public final Order valueOrder;

    static final class Match extends Node {
        /** The pair under this node with the least value, and of those the one with the least key. */
        final Object winner;

        Match(@Nullable Node left, Object item, @Nullable Node right, Object winner) {
            super(left, item, right);
            this.winner = winner;
        }
    }

    /** Makes the trees of one order of keys and one of values. */
    public TournamentTree(Order keyOrder, Order valueOrder) {
        super(keyOrder, true);
        this.valueOrder = valueOrder;
    }

    /** O(1). Returns the winning pair. */
    public static Map.Entry<?, ?> winner(Node tree) {
        return (Map.Entry<?, ?>) ((Match) tree).winner;
    }

    /** O(k log(n / k + 1)) for k results. Hands over the pairs whose values are at most the limit, by ascending key. */
    public void forEachAtMost(@Nullable Node tree, Object limit, Consumer<Map.Entry<?, ?>> action) {
        if (tree != null && valueOrder.compare(winner(tree).getValue(), limit) <= 0) {
            forEachAtMost(tree.left, limit, action);
            if (valueOrder.compare(valueOf(tree.item), limit) <= 0) {
                action.accept((Map.Entry<?, ?>) tree.item);
            }
            forEachAtMost(tree.right, limit, action);
        }
    }

    @Override
    Node node(@Nullable Node left, Object item, @Nullable Node right) {
        Object winner = left == null ? item : play(winner(left), item);
        return new Match(left, item, right, right == null ? winner : play(winner, winner(right)));
    }

    /** The first pair has the smaller key, and so wins a tie. */
    private Object play(Object first, Object second) {
        return valueOrder.compare(valueOf(first), valueOf(second)) <= 0 ? first : second;
    }
}
