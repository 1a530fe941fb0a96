package org.intarsia.imageio.npy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.intarsia.ArrayLayout;
import org.intarsia.IntarsiaException;
import org.intarsia.SampleType;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.raw.Storage;

/**
 * What precedes the samples: a signature, a version, a length and a Python dictionary, which is never evaluated.
 *
 * @param length where the samples start
 */
record NpyHeader(ArrayLayout layout, ByteOrder order, boolean fortranOrder, long length) {
    static final String MAGIC = "\223NUMPY";

    private static final int LENGTH_AT = MAGIC.length() + 2;
    private static final int LAST_VERSION = 3;
    private static final int ALIGNMENT = 64;

    /** Only the dictionaries of records, which are refused by their start, are longer. */
    private static final int MOST_PARSED = 1 << 14;

    /** NumPy leaves room for the first axis to grow to this many digits. */
    private static final int GROWTH_DIGITS = 21;

    private static final Pattern DESCR = entry("descr", "(\\[|['\"][^'\"]{1,40}['\"])");
    private static final Pattern FORTRAN_ORDER = entry("fortran_order", "(True|False)");
    private static final Pattern SHAPE = entry("shape", "\\(([0-9L,\\s]{0,2000})\\)");

    static NpyHeader read(Storage file) throws IOException {
        byte[] start = file.read(0, LENGTH_AT + Integer.BYTES);
        int version = start[MAGIC.length()];
        if (!Bytes.matches(start, 0, MAGIC)) {
            throw new IntarsiaException("it is not a NumPy array");
        }
        if (version < 1 || version > LAST_VERSION) {
            throw new IntarsiaException("it is version " + (version & 0xFF) + " of the .npy format; 1 to 3 are read");
        }
        ByteBuffer numbers = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
        long textLength = version == 1 ? numbers.getChar(LENGTH_AT) : Integer.toUnsignedLong(numbers.getInt(LENGTH_AT));
        int textAt = LENGTH_AT + (version == 1 ? Short.BYTES : Integer.BYTES);
        String text = new String(file.read(textAt, (int) Math.min(textLength, MOST_PARSED)), ISO_8859_1);
        String descr = value(DESCR, text, "type").replaceAll("['\"]", "");
        return new NpyHeader(
                layout(type(descr.replaceFirst("^[<>|=]", "")), value(SHAPE, text, "shape")),
                descr.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                value(FORTRAN_ORDER, text, "order").equals("True"),
                textAt + textLength);
    }

    /** The header that NumPy writes for such an array, little-endian and in C order. */
    static byte[] of(ArrayLayout layout) {
        int[] shape = layout.shape();
        String lengths = Arrays.stream(shape).mapToObj(String::valueOf).collect(Collectors.joining(", "));
        String text = "{'descr': '" + (layout.type().bytes() == 1 ? '|' : '<') + code(layout.type())
                + "', 'fortran_order': False, 'shape': (" + lengths + (shape.length == 1 ? "," : "") + "), }"
                + " "
                        .repeat(
                                shape.length == 0
                                        ? 0
                                        : GROWTH_DIGITS
                                                - String.valueOf(shape[0]).length());
        int textAt = LENGTH_AT + Short.BYTES;
        text += " ".repeat(ALIGNMENT - (textAt + text.length() + 1) % ALIGNMENT) + "\n";
        return ByteBuffer.allocate(textAt + text.length())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(Bytes.of(MAGIC + "\1\0"))
                .putShort((short) text.length())
                .put(Bytes.of(text))
                .array();
    }

    private static Pattern entry(String key, String value) {
        return Pattern.compile("['\"]" + key + "['\"]\\s*+:\\s*+" + value);
    }

    private static String value(Pattern entry, String text, String what) throws IntarsiaException {
        Matcher matcher = entry.matcher(text);
        if (!matcher.find()) {
            throw new IntarsiaException("the .npy header is damaged: it gives no " + what);
        }
        return matcher.group(1);
    }

    private static String code(SampleType type) {
        char kind = type == SampleType.BOOL ? 'b' : type.isFloat() ? 'f' : type.isSignedInteger() ? 'i' : 'u';
        return kind + String.valueOf(type.bytes());
    }

    private static SampleType type(String code) throws IntarsiaException {
        for (SampleType type : SampleType.values()) {
            if (code.equals(code(type)) || code.equals(type.label()) || (code.equals("?") && type == SampleType.BOOL)) {
                return type;
            }
        }
        String held =
                switch (code.isEmpty() ? ' ' : code.charAt(0)) {
                    case 'O' -> "pickled Python objects";
                    case '[', 'V' -> "structured records";
                    case 'c' -> "complex numbers";
                    case 'f' -> "floats of extended precision";
                    case 'S', 'U', 'a' -> "strings";
                    case 'M', 'm' -> "dates or durations";
                    default -> "an unknown type";
                };
        throw new IntarsiaException(
                "it is an array of " + held + "; only bools, integers and floats of up to 64 bits are read");
    }

    private static ArrayLayout layout(SampleType type, String lengths) throws IntarsiaException {
        try {
            // Python 2 wrote an L after a long integer.
            return ArrayLayout.of(
                    type,
                    Arrays.stream(lengths.split("[L,\\s]+", 0))
                            .filter(length -> !length.isEmpty())
                            .mapToInt(Integer::parseInt)
                            .toArray());
        } catch (NumberFormatException tooLong) {
            throw new IntarsiaException("one of its axes is longer than " + Integer.MAX_VALUE, tooLong);
        } catch (IllegalArgumentException impossible) {
            throw new IntarsiaException(String.valueOf(impossible.getMessage()), impossible);
        }
    }
}
