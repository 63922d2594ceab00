package io.cinnabar.arrays;

/** The representations of {@link PersistentArray}, for choosing one at run time. */
public enum ArrayRepresentation {
    /** {@link VersionArray}, the default. */
    VERSION_ARRAY,
    /** {@link BtArray}. */
    BT_ARRAY;

    /** O(n). Returns an array of this representation that has one element at every index. */
    public <E> PersistentArray<E> filled(int size, E element) {
        return switch (this) {
            case VERSION_ARRAY -> VersionArray.filled(size, element);
            case BT_ARRAY -> BtArray.filled(size, element);
        };
    }
}
