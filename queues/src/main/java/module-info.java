/**
 * Persistent queues, priority queues and priority search queues. Start with {@link io.cinnabar.queues.PersistentQueue}.
 */
module io.cinnabar.queues {
    requires transitive io.cinnabar.lists;
    requires static com.google.errorprone.annotations;
    requires static org.jspecify;

    exports io.cinnabar.queues;
}
