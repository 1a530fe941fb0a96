package org.intarsia.cli;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.intarsia.cli.io.Streams;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        description = "Print a script that completes commands in bash and zsh.",
        footer = "  source <(intarsia completion)")
final class CompletionCommand extends Subcommand {
    @Override
    protected int run(Streams streams) throws IOException {
        String script = AutoComplete.bash("intarsia", Main.program().parser());
        // Picocli lists a flag's choices as Java spells them.
        streams.print(Pattern.compile("(?<=_option_args=\\()[^)]*")
                .matcher(script)
                .replaceAll(choices -> choices.group().toLowerCase(Locale.ROOT).replace('_', '-')));
        return 0;
    }
}
