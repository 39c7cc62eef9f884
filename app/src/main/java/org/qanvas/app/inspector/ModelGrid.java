package org.qanvas.app.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.document.Editor;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.edit.Links;
import org.qanvas.edit.Placeholders;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Station;
import org.qanvas.network.Groups;
import org.qanvas.util.Numbers;

/** Every number of a model as rows and columns. Service times stand side by side, so that a block of them pastes in. */
final class ModelGrid {
    /** The column after the rows' names. It has the first chain's service times, and the values that belong to no chain. */
    static final int FIRST_NUMBER_COLUMN = 1;

    private static final int VISIT_DIGITS = 4;

    private final Model model;

    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    /** What a column holds. */
    enum Part {
        NAME,
        SERVERS,
        COPIES,
        SERVICE,
        VISITS,
        RATES
    }

    /** A column. Its {@code chain} is empty unless it holds service times or visits. */
    record Column(Part part, String chain) {
        Optional<GlossaryTerm> term() {
            return switch (part) {
                case NAME -> Optional.empty();
                case SERVERS -> Optional.of(GlossaryTerm.SERVERS);
                case COPIES -> Optional.of(GlossaryTerm.COPIES);
                case SERVICE -> Optional.of(GlossaryTerm.SERVICE_TIME);
                case VISITS -> Optional.of(GlossaryTerm.VISITS);
                case RATES -> Optional.of(GlossaryTerm.RATES);
            };
        }

        String heading() {
            String label = term().map(GlossaryTerm::label).orElse("");
            return part == Part.SERVICE || part == Part.VISITS ? label + "\n" + chain : label;
        }
    }

    /**
     * A cell's text, and how typed text changes the model. A cell that is derived or unused has no change.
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

        /** The cell for one number of a model. It is empty if the model lacks that number. */
        static Entry ofTarget(Target target, Model model) {
            BiFunction<Model, String, Model> change = (old, typed) -> Editor.typed(old, target, typed);
            try {
                return of(target.get(model), change).markedIf(target.isDefault(model));
            } catch (ModelException missing) {
                return of("", change);
            }
        }

        Entry markedIf(boolean isDefault) {
            return new Entry(text, change, isDefault);
        }
    }

    /** A section row gives the columns new headings for the rows below it. */
    private record Row(String name, boolean section, Function<Column, Entry> entries) {}

    ModelGrid(Model model, SolveStatus status) {
        this.model = model;

        addColumns();
        StationEntries stations = new StationEntries(model, status);
        for (Station station : model.stations()) {
            rows.add(new Row(station.name(), false, column -> stations.at(station, column)));
        }
        addChainSizes();
        addLinkProbabilities();
        addOtherNumbers();
    }

    private void addColumns() {
        columns.add(new Column(Part.NAME, ""));
        model.chains().forEach(chain -> columns.add(new Column(Part.SERVICE, chain.name())));
        model.chains().forEach(chain -> columns.add(new Column(Part.VISITS, chain.name())));
        columns.add(new Column(Part.SERVERS, ""));
        columns.add(new Column(Part.COPIES, ""));
        columns.add(new Column(Part.RATES, ""));
    }

    private void addChainSizes() {
        addSection("Chains", !model.chains().isEmpty(), ModelGrid::chainAboveServiceTimes);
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
    }

    private void addLinkProbabilities() {
        boolean routed =
                model.chains().stream().anyMatch(chain -> !chain.routing().isEmpty());
        addSection("Link probabilities", routed, ModelGrid::chainAboveServiceTimes);
        model.chains().stream()
                .flatMap(chain -> Links.of(chain).stream())
                .distinct()
                .forEach(link -> addChainRow(
                        Links.describe(link),
                        chain -> Links.has(chain, link),
                        chain -> Target.of(Target.Kind.PROBABILITY, link.from(), link.to(), chain)));
    }

    private void addOtherNumbers() {
        List<Station> groups = Groups.of(model);
        addSection(
                "Other numbers",
                !groups.isEmpty() || !model.parameters().isEmpty(),
                column -> isFirstOfNumbers(column) ? "Value" : "");
        for (Station group : groups) {
            for (Target.Kind kind : List.of(Target.Kind.ACTIVE, Target.Kind.NEEDED, Target.Kind.SPARE_FACTOR)) {
                Target target = Target.of(kind, group.name());
                addValueRow(DisplayNames.of(target, model), target);
            }
        }
        model.parameters().keySet().forEach(name -> addValueRow(name, Target.of(Target.Kind.PARAMETER, name)));
    }

    private static String chainAboveServiceTimes(Column column) {
        return column.part() == Part.SERVICE ? column.chain() : "";
    }

    private boolean isFirstOfNumbers(Column column) {
        return column.equals(columns.get(FIRST_NUMBER_COLUMN));
    }

    /** The visits that follow from a chain's routing, once they are known. */
    static String visits(SolveStatus status, String station, String chain) {
        return status.current()
                .map(SharedSolution::network)
                .filter(network -> network.stationIndex(station) >= 0 && network.chainIndex(chain) >= 0)
                .map(network -> Numbers.rounded(
                        network.chains().get(network.chainIndex(chain)).visits()[network.stationIndex(station)],
                        VISIT_DIGITS))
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
                        ? Entry.ofTarget(target.apply(column.chain()), model)
                        : Entry.BLANK));
    }

    private void addValueRow(String name, Target target) {
        rows.add(
                new Row(name, false, column -> isFirstOfNumbers(column) ? Entry.ofTarget(target, model) : Entry.BLANK));
    }
}
