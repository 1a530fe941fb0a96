package org.intarsia;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * One axis of an array.
 *
 * @param name a letter as OME has them: X, Y, Z, T, C for channels kept as frames, S for the samples of a pixel, and Q
 *     for an axis of unknown meaning
 * @param spacing the distance from one sample to the next, or 0 if it is unknown
 * @param unit the unit of that distance, such as "um", "mm" or "s"; empty if it is unknown
 */
public record Axis(char name, double spacing, String unit) {
    private static final int MAX_UNIT_BYTES = 0x7F;
    private static final int SPACED = 0x80;

    /** Checks that the name is a capital letter, the spacing finite and the unit short. */
    public Axis {
        if (!isSound(name, spacing, unit)) {
            throw new IllegalArgumentException("an axis needs a capital letter, a finite spacing and a unit of at most "
                    + MAX_UNIT_BYTES + " bytes");
        }
    }

    /** Makes an axis whose spacing is unknown. */
    public Axis(char name) {
        this(name, 0, "");
    }

    /** For each axis its name, the length of its unit plus 128 if it has a spacing, that as a double, and the unit. */
    static byte[] toBlock(List<Axis> axes) {
        ByteArrayOutputStream block = new ByteArrayOutputStream();
        for (Axis axis : axes) {
            byte[] unit = axis.unit.getBytes(UTF_8);
            block.write(axis.name);
            block.write(unit.length | (axis.spacing == 0 ? 0 : SPACED));
            byte[] spacing =
                    ByteBuffer.allocate(Double.BYTES).putDouble(axis.spacing).array();
            block.write(spacing, 0, axis.spacing == 0 ? 0 : spacing.length);
            block.write(unit, 0, unit.length);
        }
        return block.toByteArray();
    }

    /** A malformed block has no axes. */
    static List<Axis> allOf(byte[] block) {
        List<Axis> axes = new ArrayList<>();
        ByteBuffer bytes = ByteBuffer.wrap(block);
        while (bytes.remaining() >= 2) {
            char name = (char) (bytes.get() & 0xFF);
            int flags = bytes.get();
            boolean spaced = (flags & SPACED) != 0;
            byte[] unit = new byte[flags & MAX_UNIT_BYTES];
            if (bytes.remaining() < unit.length + (spaced ? Double.BYTES : 0)) {
                return List.of();
            }
            double spacing = spaced ? bytes.getDouble() : 0;
            bytes.get(unit);
            String text = new String(unit, UTF_8);
            if (!isSound(name, spacing, text)) {
                return List.of();
            }
            axes.add(new Axis(name, spacing, text));
        }
        return bytes.hasRemaining() ? List.of() : List.copyOf(axes);
    }

    private static boolean isSound(char name, double spacing, String unit) {
        return name >= 'A' && name <= 'Z' && Double.isFinite(spacing) && unit.getBytes(UTF_8).length <= MAX_UNIT_BYTES;
    }
}
