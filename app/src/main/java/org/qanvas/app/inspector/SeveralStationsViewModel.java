package org.qanvas.app.inspector;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.qanvas.app.document.TypedRates;
import org.qanvas.app.report.Column;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.edit.Components;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Station;

/** The fields that several selected stations may share. */
record SeveralStationsViewModel(List<String> stations) {
    SharedField<StationKind> kind() {
        return shared(Settings::kind);
    }

    SharedField<QueueOrder> discipline() {
        return shared(Settings::discipline);
    }

    /** A setting of each station as one field of all. */
    <V> SharedField<V> shared(Function<String, Setting<V>> setting) {
        return new SharedField<>(
                setting.apply(stations.get(0)).name(),
                stations,
                (model, station) -> setting.apply(station).reader().apply(model),
                (model, station, value) -> setting.apply(station).writer().apply(model, value));
    }

    SharedField<String> rates() {
        return new SharedField<>(
                GlossaryTerm.RATES.label(),
                stations,
                (model, station) ->
                        Settings.plain(model, station).map(Station::rates).map(TypedRates::format),
                (model, station, typed) ->
                        model.with(model.station(station).orElseThrow().withRates(TypedRates.parse(typed))));
    }

    SharedNumber capacity() {
        return number(Column.of(DetailTerm.CAPACITY.label()), Target.Kind.CAPACITY);
    }

    SharedField<String> facility() {
        return new SharedField<>("Repaired at", stations, Components::facilityOf, Components::repairedBy);
    }

    /** The shared numbers of the stations themselves. */
    List<SharedNumber> numbers(Model model) {
        boolean allRepair = Components.facilities(model).containsAll(stations);
        return shared(
                model,
                Stream.of(
                        number(
                                allRepair ? Column.of("Repairers") : Column.of(GlossaryTerm.SERVERS),
                                Target.Kind.SERVERS),
                        number(
                                Column.of(GlossaryTerm.COPIES),
                                (own, name) -> own.station(name)
                                        .filter(station -> !station.isJunction())
                                        .map(station -> Target.of(Target.Kind.COPIES, name))),
                        number(
                                Column.of("Units"),
                                (own, group) -> Components.units(own, group)
                                        .map(units -> Target.of(Target.Kind.POPULATION, units.name()))),
                        number(Column.of("Active"), Target.Kind.ACTIVE),
                        number(Column.of("Needed"), Target.Kind.NEEDED),
                        number(Column.of(GlossaryTerm.MTTF), (own, group) -> timeOfUnits(own, group, group)),
                        number(Column.of(GlossaryTerm.MTTR), SeveralStationsViewModel::repairTime),
                        number(Column.of(GlossaryTerm.SPARES, "Spare rate"), Target.Kind.SPARE_FACTOR)));
    }

    /** Units that are repaired at several facilities have a time at each, and so no single MTTR. */
    private static Optional<Target> repairTime(Model model, String group) {
        List<String> facilities = Components.repairStations(model, group);
        return facilities.size() == 1 ? timeOfUnits(model, group, facilities.get(0)) : Optional.empty();
    }

    private static Optional<Target> timeOfUnits(Model model, String group, String station) {
        return Components.units(model, group).map(units -> Target.of(Target.Kind.SERVICE, station, units.name()));
    }

    /** The service time of each chain that visits several of the stations. */
    List<SharedNumber> serviceTimes(Model model) {
        return shared(
                model,
                model.chains().stream()
                        .map(Chain::name)
                        .map(chain -> new SharedNumber(
                                Column.of("Service time of " + chain),
                                Optional.of(chain),
                                stations,
                                (own, station) -> Settings.plain(own, station)
                                        .filter(found -> !found.isJunction())
                                        .map(found -> Target.of(Target.Kind.SERVICE, station, chain)))));
    }

    /** A number whose target names just the station. */
    private SharedNumber number(Column label, Target.Kind kind) {
        return number(label, (model, station) -> Optional.of(Target.of(kind, station)));
    }

    private SharedNumber number(Column label, BiFunction<Model, String, Optional<Target>> target) {
        return new SharedNumber(label, Optional.empty(), stations, target);
    }

    private static List<SharedNumber> shared(Model model, Stream<SharedNumber> numbers) {
        return numbers.filter(number -> number.field().isShared(model)).toList();
    }
}
