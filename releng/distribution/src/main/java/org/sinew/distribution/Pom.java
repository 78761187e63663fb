package org.sinew.distribution;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** One POM as it is written, without what it inherits. */
final class Pom {
    private final XPath xpath = XPathFactory.newDefaultInstance().newXPath();
    private final Element project;

    private Pom(Element project) {
        this.project = project;
    }

    /** The one in the folder ARTIFACT/VERSION of a Maven repository. */
    static Pom in(Path folder) throws IOException {
        Path file = folder.resolve(folder.resolveSibling("").getFileName() + "-" + folder.getFileName() + ".pom");
        try {
            return new Pom(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile())
                    .getDocumentElement());
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(file + " is not well formed", e);
        }
    }

    String group() {
        return text("groupId").or(() -> text("parent/groupId")).orElseThrow();
    }

    /** Relative to the repository. */
    Optional<String> parentFolder() {
        return text("parent/groupId")
                .map(group -> String.join(
                        "/",
                        group.replace('.', '/'),
                        text("parent/artifactId").orElseThrow(),
                        text("parent/version").orElseThrow()));
    }

    Optional<String> home() {
        return text("url").filter(address -> !address.contains("${"));
    }

    /** Each is a name and an address, of which one may be missing. */
    List<String> licences() {
        List<String> licences = new ArrayList<>();
        for (int i = 1; text("licenses/license[" + i + "]").isPresent(); i++) {
            String licence = "licenses/license[" + i + "]/";
            licences.add(
                    text("concat(" + licence + "name, ' ', " + licence + "url)").orElseThrow());
        }
        return licences;
    }

    private Optional<String> text(String path) {
        try {
            return Optional.of(xpath.evaluate("normalize-space(" + path + ")", project))
                    .filter(text -> !text.isEmpty());
        } catch (XPathExpressionException e) {
            throw new IllegalArgumentException(path, e);
        }
    }
}
