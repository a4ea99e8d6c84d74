import org.jspecify.annotations.NullMarked;

/** A page to draw curves in, and its server. It serves the {@code batten} command alone. */
@NullMarked
module dev.batten.studio {
    requires transitive dev.batten.kernel;
    requires com.fasterxml.jackson.core;
    requires dev.batten.plot;
    requires jdk.httpserver;
    requires org.slf4j;

    exports dev.batten.studio to
            dev.batten.cli;
}
