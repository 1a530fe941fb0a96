package org.intarsia.bench.fuzz;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.PictureFiles;
import org.intarsia.imageio.common.Bytes;

/** The WebP decoder. An input is a whole file, or a bare bitstream, which is given a container of the right length. */
final class WebpTarget implements FuzzTarget {
    private static final int FRAMES = 3;
    private static final int CHUNK_HEADER_BYTES = 8;
    private static final int LOSSLESS_SIGNATURE = 0x2F;

    /** Generated patterns as libwebp codes them: a lossy frame with alpha, one with a palette, and a predicted one. */
    private static final String ANIMATION = """
            UklGRqgBAABXRUJQVlA4WAoAAAASAAAAFQAAEQAAQU5JTQYAAAD/////AABBTk1G0AAAAAAAAAAAABMAABEAAAkAAABBTFBIFwAAAAEf
            MDwREQ6CAJIgU1xuiQUGiOh/YLpTAFZQOCCYAAAAUAYAnQEqFAASAD9poMFYs6wnI7AMAnAtCWwAnTKDxzXC/AeX/nOgD0QHpDjObbby
            jcfKGq2uzY71usAA/q4w8dqsn6eLvWYVKY6SoNxKty37C7fa8rxVry2rSy61vB/YRzkmhR6aU2/lHeDe7NPRcvVSQLYBWcig7HnX3oKd
            aD8XnVdfD8abNxR7k0fcUcaoBlcWpSprwABBTk1GOAAAAAEAAAEAABMAAAcAAAkAAAFWUDhMIAAAAC8TwAEQHzA8wzM8wxPw/yALMBnk
            FJNLoj+CiP4HprsAQU5NRmQAAAAAAAAAAAATAAARAAAJAAACVlA4TEsAAAAvE0AEAAGAIAb8N0uI6H/6gYK0DZj6t70rofAH/+//BOBJ
            AdS2bSPZdb4Jcnf7T6rySjJp21BzzsUGISZA0ZLSkF8gIIaFeGcIYwAA
            """;

    @Override
    public void accept(byte[] input) {
        boolean whole = Bytes.matches(input, 0, "RIFF");
        String kind = input.length > 0 && input[0] == LOSSLESS_SIGNATURE ? "VP8L" : "VP8 ";
        byte[] file = whole ? input : chunk("RIFF", Bytes.join(Bytes.of("WEBP"), chunk(kind, input)));
        try {
            PictureFiles.readFrame(file, whole ? input.length % FRAMES : 0, ContainerTarget.LIMITS);
        } catch (IntarsiaException refused) {
            // The documented answer.
        }
    }

    @Override
    public List<byte[]> seeds(Specimens specimens) {
        byte[] file = Base64.getMimeDecoder().decode(ANIMATION);
        List<byte[]> seeds = new ArrayList<>();
        for (int frame = 0; frame < FRAMES; frame++) {
            seeds.add(Arrays.copyOf(file, file.length + frame));
        }
        for (int at = 0; at < file.length; at++) {
            if (Bytes.matches(file, at, "VP8 ") || Bytes.matches(file, at, "VP8L")) {
                int length = Integer.reverseBytes(Bytes.integer(file, at + Integer.BYTES));
                seeds.add(Arrays.copyOfRange(file, at + CHUNK_HEADER_BYTES, at + CHUNK_HEADER_BYTES + length));
            }
        }
        return seeds;
    }

    private static byte[] chunk(String name, byte[] body) {
        return ByteBuffer.allocate(CHUNK_HEADER_BYTES + body.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(Bytes.of(name))
                .putInt(body.length)
                .put(body)
                .array();
    }
}
