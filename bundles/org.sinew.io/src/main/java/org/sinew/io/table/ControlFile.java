package org.sinew.io.table;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.limits.InputLimit;
import org.sinew.io.InputFile;
import org.sinew.io.Numbers;

/** Reads controls from a table, or from OpenSim's XML file of a {@code ControlSet}, in which each has times of its own. */
public final class ControlFile {
    /** Between its times a control is straight, or with {@code steps} has the value of the later one. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Control(double[] times, double[] values, boolean steps) {}

    private final InputFile file;
    private final XMLStreamReader xml;
    private final Map<String, Control> controls = new LinkedHashMap<>();

    private ControlFile(InputFile file, XMLStreamReader xml) {
        this.file = file;
        this.xml = xml;
    }

    /** By their names in the file. An empty cell of a table is NaN. */
    public static Map<String, Control> read(Path path, Source at) {
        InputFile file = new InputFile(path, at);
        if (file.hasExtension("xml")) {
            return file.guarded(() -> readXml(file));
        }
        TimeSeries series = TableFile.read(path, at);
        Map<String, Control> controls = new LinkedHashMap<>();
        series.headings()
                .forEach(heading -> controls.put(heading, new Control(series.times(), series.column(heading), false)));
        return controls;
    }

    private static Map<String, Control> readXml(InputFile file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty("jdk.xml.maxElementDepth", Long.toString(InputLimit.XML_DEPTH.most()));
        try {
            return new ControlFile(
                            file,
                            factory.createXMLStreamReader(
                                    new StringReader(file.text().strip())))
                    .readAll();
        } catch (XMLStreamException e) {
            if (String.valueOf(e.getMessage()).contains("maxElementDepth")) {
                throw InputLimit.XML_DEPTH.refusal(
                        file.namedAt(), "`" + file.name() + "`", "look for closing tags that are missing");
            }
            String place =
                    e.getLocation() == null ? "" : " on line " + e.getLocation().getLineNumber();
            throw file.fault("is not well-formed XML" + place, "mend it, or write it again");
        }
    }

    private Map<String, Control> readAll() throws XMLStreamException {
        boolean inDefaults = false;
        while (xml.hasNext()) {
            xml.next();
            inDefaults = opens("defaults") || (inDefaults && !closes("defaults"));
            if (!inDefaults && opens("ControlLinear")) {
                readControl(Objects.requireNonNullElse(xml.getAttributeValue(null, "name"), ""));
            } else if (!inDefaults && opens("ControlConstant")) {
                throw fault("has a `ControlConstant`", "make it a `ControlLinear` with one node");
            }
        }
        if (controls.isEmpty()) {
            throw file.fault("has no `ControlLinear` with nodes", "name a file that holds a `ControlSet`, or a table");
        }
        return controls;
    }

    private void readControl(String name) throws XMLStreamException {
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        boolean steps = false;
        boolean inNodes = false;
        double last = Double.NEGATIVE_INFINITY;
        while (!closes("ControlLinear")) {
            xml.next();
            inNodes = opens("x_nodes") || (inNodes && !closes("x_nodes"));
            if (opens("use_steps")) {
                steps = xml.getElementText().strip().equalsIgnoreCase("true");
            } else if (inNodes && opens("value")) {
                values.add(number());
            } else if (inNodes && opens("t")) {
                double time = number();
                if (time < last) {
                    throw fault("has times that go backwards in `" + name + "`", "put its nodes in order");
                }
                // Two nodes at one time make a jump.
                last = time;
                times.add(time);
            }
        }
        add(name, new Control(times.build().toArray(), values.build().toArray(), steps));
    }

    private void add(String name, Control control) {
        double[] times = control.times();
        if (times.length != control.values().length) {
            throw fault("has a node without its `t` or its `value` in `" + name + "`", "give each node both");
        }
        for (int i = 1; i < times.length; i++) {
            times[i] = Math.max(times[i], times[i - 1] + 1e-9);
        }
        if (times.length > 0 && controls.put(name, control) != null) {
            throw fault("has the control `" + name + "` twice", "remove one of the two");
        }
    }

    private double number() throws XMLStreamException {
        String text = xml.getElementText().strip();
        if (!Numbers.isNumber(text) || text.contains(",")) {
            throw fault("has `" + text + "` where a number belongs", "write one such as 0.25");
        }
        return Numbers.parse(text);
    }

    private boolean opens(String tag) {
        return xml.getEventType() == XMLStreamConstants.START_ELEMENT
                && xml.getLocalName().equals(tag);
    }

    private boolean closes(String tag) {
        return xml.getEventType() == XMLStreamConstants.END_ELEMENT
                && xml.getLocalName().equals(tag);
    }

    private DiagnosticException fault(String what, String cure) {
        return file.fault(what + ", on line " + xml.getLocation().getLineNumber(), cure);
    }
}
