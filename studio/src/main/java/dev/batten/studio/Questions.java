package dev.batten.studio;

import dev.batten.core.Curve;
import dev.batten.kernel.Kernel;
import dev.batten.nurbs.ExactCurve;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.plot.internal.Mark;
import dev.batten.plot.internal.Trace;
import dev.batten.spi.Drawing;
import dev.batten.spi.Values;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** What the page may ask, and the answers. The page's {@code types.js} describes the data. */
final class Questions {
    /** Takes a request's query and body. */
    interface Question {
        Map<String, ?> answer(String query, byte[] body) throws IOException;
    }

    private final Kernel kernel;
    private final Recipes recipes;
    private final Sheets sheets;
    private final Map<String, ?> opened;

    private final Map<String, Question> byPath = Map.of(
            "/api/start", (query, body) -> start(),
            "/api/open", this::open,
            "/api/shapes", (query, body) -> shapes(Json.read(body)),
            "/api/intersections", (query, body) -> intersections(Json.read(body)),
            "/api/control-polygon", (query, body) -> controlPolygon(Json.read(body)),
            "/api/insert-knot", (query, body) -> insertKnot(Json.read(body)),
            "/api/download", (query, body) -> download(Json.read(body)));

    /** Takes the drawing that the page starts with, which is empty for the page's own example. */
    Questions(Kernel kernel, Map<String, ?> opened) {
        this.kernel = kernel;
        this.recipes = new Recipes(kernel);
        this.sheets = new Sheets(kernel);
        this.opened = opened;
    }

    Optional<Question> at(String path) {
        return Optional.ofNullable(byPath.get(path));
    }

    /** The fingerprint tells the page whether the work that it has kept began with this same drawing. */
    private Map<String, ?> start() throws IOException {
        Map<String, Object> answer = new HashMap<>();
        answer.put("catalogue", Catalogue.of(kernel));
        answer.put("fingerprint", UUID.nameUUIDFromBytes(Json.write(opened)).toString());
        if (!opened.isEmpty()) {
            answer.put("opened", opened);
        }
        return answer;
    }

    private Map<String, ?> open(String name, byte[] content) throws IOException {
        return sheets.opened(kernel.read(new ByteArrayInputStream(content), name), name);
    }

    private Map<String, ?> shapes(Values question) {
        double pixel = question.number("pixel");
        List<?> shapes = Json.children(question, "recipes").stream()
                .map(recipe -> orProblem("outline", () -> Shapes.outline(recipes.curve(recipe), pixel)))
                .toList();
        Map<String, Object> answer = new HashMap<>(Map.of("shapes", shapes));
        if (question.has("inspect")) {
            answer.putAll(orProblem(
                    "detail", () -> Shapes.detail(recipes.curve(Json.child(question, "inspect")), pixel)));
        }
        return answer;
    }

    /** One curve's trouble is told beside that curve, and the others are still drawn. */
    private static Map<String, ?> orProblem(String key, Supplier<Object> work) {
        try {
            return Map.of(key, work.get());
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            return Map.of("problem", Sentences.of(e));
        }
    }

    private Map<String, ?> intersections(Values question) {
        List<Curve> curves = new ArrayList<>();
        for (Values recipe : Json.children(question, "recipes")) {
            if (orProblem("curve", () -> recipes.curve(recipe)).get("curve") instanceof Curve curve) {
                curves.add(curve);
            }
        }
        List<Mark> marks = Trace.asCloselyAsAllowed(kernel.tolerance(), tolerance -> Mark.among(curves, tolerance));
        return Map.of(
                "marks",
                marks.stream()
                        .map(mark ->
                                Map.of("kind", mark.kind().name().toLowerCase(Locale.ROOT), "points", mark.points()))
                        .toList());
    }

    private Map<String, ?> controlPolygon(Values question) {
        Curve curve = recipes.curve(Json.child(question, "recipe"));
        if (curve instanceof ExactCurve exact) {
            return Map.of("polygon", Recipes.polygonOf(exact.toNurbs()));
        }
        return Map.of(
                "polygon",
                Recipes.polygonOf(Shapes.editableApproximation(curve)),
                "note",
                "This curve has no exact NURBS form, so the new one follows it to a millionth of its size.");
    }

    private Map<String, ?> insertKnot(Values question) {
        if (!(recipes.curve(Json.child(question, "recipe")) instanceof NurbsCurve curve)) {
            throw new IllegalArgumentException("only a NURBS curve takes knots; edit this one's control points first");
        }
        double knot = question.has("at")
                ? question.number("at")
                : curve.closestPoint(question.vector("near")).parameter();
        return Map.of("knot", knot, "polygon", Recipes.polygonOf(Polygons.withKnot(curve, knot)));
    }

    private Map<String, ?> download(Values sheet) throws IOException {
        Drawing drawing = sheets.drawing(sheet);
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        List<String> notes = kernel.write(drawing, content, sheet.text("name"));
        return Map.of(
                "content", Base64.getEncoder().encodeToString(content.toByteArray()),
                "notes", notes.stream().map(Sentences::of).toList());
    }
}
