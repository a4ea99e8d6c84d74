package dev.batten.cli;

/** The arguments are wrong whatever the files hold, in a way that picocli cannot see. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
        super(message);
    }
}
