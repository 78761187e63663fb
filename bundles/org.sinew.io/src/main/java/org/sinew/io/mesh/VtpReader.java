package org.sinew.io.mesh;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.sinew.config.limits.InputLimit;
import org.sinew.io.InputFile;
import org.sinew.io.Numbers;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** VTK's XML PolyData: the polygons and strips of all its pieces. */
final class VtpReader {
    static final String CURE = "copy or export the VTP file again";

    private static final Pattern APPENDED = Pattern.compile("<AppendedData([^>]*)>\\s*_");

    private VtpReader() {}

    private record Opened(Element root, VtpArrays arrays) {}

    private static Opened open(InputFile file, String type, String cure) {
        // Appended data may be raw bytes, which are not XML, so it is cut off before the rest is parsed.
        String raw = new String(file.bytes(3), StandardCharsets.ISO_8859_1);
        Matcher appended = APPENDED.matcher(raw);
        boolean appends = appended.find();
        Element root = parse(appends ? raw.substring(0, appended.start()) + "</VTKFile>" : file.text(), file);
        if (!root.getAttribute("type").equals(type)) {
            throw file.fault("does not hold VTK `" + type + "`", cure);
        }
        return new Opened(
                root,
                new VtpArrays(
                        file,
                        root,
                        appends ? raw.substring(appended.end()) : "",
                        appends && appended.group(1).contains("base64")));
    }

    /** Of an unstructured grid: {@code Points}, and the arrays of its cells by their names. */
    static Map<String, double[]> gridArrays(InputFile file) {
        Opened opened = open(file, "UnstructuredGrid", "if it is a closed surface, fill it with `sinew mesh`");
        if (within(opened.root, "Piece").size() > 1) {
            throw file.fault("has several pieces", "merge them into one grid");
        }
        Map<String, double[]> found = new HashMap<>();
        for (String tag : List.of("Points", "Cells")) {
            within(opened.root, tag).stream()
                    .flatMap(parent -> within(parent, "DataArray").stream())
                    .forEach(array -> found.putIfAbsent(
                            tag.equals("Points") ? tag : array.getAttribute("Name"), opened.arrays.read(array)));
        }
        return found;
    }

    static void read(InputFile file, MeshBuilder mesh) {
        Opened opened = open(file, "PolyData", "extract its surface, and save that as `.vtp`");
        VtpArrays arrays = opened.arrays;
        for (Element piece : within(opened.root, "Piece")) {
            double[] places = within(piece, "Points").stream()
                    .flatMap(points -> within(points, "DataArray").stream())
                    .findFirst()
                    .map(arrays::read)
                    .orElse(new double[0]);
            double stated = Numbers.parse(piece.getAttribute("NumberOfPoints").strip());
            if (places.length % 3 != 0 || places.length < 3 * stated) {
                throw file.fault(
                        "has " + places.length + " coordinates, which are not three for each of its points", CURE);
            }
            List<Corner> vertices = IntStream.range(0, places.length / 3)
                    .mapToObj(i -> Corner.finite(places[3 * i], places[3 * i + 1], places[3 * i + 2], file))
                    .toList();
            within(piece, "Polys").forEach(cells -> cells(cells, arrays, file, face -> mesh.addFace(vertices, face)));
            within(piece, "Strips")
                    .forEach(cells -> cells(cells, arrays, file, strip -> mesh.addStrip(vertices, strip)));
        }
    }

    private static void cells(Element cells, VtpArrays arrays, InputFile file, Consumer<double[]> action) {
        Function<String, double[]> named = name -> within(cells, "DataArray").stream()
                .filter(array -> array.getAttribute("Name").equals(name))
                .findFirst()
                .map(arrays::read)
                .orElse(new double[0]);
        double[] indices = named.apply("connectivity");
        int start = 0;
        for (double end : named.apply("offsets")) {
            if (!(end >= start && end <= indices.length)) {
                throw file.fault("has `offsets` that do not fit its `connectivity`", CURE);
            }
            action.accept(Arrays.copyOfRange(indices, start, (int) end));
            start = (int) end;
        }
    }

    private static List<Element> within(Element parent, String tag) {
        NodeList found = parent.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    private static Element parse(String xml, InputFile file) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", Long.toString(InputLimit.XML_DEPTH.most()));
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new StringReader(xml.substring(Math.max(0, xml.indexOf('<'))))))
                    .getDocumentElement();
        } catch (SAXParseException e) {
            if (String.valueOf(e.getMessage()).contains("maxElementDepth")) {
                throw InputLimit.XML_DEPTH.refusal(
                        file.line(Math.max(1, e.getLineNumber())), "`" + file.name() + "`", CURE);
            }
            throw file.faultAt(
                    Math.max(1, e.getLineNumber()), "this is not the XML of a VTP file: " + e.getMessage(), CURE);
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw file.fault("cannot be read as XML: " + e.getMessage(), CURE);
        }
    }
}
