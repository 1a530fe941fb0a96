package org.intarsia.cli;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists what a program can link against in a package, one line for each thing. */
final class PublicApi {
    private static final int LINKED_MODIFIERS = Modifier.STATIC | Modifier.PROTECTED | Modifier.ABSTRACT;

    private final SortedSet<String> lines = new TreeSet<>();

    private PublicApi() {}

    static SortedSet<String> besides(Class<?> anchor) throws IOException, URISyntaxException, ClassNotFoundException {
        PublicApi api = new PublicApi();
        for (String name : classNamesBeside(anchor)) {
            Class<?> type = Class.forName(anchor.getPackageName() + "." + name, false, anchor.getClassLoader());
            if (isReachable(type)) {
                api.add(type);
            }
        }
        return api.lines;
    }

    private static List<String> classNamesBeside(Class<?> anchor) throws IOException, URISyntaxException {
        Path source = Path.of(
                anchor.getProtectionDomain().getCodeSource().getLocation().toURI());
        String folder = anchor.getPackageName().replace('.', '/');
        try (FileSystem jar = Files.isDirectory(source) ? null : FileSystems.newFileSystem(source);
                Stream<Path> files = Files.list(jar == null ? source.resolve(folder) : jar.getPath(folder))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> name.replace(".class", ""))
                    .toList();
        }
    }

    private static boolean isReachable(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isReachable(type.getEnclosingClass()));
    }

    private void add(Class<?> type) {
        String owner = type.getName();
        lines.add(owner + (type.isInterface() ? " interface" : type.isEnum() ? " enum" : " class"));
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .filter(parent -> parent != Object.class && isReachable(parent))
                .forEach(parent -> lines.add(owner + " is a " + parent.getName()));
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            add(constructor, "new" + signature(constructor));
        }
        for (Method method : type.getDeclaredMethods()) {
            add(method, method.getName() + signature(method) + ": " + nameOf(method.getGenericReturnType()));
        }
        for (Field field : type.getDeclaredFields()) {
            add(field, field.getName() + ": " + nameOf(field.getGenericType()));
        }
    }

    private void add(Member member, String description) {
        if ((member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0 && !member.isSynthetic()) {
            String modifiers = Modifier.toString(member.getModifiers() & LINKED_MODIFIERS);
            lines.add(member.getDeclaringClass().getName() + " " + (modifiers + " " + description).strip());
        }
    }

    private static String signature(Executable executable) {
        Type[] thrown = executable.getGenericExceptionTypes();
        return "(" + namesOf(executable.getGenericParameterTypes()) + (executable.isVarArgs() ? "...)" : ")")
                + (thrown.length == 0 ? "" : " throws " + namesOf(thrown));
    }

    private static String namesOf(Type[] types) {
        return Arrays.stream(types).map(PublicApi::nameOf).collect(Collectors.joining(", "));
    }

    private static String nameOf(Type type) {
        return type.getTypeName().replaceAll("\\b[a-z]+\\.", "");
    }
}
