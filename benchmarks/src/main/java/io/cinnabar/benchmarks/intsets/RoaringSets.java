package io.cinnabar.benchmarks.intsets;

import io.cinnabar.benchmarks.model.Sink;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.roaringbitmap.BatchIterator;
import org.roaringbitmap.ContainerPointer;
import org.roaringbitmap.FastAggregation;
import org.roaringbitmap.RoaringBitmap;
import org.roaringbitmap.RoaringBitmapWriter;
import org.roaringbitmap.Util;

/** Roaring, run-optimised. Its algebra makes new sets, but an update must copy the set to keep the old version. */
final class RoaringSets implements IntSetAdapter<RoaringBitmap> {

    /** The members a chunk of 65,536 from which Roaring's writer, which clears 8 KB for each, beats adding them. */
    private static final int DENSE_IF_SHUFFLED = 64;

    private static final int DENSE_IF_ASCENDING = 2000;

    private final int[] batch = new int[256];

    /** Trimming saves memory alone, so it is no part of the timed building. */
    @Override
    public RoaringBitmap build(int[] values) {
        RoaringBitmap set = building(values, false).get();
        set.runOptimize();
        set.trim();
        return set;
    }

    @Override
    public Supplier<RoaringBitmap> building(int[] values, boolean ascending) {
        long chunks = IntStream.of(values).map(value -> value >>> 16).distinct().count();
        boolean dense = values.length >= chunks * (ascending ? DENSE_IF_ASCENDING : DENSE_IF_SHUFFLED);
        return () -> {
            int[] grouped = values;
            if (!ascending) {
                grouped = values.clone();
                Util.partialRadixSort(grouped);
            }
            if (dense) {
                RoaringBitmapWriter<RoaringBitmap> writer =
                        RoaringBitmapWriter.writer().constantMemory().get();
                writer.addMany(grouped);
                return writer.get();
            }
            RoaringBitmap set = RoaringBitmap.bitmapOf(grouped);
            set.runOptimize();
            return set;
        };
    }

    @Override
    public void iterate(RoaringBitmap set, Sink sink) {

        for (BatchIterator batches = set.getBatchIterator(); batches.hasNext(); ) {
            for (int i = 0, count = batches.nextBatch(batch); i < count; i++) {
                sink.number(batch[i]);
            }
        }
    }

    @Override
    public boolean contains(RoaringBitmap set, int value) {
        return set.contains(value);
    }

    @Override
    public long size(RoaringBitmap set) {
        return set.getLongCardinality();
    }

    @Override
    public RoaringBitmap with(RoaringBitmap set, int value) {
        RoaringBitmap result = copyFor(set, value);
        result.add(value);
        return result;
    }

    @Override
    public RoaringBitmap without(RoaringBitmap set, int value) {
        RoaringBitmap result = copyFor(set, value);
        result.remove(value);
        return result;
    }

    @Override
    public RoaringBitmap union(RoaringBitmap left, RoaringBitmap right) {
        return RoaringBitmap.or(left, right);
    }

    @Override
    public RoaringBitmap intersect(RoaringBitmap left, RoaringBitmap right) {
        return RoaringBitmap.and(left, right);
    }

    @Override
    public RoaringBitmap difference(RoaringBitmap left, RoaringBitmap right) {
        return RoaringBitmap.andNot(left, right);
    }

    @Override
    public long intersectionCount(RoaringBitmap left, RoaringBitmap right) {
        return RoaringBitmap.andCardinality(left, right);
    }

    @Override
    public RoaringBitmap unionAll(List<RoaringBitmap> sets) {
        return FastAggregation.or(sets.iterator());
    }

    /** Copies the index and the one container that a value lies in, and shares the rest. */
    private static RoaringBitmap copyFor(RoaringBitmap set, int value) {
        RoaringBitmap copy = new RoaringBitmap();
        for (ContainerPointer part = set.getContainerPointer(); part.getContainer() != null; part.advance()) {
            copy.append(
                    part.key(), part.key() == value >>> 16 ? part.getContainer().clone() : part.getContainer());
        }
        return copy;
    }
}
