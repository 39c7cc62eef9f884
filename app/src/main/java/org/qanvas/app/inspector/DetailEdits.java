package org.qanvas.app.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.Editor;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Model;
import org.qanvas.model.PriorityRule;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;
import org.qanvas.model.StationDetails;
import org.qanvas.util.Maps;

/** Sets the details of stations and chains so that the model stays valid, and says what else that took. */
final class DetailEdits {
    static final String NO_LIMIT = "no limit";
    static final String ALL_TASKS = "all";

    /** The numbers that a blank text takes away. */
    private static final Set<Target.Kind> OPTIONAL =
            Set.of(Target.Kind.CAPACITY, Target.Kind.PATIENCE, Target.Kind.PRIORITY, Target.Kind.BECOMES);

    private static final Quantity ABSENT = new Quantity("");
    private static final String ENDLESS = "endless";

    /** What may be typed for a number that is absent, unless a parameter has that name. */
    private static final Set<String> WORDS_FOR_ABSENT = Set.of("", "∞", NO_LIMIT, ENDLESS, ALL_TASKS);

    private DetailEdits() {}

    /** Makes one undoable change. */
    static void edit(Document document, String action, UnaryOperator<Model> change) {
        Model before = document.model();
        document.edit(action, change);
        for (Station station : document.model().stations()) {
            before.station(station.name())
                    .ifPresent(old ->
                            consequence(before, old, document.model(), station).ifPresent(document::explainAlso));
        }
    }

    /** Only a waiting line has room for impatience and for priority without preemption. Each forces a discipline, and gives way to one. */
    private static Optional<String> consequence(Model before, Station old, Model after, Station station) {
        if (old.kind() != Station.Kind.QUEUE
                || station.kind() != Station.Kind.QUEUE
                || shares(old) == shares(station)) {
            return Optional.empty();
        }
        List<String> was = needingLine(before, old);
        List<String> is = needingLine(after, station);
        if (was.equals(is)) {
            return Optional.empty();
        }
        return Optional.of(
                shares(station)
                        ? station.name() + " has lost its " + String.join(" and its ", was)
                                + ", since nobody waits under processor sharing."
                        : station.name() + " is now first come, first served, since " + is.get(0)
                                + " needs a waiting line.");
    }

    private static boolean shares(Station station) {
        return station.kind() == Station.Kind.QUEUE && QueueOrder.of(station) == QueueOrder.PS;
    }

    private static List<String> needingLine(Model model, Station station) {
        List<String> fields = new ArrayList<>();
        if (station.details().priority() == PriorityRule.NON_PREEMPTIVE) {
            fields.add("non-preemptive priority");
        }
        if (model.chains().stream().anyMatch(chain -> chain.details().patience().containsKey(station.name()))) {
            fields.add("patience");
        }
        return fields;
    }

    /** The model with a number as it was typed. */
    static Model typed(Model model, Target target, String typed) {
        boolean ofJoin = target.kind() == Target.Kind.NEEDED
                && model.station(target.names().get(0))
                        .filter(Station::isJunction)
                        .isPresent();
        if ((OPTIONAL.contains(target.kind()) || ofJoin)
                && WORDS_FOR_ABSENT.contains(typed.strip())
                && !model.parameters().containsKey(typed.strip())) {
            return target.set(model, ABSENT);
        }
        Model changed = Editor.typed(model, target, typed);
        return target.kind() == Target.Kind.PATIENCE
                ? withLine(changed, target.names().get(0))
                : changed;
    }

    /** What stands for a number that nobody has given, if that is no number itself. */
    static Optional<String> wordForAbsent(Model model, Target target) {
        if (target.isUnlimited(model)) {
            return Optional.of(target.kind() == Target.Kind.CAPACITY ? NO_LIMIT : ENDLESS);
        }
        return Optional.of(ALL_TASKS).filter(all -> target.kind() == Target.Kind.NEEDED && target.isDefault(model));
    }

    static Model withOrder(Model model, String station, QueueOrder order) {
        Model ordered = model.with(order.applyTo(model.station(station).orElseThrow()));
        if (order != QueueOrder.PS) {
            return ordered;
        }
        for (Chain chain : model.chains()) {
            ordered = ofChain(ordered, chain.name(), own -> own.withPatience(Maps.without(own.patience(), station)));
        }
        return atStation(
                ordered, station, own -> own.priority() == PriorityRule.NON_PREEMPTIVE ? own.withPriority(null) : own);
    }

    static Model withPriority(Model model, String station, @Nullable PriorityRule rule) {
        Model ranked = atStation(model, station, own -> own.withPriority(rule));
        return rule == PriorityRule.NON_PREEMPTIVE ? withLine(ranked, station) : ranked;
    }

    private static Model withLine(Model model, String station) {
        return model.station(station)
                .filter(DetailEdits::shares)
                .map(QueueOrder.FCFS::applyTo)
                .map(model::with)
                .orElse(model);
    }

    static Model atStation(Model model, String station, UnaryOperator<StationDetails> change) {
        return model.station(station)
                .map(own -> model.with(own.withDetails(change.apply(own.details()))))
                .orElse(model);
    }

    static Model ofChain(Model model, String chain, UnaryOperator<ChainDetails> change) {
        return model.chain(chain)
                .map(own -> model.with(own.withDetails(change.apply(own.details()))))
                .orElse(model);
    }
}
