package org.qanvas.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.network.Network;
import org.qanvas.util.Maps;
import org.qanvas.util.NumberedNames;
import org.qanvas.util.Numbers;

/**
 * One chain that visits the copies of some stations too.
 *
 * <p>A station and its copy each get half of what came to the station, by link, by entry or as visits. Stations that are
 * numbered alike and had even shares keep even shares, so a fourth web server takes a quarter. A copy sends its jobs
 * where the original does, except that links among the copied stations, and from one to itself, stay among the copies.
 * A fork sends a copy as many tasks as the original, which keeps its own. */
final class SharedRoute {
    /** Shares that differ by less than this, relatively, are even ones that were rounded, as 0.33 and 0.34 are. */
    private static final double ROUNDED_SHARE = 0.04;

    /** A share with more characters is written as a fraction, if there is one: 1/6, but 0.125. */
    private static final int LONGEST_DECIMAL = 8;

    private static final int LARGEST_DENOMINATOR = 999;
    private static final double FRACTION_TOLERANCE = 1e-15;
    private static final Quantity ONE = Quantity.of(1);

    private final Model model;
    private final Chain old;
    private final Optional<String> reference;

    /** The name of the copy of each station whose work is shared. */
    private final Map<String, String> copies;

    private final Set<Routing.Link> evenLinks;
    private final Set<List<String>> pools = new LinkedHashSet<>();
    private final Chain chain;

    SharedRoute(Model model, Chain old, Map<String, String> copies) {
        this.model = model;
        this.old = old;
        this.copies = copies;
        reference = Network.reference(model, old).filter(name -> !copies.containsKey(name));
        evenLinks = new LinkedHashSet<>(old.routing().shared());
        Chain serving = withServiceTimes();
        chain = old.routing().isEmpty() ? serving.withVisits(visits()) : serving.withRouting(routing());
    }

    Chain chain() {
        return chain;
    }

    /** The sets of stations that have come to share some work evenly. */
    Set<List<String>> pools() {
        return pools;
    }

    private Chain withServiceTimes() {
        Map<String, Quantity> service = new LinkedHashMap<>();
        old.service().forEach((station, time) -> withCopy(station).forEach(name -> service.put(name, time)));
        Set<String> placeholders =
                Placeholders.of(old).stream().flatMap(this::withCopy).collect(Collectors.toSet());
        Chain serving = old.withService(service).withDetails(old.details().withPlaceholders(placeholders));
        for (Map.Entry<String, String> copy : copies.entrySet()) {
            serving = ChainAtStation.copied(old.details(), copy.getKey(), serving, copy.getValue());
        }
        return serving;
    }

    private Map<String, Quantity> visits() {
        Map<String, Quantity> all = new LinkedHashMap<>();
        old.service().keySet().forEach(station -> all.put(station, old.visits().getOrDefault(station, ONE)));
        Map<String, Quantity> visits = new LinkedHashMap<>(old.visits());
        poolsAmong(all, Set.of()).forEach(pool -> visits.putAll(evenShares(pool, all)));
        return visits;
    }

    private Routing routing() {
        Routing routing = old.routing();
        for (String from : Stream.concat(Stream.of(Routing.OUTSIDE), routing.rows().keySet().stream())
                .toList()) {
            routing = copies.containsKey(from)
                    ? routing.withRow(copyOrSame(from), rowOfCopy(from))
                    : routing.withRow(
                            from, Junctions.isFork(model, from) ? rowWithMoreBranches(from) : dividedRow(from));
        }
        return new Routing(routing.rows(), routing.entry(), List.copyOf(evenLinks));
    }

    private Map<String, Quantity> rowWithMoreBranches(String fork) {
        Map<String, Quantity> row = new LinkedHashMap<>();
        old.routing().row(fork).forEach((to, tasks) -> withCopy(to).forEach(name -> row.put(name, tasks)));
        return row;
    }

    private Map<String, Quantity> rowOfCopy(String original) {
        evenlyReachedFrom(original)
                .forEach(to -> evenLinks.add(new Routing.Link(copyOrSame(original), copyOrSame(to))));
        return Maps.transform(old.routing().row(original), this::copyOrSame, probability -> probability);
    }

