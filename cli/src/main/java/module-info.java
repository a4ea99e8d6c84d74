import org.jspecify.annotations.NullMarked;

/** The {@code batten} command. It exports nothing. */
@NullMarked
module dev.batten.cli {
    requires ch.qos.logback.classic;
    requires ch.qos.logback.core;
    requires com.fasterxml.jackson.core;
    requires dev.batten.guice;
    requires dev.batten.studio;
    requires info.picocli;
    requires java.management;
    requires org.slf4j;

    opens dev.batten.cli to
            info.picocli;

    provides ch.qos.logback.classic.spi.Configurator with
            dev.batten.cli.Logging;
}
