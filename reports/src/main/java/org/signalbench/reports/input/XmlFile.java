package org.signalbench.reports.input;

import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads XML with StAX. A document type is refused, so no entity is ever expanded or fetched. */
public final class XmlFile {
    private static final int MAX_DEPTH = 200;
    private static final Pattern CODE_PAGE =
            Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!(?i)utf|(?i)iso-8859-1[\"'])([A-Za-z][\\w.-]*)");
    private static final XmlElement SPACE = new XmlElement("", Map.of(), List.of(), " ", 0);

    private XmlFile() {}

    public static XmlElement read(InputFile file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        // The JDK counts each &lt; against these, and later versions set them low.
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", 0);
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", 0);
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", 0);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text(file)));
            while (xml.next() != XMLStreamConstants.START_ELEMENT) {
                if (xml.getEventType() == XMLStreamConstants.DTD) {
                    throw new BadInput(
                            file.at(line(xml)),
                            "the file has a DOCTYPE, and XML entities are not read",
                            "Remove the DOCTYPE, and write any entity out.");
                }
            }
            XmlElement root = element(xml, file, 0);
            while (xml.hasNext()) {
                xml.next();
            }
            return root;
        } catch (XMLStreamException failure) {
            throw new BadInput(
                    file.at(
                            failure.getLocation() == null
                                    ? 1
                                    : Math.max(1, failure.getLocation().getLineNumber())),
                    "not valid XML: " + String.valueOf(failure.getMessage()).replaceFirst("(?s).*Message: ", ""),
                    "Export the file again.");
        }
    }

    // A declared code page is believed. A declared UTF-8 or Latin-1 is not, since editors change the one and not the
    // other.
    private static String text(InputFile file) {
        byte[] bytes = file.bytes();
        Matcher declared =
                CODE_PAGE.matcher(new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
        if (!declared.lookingAt()) {
            return file.text().stripLeading();
        }
        if (!Charset.isSupported(declared.group(1))) {
            throw new BadInput(file.at(1), "the encoding " + declared.group(1) + " is not known", "Export as UTF-8.");
        }
        return Encodings.decode(bytes, Charset.forName(declared.group(1)), file);
    }

    private static XmlElement element(XMLStreamReader xml, InputFile file, int depth) throws XMLStreamException {
        if (depth > MAX_DEPTH) {
            throw new BadInput(file.at(line(xml)), "nested more than " + MAX_DEPTH + " levels deep", "Check the file.");
        }
        String name = xml.getLocalName();
        int line = line(xml);
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        List<XmlElement> content = new ArrayList<>();
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                content.add(element(xml, file, depth + 1));
            } else if (xml.isCharacters()) {
                content.add(xml.isWhiteSpace() ? SPACE : new XmlElement("", Map.of(), List.of(), xml.getText(), 0));
            }
        }
        return new XmlElement(name, Map.copyOf(attributes), List.copyOf(content), "", line);
    }

    private static int line(XMLStreamReader xml) {
        return xml.getLocation().getLineNumber();
    }
}
