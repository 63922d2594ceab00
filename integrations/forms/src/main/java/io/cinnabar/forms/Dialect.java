package io.cinnabar.forms;

/** What a data format can do with arrays. */
public enum Dialect {
    /** Arrays nest, as in JSON and YAML. */
    NESTED,
    /** An array is a repeated element, so an inner one needs an element of its own. */
    XML,
    /** An array of ints can hold nothing else. */
    FLAT;

    private static final ClassValue<Dialect> OF_GENERATOR = new ClassValue<>() {
        @Override
        protected Dialect computeValue(Class<?> generator) {
            String name = generator.getName();
            if (name.contains(".dataformat.xml.")) {
                return XML;
            }
            return name.matches(".*\\.dataformat\\.(csv|avro|protobuf)\\..*") ? FLAT : NESTED;
        }
    };

    /** Returns the dialect of a generator's or a context's class. Jackson has no capability that tells. */
    public static Dialect of(Class<?> generator) {
        return OF_GENERATOR.get(generator);
    }
}
