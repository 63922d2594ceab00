package io.cinnabar.benchmarks.structures;

import io.cinnabar.benchmarks.model.Adapter;
import io.cinnabar.benchmarks.model.CommonOperations;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Operation;
import io.cinnabar.benchmarks.model.Role;
import io.cinnabar.benchmarks.model.Sink;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.model.Task;
import io.cinnabar.benchmarks.model.Workload;
import io.cinnabar.maps.Box;
import io.cinnabar.maps.RTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** An index of boxes. Each key has a unit square, at a random place in a square that has room for all. */
interface SpatialIndexes<T> extends Adapter<T> {
    /** Returns how many boxes meet a square. */
    int intersecting(T index, double x, double y, double side);

    static Group<SpatialIndexes<?>> group() {
        return new Group<>(
                "R-trees",
                List.of(
                        Subject.of("RTree", Role.ALTERNATIVE, () -> new Ours(true)),
                        Subject.of("RTree.by-with", Role.ALTERNATIVE, () -> new Ours(false)),
                        Subject.of("jts.STRtree", Role.REFERENCE, Jts::new)),
                List.of(
                        Operation.<SpatialIndexes<?>>of(
                                "intersecting",
                                "a square that meets about 9 boxes",
                                Operation.Per.PROBE,
                                SpatialIndexes::querying),
                        CommonOperations.build()));
    }

    /** Hands over each key with the least corner of its square. */
    private static void place(List<Object> keys, BiConsumer<Object, double[]> action) {
        Random random = new Random(1);
        double side = Math.sqrt(keys.size());
        keys.forEach(key -> action.accept(key, new double[] {random.nextDouble(side), random.nextDouble(side)}));
    }

    private static List<Map.Entry<Box, Object>> boxes(List<Object> keys) {
        List<Map.Entry<Box, Object>> boxes = new ArrayList<>();
        place(keys, (key, at) -> boxes.add(Map.entry(new Box(at[0], at[0] + 1, at[1], at[1] + 1), key)));
        return boxes;
    }

    private static <T> Task querying(SpatialIndexes<T> indexes, Workload workload) {
        T index = workload.container(indexes);
        return workload.pairsBelow((int) Math.sqrt(workload.size()))
                .each((sink, place) -> sink.number(indexes.intersecting(index, place >>> 16, place & 0xFFFF, 2)));
    }

    /** {@link RTree}, loaded in bulk or box by box. */
    record Ours(boolean bulk) implements SpatialIndexes<RTree<Box, Object>> {
        @Override
        public RTree<Box, Object> build(List<Object> keys) {
            if (bulk) {
                return RTree.copyOf(boxes(keys));
            }
            RTree<Box, Object> tree = RTree.empty();
            for (Map.Entry<Box, Object> entry : boxes(keys)) {
                tree = tree.with(entry.getKey(), entry.getValue());
            }
            return tree;
        }

        @Override
        public int intersecting(RTree<Box, Object> tree, double x, double y, double side) {
            return tree.intersecting(new Box(x, x + side, y, y + side)).size();
        }

        @Override
        public void iterate(RTree<Box, Object> tree, Sink sink) {
            sink.number(tree.size());
        }
    }

    /** The packed tree of JTS, which takes no more boxes once it is built. */
    final class Jts implements SpatialIndexes<STRtree> {
        @Override
        public STRtree build(List<Object> keys) {
            STRtree tree = new STRtree();
            place(keys, (key, at) -> tree.insert(new Envelope(at[0], at[0] + 1, at[1], at[1] + 1), key));
            tree.build();
            return tree;
        }

        @Override
        public int intersecting(STRtree tree, double x, double y, double side) {
            return tree.query(new Envelope(x, x + side, y, y + side)).size();
        }

        @Override
        public void iterate(STRtree tree, Sink sink) {
            sink.number(tree.size());
        }
    }
}
