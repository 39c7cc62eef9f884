package org.qanvas.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.WhatIf;
import org.qanvas.util.Numbers;

/** Reads a model file of format 1. An unfinished model is read as it stands. */
final class JsonModelReader {
    static final int FORMAT = 1;

    private final JsonCursor json;
    private final ReadContext reading;
    private final boolean nested;
    private Model model;

    private JsonModelReader(JsonCursor json, ReadContext reading, boolean nested) {
        this.json = json;
        this.reading = reading;
        this.nested = nested;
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
            json.about("");
        });
        return model;
    }

    private Model withField(String field) {
        Set<String> names = new HashSet<>();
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
                model.withStations(json.list(
                        field,
                        () -> admitted(
                                new JsonStationReader(json)::read, station -> Element.station(station.name()), names)));
            case "chains" ->
                model.withChains(json.list(
                        field,
                        () -> admitted(new JsonChainReader(json)::read, chain -> Element.chain(chain.name()), names)));
            case "systemUp" -> model.withSystemUp(json.text(field));
            case "sliders" -> model.withWhatIf(model.whatIf().withSliders(json.list(field, () -> json.text(field))));
            case "sweeps" -> model.withWhatIf(model.whatIf().withSweeps(json.list(field, this::sweep)));
            case "scenarios" -> {
                if (nested) {
                    throw json.fault("A scenario can't have scenarios of its own. Move them to the top.");
                }
                yield model.withWhatIf(model.whatIf()
                        .withScenarios(List.copyOf(json.map(
                                        field,
                                        name -> new WhatIf.Scenario(
                                                name, new JsonModelReader(json, reading, true).model()))
                                .values())));
            }
            default -> {
                json.unknown(
                        field,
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
                        "scenarios");
                yield model;
            }
        };
    }

    private String located(Element.Type type, String name) {
        reading.locate(new Element(type, name), json.line());
        return name;
    }

    private <T> T admitted(Supplier<T> reader, Function<T, Element> elementOf, Set<String> names) {
        int line = json.line();
        json.about("");
        T item = reader.get();
        reading.admit(elementOf.apply(item), line, names);
        return item;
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
