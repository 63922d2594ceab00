package io.cinnabar.sets;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.elements.SerialElements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.core.tables.ScratchMap;
import io.cinnabar.core.tables.Table;
import io.cinnabar.core.tables.TrieEngine;
import io.cinnabar.sets.views.KeySet;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A partition of hashed elements into classes that can be merged: Mercury's {@code eqvclass}. Pick it for unification,
 * aliasing and connectivity, wherever you may have to go back to an earlier state.
 *
 * <p>It is a union-find forest in a hash trie. The smaller class goes under the larger, and no path is compressed, so a
 * merge or a query takes O(log n) lookups for every version, and in most forests one or two. Two partitions are equal
 * if they have the same classes.
 *
 * @param <E> the type of the elements
 */
public final class EquivalenceClasses<E> implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private static final EquivalenceClasses<?> EMPTY = new EquivalenceClasses<>(Table.empty(TrieEngine.PLAIN), 0);

    /**
     * Maps the representative of a class to its {@link Members}, and each other element to one that is nearer to it.
     */
    final transient Table forest;

    private final transient int classCount;

    /**
     * The members of a class: those that it had before its last merge, and those that it took in then, who were no
     * more.
     */
    static final class Members {
        final Object representative;
        final int size;
        final @Nullable Members earlier;
        final @Nullable Members absorbed;

        Members(Object representative, int size, @Nullable Members earlier, @Nullable Members absorbed) {
            this.representative = representative;
            this.size = size;
            this.earlier = earlier;
            this.absorbed = absorbed;
        }

        /** The recursion is O(log n) deep, since each level halves the size. */
        <E> List<E> addTo(List<E> all) {
            all.add(Elements.cast(representative));
            for (Members stage = this; stage != null; stage = stage.earlier) {
                if (stage.absorbed != null) {
                    var unused = stage.absorbed.addTo(all);
                }
            }
            return all;
        }
    }

    EquivalenceClasses(Table forest, int classCount) {
        this.forest = forest;
        this.classCount = classCount;
    }

    /** O(1). Returns the partition without elements. */
    @SuppressWarnings("unchecked")
    public static <E> EquivalenceClasses<E> empty() {
        return (EquivalenceClasses<E>) EMPTY;
    }

    /**
     * O(n log n). Returns the partition into some classes. An empty one is left out.
     *
     * @throws IllegalArgumentException if two of them share an element
     */
    public static <E> EquivalenceClasses<E> ofClasses(Iterable<? extends Iterable<? extends E>> classes) {
        EquivalenceClasses<E> result = empty();
        for (Iterable<? extends E> each : requireNonNull(classes, "classes")) {
            PersistentSet<E> members = PersistentSet.copyOf(each);
            for (E member : members) {
                result = result.withNew(member);
            }
            result = result.withAllMerged(members);
        }
        return result;
    }

    /** O(1). Returns the number of elements. */
    public int size() {
        return forest.size();
    }

    /** O(1). Returns the number of classes. */
    public int classCount() {
        return classCount;
    }

    /** O(1). Returns whether there is no element. */
    public boolean isEmpty() {
        return classCount == 0;
    }

    /** O(log n). Returns whether an element is in any class. */
    public boolean contains(@Nullable Object element) {
        return forest.find(element) != null;
    }

    /** O(1). Returns a view of all the elements. */
    public PersistentSet<E> elements() {
        return KeySet.of(forest);
    }

    /**
     * O(log² n). Returns whether two elements are in one class. An unknown element is in none, so not even equivalent
     * to itself.
     */
    public boolean areEquivalent(E first, E second) {
        Members members = membersOf(first);
        return members != null && members == membersOf(second);
    }

    /** O(log² n). Returns the member that stands for an element's class in this version, if the element is known. */
    public Optional<E> findRepresentative(E element) {
        return Optional.ofNullable(membersOf(element)).map(members -> Elements.<E>cast(members.representative));
    }

    /** O(log² n + k). Returns the k members of an element's class. An unknown element is alone in one. */
    public PersistentSet<E> classOf(E element) {
        Members members = membersOf(Errors.checkElement(element));
        return PersistentSet.copyOf(members == null ? List.of(element) : members.<E>addTo(new ArrayList<>()));
    }

    /** O(n). Returns all the classes, in no stated order. */
    public List<PersistentSet<E>> classes() {
        return lists().stream().map(PersistentSet::<E>copyOf).toList();
    }

    /** O(log n). Returns this partition with an element, which is in a class of its own if it is new. */
    public EquivalenceClasses<E> with(E element) {
        return contains(Errors.checkElement(element))
                ? this
                : new EquivalenceClasses<>(store(forest, element, new Members(element, 1, null, null)), classCount + 1);
    }

    /**
     * O(log n). Returns this partition with a new element, in a class of its own.
     *
     * @throws IllegalArgumentException if the element is in a class already
     */
    public EquivalenceClasses<E> withNew(E element) {
        if (contains(element)) {
            throw new IllegalArgumentException(element + " is in a class already");
        }
        return with(element);
    }

    /** O(log² n). Returns this partition with two elements in one class. Either may be new. */
    public EquivalenceClasses<E> withMerged(E first, E second) {
        Members left = membersOf(Errors.checkElement(first));
        Members right = membersOf(Errors.checkElement(second));
        if (left == null || right == null) {
            return with(first).with(second).withMerged(first, second);
        }
        if (left == right) {
            return this;
        }
        Members larger = left.size >= right.size ? left : right;
        Members smaller = larger == left ? right : left;
        Members both = new Members(larger.representative, left.size + right.size, larger, smaller);
        return new EquivalenceClasses<>(
                store(store(forest, smaller.representative, larger.representative), larger.representative, both),
                classCount - 1);
    }

    /**
     * O(log² n). Returns this partition with two elements in one class, which they were not before.
     *
     * @throws IllegalArgumentException if they are equivalent already
     */
    public EquivalenceClasses<E> withNewlyMerged(E first, E second) {
        if (areEquivalent(first, second)) {
            throw new IllegalArgumentException(first + " and " + second + " are equivalent already");
        }
        return withMerged(first, second);
    }

    /** O(m log² n). Returns this partition with m elements in one class. */
    public EquivalenceClasses<E> withAllMerged(Iterable<? extends E> elements) {
        Object[] all = Elements.checkedCopy(elements);
        EquivalenceClasses<E> result = this;
        for (Object element : all) {
            result = result.withMerged(Elements.cast(all[0]), Elements.cast(element));
        }
        return result;
    }

    /** O(k log n). Returns this partition without the k members of an element's class. */
    public EquivalenceClasses<E> withoutClassOf(E element) {
        Members members = membersOf(element);
        if (members == null) {
            return this;
        }
        Table rest = forest;
        for (Object member : members.addTo(new ArrayList<>())) {
            rest = rest.remove(member);
        }
        return new EquivalenceClasses<>(rest, classCount - 1);
    }

    /**
     * O(n log n). Returns the partition in which members of a class stay together only if a function gives them equal
     * results.
     */
    public EquivalenceClasses<E> refine(Function<? super E, ?> function) {
        requireNonNull(function, "function");
        List<List<E>> finer = new ArrayList<>();
        for (List<E> members : lists()) {
            finer.addAll(members.stream()
                    .collect(Collectors.groupingBy(
                            member -> Errors.<Object>checkResult(function.apply(member), member),
                            ScratchMap<Object, List<E>>::new,
                            Collectors.toList()))
                    .values());
        }
        return finer.size() == classCount ? this : ofClasses(finer);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof EquivalenceClasses<?> that) || size() != that.size() || classCount != that.classCount) {
            return false;
        }
        EquivalenceClasses<E> partition = Elements.cast(that);
        return lists().stream()
                .allMatch(members ->
                        members.stream().allMatch(member -> partition.areEquivalent(members.get(0), member)));
    }

    /** O(n). The sums of the classes are squared, so that moving an element changes the hash. */
    @Override
    public int hashCode() {
        return lists().stream()
                .mapToInt(members -> members.stream().mapToInt(Object::hashCode).sum())
                .map(sum -> sum * (sum + 31))
                .sum();
    }

    @Override
    public String toString() {
        return classes().toString();
    }

    private @Nullable Members membersOf(@Nullable Object element) {
        Object next = forest.find(element);
        while (next != null && !(next instanceof Members)) {
            next = forest.find(next);
        }
        return (Members) next;
    }

    private List<List<E>> lists() {
        List<List<E>> lists = new ArrayList<>(classCount);
        forest.forEach((element, next) -> {
            if (next instanceof Members members) {
                lists.add(members.addTo(new ArrayList<>(members.size)));
            }
        });
        return lists;
    }

    private static Table store(Table table, Object key, Object value) {
        return table.put(key, new Update(value));
    }

    @Serial
    private Object writeReplace() {
        return new SerialForm(lists());
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Errors.proxyRequired();
    }

    /** The number of classes, then the elements of each. */
    private static final class SerialForm implements Serializable {
        @Serial
        private static final long serialVersionUID = 1;

        private transient List<? extends List<?>> classes;

        SerialForm(List<? extends List<?>> classes) {
            this.classes = classes;
        }

        @Serial
        private void writeObject(ObjectOutputStream out) throws IOException {
            out.defaultWriteObject();
            out.writeInt(classes.size());
            for (List<?> members : classes) {
                SerialElements.write(out, members);
            }
        }

        @Serial
        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            in.defaultReadObject();
            List<List<Object>> read = new ArrayList<>();
            for (int left = in.readInt(); left != 0; left--) {
                read.add(SerialElements.read(in));
            }
            classes = read;
        }

        @Serial
        private Object readResolve() throws InvalidObjectException {
            return SerialElements.construct(() -> EquivalenceClasses.<Object>ofClasses(classes));
        }
    }
}
