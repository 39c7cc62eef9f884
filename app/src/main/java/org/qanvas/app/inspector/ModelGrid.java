package org.qanvas.app.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.document.Editor;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.edit.Bypass;
import org.qanvas.edit.Links;
import org.qanvas.edit.Placeholders;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.network.Groups;
import org.qanvas.util.Numbers;

/** Every number of a model as rows and columns. Service times stand side by side, so that a block of them pastes in. */
final class ModelGrid {
    private final Model model;
    private final SolveStatus results;
    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    /** What a column holds. */
    enum Part {
        NAME,
        COUNT,
        SERVICE,
        VISITS,
        RATES
    }

    record Column(Part part, String chain, String heading) {}

    /** A cell's text, and how typed text changes the model; no change for a cell that is derived or unused.
     *
     * @param placeholder whether the text is a default that nobody has typed
     */
    record Entry(String text, Optional<BiFunction<Model, String, Model>> change, boolean placeholder) {
        static final Entry BLANK = fixed("");

        static Entry fixed(String text) {
            return new Entry(text, Optional.empty(), false);
        }

        static Entry of(@Nullable Object shown, BiFunction<Model, String, Model> change) {
            return new Entry(Objects.toString(shown, ""), Optional.of(change), false);
        }

        Entry markedIf(boolean isDefault) {
            return new Entry(text, change, isDefault);
        }
    }

    /** A section row gives the columns new headings for the rows below it. */
    private record Row(String name, boolean section, Function<Column, Entry> entries) {}

    ModelGrid(Model model, SolveStatus results) {
        this.model = model;
        this.results = results;
        columns.add(new Column(Part.NAME, "", ""));
        model.chains()
                .forEach(chain -> columns.add(new Column(
                        Part.SERVICE, chain.name(), GlossaryTerm.SERVICE_TIME.label() + "\n" + chain.name())));
        model.chains()
                .forEach(chain -> columns.add(
                        new Column(Part.VISITS, chain.name(), GlossaryTerm.VISITS.label() + "\n" + chain.name())));
        columns.add(new Column(Part.COUNT, "", GlossaryTerm.SERVERS.label()));
        columns.add(new Column(Part.RATES, "", GlossaryTerm.RATES.label()));
        model.stations()
                .forEach(station -> rows.add(new Row(station.name(), false, column -> stationEntry(station, column))));
        addSection("Chains", !model.chains().isEmpty(), column -> column.part() == Part.SERVICE ? column.chain() : "");
        if (model.chains().stream().anyMatch(chain -> !chain.isOpen())) {
            addChainRow(
                    GlossaryTerm.POPULATION.label(),
                    chain -> !chain.isOpen(),
                    chain -> Target.of(Target.Kind.POPULATION, chain));
        }
        if (model.chains().stream().anyMatch(Chain::isOpen)) {
            addChainRow(
                    GlossaryTerm.ARRIVAL_RATE.label(),
                    Chain::isOpen,
                    chain -> Target.of(Target.Kind.ARRIVAL_RATE, chain));
        }
        addSection(
                "Link probabilities",
                model.chains().stream().anyMatch(chain -> !chain.routing().isEmpty()),
                column -> column.part() == Part.SERVICE ? column.chain() : "");
        model.chains().stream()
                .flatMap(chain -> Links.of(chain).stream())
                .distinct()
                .forEach(link -> addChainRow(
                        Links.describe(link),
                        chain -> Links.has(chain, link),
                        chain -> Target.of(Target.Kind.PROBABILITY, link.from(), link.to(), chain)));
        addSection(
                "Other numbers",
                !Groups.of(model).isEmpty() || !model.parameters().isEmpty(),
                column -> column.equals(columns.get(1)) ? "Value" : "");
        Groups.of(model)
                .forEach(group -> Stream.of(Target.Kind.ACTIVE, Target.Kind.NEEDED, Target.Kind.SPARE_FACTOR)
                        .map(kind -> Target.of(kind, group.name()))
                        .forEach(target -> addValueRow(DisplayNames.of(target, model), target)));
        model.parameters().keySet().forEach(name -> addValueRow(name, Target.of(Target.Kind.PARAMETER, name)));
    }

