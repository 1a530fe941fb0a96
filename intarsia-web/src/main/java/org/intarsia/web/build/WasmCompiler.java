package org.intarsia.web.build;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.intarsia.web.Exports;
import org.teavm.backend.wasm.TeaVMWasmGCHost;
import org.teavm.backend.wasm.WasmGCTarget;
import org.teavm.diagnostics.DefaultProblemTextConsumer;
import org.teavm.diagnostics.Problem;
import org.teavm.model.MethodReference;
import org.teavm.model.PreOptimizingClassHolderSource;
import org.teavm.model.ReferenceCache;
import org.teavm.model.optimization.InliningFilterFactory;
import org.teavm.model.transformation.AssertionRemoval;
import org.teavm.parsing.ClasspathClassHolderSource;
import org.teavm.parsing.resource.ResourceProvider;
import org.teavm.vm.TeaVM;
import org.teavm.vm.TeaVMBuilder;
import org.teavm.vm.TeaVMOptimizationLevel;

/**
 * Runs TeaVM. Its Maven plugin inlines either everywhere, which makes the code a third larger, or hardly at all,
 * which makes Node twice as slow. Here only the packages that work on samples inline.
 */
final class WasmCompiler {
    private static final Set<String> HOT_PACKAGES = Set.of(
            "coder.",
            "contour.context.",
            "contour.crack.",
            "model.",
            "entropy.",
            "transform.",
            "linalg.",
            "picture.",
            "fill.");
    private static final Set<String> ARITHMETIC =
            Set.of("java.lang.Math", "java.lang.Integer", "java.lang.Long", "java.lang.Float");
    private static final String OURS = "org.intarsia.";

    /** TeaVM looks only at the interfaces that a target itself names. */
    private static final class Target extends WasmGCTarget implements TeaVMWasmGCHost {
        @Override
        public InliningFilterFactory getInliningFilter() {
            return caller -> callee -> isHot(caller) && (isHot(callee) || ARITHMETIC.contains(callee.getClassName()));
        }
    }

    private WasmCompiler() {}

    static void compile(Path module) {
        WasmGCTarget target = new Target();
        // With -DwasmNames, profiles and traps name their functions.
        target.setObfuscated(System.getProperty("wasmNames") == null);
        // WebAssembly checks bounds and nulls itself, and runtime.js reports a trap as damage.
        target.setStrict(false);

        ClassLoader loader = WasmCompiler.class.getClassLoader();
        ReferenceCache references = new ReferenceCache();
        try (ResourceProvider resources = new PackedTables(loader)) {
            TeaVM compiler = new TeaVMBuilder(target)
                    .setClassLoader(loader)
                    .setReferenceCache(references)
                    .setResourceProvider(resources)
                    .setClassSource(new PreOptimizingClassHolderSource(
                            new ClasspathClassHolderSource(resources, references, loader)))
                    .build();
            compiler.add(new AssertionRemoval());
            compiler.setOptimizationLevel(TeaVMOptimizationLevel.FULL);
            compiler.installPlugins();
            compiler.add(new Substitution());
            compiler.setEntryPoint(Exports.class.getName());
            File file = module.toFile().getAbsoluteFile();
            compiler.build(file.getParentFile(), file.getName());
            check(compiler.getProblemProvider().getSevereProblems());
        }
    }

    private static boolean isHot(MethodReference method) {
        String name = method.getClassName();
        return !method.getName().startsWith("<")
                && !name.endsWith("Exception")
                && HOT_PACKAGES.stream().anyMatch(hot -> name.startsWith(OURS + hot));
    }

    private static void check(List<Problem> problems) {
        if (!problems.isEmpty()) {
            throw new IllegalStateException(problems.stream()
                    .map(WasmCompiler::describe)
                    .distinct()
                    .collect(joining("\n", "TeaVM cannot compile the decoder:\n", "")));
        }
    }

    private static String describe(Problem problem) {
        DefaultProblemTextConsumer text = new DefaultProblemTextConsumer();
        problem.render(text);
        return text.getText()
                + (problem.getLocation() == null
                        ? ""
                        : ", in " + problem.getLocation().getMethod());
    }
}
