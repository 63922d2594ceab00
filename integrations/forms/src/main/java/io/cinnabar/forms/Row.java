package io.cinnabar.forms;

import java.io.Serial;
import java.util.ArrayList;
import java.util.Collection;

/** An inner list that gets an element of its own in XML, where arrays within an array would run together. */
public final class Row<E> extends ArrayList<E> {
    /** The name of a row's elements. */
    public static final String ITEM = "item";

    @Serial
    private static final long serialVersionUID = 1;

    Row(Collection<? extends E> elements) {
        super(elements);
    }
}
