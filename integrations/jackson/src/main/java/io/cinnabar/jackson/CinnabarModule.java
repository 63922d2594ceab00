package io.cinnabar.jackson;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.core.util.VersionUtil;
import com.fasterxml.jackson.databind.Module;
import io.cinnabar.core.Cinnabar;

/**
 * Reads and writes Cinnabar's containers with Jackson 2. {@code ObjectMapper.findAndRegisterModules} finds it.
 *
 * <p>A field behaves as one that is declared as a {@code List}, {@code Set} or {@code Map} does, under Jackson's
 * annotations and features. Where an immutable container cannot, reading fails. An interface gets its default
 * representation.
 *
 * <p>JSON holds no comparator and no equivalence, so a sorted container is read in natural order, and a hashed one goes
 * by {@code equals}. A field with {@code @JsonMerge} keeps those of its first value.
 */
public final class CinnabarModule extends Module {
    /** Makes the module, for {@code ObjectMapper.registerModule}. */
    public CinnabarModule() {}

    @Override
    public String getModuleName() {
        return "cinnabar";
    }

    @Override
    public Version version() {
        return VersionUtil.parseVersion(Cinnabar.version(), "io.cinnabar", "cinnabar-jackson");
    }

    @Override
    public void setupModule(SetupContext context) {
        context.addTypeModifier(new Contents());
        context.addSerializers(new Writers());
        context.addBeanSerializerModifier(new Writers.Wrapping());
        context.addDeserializers(new Readers());
        context.addBeanDeserializerModifier(new Getters());
    }
}
