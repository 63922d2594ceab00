package io.cinnabar.sets.views;

import io.cinnabar.core.Equivalence;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.insertion.InsertionEngine;
import io.cinnabar.core.tables.Table;
import io.cinnabar.sets.InsertionOrderSet;
import io.cinnabar.sets.PersistentSet;
import java.io.Serial;
import java.util.List;
import java.util.Spliterator;

/** The keys of a table in the order of insertion, which its streams and every set made from it keep. */
final class InsertionKeySet<E> extends KeySet<E, PersistentSet<E>> {
    @Serial
    private static final long serialVersionUID = 1;

    InsertionKeySet(Table table) {
        super(table);
    }

    @Override
    PersistentSet<E> copy() {
        Object rule = rule();
        return rule == null
                ? InsertionOrderSet.copyOf(this)
                : InsertionOrderSet.copyOf(Elements.<Equivalence<E>>cast(rule), this);
    }

    @Override
    <R> PersistentSet<R> setOf(List<R> results) {
        return InsertionOrderSet.copyOf(results);
    }

    @Override
    public Spliterator<E> spliterator() {
        return ((InsertionEngine) table.engine()).spliterator(table.root(), size());
    }
}
