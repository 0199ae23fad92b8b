package org.slabcheck.check.output.xml;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** A small, indented XML document. Whatever text it is given stays text. */
public final class XmlDocument {
    private static final Pattern FORBIDDEN =
            Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private final StringWriter text = new StringWriter();
    private final XMLStreamWriter xml;
    private int depth;

    public XmlDocument() throws XMLStreamException {
        // The JDK's own writer, whichever one a host's class path offers.
        xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        xml.writeStartDocument("UTF-8", "1.0");
    }

    /** Starts an element that holds others. Attributes are name, value, name, value. */
    public void open(String name, String... attributes) throws XMLStreamException {
        newLine();
        xml.writeStartElement(name);
        attributes(attributes);
        depth++;
    }

    public void close() throws XMLStreamException {
        depth--;
        newLine();
        xml.writeEndElement();
    }

    public void empty(String name, String... attributes) throws XMLStreamException {
        newLine();
        xml.writeEmptyElement(name);
        attributes(attributes);
    }

    public void leaf(String name, String content, String... attributes) throws XMLStreamException {
        newLine();
        xml.writeStartElement(name);
        attributes(attributes);
        xml.writeCharacters(allowed(content));
        xml.writeEndElement();
    }

    /** Closes what is still open. */
    public byte[] finish() throws XMLStreamException {
        while (depth > 0) {
            close();
        }
        newLine();
        xml.close();
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private void attributes(String... pairs) throws XMLStreamException {
        for (int i = 0; i < pairs.length; i += 2) {
            xml.writeAttribute(pairs[i], allowed(pairs[i + 1]));
        }
    }

    private void newLine() throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }

    private static String allowed(String content) {
        return FORBIDDEN.matcher(content).replaceAll("");
    }
}
