package org.qanvas.io;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;
import org.qanvas.util.Maps;

/** Reads one station of a JMVA file, and gives the chains their service times and visits there. */
final class JmvaStationReader {
    private static final Quantity ONE = Quantity.of(1);
    private static final Pattern BETWEEN_TIMES = Pattern.compile(";");

    private final XmlElement xml;
    private final Element station;

    /** The model's chains. Each that visits the station is replaced by one that says so. */
    private final List<Chain> chains;

    private final JmvaNumbers numbers;
    private final ReadContext reading;

    /** For each chain that takes time at the station, its service times by number of jobs. */
    private final Map<String, double[]> timesByChain = new LinkedHashMap<>();

    JmvaStationReader(XmlElement xml, List<Chain> chains, JmvaNumbers numbers, ReadContext reading) {
        this.xml = xml;
        this.station = Element.station(xml.get("name"));
        this.chains = chains;
        this.numbers = numbers;
        this.reading = reading;
    }

    Station read() {
        Station plain = plainStation();
        List<XmlElement> times = entryForEachChain("servicetimes");
        List<XmlElement> visits = xml.child("visits").isEmpty() ? List.of() : entryForEachChain("visits");
        for (int r = 0; r < chains.size(); r++) {
            Chain chain = chains.get(r);
            chains.set(r, visiting(chain, visits.isEmpty() ? 1 : visitCount(chain, visits.get(r)), times.get(r)));
        }
        Quantity servers = xml.get("servers").isEmpty() || plain.kind() == Station.Kind.DELAY
                ? ONE
                : numbers.quantity(xml.get("servers"), xml.line(), station, "The number of servers");
        boolean loadDependent = timesByChain.values().stream().anyMatch(list -> list.length > 1);
        if (!loadDependent) {
            return servers.equals(ONE) ? plain : plain.withServers(servers);
        }
        if (!servers.equals(ONE)) {
            warn("Its service times depend on the load, so its number of servers is not used.");
        }
        return plain.withRates(new JmvaRates(timesByChain, station, xml.line(), reading).table(chains));
    }

    private Station plainStation() {
        return switch (xml.name()) {
            case "delaystation" -> Station.delay(station.name());
            case "listation", "ldstation" -> Station.queue(station.name());
            case "prsstation", "holstation" ->
                throw fault(
                        xml,
                        "It serves by priority (" + xml.name()
                                + "), which has no product form. Make it a load-independent station.");
            default ->
                throw fault(
                        xml,
                        "<" + xml.name()
                                + "> is no kind of station that has a product form. Use delaystation, listation or ldstation.");
        };
    }

    private double visitCount(Chain chain, XmlElement entry) {
        return reading.number(entry.text(), entry.line(), station, "The visits of '" + chain.name() + "'");
    }

    /**
     * The chain with its service time and visits here. With no visits it stays as it is, but its times are still checked.
     */
    private Chain visiting(Chain chain, double visits, XmlElement time) {
        String what = "The service time of '" + chain.name() + "'";
        boolean variable = JmvaNumbers.isVariable(time.text());
        // A variable is one time for any number of jobs, so any constant gives its rates.
        double[] times = variable ? new double[] {1} : serviceTimes(time, what);
        if (times.length == 0 || (times.length > 1 && !xml.name().equals("ldstation"))) {
            throw fault(time, "It needs one service time for '" + chain.name() + "'. Only an ldstation takes a list.");
        }
        if (visits == 0) {
            return chain;
        }
        if (Arrays.stream(times).anyMatch(value -> value != 0)) {
            timesByChain.put(chain.name(), times);
        }
        Quantity service = variable ? numbers.quantity(time.text(), time.line(), station, what) : Quantity.of(times[0]);
        Chain timed = chain.withService(Maps.with(chain.service(), station.name(), service));
        return visits == 1 ? timed : timed.withVisits(Maps.with(chain.visits(), station.name(), Quantity.of(visits)));
    }

    private double[] serviceTimes(XmlElement time, String what) {
        // An empty element is read as one blank number, so that it is reported as missing.
        return BETWEEN_TIMES
                .splitAsStream(time.text().isEmpty() ? " " : time.text())
                .mapToDouble(value -> reading.number(value, time.line(), station, what))
                .toArray();
    }

    /**
     * The entries of a list, in the order of the chains. JMVA goes by position; if the names say otherwise, they count.
     */
    private List<XmlElement> entryForEachChain(String list) {
        List<XmlElement> entries = xml.within(list);
        if (entries.size() != chains.size()) {
            throw fault(
                    xml,
                    "It has " + entries.size() + " " + list + " for " + chains.size()
                            + " classes. Give one for each class.");
        }
        List<String> names =
                entries.stream().map(entry -> entry.get("customerclass")).toList();
        List<String> known = chains.stream().map(Chain::name).toList();
        if (names.equals(known) || !names.containsAll(known)) {
            return entries;
        }
        warn("Its " + list
                + " are not in the order of the classes. They are matched by name, where JMVA goes by position.");
        return known.stream().map(name -> entries.get(names.indexOf(name))).toList();
    }

    private void warn(String message) {
        reading.warn(xml.line(), station, message);
    }

    private ModelException fault(XmlElement at, String message) {
        return reading.fault(at.line(), station, message);
    }
}
