package org.qanvas.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.model.WhatIf;
import org.qanvas.util.Numbers;

/** Reads a model file of format 1. An unfinished model is read as it stands. */
final class JsonModelReader {
    static final int FORMAT = 1;

    /** The fields that a warning about an unknown one suggests. */
    private static final String[] FIELDS = {
        "format",
        "name",
        "description",
        "timeUnit",
        "parameters",
        "stations",
        "chains",
        "measures",
        "systemUp",
        "sliders",
        "sweeps",
        "scenarios",
        "headlines",
        "annotations"
    };

    private final JsonCursor json;
    private final ReadContext reading;
    private final boolean isScenario;
    private Model model;

    private JsonModelReader(JsonCursor json, ReadContext reading, boolean isScenario) {
        this.json = json;
        this.reading = reading;
        this.isScenario = isScenario;
        this.model = Model.named(reading.baseName());
    }

    static Model read(String text, ReadContext reading) {
        // The format comes first, wherever it stands: a later one may have any structure.
        JsonCursor.read(text, new ReadContext(reading.source()), JsonModelReader::checkFormat);
        return JsonCursor.read(text, reading, json -> new JsonModelReader(json, reading, false).model());
    }

    private static boolean checkFormat(JsonCursor json) {
        json.fields("A model", field -> {
            double format = field.equals("format") ? json.number(field) : FORMAT;
            if (format != FORMAT) {
                throw json.fault("The file has format " + Numbers.brief(format)
                        + ", and this version of Qanvas reads format " + FORMAT + ". "
                        + (format > FORMAT ? "Open it with a newer version." : "Write \"format\": 1."));
            }
            json.skip();
        });
        return true;
    }

    private Model model() {
        json.fields("A model", field -> {
            model = withField(field);
            json.about(Element.MODEL);
        });
        return model;
    }

    private Model withField(String field) {
        return switch (field) {
            case "format" -> {
                json.skip();
                yield model;
            }
            case "$schema" -> model.withDetails(model.details().withSchema(json.text(field)));
            case "name" -> model.withText(json.text(field), model.description(), model.timeUnit());
            case "description" -> model.withText(model.name(), json.text(field), model.timeUnit());
            case "timeUnit" -> model.withText(model.name(), model.description(), json.text(field));
            case "parameters" ->
                model.withParameters(json.map(field, name -> json.quantity(located(Element.Type.PARAMETER, name))));
            case "measures" ->
                model.withMeasures(json.map(field, name -> json.text(located(Element.Type.MEASURE, name))));
            case "stations" ->
                model.withStations(elements(field, this::station, station -> Element.station(station.name())));
            case "chains" -> model.withChains(elements(field, this::chain, chain -> Element.chain(chain.name())));
            case "headlines" ->
                model.withDetails(model.details().withHeadlines(json.list(field, () -> json.text(field))));
            case "annotations" ->
                model.withDetails(model.details().withAnnotations(JsonDrawing.annotations(json, field)));
            case "systemUp" -> model.withSystemUp(json.text(field));
            case "sliders" -> model.withWhatIf(model.whatIf().withSliders(json.list(field, () -> json.text(field))));
            case "sweeps" -> model.withWhatIf(model.whatIf().withSweeps(json.list(field, this::sweep)));
            case "scenarios" -> model.withWhatIf(model.whatIf().withScenarios(scenarios(field)));
            default -> {
                json.unknown(field, FIELDS);
                yield model;
            }
        };
    }

    private Station station() {
        return new JsonStationReader(json).read();
    }

    private Chain chain() {
        return new JsonChainReader(json).read();
    }

    private List<WhatIf.Scenario> scenarios(String field) {
        if (isScenario) {
            throw json.fault("A scenario can't have scenarios of its own. Move them to the top.");
        }
        Map<String, WhatIf.Scenario> byName =
                json.map(field, name -> new WhatIf.Scenario(name, new JsonModelReader(json, reading, true).model()));
        return List.copyOf(byName.values());
    }

    /** Records the line of a parameter or measure, and returns its name. */
    private String located(Element.Type type, String name) {
        reading.locate(new Element(type, name), json.line());
        return name;
    }

    /** A list of stations or chains, each with its name checked and its line recorded. */
    private <T> List<T> elements(String field, Supplier<T> reader, Function<T, Element> elementOf) {
        Set<String> names = new HashSet<>();
        return json.list(field, () -> {
            int line = json.line();
            json.about(Element.MODEL);
            T item = reader.get();
            reading.admit(elementOf.apply(item), line, names);
            return item;
        });
    }

    private WhatIf.Sweep sweep() {
        List<String> vary = new ArrayList<>();
        StringBuilder metric = new StringBuilder();
        json.fields("A sweep", field -> {
            switch (field) {
                case "vary" -> vary.addAll(json.list(field, () -> json.text(field)));
                case "metric" -> metric.append(json.text(field));
                default -> json.unknown(field, "vary", "metric");
            }
        });
        return new WhatIf.Sweep(vary, metric.toString());
    }
}
