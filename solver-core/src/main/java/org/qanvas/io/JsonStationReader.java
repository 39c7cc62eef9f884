package org.qanvas.io;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qanvas.model.Element;
import org.qanvas.model.Position;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.model.StationDetails;
import org.qanvas.network.Groups;

/** Reads one station. */
final class JsonStationReader {
    /** The fields that a warning about an unknown one suggests. */
    private static final String[] FIELDS = {
        "name",
        "kind",
        "servers",
        "copies",
        "rates",
        "discipline",
        "position",
        "role",
        "chain",
        "active",
        "activeFollowsUnits",
        "needed",
        "spareFactor"
    };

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
    private @Nullable Quantity copies;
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
        if (role != RoleName.GROUP && (chain != null || !groupFields.isEmpty())) {
            throw json.fault(
                    "'chain', 'active', 'needed' and 'spareFactor' belong to a component group. Add \"role\": \"group\", or remove them.");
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
                StationDetails.NONE
                        .withActiveFollowsUnits(activeFollowsUnits && role == RoleName.GROUP)
                        .withCopies(copies));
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
            case "kind" -> {
                reserved.refuseValues(field, "router", "fork", "join");
                kind = json.choice(field, Station.Kind.class);
            }
            case "discipline" -> {
                reserved.refuseValues(field, "random", "lcfs-non-preemptive");
                discipline = json.choice(field, Station.Discipline.class);
            }
            case "servers" -> servers = json.quantity(field);
            case "copies" -> copies = json.quantity(field);
            case "balance" -> reserved.skipExpecting(field, "random");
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
}
