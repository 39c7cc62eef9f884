package org.qanvas.io;

import static org.qanvas.io.JsonModelWriter.putUnlessEmpty;

import java.util.LinkedHashMap;
import java.util.Map;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Junction;
import org.qanvas.model.Station;
import org.qanvas.model.StationDetails;
import org.qanvas.model.TimeShape;
import org.qanvas.model.WhenFull;
import org.qanvas.util.Maps;

/** The fields that format 2 adds to stations and chains, as a file has them. One that holds its default is left out. */
final class JsonDetails {
    private JsonDetails() {}

    /** These include the kind and the discipline, if format 1 has no word for them. */
    static Map<String, Object> written(Station station) {
        StationDetails details = station.details();
        Map<String, Object> fields = new LinkedHashMap<>();
        putUnlessEmpty(fields, "kind", details.junction());
        putUnlessEmpty(fields, "copies", details.copies());
        putUnlessEmpty(fields, "balance", details.balance());
        putUnlessEmpty(fields, "discipline", details.waitingOrder());
        putUnlessEmpty(fields, "priority", details.priority());
        putUnlessEmpty(fields, "capacity", details.capacity());
        putUnlessEmpty(fields, "whenFull", details.whenFull() == WhenFull.DROP ? null : details.whenFull());
        putUnlessEmpty(fields, "needed", details.junction() == Junction.JOIN ? details.needed() : null);
        return fields;
    }

    static Map<String, Object> written(Chain chain) {
        ChainDetails details = chain.details();
        Map<String, Object> fields = new LinkedHashMap<>();
        putUnlessEmpty(fields, "priority", details.priority());
        if (!details.arrivals().equals(TimeShape.EXPONENTIAL)) {
            fields.put("arrivals", JsonShapes.written(details.arrivals()));
        }
        putUnlessEmpty(
                fields,
                "shapes",
                Maps.transform(JsonShapes.withoutDefaults(details.shapes()), station -> station, JsonShapes::written));
        putUnlessEmpty(fields, "patience", details.patience());
        putUnlessEmpty(fields, "dispatch", details.dispatch());
        putUnlessEmpty(fields, "becomes", details.becomes());
        return fields;
    }
}
