package io.cinnabar.benchmarks.model;

import java.util.List;

/**
 * What one {@code bench compare} measures. Each group becomes a table.
 *
 * @param keyTypes the keys that it can make, the usual kind first
 * @param needsInts whether a key file must hold ints
 */
public record Cluster(String name, List<Group<?>> groups, List<KeySource> keyTypes, boolean needsInts) {
    /** Returns the groups that can stand in for the cluster's default, for a user who needs an order or does not. */
    public List<Group<?>> serving(boolean sorted) {
        return groups.stream()
                .filter(group -> switch (group.kind()) {
                    case PLAIN, MUTABLE -> !sorted;
                    case SORTED -> true;
                    case PRIORITY -> sorted;
                    case OTHER -> false;
                })
                .toList();
    }

    /** Returns the group that has a subject, by its exact name. */
    public Group<?> groupOf(String subject) {
        return groups.stream()
                .filter(group ->
                        group.subjects().stream().anyMatch(each -> each.name().equals(subject)))
                .findFirst()
                .orElseThrow(() -> new UsageException("the cluster " + name + " has no " + subject));
    }
}
