package dev.batten.io.plain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.batten.core.Limit;
import dev.batten.core.Limits;
import dev.batten.core.Vec3;
import dev.batten.io.plain.json.JsonFormat;
import dev.batten.io.plain.table.PointTableFormat;
import dev.batten.nurbs.Polyline;
import dev.batten.spi.Drawing;
import dev.batten.spi.FileFormat;
import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import dev.batten.spi.Values;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A reader with its settings, used as the kernel uses it. */
public record Reading(FileFormat.Input format, Values options, Limits limits) {
    public static final Reading TABLE = new Reading(new PointTableFormat(), Values.EMPTY, Limits.DEFAULT);
    public static final Reading JSON = new Reading(new JsonFormat(), Values.EMPTY, Limits.DEFAULT);

    public Reading with(String option, String value) {
        return new Reading(format, options.with(option, value), limits);
    }

    public Reading with(Limit limit, long most) {
        return new Reading(format, options, limits.with(limit, most));
    }

    public Drawing of(byte[] file) throws IOException {
        List<String> notes = new ArrayList<>();
        FormatContext context = FormatContext.builder()
                .options(options)
                .limits(limits)
                .curveTypes(List.of(new PlainNurbs()))
                .notes(notes::add)
                .build();
        return format.read(new ByteArrayInputStream(file), context).withNotes(notes);
    }

    public Drawing of(String text) throws IOException {
        return of(text.getBytes(UTF_8));
    }

    /** The vertices of each polyline. */
    public List<List<Vec3>> points(String text) throws IOException {
        return of(text).curves().stream()
                .map(curve -> ((Polyline) curve).vertices())
                .toList();
    }

    public void refuses(String text, String... words) {
        refuses(text.getBytes(UTF_8), words);
    }

    public void refuses(byte[] file, String... words) {
        assertThatExceptionOfType(FormatException.class)
                .isThrownBy(() -> of(file))
                .withMessageContainingAll(words);
    }
}
