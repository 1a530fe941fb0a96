package org.intarsia.encode.array;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.intarsia.array.ArrayShape;
import org.intarsia.array.ChannelSet;
import org.intarsia.array.NumberType;
import org.intarsia.array.Role;
import org.intarsia.array.ValueMap;
import org.intarsia.container.Section;
import org.intarsia.encode.exact.ExactEncoder;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;
import org.jspecify.annotations.Nullable;

/** Codes one set of a chunk's channels exactly, or within an error bound. */
record SetEncoder(RawChunk chunk, ChannelSet set) {
    private static final double TWO_TO_THE_64 = 0x1p64;

    List<Section> encode(Settings given) {
        ArrayShape shape = chunk.shape();
        NumberType type = shape.type();
        Settings settings = (set.role() == Role.ALPHA ? given.without(Option.MAX_ERROR, Option.NO_DATA) : given)
                .withFrames(chunk.frames())
                .withFloatBits(type.isFloat() && type != NumberType.FLOAT32 ? type.bits() : 0);
        ValueMap direct = ValueMap.direct(shape);
        if (type.bytes() < Integer.BYTES || type == NumberType.FLOAT32) {
            return List.of(new Section(ExactEncoder.encode(chunk.direct(set), onSamples(settings, direct))));
        }
        ValueMap map = direct;
        Narrowing narrowing = new Narrowing(shape, chunk.keys(set));
        if (!type.isFloat()) {
            map = narrowing.offset();
            double bound = settings.real(Option.MAX_ERROR).orElse(0);
            if (bound >= 1 && map.bits() == Long.SIZE) {
                narrowing.quantise(bound, noDataKey(settings));
                map = narrowing.offset();
                bound = 0;
            }
            if (bound < 1) {
                map = narrowing.best(map);
                settings = settings.without(Option.MAX_ERROR);
            }
        }
        Samples samples = new Samples(map.layout(shape, set, chunk.tile().width(), chunk.height()));
        narrowing.fill(map, samples);
        List<Section> sections = new ArrayList<>();
        if (!map.equals(direct)) {
            sections.add(new Section(Section.VALUE_MAP, map.write()));
        }
        sections.add(new Section(ExactEncoder.encode(samples, onSamples(settings, map))));
        return sections;
    }

    /** The settings with their no-data value as the sample that stands for it, if one does. */
    Settings onSamples(Settings settings, ValueMap map) {
        Long key = chunk.shape().type().isFloat() ? null : noDataKey(settings);
        if (key == null) {
            return settings;
        }
        long sample = key - chunk.shape().bias() - map.base();
        boolean reached = map.table() == null && map.bits() < Long.SIZE && sample >>> map.bits() == 0;
        return reached ? settings.with(Option.NO_DATA, (double) sample) : settings.without(Option.NO_DATA);
    }

    /** The largest integers are not doubles, so the double just past them stands for them. */
    private @Nullable Long noDataKey(Settings settings) {
        OptionalDouble value = settings.real(Option.NO_DATA);
        if (value.isEmpty()) {
            return null;
        }
        ArrayShape shape = chunk.shape();
        if (shape.type() == NumberType.UINT64) {
            return value.getAsDouble() >= TWO_TO_THE_64 ? -1 : new BigDecimal(value.getAsDouble()).longValue();
        }
        return (long) value.getAsDouble() + shape.bias();
    }
}
