package org.intarsia.bench.peers;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.intarsia.Picture;
import org.intarsia.imageio.Format;
import org.intarsia.imageio.PictureFiles;

/** Runs peers on files of its own in a temporary folder, so that no user's text reaches a command. */
final class Workshop implements AutoCloseable {
    record Trip(long bytes, Picture decoded) {}

    private static final String PAYLOAD_BOX = "mdat";

    private final Path folder;
    private final Map<Toolkit, Optional<String>> versions = new EnumMap<>(Toolkit.class);

    Workshop() throws IOException {
        folder = Files.createTempDirectory("intarsia-peers").toAbsolutePath();
    }

    /** What a toolkit says of its version; empty if it is not installed, or does not run. */
    Optional<String> version(Toolkit toolkit) {
        return versions.computeIfAbsent(toolkit, Workshop::askVersion);
    }

    private static Optional<String> askVersion(Toolkit toolkit) {
        if (!toolkit.programs().stream().allMatch(Workshop::isOnPath)) {
            return Optional.empty();
        }
        try {
            return run(toolkit.versionCommand(), Map.of()).strip().lines().findFirst();
        } catch (IOException unusable) {
            return Optional.empty();
        }
    }

    private static boolean isOnPath(String program) {
        return Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                .anyMatch(place ->
                        new File(place, program).canExecute() || new File(place, program + ".exe").canExecute());
    }

    /** The decoded picture has the shape of the one given, whatever the peer made of it. */
    Trip roundTrip(Peer peer, String setting, Picture picture) throws IOException {
        clear();
        String in = "in." + peer.plain();
        String coded = "coded." + peer.coded();
        String back = peer.decode().isEmpty() ? coded : "back." + peer.plain();
        try (OutputStream out = Files.newOutputStream(folder.resolve(in))) {
            PictureFiles.write(picture, Format.ofExtension(peer.plain()).orElseThrow(), out);
        }
        Map<String, String> files = Map.of(
                "IN", folder.resolve(in).toString(),
                "CODED", folder.resolve(coded).toString(),
                "BACK", folder.resolve(back).toString());
        for (String line : new String[] {peer.encode(), peer.decode()}) {
            if (!line.isEmpty()) {
                run(line.replace("SETTING", setting).replace("PLANES", picture.channels() == 1 ? "400" : "444"), files);
            }
        }
        Picture decoded = PictureFiles.read(Files.readAllBytes(folder.resolve(back)));
        return new Trip(size(peer, Files.readAllBytes(folder.resolve(coded))), Plain.shapedLike(picture, decoded));
    }

    /** Runs a program with the pictures, as PNG files, for its last arguments. Returns what it printed. */
    String runOn(List<String> command, List<Picture> pictures) throws IOException {
        clear();
        List<String> words = new ArrayList<>(command);
        for (Picture picture : pictures) {
            Path file = folder.resolve(words.size() + ".png");
            try (OutputStream out = Files.newOutputStream(file)) {
                PictureFiles.write(picture, Format.PNG, out);
            }
            words.add(file.toString());
        }
        return run(command.get(0), words);
    }

    /** Of AVIF only the AV1 payload counts: its container would flatter us on small files. */
    private static long size(Peer peer, byte[] file) {
        return peer.coded().equals("avif")
                ? file.length
                        - new String(file, StandardCharsets.ISO_8859_1).indexOf(PAYLOAD_BOX)
                        - PAYLOAD_BOX.length()
                : file.length;
    }

    /** Returns what it printed. It runs in the current folder, from which Node looks for its packages. */
    private static String run(String line, Map<String, String> files) throws IOException {
        List<String> words = Peer.words(line).stream()
                .map(word -> word.equals("SCRIPT") ? NodeCodecs.SCRIPT : files.getOrDefault(word, word))
                .toList();
        return run(line, words);
    }

    private static String run(String line, List<String> words) throws IOException {
        Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
        try {
            String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IOException(
                        "'" + line + "' failed: " + said.strip().lines().reduce("", (before, last) -> last));
            }
            return said;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } finally {
            process.destroy();
        }
    }

    private void clear() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
    }

    @Override
    public void close() throws IOException {
        clear();
        Files.delete(folder);
    }
}
