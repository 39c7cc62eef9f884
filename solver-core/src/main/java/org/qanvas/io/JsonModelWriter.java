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
import org.qanvas.model.Position;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.model.WhatIf;
import org.qanvas.util.Maps;
import tools.jackson.databind.json.JsonMapper;

/** Writes a model file, laid out for people: whatever fits on a line stays on one. */
final class JsonModelWriter {
    private static final JsonMapper MAPPER = JsonMapper.shared();
    private static final Pattern JSON_NUMBER =
            Pattern.compile("-?(0|[1-9]\\d{0,99})(\\.\\d{1,99})?([eE][+-]?\\d{1,3})?");
    private static final int LINE = 100;

    private JsonModelWriter() {}

    static String write(Model model) {
        return layout(model(model), "") + "\n";
    }

    private static Map<String, Object> model(Model model) {
        Map<String, Object> fields = new LinkedHashMap<>();
        put(fields, "$schema", model.details().schema());
        fields.put("format", Quantity.of(JsonModelReader.FORMAT));
        fields.put("name", model.name());
        put(fields, "description", model.description());
        put(fields, "timeUnit", model.timeUnit());
        put(fields, "parameters", model.parameters());
        fields.put(
                "stations",
                model.stations().stream().map(JsonModelWriter::station).toList());
        fields.put("chains", model.chains().stream().map(JsonModelWriter::chain).toList());
        put(fields, "measures", model.measures());
        put(fields, "systemUp", model.systemUp());
        put(fields, "sliders", model.whatIf().sliders());
        put(
                fields,
                "sweeps",
                model.whatIf().sweeps().stream()
                        .map(sweep -> Maps.with(Map.<String, Object>of("vary", sweep.vary()), "metric", sweep.metric()))
                        .toList());
        Map<String, Object> scenarios = new LinkedHashMap<>();
        model.whatIf()
                .scenarios()
                .forEach(scenario ->
                        scenarios.put(scenario.name(), model(scenario.model().withWhatIf(WhatIf.NONE))));
        put(fields, "scenarios", scenarios);
        return fields;
    }

    private static Map<String, Object> station(Station station) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", station.name());
        fields.put("kind", station.kind().name().toLowerCase(Locale.ROOT));
        put(fields, "servers", station.servers());
        if (station.rates() instanceof Rates.Table table) {
            fields.put("rates", table.values());
        }
        if (station.rates() instanceof Rates.Formula formula) {
            fields.put("rates", formula.text());
        }
        if (station.discipline() != Station.Discipline.PS) {
            fields.put("discipline", station.discipline().name().toLowerCase(Locale.ROOT));
        }
        if (station.role() instanceof Role.RepairFacility) {
            fields.put("role", "repair");
        }
        if (station.role() instanceof Role.ComponentGroup group) {
            fields.put("role", "group");
            fields.put("chain", group.chain());
            fields.put("active", group.active());
            put(fields, "activeFollowsUnits", station.details().activeFollowsUnits() ? true : null);
            fields.put("needed", group.needed());
            fields.put("spareFactor", group.spareFactor());
        }
        Position position = station.position();
        put(
                fields,
                "position",
                position == null ? null : List.of(Quantity.of(position.x()), Quantity.of(position.y())));
        return fields;
    }

    private static Map<String, Object> chain(Chain chain) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", chain.name());
        put(fields, "population", chain.population());
        put(fields, "arrivalRate", chain.arrivalRate());
        fields.put("service", chain.service());
        put(fields, "placeholders", Placeholders.of(chain));
        put(fields, "visits", chain.visits());
        put(fields, "reference", chain.reference());
        put(fields, "entry", chain.routing().entry());
        put(fields, "routing", chain.routing().rows());
        put(
                fields,
                "evenLinks",
                chain.routing().shared().stream()
                        .map(link -> List.of(link.from(), link.to()))
                        .toList());
        return fields;
    }

    private static void put(Map<String, Object> fields, String name, @Nullable Object value) {
        if (value != null && !value.equals("") && !value.equals(List.of()) && !value.equals(Map.of())) {
            fields.put(name, value);
        }
    }

    private static String layout(Object value, String indent) {
        String inner = indent + "  ";
        if (value instanceof Map<?, ?> map) {
            return enclose(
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
                    : "[" + String.join(", ", items) + "]";
        }
        return value instanceof Quantity quantity
                        && JSON_NUMBER.matcher(quantity.text()).matches()
                ? quantity.text()
                : MAPPER.writeValueAsString(value.toString());
    }

    private static String enclose(String open, List<String> items, String close, String indent) {
        if (items.isEmpty()) {
            return open.strip() + close.strip();
        }
        boolean fits = !indent.isEmpty()
                && items.stream().noneMatch(item -> item.contains("\n"))
                && items.stream().mapToLong(item -> item.length() + 2).sum() + indent.length() < LINE;
        return fits ? open + String.join(", ", items) + close : onLines(open.strip(), items, close.strip(), indent);
    }

    private static String onLines(String open, List<String> items, String close, String indent) {
        return items.stream()
                .collect(Collectors.joining(",\n  " + indent, open + "\n  " + indent, "\n" + indent + close));
    }
}
