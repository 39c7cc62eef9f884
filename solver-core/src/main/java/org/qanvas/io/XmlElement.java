package org.qanvas.io;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An element of an XML file, with its line. Element and attribute names are in lower case. */
record XmlElement(String name, Map<String, String> attributes, String text, List<XmlElement> children, int line) {
    /** Elements are read by recursion, and a JMVA model is nested far less deeply than this. */
    private static final int DEEPEST = 30;

    /** A DOCTYPE before the root element: after up to 50 runs of text, processing instructions and comments. */
    private static final Pattern DOCTYPE_IN_PROLOG =
            Pattern.compile("(?s)(?:[^<]++|<\\?[^>]*+>|<!--.*?-->){0,50}+<!DOCTYPE.*");

    /** The XML declaration, and as a group the white space before it. */
    private static final Pattern DECLARATION = Pattern.compile("^(\\s*+)<\\?xml [^>\n]*+>");

    /** Reads a document with no DTD and no entities of its own, leaving out the elements of one name. */
    static XmlElement read(String text, String skipped, ReadContext reading) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        if (text.contains("<!DOCTYPE") && DOCTYPE_IN_PROLOG.matcher(text).matches()) {
            throw reading.fault(
                    ReadContext.NO_LINE,
                    "The file has a DOCTYPE, which a model doesn't need and Qanvas doesn't read. Remove it.");
        }
        try {
            // The text is decoded already, so its declaration says nothing more, and may be wrong or misplaced.
            XMLStreamReader reader = factory.createXMLStreamReader(
                    new StringReader(DECLARATION.matcher(text).replaceFirst("$1")));
            while (reader.next() != XMLStreamConstants.START_ELEMENT) {
                reading.count(ReadContext.NO_LINE);
            }
            XmlElement root = read(reader, skipped, 0, reading);
            while (reader.hasNext()) {
                reader.next();
            }
            return root;
        } catch (XMLStreamException malformed) {
            throw reading.fault(
                    malformed.getLocation() == null
                            ? ReadContext.NO_LINE
                            : malformed.getLocation().getLineNumber(),
                    "This is not valid XML: "
                            + String.valueOf(malformed.getMessage()).replaceFirst("(?s).*Message: ", "")
                            + " Save the model from JMVA again.");
        } catch (MissingResourceException unworded) {
            // The parser throws this for a fault that it has no message for.
            throw reading.fault(ReadContext.NO_LINE, "This is not valid XML. Save the model from JMVA again.");
        }
    }

    private static XmlElement read(XMLStreamReader reader, String skipped, int depth, ReadContext reading)
            throws XMLStreamException {
        int line = reader.getLocation().getLineNumber();
        String name = reader.getLocalName().toLowerCase(Locale.ROOT);
        if (depth > DEEPEST) {
            throw reading.fault(
                    line, "Elements are nested deeper than the limit of " + DEEPEST + ". This is not a JMVA model.");
        }
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            reading.count(line);
            attributes.put(reader.getAttributeLocalName(i).toLowerCase(Locale.ROOT), reader.getAttributeValue(i));
        }
        StringBuilder text = new StringBuilder();
        List<XmlElement> children = new ArrayList<>();
        for (int event = reader.next(); event != XMLStreamConstants.END_ELEMENT; event = reader.next()) {
            if (event == XMLStreamConstants.START_ELEMENT
                    && reader.getLocalName().equalsIgnoreCase(skipped)) {
                skip(reader);
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                reading.count(line);
                children.add(read(reader, skipped, depth + 1, reading));
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(reader.getText());
            }
        }
        return new XmlElement(name, Map.copyOf(attributes), text.toString().strip(), List.copyOf(children), line);
    }

    private static void skip(XMLStreamReader reader) throws XMLStreamException {
        for (int open = 1; open > 0; ) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                open++;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open--;
            }
            if (open > DEEPEST) {
                throw new XMLStreamException("Its elements are nested too deeply.", reader.getLocation());
            }
        }
    }

    /** An attribute's value; empty if it is missing. */
    String get(String attribute) {
        return attributes.getOrDefault(attribute, "").strip();
    }

    Optional<XmlElement> child(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted)).findFirst();
    }

    /** The children of the first child of a name. */
    List<XmlElement> within(String wanted) {
        return child(wanted).map(XmlElement::children).orElse(List.of());
    }
}
