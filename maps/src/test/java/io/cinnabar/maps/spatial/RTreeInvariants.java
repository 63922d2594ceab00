package io.cinnabar.maps.spatial;

import static io.cinnabar.testkit.Fixtures.require;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.cinnabar.maps.Region;
import java.util.List;

/** Checks an R-tree. */
public final class RTreeInvariants {
    private RTreeInvariants() {}

    /** Returns the height. */
    @CanIgnoreReturnValue
    public static <R extends Region<R>> int check(RNode<R> node, boolean isRoot) {
        if (node == null || node.isEntry()) {
            return 0;
        }
        List<RNode<R>> children = List.of(node.children());
        require(
                children.size() <= RNode.MAX
                        && children.size()
                                >= (!isRoot ? RNode.MIN : children.get(0).isEntry() ? 1 : 2),
                "branches are neither too full nor too empty");
        require(node.region().equals(RNode.span(children)), "bounds are tight");
        List<Integer> heights =
                children.stream().map(child -> check(child, false)).distinct().toList();
        require(heights.size() == 1, "entries are level");
        return heights.get(0) + 1;
    }
}
