package org.qanvas.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.model.WhatIf;
import org.qanvas.util.Numbers;

/** Reads a model file of any of the {@link Formats}. An unfinished model is read as it stands. */
final class JsonModelReader {

    /** The fields that a warning about an unknown one suggests. */
    private static final String[] FIELDS = {
        "format",
        "name",
        "description",
        "timeUnit",
        "parameters",
        "stations",
        "chains",
        "regions",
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
    private final boolean declaresFirstFormat;
    private final ReservedFields reserved;
    private Model model;

    private JsonModelReader(JsonCursor json, ReadContext reading, boolean isScenario, boolean declaresFirstFormat) {
        this.declaresFirstFormat = declaresFirstFormat;
        this.reserved = new ReservedFields(json, Element.Type.MODEL, declaresFirstFormat);
        this.json = json;
        this.reading = reading;
        this.isScenario = isScenario;
        this.model = Model.named(reading.baseName());
    }

    static Model read(String text, ReadContext reading) {
        // The format comes first, wherever it stands: a later one may have any structure.
        boolean declaresFirstFormat = JsonCursor.read(
                        text, new ReadContext(reading.source()), JsonModelReader::declaredFormat)
                .equals(OptionalInt.of(Formats.FIRST));
        Model model = JsonCursor.read(
                text, reading, json -> new JsonModelReader(json, reading, false, declaresFirstFormat).model());
        Set<String> later = declaresFirstFormat ? Formats.secondFormatFields(model) : Set.of();
        if (!later.isEmpty()) {
            reading.warn(
                    ReadContext.NO_LINE,
                    "The file declares format 1, but uses format 2 in '" + String.join("', '", later)
                            + "'. That is taken as it stands, though older versions of Qanvas may ignore it. Write \"format\": 2.");
        }
        return model;
    }

    private static OptionalInt declaredFormat(JsonCursor json) {
        List<Integer> declared = new ArrayList<>();
        json.fields("A model", field -> {
            if (field.equals("format")) {
                declared.add(format(json, field));
            }
            json.skip();
        });
        return declared.stream().mapToInt(format -> format).findFirst();
    }

    private static int format(JsonCursor json, String field) {
        double format = json.number(field);
        if (format != Math.rint(format) || format < Formats.FIRST || format > Formats.LATEST) {
            throw json.fault("The file has format " + Numbers.brief(format)
                    + ", and this version of Qanvas reads formats " + Formats.FIRST + " to " + Formats.LATEST + ". "
                    + (format > Formats.LATEST
                            ? "Open it with a newer version."
                            : "Write \"format\": " + Formats.FIRST + "."));
        }
        return (int) format;
    }

    private Model model() {
        json.fields("A model", field -> {
            model = withField(field);
            json.about(Element.MODEL);
        });
        reserved.report();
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
            case "regions" -> withRegions(field);
            case "headlines" ->
                model.withDetails(model.details().withHeadlines(json.list(field, () -> json.text(field))));
            case "annotations" ->
                model.withDetails(model.details().withAnnotations(JsonDrawing.annotations(json, field)));
            case "systemUp" -> model.withSystemUp(json.text(field));
            case "sliders" -> model.withWhatIf(model.whatIf().withSliders(json.list(field, () -> json.text(field))));
            case "sweeps" -> model.withWhatIf(model.whatIf().withSweeps(json.list(field, this::sweep)));
            case "scenarios" -> model.withWhatIf(model.whatIf().withScenarios(scenarios(field)));
            default -> {
                reserved.skip(field, FIELDS);
                yield model;
            }
        };
    }

    private Model withRegions(String field) {
        List<CapacityRegion> regions = new ArrayList<>();
        reserved.readSecondFormat(field, () -> regions.addAll(JsonRegions.read(json, field)));
        return model.withDetails(model.details().withRegions(regions));
    }

    private Station station() {
        return new JsonStationReader(json, declaresFirstFormat).read();
    }

    private Chain chain() {
        return new JsonChainReader(json, declaresFirstFormat).read();
    }

    private List<WhatIf.Scenario> scenarios(String field) {
        if (isScenario) {
            throw json.fault("A scenario can't have scenarios of its own. Move them to the top.");
        }
        Map<String, WhatIf.Scenario> byName = json.map(
                field,
                name -> new WhatIf.Scenario(
                        name, new JsonModelReader(json, reading, true, declaresFirstFormat).model()));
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
