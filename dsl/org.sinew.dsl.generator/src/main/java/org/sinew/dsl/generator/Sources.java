package org.sinew.dsl.generator;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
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
import org.sinew.dsl.scoping.Imports;
import org.sinew.dsl.scoping.Visibility;
import org.sinew.dsl.syntax.Nodes;
import org.sinew.dsl.syntax.Spelling;
import org.sinew.library.Library;
import org.sinew.model.Fit;
import org.sinew.model.MarkerWeight;
import org.sinew.model.TemplateUse;
import org.sinew.opensim.text.Script;

/** Turns elements into places in files, and remembers enough to find their properties from those places. */
final class Sources implements Places {
    /** Keeps with a resource its path as the user gave it, which is how messages show it. */
    private static final class FileOfResource extends AdapterImpl {
        final Path file;

        FileOfResource(Path file) {
            this.file = file;
        }
    }

    /** Keeps with a resource that was translated from XML where each of its lines comes from. */
    private static final class Origins extends AdapterImpl {
        final Script script;

        Origins(Script script) {
            this.script = script;
        }
    }

    /** The entries of a tissue's vectors, as the rules name them, and the properties that hold them. */
    private static final Map<String, String> HOLDERS = Map.of(
            "shortest|transition|longest", "active_range",
            "floor", "active_floor",
            "(con|ec)centric(_end)?_slope|isometric_slope", "velocity_slopes",
            "(con|ec)centric_curviness", "velocity_curviness");

    private record Made(List<TemplateUse> instances, EObject element) {}

    private final Map<Source, Made> elements = new HashMap<>();
    private final Map<EObject, Source> places = new HashMap<>();

    /** Is told of each data file before it is read. */
    final Consumer<Path> reading;

    Sources() {
        this(file -> {});
    }

    Sources(Consumer<Path> reading) {
        this.reading = reading;
    }

    static void setFile(Resource resource, Path file) {
        resource.eAdapters().add(new FileOfResource(file));
    }

    static void setOrigins(Resource resource, Script script) {
        resource.eAdapters().add(new Origins(script));
    }

    static Path fileOf(Resource resource) {
        return EcoreUtil2.typeSelect(resource.eAdapters(), FileOfResource.class).stream()
                .findFirst()
                .map(given -> given.file)
                .or(() -> Imports.libraryOf(resource.getURI()).map(Library::shownPath))
                .orElseGet(() -> Path.of(resource.getURI().toFileString()));
    }

    /** Its own file, and all those that it was translated from. None for a part of the library. */
    static Stream<Path> filesOf(Resource resource) {
        Stream<Path> translated = EcoreUtil2.typeSelect(resource.eAdapters(), Origins.class).stream()
                .flatMap(origins -> IntStream.rangeClosed(
                                1, (int) origins.script.text().lines().count())
                        .mapToObj(line -> origins.script.originOf(line).file()));
        return Imports.libraryOf(resource.getURI()).isPresent()
                ? Stream.empty()
                : Stream.concat(Stream.of(fileOf(resource)), translated).distinct();
    }

    /** Cut short at the end of its first line. */
    static Source at(XtextResource resource, int offset, int length) {
        INode root = resource.getParseResult().getRootNode();
        LineAndColumn start = NodeModelUtils.getLineAndColumn(root, offset);
        List<Origins> origins = EcoreUtil2.typeSelect(resource.eAdapters(), Origins.class);
        if (!origins.isEmpty()) {
            return origins.get(0).script.originOf(start.getLine());
        }
        String line = root.getText()
                .substring(offset, offset + length)
                .lines()
                .findFirst()
                .orElse("");
        return new Source(fileOf(resource), start.getLine(), start.getColumn(), line.length());
    }

    /** The place of {@code shown}, standing for {@code element} as these instances, outermost first, make it. */
    Source of(List<TemplateUse> instances, EObject element, EObject shown) {
        Source source = placeOf(shown);
        for (int i = instances.size() - 1; i >= 0; i--) {
            source = placeOf(instances.get(i)).leadingTo(source);
        }
        elements.put(source, new Made(instances, element));
        return source;
    }

    private Source placeOf(EObject shown) {
        return places.computeIfAbsent(shown, key -> {
            INode node = Nodes.of(shown);
            return at((XtextResource) shown.eResource(), node.getOffset(), node.getLength());
        });
    }

    @Override
    public Source of(Source place, String property) {
        Made made = elements.get(place);
        if (made == null) {
            return place;
        }
        return made.element().eContents().stream()
                .filter(value -> made.element() instanceof MarkerWeight weight
                        ? value.equals(weight.getValue())
                        : Spelling.ofProperty(value.eContainingFeature()).equals(property))
                .findFirst()
                .map(value -> of(made.instances(), value, value))
                .or(() -> made.element() instanceof Fit fit
                        ? Optional.of(of(of(List.of(), fit.eContainer(), fit.eContainer()), property))
                        : Optional.empty())
                .or(() -> inTissue(made.element(), property).map(this::placeOf))
                .orElse(place);
    }

    private static Optional<EObject> inTissue(EObject element, String property) {
        String word = HOLDERS.entrySet().stream()
                .filter(holder -> property.matches(holder.getKey()))
                .map(Map.Entry::getValue)
                .findAny()
                .orElse(property);
        return Visibility.named(element instanceof org.sinew.model.Muscle muscle ? muscle.getTissue() : null).stream()
                .flatMap(tissue -> tissue.eContents().stream())
                .filter(value -> Spelling.ofProperty(value.eContainingFeature()).equals(word))
                .findFirst();
    }
}
