package org.intarsia.cli.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Input;
import org.intarsia.cli.io.Output;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.io.Streams;
import org.intarsia.cli.io.UsageException;
import org.jspecify.annotations.Nullable;

/** Turns arguments into jobs, and refuses a batch whose files would overwrite each other. */
final class Plan {
    /** Files that often lie beside a picture of the same name. Their outputs then keep the extension: NAME.npy.ita. */
    private static final Set<String> COMPANIONS = Set.of("npy", "nii", "nii.gz", "mpo", "pam");

    private final Streams streams;
    private final List<Destination> destinations;
    private final boolean replace;
    private final List<Job> jobs = new ArrayList<>();
    private final List<Failure> failures = new ArrayList<>();
    private final Map<Path, Path> realFolders = new HashMap<>();
    private int passedOver;

    Plan(Streams streams, List<Destination> destinations, boolean replace) {
        this.streams = streams;
        this.destinations = destinations;
        this.replace = replace;
    }

    /** A job for each file, those in folders included. */
    Plan ofFiles(List<String> inputs, Set<String> extensions) throws Failure {
        if (inputs.size() > 1) {
            requireFolders("several inputs need");
        }
        for (String argument : inputs) {
            try {
                add(argument, extensions);
            } catch (Failure failure) {
                failures.add(failure);
            }
        }
        checkClashes();
        return this;
    }

    /** A job for each folder, or else one for all the files. */
    Plan ofStacks(List<String> arguments) throws Failure {
        List<Input> inputs = new ArrayList<>();
        for (String argument : arguments) {
            inputs.add(Input.of(argument, streams));
        }
        if (inputs.size() > 1 && !inputs.stream().allMatch(Input::isMany)) {
            UsageException.require(
                    inputs.stream().noneMatch(input -> input.isMany() || input.path() == null),
                    "--stack takes either folders or files, or standard input alone");
            UsageException.require(
                    !destinations.get(0).derivesNames(), "a stack of several files needs a name: -o FILE");
            inputs = List.of(Input.of(
                    inputs.stream().flatMap(input -> input.paths().stream()).toList()));
        }
        if (inputs.size() > 1) {
            requireFolders("several folders need");
        }
        for (Input input : inputs) {
            Path path = input.path();
            // The name of a folder such as . is not in its path.
            boolean dotted = path != null && (path.endsWith(".") || path.endsWith(".."));
            Path named = path != null && dotted ? real(path) : path;
            add(input, named, named == null ? null : named.getFileName());
        }
        checkClashes();
        return this;
    }

    List<Job> jobs() {
        return jobs;
    }

    /** The arguments, and the parts of folders, that gave no job. */
    List<Failure> failures() {
        return failures;
    }

    /** How many files in the folders have none of the extensions. */
    int passedOver() {
        return passedOver;
    }

    private void add(String argument, Set<String> extensions) throws Failure {
        Input input = Input.of(argument, streams);
        Path path = input.path();
        if (path == null || !Files.isDirectory(path)) {
            add(input, path, path == null ? null : path.getFileName());
            return;
        }
        requireFolders("a folder of inputs needs");
        FolderScan scan = FolderScan.of(path, extensions);
        failures.addAll(scan.failures());
        passedOver += scan.passedOver();
        Map<String, Long> namesakes =
                scan.files().stream().collect(Collectors.groupingBy(Plan::stem, Collectors.counting()));
        for (Path file : scan.files()) {
            try {
                // An output replaces what follows the last dot.
                boolean keepsExtension =
                        namesakes.getOrDefault(stem(file), 0L) > 1 && COMPANIONS.contains(extensionOf(file));
                Path named = keepsExtension ? file.resolveSibling(file.getFileName() + ".") : file;
                add(Input.of(file), named, path.relativize(named));
            } catch (Failure failure) {
                failures.add(failure);
            }
        }
    }

    private void add(Input input, @Nullable Path source, @Nullable Path relative) throws Failure {
        List<Output> outputs = new ArrayList<>();
        for (Destination destination : destinations) {
            Path path = source == null || relative == null
                    ? destination.pathForStandardInput()
                    : destination.pathFor(source, relative);
            Output output = path == null ? Output.standard(streams) : Output.of(path, streams, replace);
            UsageException.require(
                    output.path() != null || replace || !streams.terminal().shows(Streams.Terminal.OUT),
                    "standard output is a terminal; name a file with -o, or insist with --force");
            outputs.add(output);
        }
        jobs.add(new Job(input, outputs));
    }

    private static String extensionOf(Path file) {
        return Pictures.extensionOf(String.valueOf(file.getFileName()));
    }

    private static String stem(Path file) {
        String name = file.toString();
        return name.substring(0, name.length() - extensionOf(file).length());
    }

    private void requireFolders(String who) throws Failure {
        for (Destination destination : destinations) {
            UsageException.require(
                    destination.derivesNames(),
                    who + " a folder to write to, ending in /, not " + destination.argument());
        }
    }

    private void checkClashes() {
        Map<Object, Input> readers = new HashMap<>();
        Map<Object, Input> writers = new HashMap<>();
        for (Job job : jobs) {
            for (Path path : job.input().paths()) {
                readers.put(identity(path), job.input());
            }
        }
        for (Job job : jobs) {
            for (Output output : job.outputs()) {
                Path path = output.path();
                Object identity = path == null ? Input.STANDARD : identity(path);
                Input rival = writers.put(identity, job.input());
                if (rival != null) {
                    throw new UsageException(
                            rival.name() + " and " + job.input().name() + " would both be written to " + output.name());
                }
                if (readers.containsKey(identity) && output.exists()) {
                    throw new UsageException(output.name() + " is an input, so it cannot be an output too");
                }
            }
        }
    }

    /** The same for all names of a file, whether or not it exists yet. */
    private Path identity(Path file) {
        Path absolute = file.toAbsolutePath();
        Path folder = absolute.getParent();
        if (folder == null || Files.isSymbolicLink(absolute)) {
            return real(absolute);
        }
        return realFolders.computeIfAbsent(folder, Plan::real).resolve(absolute.getFileName());
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException missing) {
            return path.normalize();
        }
    }
}
