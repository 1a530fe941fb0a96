package org.intarsia.python;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.Axis;
import org.intarsia.ChannelRole;
import org.intarsia.FrameInfo;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Picture;
import org.intarsia.Resolution;
import org.intarsia.SampleArray;
import org.intarsia.SampleType;

/** Layouts, palettes and metadata as fields, both ways. */
final class Descriptions {
    private Descriptions() {}

    static List<Object> of(ArrayLayout layout) {
        return List.of(
                layout.type().label(),
                layout.bits(),
                Arrays.stream(layout.shape()).boxed().toList(),
                layout.frameAxes().length,
                layout.roles().stream().map(Descriptions::nameOf).toList());
    }

    /** Roles say that the last axis holds channels; without them its length decides. */
    static ArrayLayout layout(Fields fields) {
        SampleType type = choice("dtype", fields.text(), SampleType.class);
        int bits = fields.integer();
        int[] shape = fields.list().integers();
        List<ChannelRole> roles = new ArrayList<>();
        for (Fields names = fields.list(); names.hasMore(); ) {
            roles.add(choice("a role", names.text(), ChannelRole.class));
        }
        ArrayLayout layout = ArrayLayout.of(type, shape);
        int last = shape.length - 1;
        if (roles.size() > layout.channels() && last >= 2 && shape[last] == roles.size()) {
            layout = ArrayLayout.ofFrame(type, shape[last - 1], shape[last - 2], shape[last])
                    .withFrameAxes(Arrays.copyOf(shape, last - 2));
        }
        layout = roles.isEmpty() ? layout : layout.withRoles(roles);
        return bits == 0 ? layout : layout.withBits(bits);
    }

    static List<Object> of(FrameInfo frame) {
        return of(frame.name().orElse(""), frame.palette(), frame.metadata());
    }

    static List<Object> sharedOf(ArraySource array) {
        return of("", array.palette(), array.metadata());
    }

    static FrameInfo frame(Fields fields) {
        FrameInfo frame = FrameInfo.NONE.withName(fields.text());
        byte[] colours = fields.bytes();
        if (colours.length > 0) {
            int[] palette = new int[colours.length / Integer.BYTES];
            ByteBuffer.wrap(colours).asIntBuffer().get(palette);
            Arrays.setAll(palette, i -> Integer.rotateRight(palette[i], Byte.SIZE));
            frame = frame.withPalette(palette);
        }
        Metadata metadata = Metadata.NONE;
        for (Map.Entry<String, byte[]> block : fields.list().named().entrySet()) {
            metadata = with(metadata, choice("a key of metadata", block.getKey(), Kind.class), block.getValue());
        }
        return frame.withMetadata(metadata);
    }

    /** A layout and its samples. */
    static Picture picture(String name, Fields fields) {
        ArrayLayout layout = layout(fields.list());
        if (layout.frames() > 1 || !layout.framesArePictures()) {
            throw new IllegalArgumentException(name + " must be one picture of up to four channels, not " + layout);
        }
        return SampleArray.ofBytes(layout, fields.bytes()).readPicture(0);
    }

    /** The constant that a user named, with hyphens as the command has them or with underscores. */
    static <E extends Enum<E>> E choice(String what, String given, Class<E> type) {
        List<String> names = new ArrayList<>();
        for (E constant : type.getEnumConstants()) {
            if (nameOf(constant).equals(given.replace('-', '_'))) {
                return constant;
            }
            names.add(nameOf(constant));
        }
        throw new IllegalArgumentException(what + " must be one of " + String.join(", ", names) + "; not " + given);
    }

    static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static List<Object> of(String name, Optional<int[]> palette, Metadata metadata) {
        int[] colours = palette.orElse(new int[0]);
        ByteBuffer rgba = ByteBuffer.allocate(colours.length * Integer.BYTES);
        for (int colour : colours) {
            rgba.putInt(Integer.rotateLeft(colour, Byte.SIZE));
        }
        Map<String, Object> blocks = new LinkedHashMap<>();
        for (Kind kind : metadata.kinds()) {
            valueOf(metadata, kind).ifPresent(value -> blocks.put(nameOf(kind), value));
        }
        return List.of(name, rgba.array(), blocks);
    }

    private static Optional<?> valueOf(Metadata metadata, Kind kind) {
        return switch (kind) {
            case RESOLUTION -> metadata.resolution().map(given -> List.of(given.x(), given.y(), nameOf(given.unit())));
            case AXES ->
                Optional.of(metadata.axes().stream()
                        .map(axis -> List.of(axis.name(), axis.spacing(), axis.unit()))
                        .toList());
            default -> metadata.get(kind);
        };
    }

    private static Metadata with(Metadata metadata, Kind kind, byte[] value) {
        Fields parts = new Fields(value);
        return switch (kind) {
            case RESOLUTION ->
                metadata.withResolution(new Resolution(
                        parts.real(),
                        parts.real(),
                        choice("the resolution's unit", parts.text(), Resolution.Unit.class)));
            case AXES -> {
                List<Axis> axes = new ArrayList<>();
                while (parts.hasMore()) {
                    Fields axis = parts.list();
                    axes.add(new Axis(axis.text().charAt(0), axis.real(), axis.text()));
                }
                yield metadata.withAxes(axes);
            }
            case SIGNED, CHANNEL_ROLES ->
                throw new IllegalArgumentException(
                        nameOf(kind) + " is told by the dtype and the roles, not by metadata");
            default -> metadata.with(kind, value);
        };
    }
}
