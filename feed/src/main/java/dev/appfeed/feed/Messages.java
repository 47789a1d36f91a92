package dev.appfeed.feed;

import java.net.ConnectException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.time.Duration;

/** Formats texts, sizes, times and causes for error messages. */
final class Messages {
    private static final int MAX_CHARS = 200;

    private Messages() {}

    static String quoted(String text) {
        return '"' + shortened(text) + '"';
    }

    static String shortened(String text) {
        return text.length() > MAX_CHARS ? text.substring(0, MAX_CHARS) + "..." : text;
    }

    static String size(long bytes) {
        return bytes % (1 << 20) == 0 ? (bytes >> 20) + " MiB" : bytes + " bytes";
    }

    static String time(Duration time) {
        return time.toMillisPart() == 0 ? time.toSeconds() + " s" : time.toMillis() + " ms";
    }

    /** Describes a failure. Many of the JDK's exceptions have no message, or only a path. */
    static String cause(Exception failure) {
        if (failure instanceof ConnectException) {
            Throwable root = failure;
            while (root.getCause() != null) {
                root = root.getCause();
            }
            return root instanceof UnresolvedAddressException ? "the host is unknown" : "no connection could be made";
        } else if (failure instanceof AccessDeniedException denied) {
            return "permission is denied for " + denied.getFile();
        } else if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + " does not exist";
        } else if (failure instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + " is not a folder";
        }
        String message = failure.getMessage();
        return message == null ? failure.getClass().getSimpleName() : shortened(message);
    }
}
