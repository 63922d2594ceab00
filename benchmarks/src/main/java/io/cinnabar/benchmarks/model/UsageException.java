package io.cinnabar.benchmarks.model;

import java.io.IOException;
import java.io.Serial;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** A mistake in what the user asked for. Its message is one line, and is shown without a stack trace. */
public final class UsageException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message);
    }

    /** Reports that a file could not be used, in the words of the cause. */
    public static UsageException ofFile(String what, IOException cause) {
        String reason = cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            reason = "no such file or directory";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        }
        UsageException exception = new UsageException(what + ": " + reason);
        exception.initCause(cause);
        return exception;
    }
}
