package org.qanvas.io;

import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.Workload;
import org.qanvas.util.Limits;
import org.qanvas.util.XmlText;

/** Writes a complete model for JMVA, with every formula as its value and routing as visits. */
final class JmvaWriter {
    /** A station's lists may hold half of the values that a file may have. */
    private static final double MOST_LISTED_TIMES = Limits.FILE_VALUES / 2.0;

    private final JmvaForm form;
    private final Network network;
    private final List<Workload> chains;
    private final XMLStreamWriter xml;
    private int depth;

    private JmvaWriter(JmvaForm form, XMLStreamWriter xml) {
        this.form = form;
        this.xml = xml;
        network = form.network();
        chains = form.chains();
    }

    static Export write(Model model) {
        Network network = GeneralLosses.exportable(model);
        SeparateCopies separate = new SeparateCopies(network);
        JmvaForm form = new JmvaForm(network.hasCopies() ? separate.network() : network);
        // The first sweep is written, or has a sentence of its own.
        List<String> losses =
                Export.commonLosses(model, Math.min(1, model.whatIf().sweeps().size()));
        losses.addAll(separate.losses());
        losses.addAll(form.losses());
        if (model.chains().stream().anyMatch(chain -> !chain.routing().isEmpty())) {
            losses.add("Routing is written as the visit counts that follow from it.");
        }
        Optional<Map<String, String>> whatIf = model.whatIf().sweeps().stream()
                .findFirst()
                .flatMap(sweep -> new JmvaWhatIfWriter(new JmvaForm(network)).attributes(sweep, losses::add));
        StringWriter text = new StringWriter();
        try {
            new JmvaWriter(form, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).model(whatIf);
        } catch (XMLStreamException impossible) {
            throw new IllegalStateException(impossible);
        }
        return new Export(text + "\n", losses);
    }

    private void model(Optional<Map<String, String>> whatIf) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open(
                "model",
                Map.of(
                        "xmlns:xsi",
                        "http://www.w3.org/2001/XMLSchema-instance",
                        "xsi:noNamespaceSchemaLocation",
                        "JMTmodel.xsd"));
        if (!network.model().description().isEmpty()) {
            leaf("description", Map.of(), network.model().description());
        }
        open("parameters", Map.of());
        classes();
        open("stations", count(network.stationCount()));
        for (int k = 0; k < network.stationCount(); k++) {
            station(k);
        }
        close();
        referenceStations();
        close();
        if (whatIf.isPresent()) {
            leaf("whatIf", whatIf.get(), "");
        }
        close();
        xml.close();
    }

    private void classes() throws XMLStreamException {
        open("classes", count(chains.size()));
        for (Workload chain : chains) {
            if (chain.open()) {
                leaf("openclass", Map.of("name", chain.name(), "rate", Double.toString(chain.arrivalRate())), "");
            } else {
                leaf(
                        "closedclass",
                        Map.of("name", chain.name(), "population", Integer.toString(chain.population())),
                        "");
            }
        }
        close();
    }

    private void referenceStations() throws XMLStreamException {
        open("ReferenceStation", count(chains.size()));
        for (Workload chain : chains) {
            String station = chain.open() ? "Arrival Process" : network.stationName(chain.reference());
            leaf("Class", Map.of("name", chain.name(), "refStation", station), "");
        }
        close();
    }

    private void station(int k) throws XMLStreamException {
        RateCurve rate = form.rates(k);
        boolean listed = form.hasTimeList(k);
        String name = network.stationName(k);
        // With a list of any other length, JMVA silently takes zeros.
        int length = listed ? network.population() : 1;
        if ((double) length * chains.size() > MOST_LISTED_TIMES) {
            throw new ModelException(
                    Cause.TOO_LARGE,
                    Element.station(name),
                    "JMVA needs a service time for each number of jobs, and that list would be too long. Use fewer jobs.");
        }
        if (rate.isDelay()) {
            open("delaystation", Map.of("name", name));
        } else {
            String servers = Integer.toString(rate.isServers() ? rate.level() : 1);
            open(listed ? "ldstation" : "listation", Map.of("name", name, "servers", servers));
        }
        open("servicetimes", Map.of());
        for (Workload chain : chains) {
            leaf(
                    listed ? "servicetimes" : "servicetime",
                    Map.of("customerclass", chain.name()),
                    IntStream.rangeClosed(1, length)
                            .mapToObj(n -> Double.toString(JmvaForm.service(chain, k) / rate.at(n)))
                            .collect(Collectors.joining(";")));
        }
        close();
        open("visits", Map.of());
        for (Workload chain : chains) {
            leaf("visit", Map.of("customerclass", chain.name()), Double.toString(JmvaForm.visits(chain, k)));
        }
        close();
        close();
    }

    private static Map<String, String> count(int number) {
        return Map.of("number", Integer.toString(number));
    }

    private void open(String name, Map<String, String> attributes) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth++));
        xml.writeStartElement(name);
        for (Map.Entry<String, String> attribute : new TreeMap<>(attributes).entrySet()) {
            xml.writeAttribute(attribute.getKey(), XmlText.legal(attribute.getValue()));
        }
    }

    private void close() throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(--depth));
        xml.writeEndElement();
    }

    private void leaf(String name, Map<String, String> attributes, String text) throws XMLStreamException {
        open(name, attributes);
        xml.writeCharacters(XmlText.legal(text));
        xml.writeEndElement();
        depth--;
    }
}
