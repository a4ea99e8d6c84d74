import org.jspecify.annotations.NullMarked;

/** Contract tests for plugin authors. */
@NullMarked
module dev.batten.testkit {
    requires transitive dev.batten.spi;
    requires transitive org.junit.jupiter.api;

    exports dev.batten.testkit;

    opens dev.batten.testkit to
            org.junit.platform.commons;
}
