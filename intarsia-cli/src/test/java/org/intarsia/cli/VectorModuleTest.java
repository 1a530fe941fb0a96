package org.intarsia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class VectorModuleTest {
    /** Prints what the library computes with, before and after the module is asked for. */
    static final class Probe {
        private Probe() {}

        public static void main(String[] arguments) throws ReflectiveOperationException {
            Method fastest = Class.forName("org.intarsia.linalg.RowArithmetic").getMethod("fastest");
            fastest.setAccessible(true);
            System.out.print(fastest.invoke(null).getClass().getSimpleName());
            System.out.print(" " + VectorModule.load() + " ");
            System.out.print(fastest.invoke(null).getClass().getSimpleName());
        }
    }

    @Test
    void theLaunchersFlagLetsARunningJvmTurnItOnInSilence() throws IOException, InterruptedException {
        assertThat(probe("--add-exports=java.base/jdk.internal.module=ALL-UNNAMED"))
                .isEqualTo("PlainRows true VectorRows");
    }

    @Test
    void withoutTheFlagThePlainLoopsStay() throws IOException, InterruptedException {
        assertThat(probe("-ea")).isEqualTo("PlainRows false PlainRows");
    }

    private static String probe(String flag) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder =
                new ProcessBuilder(java, flag, "-cp", System.getProperty("java.class.path"), Probe.class.getName());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        return output;
    }
}
