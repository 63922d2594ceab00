package io.cinnabar.jackson;

import com.fasterxml.jackson.databind.JsonMappingException;
import java.io.Serial;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Something wrong at one place in a stand-in. */
final class Fault extends IllegalArgumentException {
    @Serial
    private static final long serialVersionUID = 1;

    /** From the inside out. */
    final transient List<JsonMappingException.Reference> path = new ArrayList<>();

    Fault(String message) {
        super(message);
    }

    Fault(String message, Object key) {
        this(message);
        path.add(new JsonMappingException.Reference(Map.class, String.valueOf(key)));
    }

    Fault at(int index) {
        path.add(new JsonMappingException.Reference(List.class, index));
        return this;
    }

    /** Throws if a stand-in holds null, down to a number of levels. What lies below those belongs to the elements. */
    static void refuseNulls(@Nullable Object plain, int levels) {
        if (plain == null) {
            throw new Fault("a container cannot hold null");
        }
        if (levels > 0 && plain instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                try {
                    refuseNulls(list.get(i), levels - 1);
                } catch (Fault fault) {
                    throw fault.at(i);
                }
            }
        } else if (levels > 0 && plain instanceof Map<?, ?> map) {
            map.forEach((key, value) -> {
                try {
                    refuseNulls(value, levels - 1);
                } catch (Fault fault) {
                    fault.path.add(new JsonMappingException.Reference(Map.class, String.valueOf(key)));
                    throw fault;
                }
            });
        }
    }
}
