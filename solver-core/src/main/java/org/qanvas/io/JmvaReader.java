package org.qanvas.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qanvas.edit.Quantities;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;
import org.qanvas.util.Spelling;

/** Reads a model of JMVA, from Java Modelling Tools. Its stored solutions are not read. */
final class JmvaReader {
    private final ReadContext reading;
    private final JmvaNumbers numbers;
    private final List<Chain> chains = new ArrayList<>();
    private final List<Station> stations = new ArrayList<>();
    private final Set<String> chainNames = new HashSet<>();
    private final Set<String> stationNames = new HashSet<>();

    private JmvaReader(ReadContext reading) {
        this.reading = reading;
        numbers = new JmvaNumbers(reading);
    }

    static Model read(String text, ReadContext reading) {
        return new JmvaReader(reading).model(XmlElement.read(text, "solutions", reading));
    }

    private Model model(XmlElement root) {
        XmlElement parameters = parameters(root);
        entriesOf(parameters, "classes").forEach(this::addChain);
        entriesOf(parameters, "stations").forEach(this::addStation);
        setReferences(parameters.within("referencestation"));
        String description = root.child("description").map(XmlElement::text).orElse("");
        Model network = Model.named(reading.baseName())
                .withText(reading.baseName(), description, "")
                .withStations(stations)
                .withChains(chains);
        List<XmlElement> whatIfs = root.children().stream()
                .filter(child -> child.name().equals("whatif"))
                .toList();
        Model model = JmvaWhatIfReader.read(network, whatIfs, numbers.variables(), reading);
        numbers.requireValuesIn(model);
        return model.withChains(
                model.chains().stream().map(this::countedAtReference).toList());
    }

    private XmlElement parameters(XmlElement root) {
        Optional<XmlElement> parameters = root.child("parameters");
        if (parameters.isEmpty() || !root.name().equals("model")) {
            throw reading.fault(
                    root.line(),
                    "This is not a JMVA model: it has no <model> with <parameters>. A simulation model (.jsimg) must first be exported to JMVA.");
        }
        return parameters.get();
    }

    /** The classes or the stations, with a warning if they are not as many as the file announces. */
    private List<XmlElement> entriesOf(XmlElement parameters, String name) {
        XmlElement list = parameters
                .child(name)
                .orElseThrow(() ->
                        reading.fault(parameters.line(), "The model has no <" + name + ">. Save it from JMVA again."));
        String announced = list.get("number");
        int found = list.children().size();
        if (!announced.isEmpty() && reading.number(announced, list.line(), "The number of " + name) != found) {
            reading.warn(list.line(), "The file announces " + announced + " " + name + " and lists " + found + ".");
        }
        return list.children();
    }

    private void addChain(XmlElement xml) {
        Element chain = Element.chain(xml.get("name"));
        reading.admit(chain, xml.line(), chainNames);
        Chain empty = Chain.closed(chain.name(), 0);
        chains.add(
                switch (xml.name()) {
                    case "closedclass" ->
                        empty.withPopulation(
                                numbers.quantity(xml.get("population"), xml.line(), chain, "The population"));
                    case "openclass" ->
                        empty.withArrivalRate(numbers.quantity(xml.get("rate"), xml.line(), chain, "The rate"));
                    default ->
                        throw reading.fault(
                                xml.line(),
                                chain,
                                "<" + xml.name() + "> is no kind of class. Use closedclass or openclass.");
                });
    }

    private void addStation(XmlElement xml) {
        reading.admit(Element.station(xml.get("name")), xml.line(), stationNames);
        stations.add(new JmvaStationReader(xml, chains, numbers, reading).read());
    }

    /**
     * An entry belongs to the chain that it names, or else to the one at its position. Open chains get no reference.
     */
    private void setReferences(List<XmlElement> references) {
        for (int position = 0; position < Math.min(references.size(), chains.size()); position++) {
            XmlElement reference = references.get(position);
            String station = reference.get("refstation");
            int named = chains.stream().map(Chain::name).toList().indexOf(reference.get("name"));
            int r = named < 0 ? position : named;
            Chain chain = chains.get(r);
            if (chain.isOpen()) {
                continue;
            }
            if (chain.service().containsKey(station)) {
                chains.set(r, chain.withReference(station));
            } else {
                reading.warn(
                        reference.line(),
                        Element.chain(chain.name()),
                        "It doesn't visit its reference station '" + Spelling.excerpt(station)
                                + "', so the default one is used.");
            }
        }
    }

    /**
     * JMVA counts a class's throughput at its reference station, and Qanvas counts cycles. So the visits are scaled to
     * make a cycle one visit there.
     */
    private Chain countedAtReference(Chain chain) {
        Quantity atReference = chain.reference() == null ? null : chain.visits().get(chain.reference());
        if (atReference == null) {
            return chain;
        }
        reading.warn(
                ReadContext.NO_LINE,
                Element.chain(chain.name()),
                "Its visits are divided by " + atReference + ", those to its reference station '" + chain.reference()
                        + "', where JMVA counts its throughput. Its residence and response times are per visit there.");
        Quantity one = Quantity.of(1);
        Map<String, Quantity> visits = new LinkedHashMap<>();
        for (String station : chain.service().keySet()) {
            visits.put(station, Quantities.over(chain.visits().getOrDefault(station, one), atReference));
        }
        visits.values().removeIf(one::equals);
        return chain.withVisits(visits);
    }
}
