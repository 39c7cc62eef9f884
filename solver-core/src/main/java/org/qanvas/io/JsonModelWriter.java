package org.qanvas.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qanvas.edit.Placeholders;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Role;
import org.qanvas.model.RouteDrawing;
import org.qanvas.model.Station;
import org.qanvas.model.WhatIf;
import org.qanvas.util.Maps;
import tools.jackson.databind.json.JsonMapper;

/** Writes a model file, laid out for people: whatever fits on a line stays on one. */
final class JsonModelWriter {
    private static final JsonMapper MAPPER = JsonMapper.shared();
    /**
     * A quantity that is written without quotes. Any other is written as text, so that it reads back as it was typed.
     */
    private static final Pattern JSON_NUMBER =
            Pattern.compile("-?(0|[1-9]\\d{0,99})(\\.\\d{1,99})?([eE][+-]?\\d{1,3})?");

    private static final int LINE_WIDTH = 100;
    private static final String COMMA = ", ";

    private JsonModelWriter() {}

    static String write(Model model) {
        return layout(model(model), "") + "\n";
    }

    private static Map<String, Object> model(Model model) {
        Map<String, Object> fields = new LinkedHashMap<>();
        putUnlessEmpty(fields, "$schema", model.details().schema());
        fields.put("format", Quantity.of(Formats.neededBy(model)));
        fields.put("name", model.name());
        putUnlessEmpty(fields, "description", model.description());
        putUnlessEmpty(fields, "timeUnit", model.timeUnit());
        putUnlessEmpty(fields, "parameters", model.parameters());
        fields.put(
                "stations",
                model.stations().stream().map(JsonModelWriter::station).toList());
        fields.put("chains", model.chains().stream().map(JsonModelWriter::chain).toList());
        putUnlessEmpty(
                fields,
                "regions",
                model.details().regions().stream().map(JsonRegions::written).toList());
        putUnlessEmpty(fields, "measures", model.measures());
        putUnlessEmpty(fields, "systemUp", model.systemUp());
        putUnlessEmpty(fields, "sliders", model.whatIf().sliders());
        putUnlessEmpty(
                fields,
                "sweeps",
                model.whatIf().sweeps().stream()
                        .map(sweep -> Maps.with(Map.<String, Object>of("vary", sweep.vary()), "metric", sweep.metric()))
                        .toList());
        putUnlessEmpty(fields, "headlines", model.details().headlines());
        putUnlessEmpty(
                fields,
                "annotations",
                model.details().annotations().stream().map(JsonDrawing::written).toList());
        putUnlessEmpty(fields, "scenarios", scenarios(model));
        return fields;
    }

    private static Map<String, Object> scenarios(Model model) {
        Map<String, Object> scenarios = new LinkedHashMap<>();
        model.whatIf()
                .scenarios()
                .forEach(scenario ->
                        scenarios.put(scenario.name(), model(scenario.model().withWhatIf(WhatIf.NONE))));
        return scenarios;
    }

    private static Map<String, Object> station(Station station) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", station.name());
        fields.put("kind", station.kind().name().toLowerCase(Locale.ROOT));
        putUnlessEmpty(fields, "servers", station.servers());

        if (station.rates() instanceof Rates.Table table) {
            fields.put("rates", table.values());
        }
        if (station.rates() instanceof Rates.Formula formula) {
            fields.put("rates", formula.text());
        }
        if (station.discipline() != Station.Discipline.PS) {
            fields.put("discipline", station.discipline().name().toLowerCase(Locale.ROOT));
        }
        fields.putAll(JsonDetails.written(station));
        if (station.role() instanceof Role.RepairFacility) {
            fields.put("role", "repair");
        }
        if (station.role() instanceof Role.ComponentGroup group) {
            fields.put("role", "group");
            fields.put("chain", group.chain());
            fields.put("active", group.active());
            putUnlessEmpty(fields, "activeFollowsUnits", station.details().activeFollowsUnits() ? true : null);
            fields.put("needed", group.needed());
            fields.put("spareFactor", group.spareFactor());
        }
        putUnlessEmpty(fields, "position", JsonDrawing.written(station.position()));
        return fields;
    }

    private static Map<String, Object> chain(Chain chain) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", chain.name());
        putUnlessEmpty(fields, "population", chain.population());
        putUnlessEmpty(fields, "arrivalRate", chain.arrivalRate());
        fields.put("service", chain.service());
        putUnlessEmpty(fields, "placeholders", Placeholders.of(chain));
        putUnlessEmpty(fields, "visits", chain.visits());
        putUnlessEmpty(fields, "reference", chain.reference());
        putUnlessEmpty(fields, "entry", chain.routing().entry());
        putUnlessEmpty(fields, "routing", chain.routing().rows());
        fields.putAll(JsonDetails.written(chain));
        putUnlessEmpty(
                fields,
                "evenLinks",
                chain.routing().shared().stream()
                        .map(link -> List.of(link.from(), link.to()))
                        .toList());
        RouteDrawing drawing = chain.details().drawing();
        putUnlessEmpty(fields, "sourcePosition", JsonDrawing.written(drawing.source()));
        putUnlessEmpty(fields, "sinkPosition", JsonDrawing.written(drawing.sink()));
        putUnlessEmpty(fields, "bends", JsonDrawing.written(drawing.bends()));
        return fields;
    }

    static void putUnlessEmpty(Map<String, Object> fields, String name, @Nullable Object value) {
        if (value != null && !value.equals("") && !value.equals(List.of()) && !value.equals(Map.of())) {
            fields.put(name, value);
        }
    }

    /** A value as JSON. A list stays on one line unless it holds objects, and the outermost object never does. */
    private static String layout(Object value, String indent) {
        String inner = indent + "  ";
        if (value instanceof Map<?, ?> map) {
            return onOneLineIfItFits(
                    "{ ",
                    map.entrySet().stream()
                            .map(e -> MAPPER.writeValueAsString(e.getKey()) + ": " + layout(e.getValue(), inner))
                            .toList(),
                    " }",
                    indent);
        }
        if (value instanceof Boolean) {
            return value.toString();
        }
        if (value instanceof List<?> list) {
            List<String> items = list.stream().map(item -> layout(item, inner)).toList();
            return !list.isEmpty() && list.get(0) instanceof Map
                    ? onLines("[", items, "]", indent)
                    : "[" + String.join(COMMA, items) + "]";
        }
        return value instanceof Quantity quantity
                        && JSON_NUMBER.matcher(quantity.text()).matches()
                ? quantity.text()
                : MAPPER.writeValueAsString(value.toString());
    }

    private static String onOneLineIfItFits(String open, List<String> items, String close, String indent) {
        if (items.isEmpty()) {
            return open.strip() + close.strip();
        }
        boolean fits = !indent.isEmpty()
                && items.stream().noneMatch(item -> item.contains("\n"))
                && items.stream()
                                        .mapToLong(item -> item.length() + COMMA.length())
                                        .sum()
                                + indent.length()
                        < LINE_WIDTH;
        return fits ? open + String.join(COMMA, items) + close : onLines(open.strip(), items, close.strip(), indent);
    }

    private static String onLines(String open, List<String> items, String close, String indent) {
        return items.stream()
                .collect(Collectors.joining(",\n  " + indent, open + "\n  " + indent, "\n" + indent + close));
    }
}
