package dev.batten.kernel;

import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.batten.spi.Extension;
import dev.batten.spi.FileFormat;
import java.util.List;

/** Extensions that describe themselves properly, for a test to spoil. */
final class Mocks {
    private Mocks() {}

    static <T extends Extension> T named(String name, Class<T> kind) {
        T extension = mock(kind);
        when(extension.name()).thenReturn(name);
        when(extension.description()).thenReturn("a mock");
        if (extension instanceof FileFormat format) {
            when(format.endings()).thenReturn(List.of(name));
        }
        return extension;
    }
}
