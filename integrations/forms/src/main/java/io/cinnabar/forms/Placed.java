package io.cinnabar.forms;

/** An entry of an R-tree, whose region could not be an object's key. */
public record Placed<R, V>(R region, V value) {}
