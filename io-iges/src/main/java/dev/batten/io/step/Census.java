package dev.batten.io.step;

import dev.batten.io.cad.Notes;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Accounts for what a file holds besides the curves that were read. */
final class Census {
    /** So many keywords are enough to tell what a file is about. */
    private static final int SUMMARY_LENGTH = 5;

    /** A curve to which one of these refers is accounted for with it. */
    private static final Set<Kind> PART_HOLDERS = EnumSet.of(
            Kind.TRIMMED_CURVE,
            Kind.COMPOSITE_CURVE_SEGMENT,
            Kind.SURFACE_CURVE,
            Kind.OFFSET_CURVE_3D,
            Kind.DEFINITIONAL_REPRESENTATION);

    private final Part21 file;
    private final Notes notes;

    /** The instances to which something refers, as the part of a curve or otherwise. */
    private final BitSet partsOfCurves = new BitSet();

    private final BitSet others = new BitSet();

    /** A dangling reference is refused where a curve depends on it. Those noted here are the others. */
    Census(Part21 file, Notes notes) {
        this.file = file;
        this.notes = notes;
        for (int i = 0; i < file.size(); i++) {
            if (file.kind(i) != Kind.CARTESIAN_POINT) {
                followReferences(i);
            }
        }
    }

    private void followReferences(int source) {
        Tape tape = file.tape;
        boolean holdsParts = PART_HOLDERS.contains(file.kind(source));
        for (int value = file.value(source), end = tape.extent(value); value < end; value = Tape.step(value)) {
            if (!tape.isReference(value)) {
                continue;
            }
            int target = file.indexOf(tape.extent(value));
            if (target < 0) {
                notes.count("dangling reference", "on which no curve depends ignored", new Instance(file, source));
            } else {
                (holdsParts ? partsOfCurves : others).set(target);
            }
        }
    }

    /** Returns the curves, edges and sets to which nothing refers. */
    List<Instance> looseGeometry() {
        return Stream.of(file.curves(), file.all(Kind.EDGE_CURVE), file.all(Kind.CONTAINER))
                .flatMap(List::stream)
                .filter(item -> !others.get(item.index()) && !partsOfCurves.get(item.index()))
                .sorted(Comparator.comparingInt(Instance::index))
                .toList();
    }

    void noteTheRest(Predicate<Instance> wasRead) {
        file.all(Kind.SURFACE).forEach(surface -> notes.count("surface", "skipped", surface));
        file.all(Kind.ANNOTATION).forEach(annotation -> notes.count("annotation", "skipped", annotation));
        file.all(Kind.DOCUMENT_FILE).forEach(other -> notes.count("reference", "to another file not followed", other));
        file.all(Kind.PCURVE).forEach(curve -> notes.count("curve", "in the parameters of a surface skipped", curve));
        for (Instance curve : file.curves()) {
            if (curve.kind() != Kind.PCURVE && !partsOfCurves.get(curve.index()) && !wasRead.test(curve)) {
                notes.count("curve", "outside the shape, as in annotation or a surface's definition, skipped", curve);
            }
        }
    }

    /** Says in a phrase what the file does hold. */
    String summary() {
        String keywords = IntStream.range(0, file.size())
                .mapToObj(i -> new Instance(file, i).keyword())
                .distinct()
                .limit(SUMMARY_LENGTH)
                .collect(Collectors.joining(", "));
        return file.size() + " instances" + (keywords.isEmpty() ? "" : " such as " + keywords);
    }
}
