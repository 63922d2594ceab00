/** Any value as a term, as laid-out text and as XML. Start with {@link io.cinnabar.terms.PrettyPrinter}. */
module io.cinnabar.terms {
    requires io.cinnabar.arrays;
    requires io.cinnabar.maps;
    requires io.cinnabar.queues;
    requires static com.google.errorprone.annotations;
    requires static org.jspecify;

    exports io.cinnabar.terms;
}
