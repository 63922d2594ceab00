package io.cinnabar.lists.diff;

import io.cinnabar.lists.rrb.Piece;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Finds the nodes that two sides share, wherever each has them. It goes down a level at a time, and opens only the
 * branches that are not shared, so its cost follows the change.
 */
final class SharedRuns {
    /** The number of leaves that are looked for on the other side, before all of them are hashed. */
    private static final int SAMPLES = 8;

    private SharedRuns() {}

    private record Placed(Piece piece, int start) {}

    /** Where one node was seen. */
    private static final class Sightings {
        int earlier;
        int later;
        int laterStart;

        boolean isAnchor() {
            return earlier == 1 && later == 1;
        }

        boolean isUnshared() {
            return earlier + later == 1;
        }
    }

    /** Returns shared runs that ascend on both sides, and cover as many elements as such runs can. */
    static List<Region> find(Side earlier, Side later) {
        List<Placed> left = new ArrayList<>();
        List<Placed> right = new ArrayList<>();
        place(earlier.pieces(), 0, left);
        place(later.pieces(), 0, right);
        List<Region> runs = new ArrayList<>();
        for (int height = Math.max(tallest(left), tallest(right)); height >= 0; height--) {
            if (left.isEmpty() || right.isEmpty() || (height == 0 && !seemRelated(left, right))) {
                break;
            }
            IdentityHashMap<Object, Sightings> seen = new IdentityHashMap<>(left.size() + right.size());
            List<Sightings> own = sight(left, seen, false);
            List<Sightings> other = sight(right, seen, true);
            for (int i = 0; i < left.size(); i++) {
                Placed placed = left.get(i);
                if (placed.piece().height() == height && own.get(i).isAnchor()) {
                    int size = placed.piece().size();
                    int laterStart = own.get(i).laterStart;
                    runs.add(new Region(placed.start(), placed.start() + size, laterStart, laterStart + size));
                }
            }
            left = open(left, own, height);
            right = open(right, other, height);
        }
        return inOrder(runs);
    }

    private static void place(List<Piece> pieces, int from, List<Placed> target) {
        int start = from;
        for (Piece piece : pieces) {
            target.add(new Placed(piece, start));
            start += piece.size();
        }
    }

    private static int tallest(List<Placed> side) {
        return side.stream().mapToInt(placed -> placed.piece().height()).max().orElse(0);
    }

    /** Spares unrelated lists the hashing of every leaf. Where it errs, too little is shared to save much. */
    private static boolean seemRelated(List<Placed> left, List<Placed> right) {
        List<Placed> few = left.size() <= right.size() ? left : right;
        Object[] samples = new Object[SAMPLES];
        Arrays.setAll(
                samples,
                i -> few.get((int) ((2L * i + 1) * few.size() / (2 * SAMPLES)))
                        .piece()
                        .identity());
        for (Placed placed : left.size() <= right.size() ? right : left) {
            Object node = placed.piece().identity();
            for (Object sample : samples) {
                if (node == sample) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<Sightings> sight(List<Placed> side, IdentityHashMap<Object, Sightings> seen, boolean isLater) {
        List<Sightings> all = new ArrayList<>(side.size());
        for (Placed placed : side) {
            Sightings sightings = seen.computeIfAbsent(placed.piece().identity(), node -> new Sightings());
            if (isLater) {
                sightings.later++;
                sightings.laterStart = placed.start();
            } else {
                sightings.earlier++;
            }
            all.add(sightings);
        }
        return all;
    }

    /**
     * Returns the pieces below a height. A node that one side has twice is left out: it would be a poor anchor, and a
     * list that was joined to itself can have far more leaves than its memory suggests.
     */
    private static List<Placed> open(List<Placed> side, List<Sightings> sightings, int height) {
        List<Placed> below = new ArrayList<>();
        for (int i = 0; i < side.size(); i++) {
            Piece piece = side.get(i).piece();
            if (piece.height() < height) {
                below.add(side.get(i));
            } else if (height > 0 && sightings.get(i).isUnshared()) {
                place(piece.children(), side.get(i).start(), below);
            }
        }
        return below;
    }

    private static List<Region> inOrder(List<Region> runs) {
        runs.sort(Comparator.comparingInt(Region::from));
        int[] laterStarts = runs.stream().mapToInt(Region::laterFrom).sorted().toArray();
        int[] ranks = runs.stream()
                .mapToInt(run -> Arrays.binarySearch(laterStarts, run.laterFrom()))
                .toArray();
        return Arrays.stream(
                        Chain.heaviest(ranks, ranks.length, i -> runs.get(i).width()))
                .mapToObj(runs::get)
                .toList();
    }
}
