package dev.batten.cli;

import java.io.IOException;

/** One job of the command. Picocli fills its fields from the arguments before it is run. */
interface Subcommand {
    /**
     * Does the job. Bad input is thrown as an {@link IOException} or an {@link IllegalArgumentException}, and bad usage
     * as a {@link UsageException}; the message of each becomes the one line that the user sees.
     */
    void run(Workbench bench) throws IOException;
}
