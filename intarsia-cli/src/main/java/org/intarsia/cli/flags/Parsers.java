package org.intarsia.cli.flags;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.intarsia.cli.text.Words;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Makes parsers that all read flags the same way. */
public final class Parsers {
    private Parsers() {}

    /** A parser for an annotated object. Enum constants are spelt as in split-merge, and @ begins an ordinary name. */
    public static CommandLine of(Object command) {
        CommandLine parser = new CommandLine(command).setExpandAtFiles(false);
        for (OptionSpec option : parser.getCommandSpec().options()) {
            for (Class<?> type : option.auxiliaryTypes()) {
                if (type.isEnum()) {
                    registerChoices(parser, type);
                }
            }
        }
        parser.registerConverter(Integer.class, text -> number(text, Integer::valueOf, "a whole number in range"));
        parser.registerConverter(int.class, text -> number(text, Integer::valueOf, "a whole number in range"));
        parser.registerConverter(Long.class, text -> number(text, Long::valueOf, "a whole number in range"));
        parser.registerConverter(long.class, text -> number(text, Long::valueOf, "a whole number in range"));
        parser.registerConverter(Double.class, Parsers::real);
        parser.registerConverter(double.class, Parsers::real);
        return parser;
    }

    private static <T> void registerChoices(CommandLine parser, Class<T> type) {
        parser.registerConverter(type, text -> {
            T[] choices = type.getEnumConstants();
            for (T choice : choices) {
                if (Words.nameOf((Enum<?>) choice).equalsIgnoreCase(text)) {
                    return choice;
                }
            }
            throw new TypeConversionException("'" + text + "' is not one of "
                    + Arrays.stream(choices)
                            .map(choice -> Words.nameOf((Enum<?>) choice))
                            .collect(Collectors.joining(", ")));
        });
    }

    private static Double real(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "nan" -> Double.NaN;
            case "inf" -> Double.POSITIVE_INFINITY;
            case "-inf" -> Double.NEGATIVE_INFINITY;
            default -> number(text, Double::valueOf, "a number, such as 0.5");
        };
    }

    private static <T> T number(String text, Function<String, T> parse, String expected) {
        try {
            return parse.apply(text);
        } catch (NumberFormatException malformed) {
            throw new TypeConversionException("'" + text + "' is not " + expected);
        }
    }
}
