package org.qanvas.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qanvas.model.Element;
import org.qanvas.model.Junction;
import org.qanvas.model.Position;
import org.qanvas.model.PriorityRule;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.model.StationDetails;
import org.qanvas.model.WaitingOrder;
import org.qanvas.model.WhenFull;
import org.qanvas.network.Groups;

/** Reads one station. */
final class JsonStationReader {
    /** The fields that a warning about an unknown one suggests. */
    private static final String[] FIELDS = {
        "name",
        "kind",
        "servers",
        "copies",
        "balance",
        "rates",
        "discipline",
        "priority",
        "capacity",
        "whenFull",
        "position",
        "role",
        "chain",
        "active",
        "activeFollowsUnits",
        "needed",
        "spareFactor"
    };

    private static final List<Object> KINDS = Stream.<Object>concat(
                    Stream.of(Station.Kind.values()), Junction.values().stream())
            .toList();
    private static final List<Object> DISCIPLINES = Stream.<Object>concat(
                    Stream.of(Station.Discipline.values()), WaitingOrder.values().stream())
            .toList();

    private enum RoleName {
        GROUP,
        REPAIR
    }

    private final JsonCursor json;
    private final ReservedFields reserved;
    private String name = "";
    private Station.@Nullable Kind kind;
    private Station.Discipline discipline = Station.Discipline.PS;
    private @Nullable Quantity servers;
    private StationDetails details = StationDetails.NONE;
    private @Nullable Rates rates;
    private @Nullable Position position;
    private @Nullable RoleName role;
    private @Nullable String chain;
    private boolean activeFollowsUnits;
    private final Map<String, Quantity> groupFields = new HashMap<>();

    JsonStationReader(JsonCursor json, boolean declaresFirstFormat) {
        this.json = json;
        reserved = new ReservedFields(json, Element.Type.STATION, declaresFirstFormat);
    }

    Station read() {
        json.fields("A station", this::field);
        reserved.report();
        if (kind == null) {
            json.warn("It has no 'kind', so it is taken to be a queue.");
        }
        if (role != RoleName.GROUP) {
            takeNeededOfJoin();
        }
        if (role != RoleName.GROUP && (chain != null || !groupFields.isEmpty())) {
            throw json.fault(
                    "'chain', 'active' and 'spareFactor' belong to a component group. Add \"role\": \"group\", or remove them.");
        }
        Role meaning = role == RoleName.REPAIR ? new Role.RepairFacility() : null;
        if (role == RoleName.GROUP) {
            Role.ComponentGroup components = componentGroup();
            rates = rates == null ? Groups.rates(components) : rates;
            meaning = components;
        }
        return new Station(
                name,
                kind == null ? Station.Kind.QUEUE : kind,
                servers,
                rates,
                discipline,
                position,
                meaning,
                details.withActiveFollowsUnits(activeFollowsUnits && role == RoleName.GROUP));
    }

    private void takeNeededOfJoin() {
        Quantity needed = groupFields.remove("needed");
        if (needed != null && details.junction() != Junction.JOIN) {
            throw json.fault(
                    "'needed' belongs to a join or to a component group. Write \"kind\": \"join\" or add \"role\": \"group\", or remove it.");
        }
        details = details.withNeeded(needed);
    }

    /** By default the chain has the station's name, one unit is active, one is needed, and spares are cold. */
    private Role.ComponentGroup componentGroup() {
        Quantity one = Quantity.of(1);
        return new Role.ComponentGroup(
                chain == null ? name : chain,
                groupFields.getOrDefault("active", one),
                groupFields.getOrDefault("needed", one),
                groupFields.getOrDefault("spareFactor", Quantity.of(0)));
    }

    private void field(String field) {
        switch (field) {
            case "name" -> {
                name = json.text(field);
                json.about(Element.station(name));
            }
            case "kind" -> takeKind(json.choice(field, KINDS));
            case "discipline" -> takeDiscipline(json.choice(field, DISCIPLINES));
            case "servers" -> servers = json.quantity(field);
            case "copies" -> details = details.withCopies(json.quantity(field));
            case "balance" -> detail(field, () -> details.withBalance(json.dispatch(field)));
            case "capacity" -> detail(field, () -> details.withCapacity(json.quantity(field)));
            case "whenFull" ->
                detail(field, () -> details.withWhenFull(json.choice(field, List.of(WhenFull.DROP, WhenFull.BLOCK))));
            case "priority" -> detail(field, () -> details.withPriority(json.choice(field, PriorityRule.values())));
            case "rates" ->
                rates = json.isArray()
                        ? new Rates.Table(json.list(field, () -> json.quantity(field)))
                        : new Rates.Formula(json.quantity(field).text());
            case "position" -> position = JsonDrawing.position(json, field);
            case "role" -> role = json.choice(field, RoleName.class);
            case "activeFollowsUnits" -> activeFollowsUnits = json.flag(field);
            case "chain" -> chain = json.text(field);
            case "active", "needed", "spareFactor" -> groupFields.put(field, json.quantity(field));
            default -> reserved.skip(field, FIELDS);
        }
    }

    private void takeKind(Object word) {
        kind = word instanceof Station.Kind plain ? plain : Station.Kind.DELAY;
        details = details.withJunction(word instanceof Junction junction ? junction : null);
    }

    private void takeDiscipline(Object word) {
        discipline = word instanceof Station.Discipline plain ? plain : Station.Discipline.FCFS;
        details = details.withWaitingOrder(word instanceof WaitingOrder order ? order : null);
    }

    private void detail(String field, Supplier<StationDetails> reader) {
        reserved.readSecondFormat(field, () -> details = reader.get());
    }
}
