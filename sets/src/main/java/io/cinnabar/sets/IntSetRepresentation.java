package io.cinnabar.sets;

/** The representations of {@link PersistentIntSet}, for choosing one at run time. */
public enum IntSetRepresentation {
    /** {@link AdaptiveIntSet}, the default. */
    ADAPTIVE,
    /** {@link SparseBitset}. */
    SPARSE_BITSET,
    /** {@link FatSparseBitset}. */
    FAT_SPARSE_BITSET,
    /** {@link FatterSparseBitset}. */
    FATTER_SPARSE_BITSET,
    /** {@link TreeBitset}. */
    TREE_BITSET,
    /** {@link Ranges}. */
    RANGES,
    /** {@link Diet}. */
    DIET;

    /** O(1). Returns the empty set. */
    public PersistentIntSet empty() {
        return switch (this) {
            case ADAPTIVE -> AdaptiveIntSet.empty();
            case SPARSE_BITSET -> SparseBitset.empty();
            case FAT_SPARSE_BITSET -> FatSparseBitset.empty();
            case FATTER_SPARSE_BITSET -> FatterSparseBitset.empty();
            case TREE_BITSET -> TreeBitset.empty();
            case RANGES -> Ranges.empty();
            case DIET -> Diet.empty();
        };
    }
}
