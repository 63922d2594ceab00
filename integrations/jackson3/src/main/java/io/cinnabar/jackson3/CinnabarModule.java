package io.cinnabar.jackson3;

import io.cinnabar.core.Cinnabar;
import tools.jackson.core.Version;
import tools.jackson.core.util.VersionUtil;
import tools.jackson.databind.JacksonModule;

/**
 * Reads and writes Cinnabar's containers with Jackson 3. {@code MapperBuilder.findAndAddModules} finds it.
 *
 * <p>A field behaves as one that is declared as a {@code List}, {@code Set} or {@code Map} does, under Jackson's
 * annotations and features. Where an immutable container cannot, reading fails. An interface gets its default
 * representation.
 *
 * <p>JSON holds no comparator and no equivalence, so a sorted container is read in natural order, and a hashed one goes
 * by {@code equals}. A field with {@code @JsonMerge} keeps those of its first value.
 */
public final class CinnabarModule extends JacksonModule {
    /** Makes the module, for {@code MapperBuilder.addModule}. */
    public CinnabarModule() {}

    @Override
    public String getModuleName() {
        return "cinnabar";
    }

    @Override
    public Version version() {
        return VersionUtil.parseVersion(Cinnabar.version(), "io.cinnabar", "cinnabar-jackson3");
    }

    @Override
    public void setupModule(SetupContext context) {
        context.addTypeModifier(new Contents());
        context.addSerializers(new Writers());
        context.addSerializerModifier(new Writers.Wrapping());
        context.addDeserializers(new Readers());
        context.addDeserializerModifier(new Getters());
        context.addDeserializerModifier(new ManagedSet.Wrapping());
    }
}
