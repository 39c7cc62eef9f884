package org.qanvas.app.inspector;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.qanvas.app.inspector.Setting.Option;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.edit.Junctions;
import org.qanvas.edit.Regions;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Dispatch;
import org.qanvas.model.Model;
import org.qanvas.model.PriorityRule;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.model.StationDetails;
import org.qanvas.model.WhenFull;
import org.qanvas.util.Maps;

/** The fields of stations and regions that take one of a few values. */
final class Settings {
    private static final List<Option<Optional<PriorityRule>>> PRIORITY_RULES = List.of(
            Setting.unset("Ignored"),
            Setting.set(PriorityRule.NON_PREEMPTIVE, "Non-preemptive"),
            Setting.set(PriorityRule.PREEMPTIVE, "Preemptive"));

    private static final Option<WhenFull> DROP = new Option<>(WhenFull.DROP, "Drop the job", "drop");
    private static final Option<WhenFull> BLOCK = new Option<>(WhenFull.BLOCK, "Block upstream", "block");
    private static final Option<WhenFull> WAIT = new Option<>(WhenFull.WAIT, "Wait outside", "wait");

    private Settings() {}

    /** A group's kind and discipline follow from its units. */
    static Optional<Station> plain(Model model, String station) {
        return model.station(station).filter(own -> !(own.role() instanceof Role.ComponentGroup));
    }

    private static Optional<Station> queue(Model model, String station) {
        return plain(model, station).filter(own -> own.kind() == Station.Kind.QUEUE);
    }

    static Setting<StationKind> kind(String station) {
        return new Setting<>(
                "Kind",
                Arrays.stream(StationKind.values())
                        .map(kind -> new Option<>(kind, kind.text(), kind.text()))
                        .toList(),
                model -> plain(model, station).map(StationKind::of),
                (model, kind) -> kind.convert(model, station));
    }

    static Setting<QueueOrder> discipline(String station) {
        return new Setting<>(
                GlossaryTerm.DISCIPLINE.label(),
                Arrays.stream(QueueOrder.values())
                        .map(order -> new Option<>(order, order.text(), order.word()))
                        .toList(),
                model -> queue(model, station).map(QueueOrder::of),
                (model, order) -> DetailEdits.withOrder(model, station, order));
    }

    static Setting<Optional<PriorityRule>> priority(String station) {
        return new Setting<>(
                DetailTerm.PRIORITY_RULE.label(),
                PRIORITY_RULES,
                model -> model.station(station)
                        .filter(own -> own.details().priority() != null
                                || queue(model, station).isPresent())
                        .flatMap(own ->
                                Optional.of(Optional.ofNullable(own.details().priority()))),
                (model, rule) -> DetailEdits.withPriority(model, station, rule.orElse(null)));
    }

    static Setting<WhenFull> whenFull(String station) {
        return new Setting<>(
                DetailTerm.WHEN_FULL.label(),
                List.of(DROP, BLOCK),
                model -> model.station(station)
                        .map(Station::details)
                        .filter(own -> own.capacity() != null || own.whenFull() != WhenFull.DROP)
                        .map(StationDetails::whenFull),
                (model, fate) -> DetailEdits.atStation(model, station, own -> own.withWhenFull(fate)));
    }

    static Setting<Optional<Dispatch>> balance(String station) {
        return new Setting<>(
                DetailTerm.BALANCE.label(),
                rules("At random"),
                model -> model.station(station)
                        .map(Station::details)
                        .filter(own -> own.copies() != null || own.balance() != null)
                        .flatMap(own -> Optional.of(Optional.ofNullable(own.balance()))),
                (model, rule) -> DetailEdits.atStation(model, station, own -> own.withBalance(rule.orElse(null))));
    }

    /** A chain has this field where it has links to choose among. */
    static Setting<Optional<Dispatch>> dispatch(String station, String chain) {
        return new Setting<>(
                "Dispatch of " + chain,
                rules("By probability"),
                model -> model.chain(chain)
                        .filter(own -> own.details().dispatch().containsKey(station)
                                || (own.routing().row(station).size() > 1 && !Junctions.isFork(model, station)))
                        .flatMap(own -> Optional.of(
                                Optional.ofNullable(own.details().dispatch().get(station)))),
                (model, rule) -> DetailEdits.ofChain(
                        model,
                        chain,
                        own -> own.withDispatch(Maps.withOrWithout(own.dispatch(), station, rule.orElse(null)))));
    }

    private static List<Option<Optional<Dispatch>>> rules(String chance) {
        return List.of(
                Setting.unset(chance),
                Setting.set(Dispatch.ROUND_ROBIN, "Round robin"),
                Setting.set(Dispatch.SHORTEST_QUEUE, "Shortest queue"));
    }

    static Setting<WhenFull> regionWhenFull(String region) {
        return new Setting<>(
                DetailTerm.REGION_WHEN_FULL.label(),
                List.of(WAIT, DROP),
                model -> Regions.named(model, region).map(CapacityRegion::whenFull),
                (model, fate) -> Regions.with(
                        model, Regions.withWhenFull(Regions.named(model, region).orElseThrow(), fate)));
    }
}
