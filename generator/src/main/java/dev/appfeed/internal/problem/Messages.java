package dev.appfeed.internal.problem;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Collection;
import java.util.List;

/** The phrases that messages share. */
public final class Messages {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 12;

    private Messages() {}

    /** The user's text in quotes, cut if it is long. */
    public static String quoted(String text) {
        return '"' + cut(text, LONGEST_QUOTE) + '"';
    }

    /** The text, or so many of its characters and an ellipsis. */
    public static String cut(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest)) + "...";
    }

    /** Such as {@code a, b and c}. */
    public static String allOf(Collection<String> names) {
        return list(names, " and ", " and ");
    }

    /** A key in quotes, unless it may be a secret that ran into its name, as in {@code {password:hunter2}}. */
    public static String name(String key, Span at) {
        return at.source().confidential() && !key.matches("[\\p{L}\\p{N}_.-]{1,40}") ? "this name" : quoted(key);
    }

    /** Such as {@code a, b or c}. */
    public static String oneOf(Collection<String> choices) {
        return list(choices, " or ", " or one of ");
    }

    private static String list(Collection<String> choices, String beforeLast, String beforeRest) {
        List<String> shown = choices.stream().limit(LONGEST_LIST).toList();
        if (shown.size() < choices.size()) {
            return String.join(", ", shown) + beforeRest + (choices.size() - shown.size()) + " more";
        }
        int last = shown.size() - 1;
        return last < 1
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, last)) + beforeLast + shown.get(last);
    }

    /** A "did you mean" if one of the known names is near, else the other hint. */
    public static String suggest(String typed, Collection<String> known, String otherwise) {
        return Spelling.nearest(typed, known)
                .map(name -> "did you mean " + quoted(name) + "?")
                .orElse(otherwise);
    }

    /** A "did you mean" if one of the choices is near, else all of them. */
    public static String suggest(String typed, Collection<String> choices) {
        return suggest(typed, choices, "use " + oneOf(choices));
    }

    /** Why a file operation failed, without the Java class name or the absolute path. */
    public static String cause(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
            return "a file stands where a folder is needed";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "input/output error" : reason;
    }
}
