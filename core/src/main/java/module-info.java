/** The interfaces and result records that Cinnabar's clusters share. */
@SuppressWarnings("module") // The modules named below are compiled after this one.
module io.cinnabar.core {
    requires transitive org.apache.commons.lang3;
    requires static com.google.errorprone.annotations;
    requires static org.jspecify;

    exports io.cinnabar.core;
    exports io.cinnabar.core.elements to
            io.cinnabar.sets,
            io.cinnabar.lists,
            io.cinnabar.queues,
            io.cinnabar.arrays,
            io.cinnabar.maps;
    exports io.cinnabar.core.errors to
            io.cinnabar.sets,
            io.cinnabar.lists,
            io.cinnabar.queues,
            io.cinnabar.arrays,
            io.cinnabar.maps,
            io.cinnabar.forms;
    exports io.cinnabar.core.iteration to
            io.cinnabar.sets,
            io.cinnabar.lists,
            io.cinnabar.queues,
            io.cinnabar.arrays,
            io.cinnabar.maps;
    exports io.cinnabar.core.keys to
            io.cinnabar.sets,
            io.cinnabar.lists,
            io.cinnabar.queues,
            io.cinnabar.arrays,
            io.cinnabar.maps;
    exports io.cinnabar.core.nodes to
            io.cinnabar.sets,
            io.cinnabar.lists,
            io.cinnabar.queues,
            io.cinnabar.arrays,
            io.cinnabar.maps;
    exports io.cinnabar.core.views to
            io.cinnabar.sets,
            io.cinnabar.lists,
            io.cinnabar.queues,
            io.cinnabar.arrays,
            io.cinnabar.maps;
    exports io.cinnabar.core.btree to
            io.cinnabar.sets,
            io.cinnabar.maps;
    exports io.cinnabar.core.hashtrie to
            io.cinnabar.sets,
            io.cinnabar.maps;
    exports io.cinnabar.core.tables to
            io.cinnabar.sets,
            io.cinnabar.maps;
    exports io.cinnabar.core.insertion to
            io.cinnabar.sets,
            io.cinnabar.maps;
    exports io.cinnabar.core.jointree to
            io.cinnabar.sets,
            io.cinnabar.queues;
}
