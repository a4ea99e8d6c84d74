package dev.batten.io.plain.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import dev.batten.core.Curve;
import dev.batten.nurbs.ExactCurve;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.spi.CurveType;
import dev.batten.spi.Drawing;
import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import dev.batten.spi.Item;
import dev.batten.spi.Values;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes the document, with each number in the fewest digits that give its bits back. */
final class DocumentWriter {
    private final JsonGenerator json;
    private final FormatContext context;
    private int exactForms;
    private int approximations;

    private record Described(String type, Values values) {}

    private DocumentWriter(JsonGenerator json, FormatContext context) {
        this.json = json;
        this.context = context;
    }

    static void write(Drawing drawing, OutputStream out, FormatContext context) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER) // Double.toString gives other digits from JDK 19 on.
                .recyclerPool(JsonRecyclerPools.nonRecyclingPool())
                .build();
        JsonGenerator json = factory.createGenerator(out).setPrettyPrinter(new Indentation());
        new DocumentWriter(json, context).document(drawing);
        json.flush();
    }

    private void document(Drawing drawing) throws IOException {
        List<Item> items = drawing.items();
        json.writeStartObject();
        json.writeNumberField("format", JsonFormat.VERSION);
        json.writeStringField("units", drawing.unit().symbol());
        json.writeFieldName("curves");
        json.writeStartArray(items);
        for (int i = 0; i < items.size(); i++) {
            context.progress((double) i / items.size());
            value(keysOf(items.get(i), "curve " + (i + 1)));
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        noteUnclaimed(exactForms, "exactly");
        noteUnclaimed(approximations, "within " + context.tolerance());
    }

    private void noteUnclaimed(int count, String how) {
        if (count > 0) {
            context.note(
                    "wrote " + count + (count == 1 ? " curve" : " curves") + " of no installed type as NURBS, " + how);
        }
    }

    private Map<String, Object> keysOf(Item item, String place) throws FormatException {
        Map<String, Object> keys = new LinkedHashMap<>();
        if (!item.name().isEmpty()) {
            keys.put("name", item.name());
        }
        if (!item.group().isEmpty()) {
            keys.put("group", item.group());
        }
        item.colour().ifPresent(colour -> keys.put("colour", colour.toHex()));
        if (item.level() != 0) {
            keys.put("level", item.level());
        }
        Optional<Described> claimed = claim(item.curve());
        Described curve = claimed.isPresent() ? claimed.get() : asNurbs(item.curve(), place);
        for (String key : JsonFormat.COMMON_KEYS) {
            if (curve.values().has(key)) {
                throw new FormatException(
                        place,
                        "the type " + curve.type() + " uses the key \"" + key + "\", which is the document's own");
            }
        }
        keys.put("type", curve.type());
        keys.putAll(curve.values().asMap());
        return keys;
    }

    private Optional<Described> claim(Curve curve) {
        for (CurveType type : context.curveTypes()) {
            Optional<Values> values = type.valuesOf(curve);
            if (values.isPresent()) {
                return Optional.of(new Described(type.name(), values.get()));
            }
        }
        return Optional.empty();
    }

    private Described asNurbs(Curve curve, String place) throws FormatException {
        if (curve instanceof ExactCurve) {
            exactForms++;
        } else {
            approximations++;
        }
        try {
            return claim(NurbsCurve.from(curve, context.tolerance(), context.limits()))
                    .orElseThrow(() -> new FormatException(place, "neither its type nor nurbs is installed"));
        } catch (IllegalArgumentException e) {
            throw new FormatException(place, e);
        }
    }

    private void value(Object value) throws IOException {
        if (value instanceof Double number) {
            json.writeNumber(number);
        } else if (value instanceof List<?> list) {
            json.writeStartArray(list);
            for (Object element : list) {
                value(element);
            }
            json.writeEndArray();
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                value(entry.getValue());
            }
            json.writeEndObject();
        } else {
            json.writeObject(value);
        }
    }
}