    /** The visits that follow from a chain's routing, once they are known. */
    static String visits(SolveStatus results, String station, String chain) {
        return results.current()
                .map(SharedSolution::network)
                .filter(network -> network.stationIndex(station) >= 0 && network.chainIndex(chain) >= 0)
                .map(network -> Numbers.rounded(
                        network.chains().get(network.chainIndex(chain)).visits()[network.stationIndex(station)], 4))
                .orElse("…");
    }

    List<Column> columns() {
        return columns;
    }

    int size() {
        return rows.size();
    }

    Entry at(int row, int column) {
        if (row >= rows.size() || column >= columns.size()) {
            return Entry.BLANK;
        }
        return column == 0
                ? Entry.fixed(rows.get(row).name())
                : rows.get(row).entries().apply(columns.get(column));
    }

    /** How many numbers are defaults. Typing one can take its mark away and leave its text as it is. */
    long placeholders() {
        return Placeholders.count(model)
                + Groups.of(model).stream()
                        .filter(group ->
                                Target.of(Target.Kind.ACTIVE, group.name()).isDefault(model))
                        .count();
    }

    boolean isSection(int row) {
        return row >= 0 && row < rows.size() && rows.get(row).section();
    }

    private void addSection(String name, boolean needed, Function<Column, String> heading) {
        if (needed) {
            rows.add(new Row(name, true, column -> Entry.fixed(heading.apply(column))));
        }
    }

    private void addChainRow(String name, Predicate<Chain> has, Function<String, Target> target) {
        rows.add(new Row(
                name,
                false,
                column -> column.part() == Part.SERVICE
                                && has.test(model.chain(column.chain()).orElseThrow())
                        ? entry(target.apply(column.chain()))
                        : Entry.BLANK));
    }

    private void addValueRow(String name, Target target) {
        rows.add(new Row(name, false, column -> column.equals(columns.get(1)) ? entry(target) : Entry.BLANK));
    }

    private Entry entry(Target target) {
        BiFunction<Model, String, Model> change = (old, typed) -> Editor.typed(old, target, typed);
        try {
            return Entry.of(target.get(model), change).markedIf(target.isDefault(model));
        } catch (ModelException missing) {
            return Entry.of("", change);
        }
    }

    private Entry stationEntry(Station station, Column column) {
        String name = station.name();
        boolean plainQueue = station.kind() == Station.Kind.QUEUE && !(station.role() instanceof Role.ComponentGroup);
        Rates rates = station.rates();
        return switch (column.part()) {
            case NAME -> Entry.BLANK;
            case COUNT ->
                !plainQueue
                        ? Entry.fixed(station.kind() == Station.Kind.DELAY ? "∞" : "")
                        : Entry.of(
                                rates != null ? "" : Objects.toString(station.servers(), "1"),
                                (old, typed) -> typed.isBlank()
                                        ? old
                                        : Target.of(Target.Kind.SERVERS, name).set(old, Editor.quantity(typed)));
            case RATES ->
                !plainQueue
                        ? Entry.fixed(rates == null ? "" : Editor.text(rates))
                        : Entry.of(
                                rates == null ? "" : Editor.text(rates),
                                (old, typed) -> typed.isBlank()
                                        ? (rates == null ? old : old.with(station.withServers(Quantity.of(1))))
                                        : old.with(station.withRates(Editor.rates(typed))));
            case SERVICE ->
                Entry.of(
                                model.chain(column.chain())
                                        .orElseThrow()
                                        .service()
                                        .get(name),
                                (old, typed) -> typed.isBlank()
                                        ? old.with(Bypass.leaving(
                                                old, old.chain(column.chain()).orElseThrow(), name))
                                        : Editor.typed(
                                                old, Target.of(Target.Kind.SERVICE, name, column.chain()), typed))
                        .markedIf(Target.of(Target.Kind.SERVICE, name, column.chain())
                                .isDefault(model));
            case VISITS -> {
                Chain chain = model.chain(column.chain()).orElseThrow();
                yield !chain.service().containsKey(name)
                        ? Entry.BLANK
                        : chain.routing().isEmpty()
                                ? entry(Target.of(Target.Kind.VISITS, name, chain.name()))
                                : Entry.fixed(visits(results, name, chain.name()));
            }
        };
    }
}
