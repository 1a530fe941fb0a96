package org.intarsia;

import java.util.Objects;
import java.util.function.Consumer;

/**
 * Word that something was not kept as it was. Calls that can drop or convert take a {@code Consumer<Notice>}.
 *
 * @param effect what happened
 * @param subject what it happened to, such as "the gain map"; the same words for every file
 * @param reason why, or what it became
 */
public record Notice(Effect effect, String subject, String reason) {
    /** Listens to nothing. */
    public static final Consumer<Notice> IGNORE = notice -> {};

    /** What happened to the subject. */
    public enum Effect {
        /** The result does not have it. */
        DROPPED,
        /** The result has it in another form, from which it may not come back exactly. */
        CONVERTED,
        /** It could not be read, and the rest was read without it. */
        DAMAGED
    }

    /** Checks that no part is null. */
    public Notice {
        Objects.requireNonNull(effect);
        Objects.requireNonNull(subject);
        Objects.requireNonNull(reason);
    }

    /** Makes a notice that reads "dropped SUBJECT: REASON". */
    public static Notice dropped(String subject, String reason) {
        return new Notice(Effect.DROPPED, subject, reason);
    }

    /** Makes a notice that reads "converted SUBJECT to RESULT". */
    public static Notice converted(String subject, String result) {
        return new Notice(Effect.CONVERTED, subject, result);
    }

    /** Makes a notice that reads "skipped SUBJECT, which is damaged: REASON". */
    public static Notice damaged(String subject, String reason) {
        return new Notice(Effect.DAMAGED, subject, reason);
    }

    /** Returns what notices of one kind have in common, so that a batch can report each kind once. */
    public String kind() {
        return effect + " " + subject;
    }

    /** Returns one line for a person to read. */
    public String message() {
        return switch (effect) {
            case DROPPED -> "dropped " + subject + ": " + reason;
            case CONVERTED -> "converted " + subject + " to " + reason;
            case DAMAGED -> "skipped " + subject + ", which is damaged: " + reason;
        };
    }

    @Override
    public String toString() {
        return message();
    }
}
