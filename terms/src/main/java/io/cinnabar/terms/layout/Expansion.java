package io.cinnabar.terms.layout;

import io.cinnabar.terms.layout.Token.Mark;
import io.cinnabar.terms.view.Literals;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns a document into tokens, one at a time, with its stack on the heap. It spends the budget and finds cycles,
 * neither of which depends on the layout, so each value is expanded once and nothing is cached.
 */
final class Expansion {
    private static final Token ELLIPSIS = Token.Text.of(Literals.ELLIPSIS);
    private static final Token CYCLE = Token.Text.of("<cycle>");
    private static final int PARTS_AT_ONCE = 4;

    /** Work that is still to do. */
    private interface Step {
        /** Returns a token, or null if it only changed the state. */
        @Nullable
        Token run();
    }

    private final Limits limits;
    private final Function<Object, Optional<Node>> formatters;
    private final Deque<Step> steps = new ArrayDeque<>();

    /** The values that the next token is inside. */
    private final Set<Object> path = Collections.newSetFromMap(new IdentityHashMap<>());

    private long budget;

    Expansion(Node document, Limits limits, Function<Object, Optional<Node>> formatters) {
        this.limits = limits;
        this.formatters = formatters;
        this.budget = limits.budget();
        push(document);
    }

    Token next() {
        while (!steps.isEmpty()) {
            Token token = steps.pop().run();
            if (token != null) {
                return token;
            }
        }
        return Mark.END;
    }

    private void push(Node node) {
        steps.push(() -> expand(node));
    }

    private @Nullable Token expand(Node node) {
        if (node instanceof Node.Text text) {
            return Token.Text.of(text.text());
        } else if (node instanceof Node.Value value) {
            return budget == 0 ? ELLIPSIS : enter(value.value());
        } else if (node instanceof Node.Concat concat) {
            return pushParts(concat.parts(), 0);
        } else if (node instanceof Node.Break kind) {
            return switch (kind) {
                case SOFT -> Mark.SOFT_BREAK;
                case FIRM -> Mark.FIRM_BREAK;
                case HARD -> Mark.HARD_BREAK;
            };
        } else if (node instanceof Node.Group group) {
            steps.push(() -> Mark.CLOSE_GROUP);
            push(group.body());
            return new Token.Group();
        } else if (node instanceof Node.Indent indent) {
            steps.push(() -> Mark.CLOSE_INDENT);
            push(indent.body());
            String prefix = indent.prefix();
            return prefix == null ? Mark.HANG : new Token.Indent(Token.Text.of(prefix));
        } else if (node instanceof Node.Labelled labelled) {
            steps.push(() -> Mark.CLOSE_INDENT);
            push(labelled.body());
            return new Token.Joint();
        } else if (node instanceof Node.Fill fill) {
            Iterator<Node> items = fill.items().iterator();
            return items.hasNext() ? nextItem(fill, items, new Token.Row()) : null;
        } else if (node instanceof Node.Lazy lazy) {
            if (budget == 0) {
                return ELLIPSIS;
            }
            spend();
            push(lazy.body().get());
        } else if (node instanceof Node.Keyed keyed) {
            long refunded = budget == Long.MAX_VALUE ? budget : budget + 1;
            push(keyed.rest());
            restoreLater(refunded);
            budget = refunded;
            push(keyed.key());
        } else {
            push(ValueLayout.of(((Node.Unformatted) node).value(), limits.textLength()));
        }
        return null;
    }

    /**
     * Pushes a few parts at a time: all of a built-in layout, so that a deep value does not retain one at each level.
     */
    private @Nullable Token pushParts(List<Node> parts, int from) {
        int to = from + Math.min(PARTS_AT_ONCE, parts.size() - from);
        if (to < parts.size()) {
            steps.push(() -> pushParts(parts, to));
        }
        for (int index = to - 1; index >= from; index--) {
            push(parts.get(index));
        }
        return null;
    }

    /** Starts the next of some items, of which there is at least one. */
    private Token nextItem(Node.Fill fill, Iterator<Node> items, Token.Row row) {
        if (fill.budgeted() && budget == 0) {
            steps.push(() -> Mark.CLOSE_GROUP);
            steps.push(() -> ELLIPSIS);
        } else {
            // An iterator may hand out one entry again and again, so it is not touched until the item is done with.
            steps.push(() -> {
                if (!items.hasNext()) {
                    return Mark.CLOSE_GROUP;
                }
                steps.push(() -> nextItem(fill, items, row));
                steps.push(() -> Mark.CLOSE_GROUP);
                return expand(fill.separator());
            });
            push(items.next());
        }
        return new Token.Item(row);
    }

    private @Nullable Token enter(@Nullable Object value) {
        spend();
        Node node = value == null ? null : formatters.apply(value).orElse(null);
        if (node == null) {
            node = ValueLayout.of(value, limits.textLength());
        }
        if (value != null && !(node instanceof Node.Text)) {
            if (!path.add(value)) {
                return CYCLE;
            }
            steps.push(() -> {
                path.remove(value);
                return null;
            });
        }
        push(node);
        return null;
    }

    private void spend() {
        restoreLater(--budget);
    }

    /** Under a triangular budget, sets what will be left once the steps pushed after this one are done. */
    private void restoreLater(long left) {
        if (limits.triangular()) {
            steps.push(() -> {
                budget = left;
                return null;
            });
        }
    }
}
