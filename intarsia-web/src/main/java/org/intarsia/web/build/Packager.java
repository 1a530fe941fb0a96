package org.intarsia.web.build;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/**
 * Writes the decoder, the licences of what it holds, and the viewer as one page. It takes the module's folder. It stands in
 * for a bundler, so that building the command needs no Node.
 */
public final class Packager {
    /** The only form of import that the sources use. */
    private static final Pattern IMPORT =
            Pattern.compile("^import \\{[\\w,\\s]+} from '(\\.[^']+)';$", Pattern.MULTILINE);

    private static final Pattern EXPORT = Pattern.compile("^export ", Pattern.MULTILINE);
    private static final Pattern SLOT = Pattern.compile("<!--(\\w+)-->");

    private Packager() {}

    public static void main(String[] arguments) throws IOException {
        Path sources = Path.of(arguments[0], "src", "main");
        Path target = Path.of(arguments[0], "target");
        Path decoder = Files.createDirectories(target.resolve("wasm")).resolve("intarsia.wasm");
        WasmCompiler.compile(decoder);

        Path texts = target.resolve("licences");
        String licences = fill(
                Files.readString(sources.resolve("npm/THIRD-PARTY.txt")),
                Map.of(
                        "teavm", firstComment(texts.resolve("org/teavm/interop/Address.java")),
                        "apache",
                                Files.readString(texts.resolve("META-INF/LICENSE.txt"))
                                        .strip(),
                        "jzlib", firstComment(texts.resolve("com/jcraft/jzlib/Inflater.java"))));
        Files.writeString(target.resolve("THIRD-PARTY.txt"), licences);

        Path viewer = sources.resolve("viewer");
        String worker = fill(bundle(viewer.resolve("worker.js")), Map.of("decoder", packed(decoder)));
        String page = fill(
                Files.readString(viewer.resolve("viewer.html")),
                Map.of(
                        "style", Files.readString(viewer.resolve("viewer.css")),
                        "licences", licences.replace("&", "&amp;").replace("<", "&lt;"),
                        "worker", "'use strict';\n" + worker,
                        "app", bundle(viewer.resolve("app.js"))));
        Path resources = Files.createDirectories(target.resolve("classes/org/intarsia/web"));
        Files.writeString(resources.resolve("viewer.html"), page);
    }

    private static String fill(String template, Map<String, String> slots) {
        return SLOT.matcher(template)
                .replaceAll(slot ->
                        Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)), slot.group())));
    }

    /** A module after those that it imports, all in one scope. */
    private static String bundle(Path entry) throws IOException {
        StringBuilder script = new StringBuilder();
        append(entry, new HashSet<>(), script);
        return script.toString();
    }

    private static void append(Path module, Set<Path> seen, StringBuilder script) throws IOException {
        if (seen.add(module.normalize())) {
            String source = Files.readString(module);
            Matcher imports = IMPORT.matcher(source);
            while (imports.find()) {
                append(module.resolveSibling(imports.group(1)), seen, script);
            }
            script.append(EXPORT.matcher(imports.replaceAll("")).replaceAll(""));
        }
    }

    private static String packed(Path file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(bytes)) {
            Files.copy(file, gzip);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    /** The notice at the head of a source file, without the marks of a comment. */
    private static String firstComment(Path file) throws IOException {
        String source = Files.readString(file);
        int start = source.lastIndexOf("/*", source.indexOf("Copyright"));
        return source.substring(start + 2, source.indexOf("*/", start))
                .replaceAll("(?m)^ \\* {0,2}", "")
                .strip();
    }
}
