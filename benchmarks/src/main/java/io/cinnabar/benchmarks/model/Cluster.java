package io.cinnabar.benchmarks.model;

import java.util.List;

/** What one {@code bench compare} measures. Each group becomes a table. */
public record Cluster(String name, List<Group<?>> groups) {
    /** Returns the group that has a subject, by its exact name. */
    public Group<?> groupOf(String subject) {
        return groups.stream()
                .filter(group ->
                        group.subjects().stream().anyMatch(each -> each.name().equals(subject)))
                .findFirst()
                .orElseThrow(() -> new UsageException("the cluster " + name + " has no " + subject));
    }
}
