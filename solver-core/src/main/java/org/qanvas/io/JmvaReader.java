package org.qanvas.io;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qanvas.edit.Quantities;
import org.qanvas.expression.Expression;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Station;
import org.qanvas.util.Maps;
import org.qanvas.util.Numbers;
import org.qanvas.util.Spelling;

/** Reads a model of JMVA, from Java Modelling Tools. Its stored solutions are not read. */
final class JmvaReader {
    /** Lists of service times that are proportional only this closely were rounded when they were typed. */
    private static final double ROUNDED = 1e-4;

    /** LQNS writes a number that a what-if varies as {@code $name}. */
    private static final Pattern VARIABLE = Pattern.compile("\\$([\\p{L}_][\\p{L}\\p{N}_]*)");

    private final ReadContext reading;
    private final List<Chain> chains = new ArrayList<>();
    private final List<Station> stations = new ArrayList<>();

    /** The variables that stand for numbers, each with the line of its first use. */
    private final Map<String, Integer> variables = new LinkedHashMap<>();

    private JmvaReader(ReadContext reading) {
        this.reading = reading;
    }

    static Model read(String text, ReadContext reading) {
        XmlElement root = XmlElement.read(text, "solutions", reading);
        XmlElement parameters = root.child("parameters")
                .filter(any -> root.name().equals("model"))
                .orElseThrow(
                        () -> reading.fault(
                                root.line(),
                                "This is not a JMVA model: it has no <model> with <parameters>. A simulation model (.jsimg) must first be exported to JMVA."));
        JmvaReader reader = new JmvaReader(reading);
        Set<String> names = new HashSet<>();
        reader.listed(parameters, "classes").forEach(element -> reader.addChain(element, names));
        names.clear();
        reader.listed(parameters, "stations").forEach(element -> reader.addStation(element, names));
        reader.setReferences(parameters.within("referencestation"));
        Model model = Model.named(reading.baseName())
                .withText(
                        reading.baseName(),
                        root.child("description").map(XmlElement::text).orElse(""),
                        "")
                .withStations(reader.stations)
                .withChains(reader.chains);
        List<XmlElement> whatIfs = root.children().stream()
                .filter(child -> child.name().equals("whatif"))
                .toList();
        Model asked = JmvaWhatIfReader.read(model, whatIfs, reader.variables.keySet(), reading);
        reader.variables.forEach((name, line) -> {
            if (!asked.parameters().containsKey(name)) {
                throw reading.fault(
                        line, "No what-if gives '$" + name + "' a value. Add one, or write a number in its place.");
            }
        });
        return asked.withChains(
                asked.chains().stream().map(reader::countedAtReference).toList());
    }

    /** JMVA counts a class's throughput at its reference station, and Qanvas counts cycles. So a cycle is one visit there. */
    private Chain countedAtReference(Chain chain) {
        Quantity perCycle = chain.reference() == null ? null : chain.visits().get(chain.reference());
        if (perCycle == null) {
            return chain;
        }
        reading.warn(
                0,
                Element.chain(chain.name()) + ": Its visits are divided by " + perCycle
                        + ", those to its reference station '" + chain.reference()
                        + "', where JMVA counts its throughput. Its residence and response times are per visit there.");
        Map<String, Quantity> visits = new LinkedHashMap<>();
        chain.service()
                .keySet()
                .forEach(station -> visits.put(
                        station, Quantities.over(chain.visits().getOrDefault(station, Quantity.of(1)), perCycle)));
        visits.values().removeIf(Quantity.of(1)::equals);
        return chain.withVisits(visits);
    }

    private List<XmlElement> listed(XmlElement parameters, String name) {
        XmlElement list = parameters
                .child(name)
                .orElseThrow(() ->
                        reading.fault(parameters.line(), "The model has no <" + name + ">. Save it from JMVA again."));
        if (!list.get("number").isEmpty()
                && number(list.get("number"), list, "The number of " + name)
                        != list.children().size()) {
            reading.warn(
                    list.line(),
                    "The file announces " + list.get("number") + " " + name + " and lists "
                            + list.children().size() + ".");
        }
        return list.children();
    }

