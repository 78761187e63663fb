package org.sinew.opensim.xml;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.limits.InputLimit;
import org.sinew.io.InputFile;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses XML with no document type, and so with no entity that could name another file or grow without end. */
final class XmlReader extends DefaultHandler {

    private static final Pattern BARE_AMPERSAND = Pattern.compile("&(?!(amp|lt|gt|quot|apos|#\\d+|#x\\p{XDigit}+);)");

    private final InputFile file;
    private final Allowance allowance;
    private final List<String> lines;
    private final Deque<Node> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    private @Nullable Locator locator;

    private XmlReader(InputFile file, String content, Allowance allowance) {
        this.file = file;
        this.allowance = allowance;
        this.lines = content.lines().toList();
    }

    static Node read(InputFile file, Allowance allowance) {
        allowance.takeFile(file);
        String content = tolerable(file.text());
        if (!content.stripLeading().startsWith("<")) {
            throw file.fault(content.isBlank() ? "is empty" : "is not an XML file", "name a file that OpenSim wrote");
        }
        Node top = new Node("", file.line(1));
        XmlReader reader = new XmlReader(file, content, allowance);
        reader.open.push(top);
        try {
            parser().parse(new InputSource(new StringReader(content)), reader);
        } catch (SAXParseException e) {
            throw reader.explain(e);
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw file.fault("cannot be read as XML", "check that OpenSim opens it");
        }
        Node root = top.children().get(0);
        root.remove();
        return root;
    }

    private static SAXParser parser() throws ParserConfigurationException, SAXException {
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        SAXParser parser = factory.newSAXParser();
        parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
        return parser;
    }

    /**
     * OpenSim's parser takes a bare ampersand, any text in a comment and a declaration anywhere, so files that were
     * edited by hand have them. Comments and declarations are blanked, which leaves all else in its place.
     */
    private static String tolerable(String content) {
        char[] characters = content.toCharArray();
        blank(content, "<!--", "-->", characters);
        blank(content, "<?xml", "?>", characters);
        return BARE_AMPERSAND.matcher(new String(characters)).replaceAll("&amp;");
    }

    private static void blank(String content, String opening, String closing, char[] characters) {
        int start = content.indexOf(opening);
        int end = content.indexOf(closing, start + opening.length());
        while (start >= 0 && end >= 0) {
            for (int i = start; i < end + closing.length(); i++) {
                characters[i] = characters[i] == '\n' || characters[i] == '\r' ? characters[i] : ' ';
            }
            start = content.indexOf(opening, end);
            end = content.indexOf(closing, start + opening.length());
        }
    }

    private DiagnosticException explain(SAXParseException fault) {
        int line = Math.max(1, Math.min(fault.getLineNumber(), lines.size()));
        String reason = String.valueOf(fault.getMessage());
        if (reason.contains("DOCTYPE")) {
            return file.faultAt(
                    line,
                    "`" + file.name() + "` has a document type, which could pull in other files",
                    "remove the `<!DOCTYPE ...>` line: OpenSim's files need none");
        }
        if (reason.contains("must start and end within") && open.size() > 1) {
            return file.faultAt(
                    line,
                    "`" + file.name() + "` ends inside " + open.element().described() + ", which starts on line "
                            + open.element().source().line(),
                    "the file was cut short: copy or save it again");
        }
        return file.faultAt(
                line,
                "this is not well-formed XML: " + reason.replace('"', '`').replaceFirst("\\.$", ""),
                "mend the tags on this line or above it");
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public void startElement(String namespace, String localName, String tag, Attributes attributes) {
        Node node = open.element().add(new Node(tag, placeOf(tag)));
        allowance.takeElements(1, node.source());
        InputLimit.XML_DEPTH.check(
                open.size(), node.source(), "the nesting of elements here", "look for closing tags that are missing");
        for (int i = 0; i < attributes.getLength(); i++) {
            node.attributes().put(attributes.getQName(i), attributes.getValue(i).strip());
        }
        open.push(node);
        text.setLength(0);
    }

    /** The parser stands at the end of the tag. */
    private Source placeOf(String tag) {
        Locator at = Objects.requireNonNull(locator);
        int line = Math.max(1, Math.min(at.getLineNumber(), lines.size()));
        int start = lines.get(line - 1).lastIndexOf("<" + tag, at.getColumnNumber() - 2);
        return start < 0 ? file.line(line) : new Source(file.path(), line, start + 2, tag.length());
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    @Override
    public void endElement(String namespace, String localName, String tag) {
        open.pop().setText(text.toString().strip());
        text.setLength(0);
    }
}
