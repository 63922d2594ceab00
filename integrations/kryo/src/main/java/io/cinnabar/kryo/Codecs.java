package io.cinnabar.kryo;

import io.cinnabar.arrays.Array2d;
import io.cinnabar.arrays.Bitmap;
import io.cinnabar.arrays.BtArray;
import io.cinnabar.arrays.Grid;
import io.cinnabar.arrays.MutableArray;
import io.cinnabar.arrays.VersionArray;
import io.cinnabar.arrays.VersionArray2d;
import io.cinnabar.arrays.VersionBitmap;
import io.cinnabar.forms.Casts;
import io.cinnabar.lists.AssocList;
import io.cinnabar.lists.ConsList;
import io.cinnabar.lists.Cord;
import io.cinnabar.lists.KvList;
import io.cinnabar.lists.ListChange;
import io.cinnabar.lists.ListDiff;
import io.cinnabar.lists.OneOrMore;
import io.cinnabar.lists.RaList;
import io.cinnabar.lists.RrbList;
import io.cinnabar.maps.BTreeMap;
import io.cinnabar.maps.Box;
import io.cinnabar.maps.Box3d;
import io.cinnabar.maps.Digraph;
import io.cinnabar.maps.DuplicateKeyTree;
import io.cinnabar.maps.HashTrieMap;
import io.cinnabar.maps.Injection;
import io.cinnabar.maps.InsertionOrderMap;
import io.cinnabar.maps.Interval;
import io.cinnabar.maps.MultiMap;
import io.cinnabar.maps.MutableHashTable;
import io.cinnabar.maps.OneOrMoreMap;
import io.cinnabar.maps.PersistentBimap;
import io.cinnabar.maps.RTree;
import io.cinnabar.maps.RbTreeMap;
import io.cinnabar.maps.SetMultiMap;
import io.cinnabar.maps.Tree234Map;
import io.cinnabar.maps.VersionHashTable;
import io.cinnabar.maps.VersionStore;
import io.cinnabar.queues.BatchedQueue;
import io.cinnabar.queues.ChunkedQueue;
import io.cinnabar.queues.PersistentPriorityQueue;
import io.cinnabar.queues.Prioritized;
import io.cinnabar.queues.PrioritySearchQueue;
import io.cinnabar.sets.AdaptiveIntSet;
import io.cinnabar.sets.BTreeSet;
import io.cinnabar.sets.BbbTreeSet;
import io.cinnabar.sets.CTree234Set;
import io.cinnabar.sets.Diet;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.sets.EquivalenceClasses;
import io.cinnabar.sets.FatSparseBitset;
import io.cinnabar.sets.FatterSparseBitset;
import io.cinnabar.sets.HashTrieSet;
import io.cinnabar.sets.InsertionOrderSet;
import io.cinnabar.sets.OrdListSet;
import io.cinnabar.sets.PersistentBag;
import io.cinnabar.sets.Ranges;
import io.cinnabar.sets.SparseBitset;
import io.cinnabar.sets.Tree234Set;
import io.cinnabar.sets.TreeBitset;
import io.cinnabar.sets.UnordListSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The codec of every class. */
final class Codecs {
    /** A class's id is its place here, counting from 1. That is part of the format, so add only at the end. */
    static final List<Codec<?>> ALL = List.of(
            SetCodecs.hashed(
                    HashTrieSet.class, HashTrieSet<Object>::equivalence, HashTrieSet::copyOf, HashTrieSet::copyOf),
            SetCodecs.sorted(BTreeSet.class, BTreeSet::copyOf),
            elements(UnordListSet.class, UnordListSet::copyOf),
            SetCodecs.sorted(OrdListSet.class, OrdListSet::copyOf),
            SetCodecs.sorted(BbbTreeSet.class, BbbTreeSet::copyOf),
            SetCodecs.sorted(Tree234Set.class, Tree234Set::copyOf),
            SetCodecs.sorted(CTree234Set.class, CTree234Set::copyOf),
            new Codec<>(PersistentBag.class, SetCodecs::writeBag, SetCodecs::readBag),
            new Codec<EquivalenceClasses<?>>(
                    EquivalenceClasses.class,
                    (partition, out) -> out.each(partition.classes(), out::elements),
                    in -> EquivalenceClasses.ofClasses(in.each(in::elements))),
            SetCodecs.intSet(AdaptiveIntSet.empty()),
            SetCodecs.intSet(SparseBitset.empty()),
            SetCodecs.intSet(FatSparseBitset.empty()),
            SetCodecs.intSet(FatterSparseBitset.empty()),
            SetCodecs.intSet(TreeBitset.empty()),
            SetCodecs.intSet(Ranges.empty()),
            SetCodecs.intSet(Diet.empty()),
            new Codec<>(EncodedSet.class, SetCodecs::writeEncoded, SetCodecs::readEncoded),
            elements(RrbList.class, RrbList::copyOf),
            elements(ConsList.class, ConsList::copyOf),
            elements(OneOrMore.class, OneOrMore::copyOf),
            elements(Cord.class, Cord::copyOf),
            elements(RaList.class, RaList::copyOf),
            entries(AssocList.class, AssocList::copyOf),
            entries(KvList.class, KvList::copyOf),
            elements(ChunkedQueue.class, ChunkedQueue::copyOf),
            elements(BatchedQueue.class, BatchedQueue::copyOf),
            new Codec<>(
                    PersistentPriorityQueue.class,
                    Codecs::writeHeap,
                    in -> PersistentPriorityQueue.copyOf(in.order(), in.each(() -> readPrioritized(in)))),
            new Codec<>(
                    PrioritySearchQueue.class,
                    Codecs::writeSearchQueue,
                    in -> PrioritySearchQueue.copyOf(in.order(), in.order(), in.each(() -> readPrioritized(in)))),
            elements(MutableArray.class, MutableArray::copyOf),
            elements(VersionArray.class, VersionArray::copyOf),
            new Codec<>(BtArray.class, Codecs::writeBounded, Codecs::readBounded),
            new Codec<>(
                    Array2d.class,
                    Codecs::writeGrid,
                    in -> Array2d.ofCells(in.count(), in.count(), MutableArray.copyOf(in.elements()))),
            new Codec<>(
                    VersionArray2d.class,
                    Codecs::writeGrid,
                    in -> VersionArray2d.ofCells(in.count(), in.count(), VersionArray.copyOf(in.elements()))),
            new Codec<>(Bitmap.class, Codecs::writeBits, Codecs::readBits),
            new Codec<VersionBitmap>(
                    VersionBitmap.class,
                    (bits, out) -> writeBits(bits.toBitmap(), out),
                    in -> VersionBitmap.copyOf(readBits(in))),
            MapCodecs.hashed(
                    HashTrieMap.class,
                    HashTrieMap<Object, Object>::equivalence,
                    HashTrieMap::builder,
                    HashTrieMap::builder),
            MapCodecs.sorted(BTreeMap.class, BTreeMap::builder),
            MapCodecs.sorted(Tree234Map.class, Tree234Map::builder),
            MapCodecs.sorted(RbTreeMap.class, RbTreeMap::builder),
            MapCodecs.hashed(
                    VersionHashTable.class,
                    VersionHashTable<Object, Object>::equivalence,
                    VersionHashTable::builder,
                    VersionHashTable::builder),
            new Codec<>(MutableHashTable.class, MapCodecs::writeTable, MapCodecs::readTable),
            new Codec<>(PersistentBimap.class, MapCodecs::writeBimap, MapCodecs::readBimap),
            new Codec<Injection<?, ?>>(
                    Injection.class,
                    (map, out) -> out.entries(map.entries().toList()),
                    in -> Injection.copyOfEntries(in.entries())),
            MapCodecs.lists(MultiMap.class, MultiMap.empty(), MultiMap::empty),
            MapCodecs.lists(OneOrMoreMap.class, OneOrMoreMap.empty(), OneOrMoreMap::empty),
            new Codec<>(
                    DuplicateKeyTree.class,
                    MapCodecs::writeTree,
                    in -> DuplicateKeyTree.copyOf(in.order(), in.entries())),
            new Codec<>(Digraph.class, MapCodecs::writeGraph, MapCodecs::readGraph),
            entries(RTree.class, all -> RTree.copyOf(Casts.<List<Map.Entry<Box, Object>>>cast(all))),
            new Codec<>(VersionStore.class, JavaForms::writeStore, JavaForms::readStore),
            new Codec<>(VersionStore.Ref.class, JavaForms::write, in -> JavaForms.read(VersionStore.Ref.class, in)),
            // Kryo 4 cannot write a record.
            new Codec<>(Prioritized.class, Codecs::writePrioritized, Codecs::readPrioritized),
            new Codec<Interval>(
                    Interval.class,
                    (span, out) -> reals(out, span.min(), span.max()),
                    in -> new Interval(in.real(), in.real())),
            new Codec<Box>(
                    Box.class,
                    (box, out) -> reals(out, box.minX(), box.maxX(), box.minY(), box.maxY()),
                    in -> new Box(in.real(), in.real(), in.real(), in.real())),
            new Codec<Box3d>(
                    Box3d.class,
                    (box, out) -> reals(out, box.minX(), box.maxX(), box.minY(), box.maxY(), box.minZ(), box.maxZ()),
                    in -> new Box3d(in.real(), in.real(), in.real(), in.real(), in.real(), in.real())),
            new Codec<>(ListChange.class, Codecs::writeChange, Codecs::readChange),
            new Codec<ListDiff<?>>(
                    ListDiff.class,
                    (diff, out) -> out.each(diff, change -> writeChange(change, out)),
                    in -> ListDiff.copyOf(in.each(() -> readChange(in)))),
            SetCodecs.hashed(
                    InsertionOrderSet.class,
                    InsertionOrderSet<Object>::equivalence,
                    InsertionOrderSet::copyOf,
                    InsertionOrderSet::copyOf),
            MapCodecs.hashed(
                    InsertionOrderMap.class,
                    InsertionOrderMap<Object, Object>::equivalence,
                    InsertionOrderMap::builder,
                    InsertionOrderMap::builder),
            new Codec<>(SetMultiMap.class, MapCodecs::writeSets, MapCodecs::readSets));