    private void addChain(XmlElement element, Set<String> names) {
        Element chain = Element.chain(element.get("name"));
        reading.admit(chain, element.line(), names);
        chains.add(
                switch (element.name()) {
                    case "closedclass" ->
                        Chain.closed(chain.name(), 0)
                                .withPopulation(
                                        quantity(element.get("population"), element, chain + ": The population"));
                    case "openclass" ->
                        Chain.open(chain.name(), 0)
                                .withArrivalRate(quantity(element.get("rate"), element, chain + ": The rate"));
                    default ->
                        throw reading.fault(
                                element.line(),
                                chain + ": <" + element.name()
                                        + "> is no kind of class. Use closedclass or openclass.");
                });
    }

    private void addStation(XmlElement element, Set<String> names) {
        Element about = Element.station(element.get("name"));
        reading.admit(about, element.line(), names);
        Station station = switch (element.name()) {
            case "delaystation" -> Station.delay(about.name());
            case "listation", "ldstation" -> Station.queue(about.name());
            case "prsstation", "holstation" ->
                throw reading.fault(
                        element.line(),
                        about + ": It serves by priority (" + element.name()
                                + "), which has no product form. Make it a load-independent station.");
            default ->
                throw reading.fault(
                        element.line(),
                        about + ": <" + element.name()
                                + "> is no kind of station that has a product form. Use delaystation, listation or ldstation.");
        };
        Map<String, double[]> lists = addVisits(element, about);
        Quantity one = Quantity.of(1);
        Quantity servers = element.get("servers").isEmpty() || station.kind() == Station.Kind.DELAY
                ? one
                : quantity(element.get("servers"), element, about + ": The number of servers");
        boolean listed = lists.values().stream().anyMatch(list -> list.length > 1);
        if (listed && !servers.equals(one)) {
            reading.warn(
                    element.line(),
                    about + ": Its service times depend on the load, so its number of servers is not used.");
        }
        stations.add(
                listed
                        ? station.withRates(rates(lists, about, element.line()))
                        : servers.equals(one) ? station : station.withServers(servers));
    }

    /** Lets the chains visit a station. Returns, for those that take time there, the service times by number of jobs. */
    private Map<String, double[]> addVisits(XmlElement element, Element about) {
        List<XmlElement> times = byChain(element, "servicetimes", about);
        List<XmlElement> counts = element.child("visits").isEmpty() ? List.of() : byChain(element, "visits", about);
        Map<String, double[]> lists = new LinkedHashMap<>();
        for (int r = 0; r < chains.size(); r++) {
            Chain chain = chains.get(r);
            XmlElement time = times.get(r);
            String what = about + ": The service time of '" + chain.name() + "'";
            double visits = counts.isEmpty()
                    ? 1
                    : number(counts.get(r).text(), counts.get(r), about + ": The visits of '" + chain.name() + "'");
            boolean variable = VARIABLE.matcher(time.text()).matches();
            double[] list = variable
                    ? new double[] {1}
                    : Pattern.compile(";")
                            .splitAsStream(time.text().isEmpty() ? " " : time.text())
                            .mapToDouble(value -> number(value, time, what))
                            .toArray();
            if (list.length == 0 || (list.length > 1 && !element.name().equals("ldstation"))) {
                throw reading.fault(
                        time.line(),
                        about + ": It needs one service time for '" + chain.name()
                                + "'. Only an ldstation takes a list.");
            }
            if (visits != 0) {
                Quantity service = variable ? quantity(time.text(), time, what) : Quantity.of(list[0]);
                chains.set(
                        r,
                        chain.withService(Maps.with(chain.service(), about.name(), service))
                                .withVisits(
                                        visits == 1
                                                ? chain.visits()
                                                : Maps.with(chain.visits(), about.name(), Quantity.of(visits))));
                if (Arrays.stream(list).anyMatch(value -> value != 0)) {
                    lists.put(chain.name(), list);
                }
            }
        }
        return lists;
    }

