package org.intarsia.spark;

import java.io.IOException;
import org.apache.spark.sql.api.java.UDF2;
import org.intarsia.Execution;
import org.intarsia.IntarsiaException;
import org.intarsia.cli.flags.DecodeFlags;
import org.intarsia.cli.flags.EncodeFlags;
import org.intarsia.cli.flags.LimitFlags;
import org.intarsia.cli.flags.Parsers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** Encodes or decodes a binary column, with the command's flags given as a string. */
final class TranscodeFunction implements UDF2<byte[], String, byte @Nullable []> {
    private static final long serialVersionUID = 1L;

    enum Direction {
        ENCODE,
        DECODE
    }

    private record Parsed(String flags, Transcoder transcoder) {}

    private static final class Encoding {
        @Mixin
        EncodeFlags flags = new EncodeFlags();

        @Mixin
        LimitFlags limits = new LimitFlags();
    }

    private static final class Decoding {
        @Mixin
        DecodeFlags flags = new DecodeFlags();

        @Mixin
        LimitFlags limits = new LimitFlags();
    }

    private final Direction direction;
    private final boolean lenient;
    private transient @Nullable Parsed latest;

    /** A lenient function gives null for a file that it cannot convert. Bad flags are always an error. */
    TranscodeFunction(Direction direction, boolean lenient) {
        this.direction = direction;
        this.lenient = lenient;
    }

    @Override
    public byte @Nullable [] call(byte @Nullable [] file, @Nullable String flags) throws IOException {
        if (file == null || flags == null) {
            return null;
        }
        Parsed parsed = latest;
        if (parsed == null || !parsed.flags().equals(flags)) {
            parsed = new Parsed(
                    flags, parse(flags.isBlank() ? new String[0] : flags.strip().split("\\s+", -1)));
            latest = parsed;
        }
        try {
            return parsed.transcoder().transcode(file).bytes();
        } catch (IntarsiaException | IllegalArgumentException unfit) {
            if (lenient) {
                return null;
            }
            throw unfit;
        }
    }

    private Transcoder parse(String[] words) throws IOException {
        Execution oneThread = Execution.DEFAULT.withThreads(1);
        if (direction == Direction.DECODE) {
            Decoding decoding = new Decoding();
            Parsers.of(decoding).parseArgs(words);
            return Transcoder.decoding(decoding.flags, decoding.limits.toLimits(), oneThread);
        }
        Encoding encoding = new Encoding();
        Parsers.of(encoding).parseArgs(words);
        EncodeFlags.Loader noFiles = name -> {
            throw new IOException("a SQL function opens no files, so it takes no --partition");
        };
        return Transcoder.encoding(
                encoding.flags.toRecipe(noFiles, encoding.limits.toLimits()), encoding.limits.toLimits(), oneThread);
    }
}
