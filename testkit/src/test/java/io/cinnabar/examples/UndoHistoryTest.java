package io.cinnabar.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.lists.OneOrMore;
import io.cinnabar.maps.Change;
import io.cinnabar.maps.PersistentSortedMap;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** An undo history is a stack of versions. What an undo did is their {@code diff}. */
class UndoHistoryTest {
    private record Sheet(OneOrMore<PersistentSortedMap<String, String>> versions) {
        Sheet edit(UnaryOperator<PersistentSortedMap<String, String>> edit) {
            return new Sheet(versions.withFirst(edit.apply(versions.first())));
        }

        Sheet undo() {
            return OneOrMore.findCopyOf(versions.withoutFirst()).map(Sheet::new).orElse(this);
        }

        List<Change<String, String>> changesTo(Sheet later) {
            return versions.first().diff(later.versions.first());
        }
    }

    @Test
    void anUndoReportsWhatItChanged() {
        Sheet start = new Sheet(OneOrMore.of(PersistentSortedMap.of("A1", "rent", "B1", "900")));
        Sheet edited = start.edit(cells -> cells.with("A2", "food"))
                .edit(cells -> cells.with("B1", "950").without("A1"));
        assertEquals(
                List.of(new Change.Added<>("A1", "rent"), new Change.Updated<>("B1", "950", "900")),
                edited.changesTo(edited.undo()));
        assertEquals(
                List.of(new Change.Removed<>("A2", "food")),
                edited.undo().changesTo(edited.undo().undo()));
        assertThat(start.changesTo(edited.undo().undo().undo())).isEmpty();
    }
}
