package dev.batten.io.cad;

import dev.batten.spi.FormatContext;
import java.util.LinkedHashMap;
import java.util.Map;

/** Gathers what was skipped or repaired, so that a thousand cases of one kind make one sentence. */
public final class Notes {
    private record Subject(String noun, String fate) {}

    private record Cases(int count, String first) {}

    private final Map<Subject, Cases> cases = new LinkedHashMap<>();

    /** Counts a case towards a sentence such as "12 surfaces skipped". The noun's plural must add an s. */
    public void count(String noun, String fate, Object place) {
        cases.compute(
                new Subject(noun, fate),
                (subject, known) ->
                        known == null ? new Cases(1, place.toString()) : new Cases(known.count + 1, known.first));
    }

    public void sendTo(FormatContext context) {
        cases.forEach((subject, known) -> context.note(
                known.count == 1
                        ? "1 " + subject.noun + " " + subject.fate + " (" + known.first + ")"
                        : known.count + " " + subject.noun + "s " + subject.fate + " (first: " + known.first + ")"));
    }
}
