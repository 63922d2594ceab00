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
import io.cinnabar.sets.EquivalenceClasses;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import org.jgrapht.alg.util.UnionFind;

/** A union-find type. It is built by as many random merges as half of its keys. */
interface Partitions<P> extends Adapter<P> {
    P singletons(List<Object> keys);

    /** Returns the partition to go on with. */
    P merge(P partition, Object first, Object second);

    boolean areEquivalent(P partition, Object first, Object second);

    @Override
    default P build(List<Object> keys) {
        P partition = singletons(keys);
        Random random = new Random(1);
        for (int i = 0; i < keys.size() / 2; i++) {
            partition = merge(partition, keys.get(random.nextInt(keys.size())), keys.get(random.nextInt(keys.size())));
        }
        return partition;
    }

    static Group<Partitions<?>> group() {
        return new Group<>(
                "Equivalence classes",
                List.of(
                        Subject.of("EquivalenceClasses", Role.ALTERNATIVE, Ours::new),
                        Subject.of("jgrapht.UnionFind", Role.REFERENCE, JGraphT::new)),
                List.of(
                        Operation.<Partitions<?>>of(
                                "same-class", "of two random elements", Operation.Per.PROBE, Partitions::querying),
                        CommonOperations.build()));
    }

    private static <P> Task querying(Partitions<P> partitions, Workload workload) {
        List<Object> keys = workload.keyCopies();
        P partition = workload.container(partitions);
        return workload.numbersBelow(keys.size())
                .each((sink, i) ->
                        sink.flag(partitions.areEquivalent(partition, keys.get(i), keys.get(keys.size() - 1 - i))));
    }

    /** {@link EquivalenceClasses}. */
    final class Ours implements Partitions<EquivalenceClasses<Object>> {
        @Override
        public EquivalenceClasses<Object> singletons(List<Object> keys) {
            EquivalenceClasses<Object> partition = EquivalenceClasses.empty();
            for (Object key : keys) {
                partition = partition.with(key);
            }
            return partition;
        }

        @Override
        public EquivalenceClasses<Object> merge(EquivalenceClasses<Object> partition, Object first, Object second) {
            return partition.withMerged(first, second);
        }

        @Override
        public boolean areEquivalent(EquivalenceClasses<Object> partition, Object first, Object second) {
            return partition.areEquivalent(first, second);
        }

        @Override
        public void iterate(EquivalenceClasses<Object> partition, Sink sink) {
            sink.number(partition.classCount());
        }
    }

    /** JGraphT's mutable forest, which keeps no old version. */
    final class JGraphT implements Partitions<UnionFind<Object>> {
        @Override
        public UnionFind<Object> singletons(List<Object> keys) {
            return new UnionFind<>(new HashSet<>(keys));
        }

        @Override
        public UnionFind<Object> merge(UnionFind<Object> partition, Object first, Object second) {
            partition.union(first, second);
            return partition;
        }

        @Override
        public boolean areEquivalent(UnionFind<Object> partition, Object first, Object second) {
            return partition.inSameSet(first, second);
        }

        @Override
        public void iterate(UnionFind<Object> partition, Sink sink) {
            sink.number(partition.numberOfSets());
        }
    }
}
