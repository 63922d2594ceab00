package example;

import io.cinnabar.maps.Box;
import io.cinnabar.maps.PersistentSortedMap;
import io.cinnabar.maps.RTree;
import io.cinnabar.sets.PersistentIntSet;

public record Atlas(PersistentSortedMap<String, PersistentIntSet> pages, RTree<Box, String> places) {}