    /** JMVA goes by position. If the names say otherwise, they are believed. */
    private List<XmlElement> byChain(XmlElement station, String list, Element about) {
        List<XmlElement> entries = station.within(list);
        if (entries.size() != chains.size()) {
            throw reading.fault(
                    station.line(),
                    about + ": It has " + entries.size() + " " + list + " for " + chains.size()
                            + " classes. Give one for each class.");
        }
        List<String> names =
                entries.stream().map(entry -> entry.get("customerclass")).toList();
        List<String> known = chains.stream().map(Chain::name).toList();
        if (names.equals(known) || !names.containsAll(known)) {
            return entries;
        }
        reading.warn(
                station.line(),
                about + ": Its " + list
                        + " are not in the order of the classes. They are matched by name, where JMVA goes by position.");
        return known.stream().map(name -> entries.get(names.indexOf(name))).toList();
    }

    /** The rates S(1)/S(n), which must be the same for all classes. Entries for more jobs than there are may be anything. */
    private Rates rates(Map<String, double[]> lists, Element about, int line) {
        double jobs = chains.stream()
                .filter(chain -> lists.containsKey(chain.name()))
                .mapToDouble(chain -> chain.isOpen()
                        ? Double.POSITIVE_INFINITY
                        : requireNonNull(chain.population()).number().orElse(Double.POSITIVE_INFINITY))
                .sum();
        int longest =
                lists.values().stream().mapToInt(list -> list.length).max().orElseThrow();
        List<Quantity> rates = new ArrayList<>();
        boolean rounded = false;
        for (int n = 0; n < longest; n++) {
            int index = n;
            DoubleSummaryStatistics each = lists.values().stream()
                    .mapToDouble(list -> list[0] / list[Math.min(index, list.length - 1)])
                    .summaryStatistics();
            boolean positive = each.getMin() > 0 && Double.isFinite(each.getMax());
            double spread = each.getMax() / each.getMin() - 1;
            if (positive && spread <= ROUNDED) {
                rates.add(Quantity.of(Numbers.tidy(each.getAverage())));
                rounded |= spread > 1e-10;
            } else if (n > 0 && n >= jobs) {
                break;
            } else {
                throw reading.fault(
                        line,
                        about
                                + (lists.size() > 1
                                        ? ": The service times of '" + String.join("' and '", lists.keySet())
                                                + "' are not proportional and positive (at "
                                                + Numbers.count(n + 1, "job")
                                                + "), so it has no product form. Let all classes speed up by the same factors."
                                        : ": Its service time with " + Numbers.count(n + 1, "job")
                                                + " is not positive, though others are. Make them all positive."));
            }
        }
        if (rounded) {
            reading.warn(
                    line,
                    about
                            + ": Its classes' service times are only nearly proportional, so the mean of their rates is used.");
        }
        if (longest < jobs) {
            reading.warn(
                    line,
                    about + ": Its service times end at " + Numbers.count(longest, "job")
                            + ". The last one holds from there on.");
        }
        return new Rates.Table(rates);
    }

    private void setReferences(List<XmlElement> references) {
        for (int r = 0; r < Math.min(references.size(), chains.size()); r++) {
            XmlElement reference = references.get(r);
            String station = reference.get("refstation");
            int index = chains.stream().map(Chain::name).toList().indexOf(reference.get("name"));
            Chain chain = chains.get(index < 0 ? r : index);
            if (!chain.isOpen() && chain.service().containsKey(station)) {
                chains.set(index < 0 ? r : index, chain.withReference(station));
            } else if (!chain.isOpen()) {
                reading.warn(
                        reference.line(),
                        Element.chain(chain.name()) + ": It doesn't visit its reference station '"
                                + Spelling.excerpt(station) + "', so the default one is used.");
            }
        }
    }

    private Quantity quantity(String text, XmlElement element, String what) {
        Matcher variable = VARIABLE.matcher(text);
        if (!variable.matches()) {
            return Quantity.of(number(text, element, what));
        }
        variables.putIfAbsent(variable.group(1), element.line());
        return new Quantity(Expression.quote(variable.group(1)));
    }

    private double number(String text, XmlElement element, String what) {
        return reading.number(text, element.line(), what);
    }
}
