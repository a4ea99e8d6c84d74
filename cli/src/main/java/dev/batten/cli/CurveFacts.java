package dev.batten.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.batten.core.Box;
import dev.batten.core.Curve;
import dev.batten.core.Vec3;
import dev.batten.nurbs.ExactCurve;
import dev.batten.nurbs.Measure;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.spi.Colour;
import dev.batten.spi.Item;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What {@code info} says about one curve, for people and as JSON. */
record CurveFacts(Item item, String type, double length, Box box, boolean closed, boolean planar, int corners) {
    /** As many as the default tolerance vouches for in a model of ordinary size. */
    private static final int DIGITS = 8;

    static CurveFacts of(Item item, String type, Measure measure) {
        return new CurveFacts(
                item,
                type,
                measure.length(),
                measure.boundingBox(),
                measure.isClosed(),
                measure.plane().isPresent(),
                measure.corners().length);
    }

    /** Returns how smooth the curve is sure to be at its breakpoints, by its knots if it has any. */
    private String continuity() {
        Curve curve = item.curve();
        if (curve.breakpoints().length == 2) {
            return "smooth";
        } else if (curve instanceof ExactCurve exact) {
            int order = exact.toNurbs().knots().continuity();
            return order < 0 ? "may have gaps" : "C" + order;
        }
        return "piecewise smooth";
    }

    List<String> lines(int index, String unit) {
        List<String> kind = new ArrayList<>(List.of(type));
        if (item.curve() instanceof NurbsCurve nurbs) {
            kind.add("degree " + nurbs.degree());
            kind.add(Text.count(nurbs.knots().controlPointCount(), "control point"));
            kind.add(nurbs.isRational() ? "rational" : "polynomial");
        }
        if (!item.group().isEmpty()) {
            kind.add("group \"" + Text.oneLine(item.group()) + "\"");
        }
        item.colour().ifPresent(colour -> kind.add("colour " + colour.toHex()));
        if (item.level() != 0) {
            kind.add("level " + item.level());
        }
        return List.of(
                Text.label(index, item) + ": " + String.join(", ", kind),
                "  domain      " + rounded(item.curve().domain().start()) + " to "
                        + rounded(item.curve().domain().end()),
                "  length      " + rounded(length) + " " + unit,
                "  box         " + describe(box),
                "  shape       " + (closed ? "closed" : "open") + ", " + (planar ? "planar" : "not planar"),
                "  continuity  " + continuity() + ", " + Text.count(corners, "corner"));
    }

    void writeTo(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", item.name());
        json.writeStringField("group", item.group());
        json.writeStringField("colour", item.colour().map(Colour::toHex).orElse(null));
        json.writeNumberField("level", item.level());
        json.writeStringField("type", type);
        if (item.curve() instanceof NurbsCurve nurbs) {
            json.writeNumberField("degree", nurbs.degree());
            json.writeNumberField("controlPoints", nurbs.knots().controlPointCount());
            json.writeBooleanField("rational", nurbs.isRational());
        }
        writeNumbers(
                json,
                "domain",
                item.curve().domain().start(),
                item.curve().domain().end());
        json.writeNumberField("length", length);
        json.writeObjectFieldStart("box");
        writeNumbers(json, "min", box.min().x(), box.min().y(), box.min().z());
        writeNumbers(json, "max", box.max().x(), box.max().y(), box.max().z());
        json.writeEndObject();
        json.writeBooleanField("closed", closed);
        json.writeBooleanField("planar", planar);
        json.writeStringField("continuity", continuity());
        json.writeNumberField("corners", corners);
        json.writeEndObject();
    }

    private static void writeNumbers(JsonGenerator json, String key, double... numbers) throws IOException {
        json.writeFieldName(key);
        json.writeArray(numbers, 0, numbers.length);
    }

    static String describe(Box box) {
        return describe(box.min()) + " to " + describe(box.max());
    }

    private static String describe(Vec3 point) {
        return "(" + rounded(point.x()) + ", " + rounded(point.y()) + ", " + rounded(point.z()) + ")";
    }

    static String rounded(double value) {
        return Text.rounded(value, DIGITS);
    }
}
