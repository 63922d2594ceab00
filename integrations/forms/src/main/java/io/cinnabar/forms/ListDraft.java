package io.cinnabar.forms;

import java.io.Serial;
import java.util.ArrayList;

/** The draft of whatever is an array in JSON. */
final class ListDraft extends ArrayList<Object> implements Draft {
    @Serial
    private static final long serialVersionUID = 1;

    private final Class<?> type;
    private boolean sealed;

    ListDraft(Class<?> type) {
        this.type = type;
    }

    @Override
    public void seal() {
        sealed = true;
    }

    @Override
    public boolean add(Object element) {
        if (sealed) {
            throw Draft.tooLate(type);
        }
        return super.add(element);
    }
}
