package org.sinew.dsl.generator;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LineAndColumn;
import org.sinew.config.Source;
import org.sinew.config.rules.Places;
import org.sinew.dsl.syntax.Nodes;
import org.sinew.dsl.syntax.Spelling;
import org.sinew.model.MarkerWeight;

/** Turns elements into places in files, and remembers enough to find their properties from those places. */
final class Sources implements Places {
    /** Keeps with a resource its path as the user gave it, which is how messages show it. */
    private static final class FileOfResource extends AdapterImpl {
        final Path file;

        FileOfResource(Path file) {
            this.file = file;
        }
    }

    private final Map<Source, EObject> elements = new HashMap<>();

    static void setFile(Resource resource, Path file) {
        resource.eAdapters().add(new FileOfResource(file));
    }

    static Path fileOf(Resource resource) {
        return EcoreUtil2.typeSelect(resource.eAdapters(), FileOfResource.class).get(0).file;
    }

    /** Cut short at the end of its first line. */
    static Source at(XtextResource resource, int offset, int length) {
        INode root = resource.getParseResult().getRootNode();
        LineAndColumn start = NodeModelUtils.getLineAndColumn(root, offset);
        String line = root.getText()
                .substring(offset, offset + length)
                .lines()
                .findFirst()
                .orElse("");
        return new Source(fileOf(resource), start.getLine(), start.getColumn(), line.length());
    }

    Source of(EObject element) {
        return of(element, element);
    }

    /** The place of {@code shown}, standing for {@code element}. */
    Source of(EObject element, EObject shown) {
        INode node = Nodes.of(shown);
        Source source = at((XtextResource) shown.eResource(), node.getOffset(), node.getLength());
        elements.put(source, element);
        return source;
    }

    @Override
    public Source of(Source place, String property) {
        EObject element = elements.get(place);
        if (element instanceof MarkerWeight weight) {
            return of(weight.getValue());
        }
        return Stream.ofNullable(element)
                .flatMap(owner -> owner.eContents().stream())
                .filter(value -> Spelling.ofProperty(value.eContainingFeature()).equals(property))
                .findFirst()
                .map(this::of)
                .orElse(place);
    }
}
