package org.intarsia.spark;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.sql.api.java.UDF2;
import org.intarsia.Execution;
import org.intarsia.IntarsiaException;
import org.intarsia.Notice;
import org.intarsia.cli.flags.DecodeFlags;
import org.intarsia.cli.flags.EncodeFlags;
import org.intarsia.cli.flags.LimitFlags;
import org.intarsia.cli.flags.Parsers;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Mixin;

/** Encodes or decodes a binary column, with the command's flags given as a string. */
final class TranscodeFunction implements UDF2<byte[], String, byte @Nullable []> {
    private static final long serialVersionUID = 1L;
    private static final Set<String> TOLD = ConcurrentHashMap.newKeySet();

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
            return parsed.transcoder().transcode(file, TranscodeFunction::warn);
        } catch (IntarsiaException | IllegalArgumentException unfit) {
            if (lenient) {
                return null;
            }
            throw unfit;
        }
    }

    /** A column has no room for a notice, so each kind goes once into the executor's log. */
    private static void warn(Notice notice) {
        if (TOLD.add(notice.kind())) {
            LoggerFactory.getLogger(SqlFunctions.class).warn("Intarsia {}", notice.message());
        }
    }

    private Transcoder parse(String[] words) throws IOException {
        Execution oneThread = Execution.DEFAULT.withThreads(1);
        if (direction == Direction.DECODE) {
            Decoding decoding = new Decoding();
            Parsers.of(decoding).parseArgs(words);
            return Decoder.of(decoding.flags, decoding.limits.toLimits(), oneThread);
        }
        Encoding encoding = new Encoding();
        Parsers.of(encoding).parseArgs(words);
        EncodeFlags.Loader noFiles = name -> {
            throw new IOException("a SQL function opens no files, so it takes no --partition");
        };
        return new Encoder(
                encoding.flags.toRecipe(noFiles, encoding.limits.toLimits()),
                encoding.limits.toLimits(),
                oneThread,
                false);
    }
}
