package org.intarsia.imageio.webp.lossless;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.common.Request;

/** An entropy-coded image: literals, backward references and entries of a colour cache. */
final class CodedPixels {
    private static final int LITERALS = 256;
    private static final int FIRST_CACHED = LITERALS + 24;
    private static final int DISTANCE_SYMBOLS = 40;
    private static final int MAX_CACHE_BITS = 11;
    private static final int CACHE_MULTIPLIER = 0x1E35A7BD;

    private record Group(PrefixCode green, PrefixCode red, PrefixCode blue, PrefixCode alpha, PrefixCode distance) {}

    private record Neighbour(int left, int up) {}

    /** What the 120 shortest distance codes mean. */
    private static final List<Neighbour> NEIGHBOURS = neighbours();

    private final BitReader in;
    private final int cacheBits;
    private final int[] cache;

    private CodedPixels(BitReader in) throws IntarsiaException {
        this.in = in;
        boolean cached = in.flag();
        cacheBits = cached ? in.read(4) : 0;
        in.require(!cached || (cacheBits >= 1 && cacheBits <= MAX_CACHE_BITS), "its colour cache has an invalid size");
        cache = new int[cached ? 1 << cacheBits : 0];
    }

    /** Reads the picture itself, whose codes may change from block to block, into the start of the array. */
    static void readMain(BitReader in, int width, int height, int[] pixels) throws IntarsiaException {
        CodedPixels reader = new CodedPixels(in);
        reader.read(width, height, in.flag() ? BlockMap.read(in, width, height) : BlockMap.WHOLE, pixels);
    }

    /** Reads an image that describes the picture. */
    static int[] readSide(BitReader in, int width, int height) throws IntarsiaException {
        int[] pixels = new int[width * height];
        new CodedPixels(in).read(width, height, BlockMap.WHOLE, pixels);
        return pixels;
    }

    private void read(int width, int height, BlockMap map, int[] pixels) throws IntarsiaException {
        Group[] groups = readGroups(map);
        int count = width * height;
        int at = 0;
        while (at < count) {
            Request.checkInterruption();
            int y = at / width;
            for (int rowStart = y * width; at < rowStart + width; ) {
                Group group = groups[groupIndex(map.at(at - rowStart, y))];
                int symbol = group.green.decode(in);
                if (symbol < LITERALS) {
                    int red = group.red.decode(in);
                    int blue = group.blue.decode(in);
                    pixels[at++] = remember(group.alpha.decode(in) << 24 | red << 16 | symbol << 8 | blue);
                } else if (symbol >= FIRST_CACHED) {
                    pixels[at++] = remember(cache[symbol - FIRST_CACHED]);
                } else {
                    int end = at + readNumber(symbol - LITERALS);
                    int distance = distance(readNumber(group.distance.decode(in)), width);
                    in.require(distance <= at && end <= count, "a backward reference leaves the picture");
                    for (; at < end; at++) {
                        pixels[at] = remember(pixels[at - distance]);
                    }
                }
            }
            in.checkNotExhausted();
        }
    }

    /** Groups that no block uses are read but not kept, so that memory is bounded by the picture's size. */
    private Group[] readGroups(BlockMap map) throws IntarsiaException {
        BitSet used = new BitSet();
        for (int value : map.values()) {
            used.set(groupIndex(value));
        }
        Group[] groups = new Group[used.length()];
        for (int i = 0; i < groups.length; i++) {
            Group group = new Group(
                    PrefixCode.read(in, FIRST_CACHED + cache.length),
                    PrefixCode.read(in, LITERALS),
                    PrefixCode.read(in, LITERALS),
                    PrefixCode.read(in, LITERALS),
                    PrefixCode.read(in, DISTANCE_SYMBOLS));
            if (used.get(i)) {
                groups[i] = group;
            }
        }
        return groups;
    }

    private static int groupIndex(int redAndGreen) {
        return redAndGreen >> 8 & 0xFFFF;
    }

    private int remember(int pixel) {
        if (cacheBits != 0) {
            cache[(CACHE_MULTIPLIER * pixel) >>> -cacheBits] = pixel;
        }
        return pixel;
    }

    /** A length or a distance code, from its prefix symbol and extra bits. */
    private int readNumber(int prefix) {
        if (prefix < 4) {
            return prefix + 1;
        }
        int extraBits = (prefix - 2) >> 1;
        return ((2 + (prefix & 1)) << extraBits) + in.read(extraBits) + 1;
    }

    private static int distance(int code, int width) {
        if (code > NEIGHBOURS.size()) {
            return code - NEIGHBOURS.size();
        }
        Neighbour neighbour = NEIGHBOURS.get(code - 1);
        return Math.max(1, neighbour.up * width + neighbour.left);
    }

    /** The RFC's table lists a window of earlier pixels: the nearest first, then the steepest, then left before right. */
    private static List<Neighbour> neighbours() {
        List<Neighbour> window = new ArrayList<>();
        for (int up = 0; up < 8; up++) {
            for (int left = 8; left > (up == 0 ? 0 : -8); left--) {
                window.add(new Neighbour(left, up));
            }
        }
        window.sort(Comparator.comparingInt((Neighbour n) -> n.left * n.left + n.up * n.up)
                .thenComparingInt(n -> Math.abs(n.left)));
        return List.copyOf(window);
    }
}
