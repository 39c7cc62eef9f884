package org.qanvas.app.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.edit.Junctions;
import org.qanvas.edit.Links;
import org.qanvas.edit.Placeholders;
import org.qanvas.edit.Regions;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.model.TimeShape;
import org.qanvas.network.Groups;
import org.qanvas.util.Numbers;

/** Every number of a model as rows and columns. Service times stand side by side, so that a block of them pastes in. */
final class ModelGrid {
    /** The column after the rows' names. It has the first chain's service times, and the values that belong to no chain. */
    static final int FIRST_NUMBER_COLUMN = 1;

    private static final int VISIT_DIGITS = 4;

    private final Model model;
    private final boolean allFields;
    private final DetailEntries details;

    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    /** A column. Its {@code chain} is empty if it holds a field of the stations themselves. */
    record Column(Part part, String chain) {
        String heading() {
            return chain.isEmpty() ? part.label() : part.label() + "\n" + chain;
        }
    }

    /** A section row gives the columns new headings for the rows below it. */
    private record Row(String name, boolean section, Function<Column, Entry> entries) {}

    /** Unless {@code allFields} is set, the rarer rows and columns appear only where the model uses them. */
    ModelGrid(Model model, SolveStatus status, boolean allFields) {
        this.model = model;
        this.allFields = allFields;
        details = new DetailEntries(model);

        addColumns();
        StationEntries stations = new StationEntries(model, status);
        for (Station station : model.stations()) {
            rows.add(new Row(station.name(), false, column -> stations.at(station, column)));
        }
        addChainSizes();
        addLinks();
        addChangesOfChain();
        addRegions();
        addOtherNumbers();
    }

    private void addColumns() {
        columns.add(new Column(Part.NAME, ""));
        model.chains().forEach(chain -> columns.add(new Column(Part.SERVICE, chain.name())));
        model.chains().forEach(chain -> columns.add(new Column(Part.VISITS, chain.name())));
        columns.add(new Column(Part.SERVERS, ""));
        columns.add(new Column(Part.COPIES, ""));
        columns.addAll(details.columns(allFields));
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
        if (model.chains().stream()
                .anyMatch(chain -> chain.isOpen()
                        && (allFields || !chain.details().arrivals().equals(TimeShape.EXPONENTIAL)))) {
            addChainRow(
                    "Shape of arrivals",
                    chain -> chain.isOpen()
                            ? details.shape(new ShapeSite(chain.name(), Optional.empty()))
                            : Entry.BLANK);
        }
        if (model.chains().stream()
                        .anyMatch(chain -> allFields || chain.details().priority() != null)
                || (!model.chains().isEmpty() && columns.contains(new Column(Part.PRIORITY_RULE, "")))) {
            addChainRow(DetailTerm.PRIORITY.label(), chain -> true, chain -> Target.of(Target.Kind.PRIORITY, chain));
        }
    }

    private void addLinks() {
        Map<Boolean, List<Routing.Link>> byFork = model.chains().stream()
                .flatMap(chain -> Links.of(chain).stream())
                .distinct()
                .collect(Collectors.groupingBy(
                        link -> Junctions.isFork(model, link.from()), TreeMap::new, Collectors.toList()));
        byFork.forEach((fromFork, links) -> {
            addSection(fromFork ? "Tasks of forks" : "Link probabilities", true, ModelGrid::chainAboveServiceTimes);
            links.forEach(link -> addChainRow(
                    Links.describe(link),
                    chain -> Links.has(chain, link),
                    chain -> LinkNumbers.target(model, link, chain)));
        });
    }

    private void addChangesOfChain() {
        List<Visit> results = model.stations().stream()
                .map(Station::name)
                .flatMap(station ->
                        details.changesAt(station, allFields).stream().map(other -> new Visit(station, other)))
                .toList();
        addSection("Changes of chain", !results.isEmpty(), ModelGrid::chainAboveServiceTimes);
        for (Visit result : results) {
            addChainRow(
                    "To " + result.chain() + " after " + result.station(),
                    chain -> details.change(new Visit(result.station(), chain.name()), result.chain()));
        }
    }

    private void addRegions() {
        List<String> regions = Regions.names(model);
        addSection("Regions", !regions.isEmpty(), column -> isFirstOfNumbers(column) ? "Value" : "");
        for (String region : regions) {
            addValueRow("Capacity of " + region, Target.of(Target.Kind.REGION_CAPACITY, region));
            addValueRow("When " + region + " is full", () -> Entry.ofSetting(Settings.regionWhenFull(region), model));
        }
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

    /** The cell that is at some place of an earlier grid. An edit can make rows and columns come and go. */
    Entry sameAs(ModelGrid earlier, int row, int column) {
        if (row >= earlier.size() || column >= earlier.columns.size()) {
            return Entry.BLANK;
        }
        String name = earlier.rows.get(row).name();
        long namesakesAbove = earlier.rows.stream()
                .limit(row)
                .filter(other -> other.name().equals(name))
                .count();
        Column wanted = earlier.columns.get(column);
        return rows.stream()
                .filter(other -> other.name().equals(name) && columns.contains(wanted))
                .skip(namesakesAbove)
                .findFirst()
                .map(same -> same.entries().apply(wanted))
                .orElse(Entry.BLANK);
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
        addChainRow(name, chain -> has.test(chain) ? Entry.ofTarget(target.apply(chain.name()), model) : Entry.BLANK);
    }

    private void addChainRow(String name, Function<Chain, Entry> entry) {
        rows.add(new Row(
                name,
                false,
                column -> column.part() == Part.SERVICE
                        ? entry.apply(model.chain(column.chain()).orElseThrow())
                        : Entry.BLANK));
    }

    private void addValueRow(String name, Target target) {
        addValueRow(name, () -> Entry.ofTarget(target, model));
    }

    private void addValueRow(String name, Supplier<Entry> entry) {
        rows.add(new Row(name, false, column -> isFirstOfNumbers(column) ? entry.get() : Entry.BLANK));
    }
}
