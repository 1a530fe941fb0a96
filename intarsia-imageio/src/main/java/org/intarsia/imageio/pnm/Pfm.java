package org.intarsia.imageio.pnm;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Picture;
import org.intarsia.imageio.common.Request;

/** Portable float maps: rows run from the bottom up, and the sign of the scale gives the byte order. */
public final class Pfm {
    private Pfm() {}

    public static Picture read(byte[] file, Request request) throws IntarsiaException {
        Tokens tokens = new Tokens(file);
        int channels = tokens.word().equals("PF") ? 3 : 1;
        int width = tokens.number();
        int height = tokens.number();
        request.checkSize(width, height, channels);
        float scale = scale(tokens.word());
        int rowSamples = width * channels;
        int start = tokens.takeBinary((long) rowSamples * Float.BYTES, height);
        if (tokens.atMagicNumber()) {
            throw new IntarsiaException("it holds more than one picture, which PFM does not allow");
        }
        request.chooseAmong(1);
        FloatBuffer stored = ByteBuffer.wrap(file, start, file.length - start)
                .order(scale < 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .asFloatBuffer();
        float[] values = new float[rowSamples * height];
        for (int y = height - 1; y >= 0; y--) {
            stored.get(values, y * rowSamples, rowSamples);
        }
        Picture picture = Picture.ofFloats(width, height, channels, values);
        if (Math.abs(scale) == 1) {
            return picture;
        }
        byte[] block =
                ByteBuffer.allocate(Float.BYTES).putFloat(Math.abs(scale)).array();
        return picture.withMetadata(Metadata.NONE.with(Metadata.Kind.SCALE, block));
    }

    public static void write(Picture picture, OutputStream out) throws IOException {
        byte[] stated = picture.metadata().get(Metadata.Kind.SCALE).orElse(new byte[0]);
        float scale = stated.length == Float.BYTES ? ByteBuffer.wrap(stated).getFloat() : 1;
        String negated = Float.toString(scale > 0 && Float.isFinite(scale) ? -scale : -1);
        out.write(PnmWriter.header(picture.channels() == 1 ? "Pf" : "PF", picture, negated));
        float[] values = picture.toFloats();
        int rowSamples = picture.width() * picture.channels();
        ByteBuffer row = ByteBuffer.allocate(rowSamples * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int y = picture.height() - 1; y >= 0; y--) {
            row.asFloatBuffer().put(values, y * rowSamples, rowSamples);
            out.write(row.array());
        }
    }

    /** A C program in a locale with a decimal comma writes one here. */
    private static float scale(String word) throws IntarsiaException {
        try {
            float scale = Float.parseFloat(word.replace(',', '.'));
            if (scale != 0 && Float.isFinite(scale)) {
                return scale;
            }
            throw new IntarsiaException("its PFM scale is zero or not finite");
        } catch (NumberFormatException notNumber) {
            throw new IntarsiaException("its PFM scale is not a number", notNumber);
        }
    }
}
