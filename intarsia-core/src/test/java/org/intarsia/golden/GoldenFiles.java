package org.intarsia.golden;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.intarsia.DecodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.Metadata;
import org.intarsia.Picture;

/** The files that releases wrote, and what they decode to. Like its test, this is added to and never edited. */
final class GoldenFiles {
    /** A line for each file: the hash of what it decodes to, a space, and its name. */
    static final String INDEX = "hashes.txt";

    private GoldenFiles() {}

    /** Prints the index as this JVM finds it. */
    public static void main(String[] arguments) throws IOException {
        for (String line : index()) {
            System.out.println(line(nameIn(line), read(nameIn(line))));
        }
    }

    static List<String> index() throws IOException {
        return new String(read(INDEX), UTF_8).lines().toList();
    }

    static String nameIn(String line) {
        return line.substring(line.indexOf(' ') + 1);
    }

    static byte[] read(String name) throws IOException {
        try (InputStream stream = Objects.requireNonNull(GoldenFiles.class.getResourceAsStream(name), name)) {
            return stream.readAllBytes();
        }
    }

    /** The hash covers the size, the sample type, the samples, the palette, the metadata and the stored partition. */
    static String line(String name, byte[] file) throws IOException {
        Picture picture = Intarsia.decode(file);
        MessageDigest digest = sha256();
        add(digest, picture.width(), picture.height(), picture.channels(), picture.bits(), picture.isFloat() ? 1 : 0);
        add(digest, picture.toInts());
        picture.palette().ifPresent(palette -> add(digest, palette));
        for (Metadata.Kind kind : picture.metadata().kinds()) {
            digest.update(kind.name().getBytes(UTF_8));
            digest.update(picture.metadata().get(kind).orElseThrow());
        }
        Intarsia.decodePartition(file, DecodeOptions.DEFAULT).ifPresent(partition -> add(digest, partition.labels()));
        return HexFormat.of().formatHex(digest.digest()) + " " + name;
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException everyJvmHasIt) {
            throw new AssertionError(everyJvmHasIt);
        }
    }

    private static void add(MessageDigest digest, int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length);
        bytes.asIntBuffer().put(values);
        digest.update(bytes);
    }
}
