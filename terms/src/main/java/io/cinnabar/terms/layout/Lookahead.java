package io.cinnabar.terms.layout;

import io.cinnabar.terms.layout.Token.Group;
import io.cinnabar.terms.layout.Token.Mark;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Tells whether a group fits, by reading no further than the end of the line. Each token is measured once, as it joins
 * a queue, however many groups it is in; so a layout takes time in proportion to its tokens.
 */
final class Lookahead {
    /** The most columns that are read ahead, which bounds the queue. With more room, what fits this far is flat. */
    private static final int HORIZON = 100_000;

    private final Expansion source;
    private final Deque<Token> queue = new ArrayDeque<>();

    /** The groups that the last token read is inside, the innermost first. */
    private final Deque<Group> open = new ArrayDeque<>();

    /** The groups that have closed since the last break. */
    private final List<Group> closed = new ArrayList<>();

    /** The width of all the text that has been read. */
    private long position;

    /** The same, less the blanks at its end, which a break would drop. */
    private long visible;

    Lookahead(Expansion source) {
        this.source = source;
    }

    Token next() {
        if (queue.isEmpty()) {
            read();
        }
        return queue.remove();
    }

    /** Returns whether the group that {@link #next} just gave, and the text up to the break after it, fit. */
    boolean fits(Group group, long room) {
        if (room < 0) {
            return false;
        }
        while (group.end == Group.UNKNOWN && !group.hasHardBreak && visible - group.start <= Math.min(room, HORIZON)) {
            read();
        }
        return !group.hasHardBreak && (group.end == Group.UNKNOWN ? visible : group.end) - group.start <= room;
    }

    private void read() {
        Token token = source.next();
        queue.add(token);
        if (token instanceof Token.Text text) {
            position += text.width();
            if (text.visible() > 0) {
                visible = position - text.trailingBlanks();
            }
        } else if (token instanceof Token.Joint joint) {
            measureToNextBreak(joint);
        } else if (token instanceof Group group) {
            if (group instanceof Token.Item item) {
                endClosedGroups();
                measureToNextBreak(item.head);
            }
            group.start = position;
            open.push(group);
        } else if (token == Mark.CLOSE_GROUP) {
            closed.add(open.pop());
        } else if (token == Mark.SOFT_BREAK || token == Mark.FIRM_BREAK || token == Mark.END) {
            endClosedGroups();
        } else if (token == Mark.HARD_BREAK) {
            endClosedGroups();
            for (Group group : open) {
                if (group.hasHardBreak) {
                    break; // So have all those round it.
                }
                group.hasHardBreak = true;
            }
        }
    }

    private void measureToNextBreak(Group empty) {
        empty.start = position;
        closed.add(empty);
    }

    private void endClosedGroups() {
        for (Group group : closed) {
            group.end = visible;
        }
        closed.clear();
    }
}
