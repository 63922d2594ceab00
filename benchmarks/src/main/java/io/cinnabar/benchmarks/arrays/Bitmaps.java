package io.cinnabar.benchmarks.arrays;

import io.cinnabar.arrays.Bitmap;
import io.cinnabar.arrays.VersionBitmap;
import io.cinnabar.benchmarks.model.Adapter;
import io.cinnabar.benchmarks.model.Current;
import io.cinnabar.benchmarks.model.Operation;
import io.cinnabar.benchmarks.model.Sink;
import io.cinnabar.benchmarks.model.Task;
import io.cinnabar.benchmarks.model.Workload;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A bitmap type, and the operations on bitmaps. A bitmap has a bit for each key: whether its hash is odd. */
interface Bitmaps<B> extends Adapter<B> {
    boolean get(B bits, int index);

    /** Returns the bitmap to go on with. */
    B flip(B bits, int index);

    static List<Operation<Bitmaps<?>>> operations() {
        return List.of(
                Operation.<Bitmaps<?>>of("get", "of a random bit", Operation.Per.PROBE, Bitmaps::reading),
                Operation.<Bitmaps<?>>of(
                        "flip",
                        "of a random bit: in place, or on the newest version",
                        Operation.Per.PROBE,
                        Bitmaps::flipping));
    }

    private static BitSet parities(List<Object> keys) {
        BitSet bits = new BitSet(keys.size());
        IntStream.range(0, keys.size())
                .filter(i -> keys.get(i).hashCode() % 2 != 0)
                .forEach(bits::set);
        return bits;
    }

    private static <B> Task reading(Bitmaps<B> bitmaps, Workload workload) {
        B bits = workload.container(bitmaps);
        return workload.numbersBelow(workload.size()).each((sink, index) -> sink.flag(bitmaps.get(bits, index)));
    }

    private static <B> Task flipping(Bitmaps<B> bitmaps, Workload workload) {
        Current<B> bits = new Current<>(workload.container(bitmaps));
        return workload.numbersBelow(workload.size())
                .each((sink, index) -> sink.container(bits.set(bitmaps.flip(bits.get(), index))));
    }

    /** {@link Bitmap}. */
    final class Mutable implements Bitmaps<Bitmap> {
        @Override
        public Bitmap build(List<Object> keys) {
            return Bitmap.copyOf(parities(keys), keys.size());
        }

        @Override
        public void iterate(Bitmap bits, Sink sink) {
            bits.toBitSet().stream().forEach(sink::number);
        }

        @Override
        public boolean get(Bitmap bits, int index) {
            return bits.get(index);
        }

        @Override
        public Bitmap flip(Bitmap bits, int index) {
            bits.flip(index);
            return bits;
        }
    }

    /** {@link VersionBitmap}. */
    final class Persistent implements Bitmaps<VersionBitmap> {
        @Override
        public VersionBitmap build(List<Object> keys) {
            return VersionBitmap.copyOf(Bitmap.copyOf(parities(keys), keys.size()));
        }

        @Override
        public void iterate(VersionBitmap bits, Sink sink) {
            bits.toBitmap().toBitSet().stream().forEach(sink::number);
        }

        @Override
        public boolean get(VersionBitmap bits, int index) {
            return bits.get(index);
        }

        @Override
        public VersionBitmap flip(VersionBitmap bits, int index) {
            return bits.withFlipped(index);
        }
    }

    /** The JDK's {@link BitSet}. */
    final class Plain implements Bitmaps<BitSet> {
        @Override
        public BitSet build(List<Object> keys) {
            return parities(keys);
        }

        @Override
        public void iterate(BitSet bits, Sink sink) {
            bits.stream().forEach(sink::number);
        }

        @Override
        public boolean get(BitSet bits, int index) {
            return bits.get(index);
        }

        @Override
        public BitSet flip(BitSet bits, int index) {
            bits.flip(index);
            return bits;
        }
    }
}
