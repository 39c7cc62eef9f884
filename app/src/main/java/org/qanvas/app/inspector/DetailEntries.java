package org.qanvas.app.inspector;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.qanvas.app.inspector.ModelGrid.Column;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.model.StationDetails;
import org.qanvas.model.TimeShape;

/** The columns of the model table that most models do without, and their cells. */
record DetailEntries(Model model) {
    private static final List<Part> OF_STATIONS = List.of(
            Part.KIND,
            Part.DISCIPLINE,
            Part.PRIORITY_RULE,
            Part.CAPACITY,
            Part.WHEN_FULL,
            Part.BALANCE,
            Part.NEEDED,
            Part.REGION);
    private static final List<Part> OF_VISITS = List.of(Part.SHAPE, Part.PATIENCE, Part.DISPATCH);

    /** The columns that the model uses; or, if all are wanted, those in which any cell takes input. */
    List<Column> columns(boolean all) {
        return Stream.concat(
                        OF_STATIONS.stream().map(part -> new Column(part, "")),
                        OF_VISITS.stream()
                                .flatMap(part -> model.chains().stream().map(chain -> new Column(part, chain.name()))))
                .filter(column -> all
                        ? model.stations().stream()
                                .anyMatch(
                                        station -> at(station, column).change().isPresent())
                        : isUsed(column))
                .toList();
    }

    /** It reads the details alone, since it is asked on every edit of a model of any size. */
    private boolean isUsed(Column column) {
        Stream<StationDetails> stations = model.stations().stream().map(Station::details);
        ChainDetails chain = model.chain(column.chain()).map(Chain::details).orElse(ChainDetails.NONE);
        return switch (column.part()) {
            case KIND -> stations.anyMatch(own -> own.junction() != null);
            case DISCIPLINE -> stations.anyMatch(own -> own.waitingOrder() != null || own.priority() != null);
            case PRIORITY_RULE -> stations.anyMatch(own -> own.priority() != null);
            case CAPACITY, WHEN_FULL -> stations.anyMatch(own -> own.capacity() != null);
            case BALANCE -> stations.anyMatch(own -> own.balance() != null);
            case NEEDED -> stations.anyMatch(own -> own.junction() == Junction.JOIN);
            case REGION -> !model.details().regions().isEmpty();
            case SHAPE -> !chain.shapes().isEmpty();
            case PATIENCE -> !chain.patience().isEmpty();
            case DISPATCH -> !chain.dispatch().isEmpty();
            default -> false;
        };
    }

    Entry at(Station station, Column column) {
        String name = station.name();
        Visit visit = new Visit(name, column.chain());
        boolean visits = model.chain(column.chain())
                .filter(chain -> chain.service().containsKey(name))
                .isPresent();
        return switch (column.part()) {
            case KIND -> Entry.ofSetting(Settings.kind(name), model);
            case DISCIPLINE -> Entry.ofSetting(Settings.discipline(name), model);
            case PRIORITY_RULE ->
                Entry.ofSetting(Settings.priority(name), model).blankIfUnset();
            case CAPACITY -> optional(Target.of(Target.Kind.CAPACITY, name));
            case WHEN_FULL -> Entry.ofSetting(Settings.whenFull(name), model);
            case BALANCE -> Entry.ofSetting(Settings.balance(name), model).blankIfUnset();
            case NEEDED ->
                station.details().junction() == Junction.JOIN
                        ? optional(Target.of(Target.Kind.NEEDED, name))
                                .showing(Objects.toString(station.details().needed(), DetailEdits.ALL_TASKS))
                        : Entry.BLANK;
            case REGION ->
                Entry.ofText(RegionText.format(model, name), (old, typed) -> RegionText.typed(old, name, typed));
            case SHAPE -> visits && visit.takesShape(model) ? shape(visit.shape()) : Entry.BLANK;
            case PATIENCE -> visits ? optional(visit.patience()) : Entry.BLANK;
            case DISPATCH -> Entry.ofSetting(visit.dispatch(), model).blankIfUnset();
            default -> Entry.BLANK;
        };
    }

    private Entry optional(Target target) {
        return SharedNumber.fits(target, model) ? Entry.ofTarget(target, model) : Entry.BLANK;
    }

    Entry shape(ShapeSite site) {
        TimeShape shape = site.in(model);
        return Entry.ofText(
                shape.equals(TimeShape.EXPONENTIAL) ? "" : ShapeText.format(shape),
                (old, typed) -> site.with(old, ShapeText.parse(typed)));
    }

    /** The probability that a visit's jobs become another chain. */
    Entry change(Visit visit, String other) {
        if (visit.changes(model).contains(other)) {
            return Entry.ofTarget(visit.change(other), model);
        }
        boolean possible = model.chain(visit.chain())
                        .filter(chain -> chain.service().containsKey(visit.station()))
                        .isPresent()
                && visit.possibleChanges(model).contains(other);
        return possible ? Entry.ofTarget(visit.change(other), model).showing("") : Entry.BLANK;
    }

    /** The chains that jobs become at a station; or, if all are wanted, those that they could become too. */
    List<String> changesAt(String station, boolean all) {
        return Visit.at(model, station).stream()
                .flatMap(visit -> Stream.concat(
                        visit.changes(model).stream(), all ? visit.possibleChanges(model).stream() : Stream.empty()))
                .distinct()
                .toList();
    }
}
