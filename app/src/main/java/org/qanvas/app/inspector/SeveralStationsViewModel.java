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
import org.qanvas.model.Role;
import org.qanvas.model.Station;

/** The fields that several selected stations may share. */
record SeveralStationsViewModel(List<String> stations) {
    /** A group's kind, rates and discipline follow from its units. */
    private static Optional<Station> plain(Model model, String station) {
        return model.station(station).filter(own -> !(own.role() instanceof Role.ComponentGroup));
    }

    /** A station that is of the chosen kind already stays as it is, with its servers or its rates. */
    SharedField<StationKind> kind() {
        return ofStation(
                "Kind",
                station -> Optional.of(StationKind.of(station)),
                (station, kind) -> StationKind.of(station) == kind ? station : kind.convert(station));
    }

    SharedField<Station.Discipline> discipline() {
        return ofStation(
                GlossaryTerm.DISCIPLINE.label(),
                station -> Optional.of(station)
                        .filter(own -> own.kind() == Station.Kind.QUEUE)
                        .map(Station::discipline),
                Station::withDiscipline);
    }

    SharedField<String> rates() {
        return ofStation(
                GlossaryTerm.RATES.label(),
                station -> Optional.ofNullable(station.rates()).map(TypedRates::format),
                (station, typed) -> station.withRates(TypedRates.parse(typed)));
    }

    private <V> SharedField<V> ofStation(
            String name, Function<Station, Optional<V>> read, BiFunction<Station, V, Station> write) {
        return new SharedField<>(
                name,
                stations,
                (model, station) -> plain(model, station).flatMap(read),
                (model, station, value) ->
                        model.with(write.apply(model.station(station).orElseThrow(), value)));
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
                        number(Column.of(GlossaryTerm.COPIES), Target.Kind.COPIES),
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
                                (own, station) -> plain(own, station)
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