    /** A pool's links stay even links only if they are all that the row has. Else the next edit would undo the division. */
    private Map<String, Quantity> dividedRow(String from) {
        Map<String, Quantity> before = old.routing().row(from);
        Map<String, Quantity> row = new LinkedHashMap<>(before);
        Set<String> even = evenlyReachedFrom(from);
        for (List<String> pool : poolsAmong(before, even)) {
            Map<String, Quantity> shares = evenShares(pool, before);
            row.putAll(shares);
            List<Routing.Link> links = shares.keySet().stream()
                    .map(to -> new Routing.Link(from, to))
                    .toList();
            if (even.equals(Set.copyOf(pool))) {
                evenLinks.addAll(links);
            } else {
                links.forEach(evenLinks::remove);
            }
        }
        return row;
    }

    private Set<String> evenlyReachedFrom(String from) {
        return old.routing().shared().stream()
                .filter(link -> link.from().equals(from))
                .map(Routing.Link::to)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /**
     * Each copied station among some, together with those that work as it does.
     *
     * @param even the stations whose shares are even because nobody has typed them
     */
    private List<List<String>> poolsAmong(Map<String, Quantity> shares, Set<String> even) {
        List<List<String>> found = new ArrayList<>();
        Set<String> left = new LinkedHashSet<>(shares.keySet());
        for (String station : shares.keySet()) {
            if (copies.containsKey(station) && left.contains(station)) {
                List<String> pool = left.stream()
                        .filter(other -> other.equals(station) || worksAlike(station, other, shares, even))
                        .toList();
                pool.forEach(left::remove);
                found.add(pool);
            }
        }
        return found;
    }

    private boolean worksAlike(String station, String other, Map<String, Quantity> shares, Set<String> even) {
        if (!NumberedNames.stem(station).equals(NumberedNames.stem(other))
                || reference.equals(Optional.of(other))
                || !model.station(station)
                        .map(StationKinds.Kind::of)
                        .equals(model.station(other).map(StationKinds.Kind::of))) {
            return false;
        }
        return even.containsAll(List.of(station, other))
                || (Objects.equals(old.service().get(station), old.service().get(other))
                        && isSameShare(requireNonNull(shares.get(station)), requireNonNull(shares.get(other))));
    }

    private static boolean isSameShare(Quantity one, Quantity other) {
        return one.equals(other)
                || Math.abs(one.number().orElse(Double.NaN) / other.number().orElse(Double.NaN) - 1) < ROUNDED_SHARE;
    }

    /** What a pool's stations had together, divided among them and their copies. */
    private Map<String, Quantity> evenShares(List<String> pool, Map<String, Quantity> before) {
        List<String> members = pool.stream()
                .flatMap(this::withCopy)
                .sorted(NumberedNames::compare)
                .toList();
        pools.add(members);
        Quantity share = share(
                pool.stream()
                        .map(station -> requireNonNull(before.get(station)))
                        .toList(),
                members.size());
        Map<String, Quantity> shares = new LinkedHashMap<>();
        members.forEach(member -> shares.put(member, share));
        return shares;
    }

    private static Quantity share(List<Quantity> parts, int sharers) {
        Quantity total = parts.stream().distinct().count() == 1
                ? Quantities.times(parts.get(0), parts.size())
                : parts.stream().reduce(Quantity.of(0), Quantities::plus);
        Quantity share = Quantities.over(total, Quantity.of(sharers));
        return Quantities.isNumber(share) && share.text().length() > LONGEST_DECIMAL
                ? asFraction(share.number().orElseThrow()).orElse(share)
                : share;
    }

    private static Optional<Quantity> asFraction(double value) {
        return IntStream.rangeClosed(2, LARGEST_DENOMINATOR)
                .filter(denominator ->
                        Math.abs(Math.rint(value * denominator) / denominator - value) < FRACTION_TOLERANCE * value)
                .mapToObj(
                        denominator -> new Quantity(Numbers.exact(Math.rint(value * denominator)) + "/" + denominator))
                .findFirst();
    }

    private Stream<String> withCopy(String station) {
        return Stream.concat(Stream.of(station), Stream.ofNullable(copies.get(station)));
    }

    private String copyOrSame(String station) {
        return copies.getOrDefault(station, station);
    }
}