    private Codecs() {}

    private static Codec<Collection<?>> elements(Class<?> type, Function<List<Object>, Object> make) {
        return new Codec<>(type, (elements, out) -> out.elements(elements), in -> make.apply(in.elements()));
    }

    private static Codec<Collection<Map.Entry<?, ?>>> entries(
            Class<?> type, Function<List<Map.Entry<Object, Object>>, Object> make) {
        return new Codec<>(type, (entries, out) -> out.entries(entries), in -> make.apply(in.entries()));
    }

    private static void writeHeap(PersistentPriorityQueue<?, ?> queue, Sink out) {
        out.rule(Rules.orNatural(queue.priorityComparator()));
        out.each(queue, entry -> writePrioritized(entry, out));
    }

    private static void writeSearchQueue(PrioritySearchQueue<?, ?> queue, Sink out) {
        out.rule(Rules.orNatural(queue.itemComparator()));
        out.rule(Rules.orNatural(queue.priorityComparator()));
        out.each(queue, entry -> writePrioritized(entry, out));
    }

    private static void writePrioritized(Prioritized<?, ?> entry, Sink out) {
        out.object(entry.item());
        out.object(entry.priority());
    }

    private static Prioritized<Object, Object> readPrioritized(Source in) {
        return new Prioritized<>(in.object(), in.object());
    }

    private static void writeChange(ListChange<?> change, Sink out) {
        out.number(change.from());
        out.number(change.laterFrom());
        out.elements(change.before());
        out.elements(change.after());
    }

    private static ListChange<Object> readChange(Source in) {
        return new ListChange<>(in.count(), in.count(), RrbList.copyOf(in.elements()), RrbList.copyOf(in.elements()));
    }

    private static void writeBounded(BtArray<?> array, Sink out) {
        out.number(Integer.toUnsignedLong(array.lowerBound()));
        out.elements(array);
    }

    private static BtArray<?> readBounded(Source in) {
        int lowerBound = (int) in.number();
        return BtArray.copyOf(in.elements()).withLowerBound(lowerBound);
    }

    private static void writeGrid(Grid<?> grid, Sink out) {
        out.number(grid.rows());
        out.number(grid.columns());
        out.elements(grid.cells());
    }

    private static void writeBits(Bitmap bits, Sink out) {
        out.bytes(bits.toByteArray());
        out.number(bits.length());
    }

    private static Bitmap readBits(Source in) {
        return Bitmap.copyOf(in.bytes(), in.count());
    }

    private static void reals(Sink out, double... numbers) {
        for (double number : numbers) {
            out.real(number);
        }
    }
}
