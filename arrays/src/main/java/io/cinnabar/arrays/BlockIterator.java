package io.cinnabar.arrays;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.iteration.IndexIterator;
import io.cinnabar.core.nodes.Slots;

/** Walks a persistent array in either direction, and reads it a block at a time. */
final class BlockIterator<E> extends IndexIterator<E> {
    private final AbstractPersistentArray<E, ?> array;

    private Object[] block = Slots.NONE;
    private int blockStart;

    BlockIterator(AbstractPersistentArray<E, ?> array, int start) {
        super(array.size(), start, "concat");
        this.array = array;
    }

    @Override
    protected E read(int index) {
        if (index < blockStart || index - blockStart >= block.length) {
            int length = array.blockLength();
            blockStart = index - index % length;
            block = array.read(blockStart, blockStart + Math.min(length, array.size() - blockStart));
        }
        return Elements.cast(block[index - blockStart]);
    }
}
