package org.intarsia.spark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.intarsia.DecodeOptions;
import org.intarsia.Encoding;
import org.intarsia.Execution;
import org.intarsia.Intarsia;
import org.intarsia.Limits;
import org.intarsia.Picture;
import org.intarsia.cli.flags.DecodeFlags;
import org.intarsia.cli.flags.Recipe;
import org.intarsia.cli.io.Output;
import org.intarsia.imageio.Format;
import org.intarsia.imageio.PictureFiles;

/** Turns the bytes of one file into those of another, exactly as the command does. */
interface Transcoder {
    /** A file, and the check that a stored copy of it must pass. */
    record Product(byte[] bytes, Output.Check check) {}

    Product transcode(byte[] file) throws IOException;

    static Transcoder encoding(Recipe recipe, Limits limits, Execution execution) {
        DecodeOptions decoding = DecodeOptions.DEFAULT.withLimits(limits).withExecution(execution);
        return file -> {
            Picture picture = recipe.read(file, limits);
            Encoding encoding = recipe.encode(picture, execution);
            return new Product(encoding.bytes(), stored -> recipe.verify(picture, encoding, stored, decoding));
        };
    }

    static Transcoder decoding(DecodeFlags flags, Limits limits, Execution execution) {
        DecodeOptions options = flags.toOptions().withLimits(limits).withExecution(execution);
        Format format = Format.ofExtension(flags.extension()).orElseThrow();
        return file -> {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            PictureFiles.write(Intarsia.decode(file, options), format, out);
            byte[] bytes = out.toByteArray();
            return new Product(bytes, stored -> {
                if (!Arrays.equals(stored, bytes)) {
                    throw new IOException("verification failed: the stored bytes are not those written");
                }
            });
        };
    }
}
