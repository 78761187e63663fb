package org.sinew.dsl.scoping;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.sinew.config.limits.InputLimit;
import org.sinew.dsl.syntax.Nodes;
import org.sinew.dsl.syntax.Spelling;
import org.sinew.model.Declaration;
import org.sinew.model.Element;
import org.sinew.model.Inclusion;
import org.sinew.model.Model;
import org.sinew.model.Parameter;
import org.sinew.model.Part;
import org.sinew.model.Reference;
import org.sinew.model.Removal;
import org.sinew.model.Replacement;
import org.sinew.model.Statement;
import org.sinew.model.Study;
import org.sinew.model.Template;

/** What a model or a study has from the models that it builds on, and from the templates that it includes. */
public final class Inheritance {
    private Inheritance() {}

    /** The model that this one extends, or that this study is of. It may be a proxy. */
    public static Optional<Model> baseOf(Declaration declaration) {
        return Optional.ofNullable(
                declaration instanceof Study study
                        ? study.getModel()
                        : declaration instanceof Model model ? model.getBase() : null);
    }

    /** That one, and any further models that it extends. */
    public static List<Model> basesOf(Declaration declaration) {
        return Stream.concat(
                        baseOf(declaration).stream(),
                        declaration instanceof Model model ? model.getOtherBases().stream() : Stream.of())
                .toList();
    }

    /**
     * Each model once and after all that it extends, so the declaration itself is last. It stops at an unknown model, or
     * where a circle closes.
     */
    public static List<Declaration> lineage(Declaration declaration) {
        List<Declaration> lineage = new ArrayList<>();
        trace(declaration, new HashSet<>(), lineage);
        return lineage;
    }

    private static void trace(@Nullable Declaration declaration, Set<Declaration> seen, List<Declaration> lineage) {
        // One more than the limit allows, so that a study and the check of the limit see all that they need.
        if (declaration != null
                && !declaration.eIsProxy()
                && seen.size() <= InputLimit.BASES.most() + 1
                && seen.add(declaration)) {
            basesOf(declaration).forEach(base -> trace(base, seen, lineage));
            lineage.add(declaration);
        }
    }

    /** Whether the lineage ends properly and what it includes exists, so that all names are known. */
    public static boolean isWhole(Declaration declaration) {
        List<Declaration> lineage = lineage(declaration);
        return IntStream.range(0, lineage.size())
                        .allMatch(i -> lineage.subList(0, i).containsAll(basesOf(lineage.get(i))))
                && lineage.stream()
                        .flatMap(ancestor -> inclusions(ancestor).stream())
                        .noneMatch(inclusion -> inclusion.getTemplate().eIsProxy());
    }

    /** The parts that the declaration inherits, with what it replaces or removes itself still among them. */
    public static List<Element> inherited(Declaration declaration) {
        List<Element> parts = new ArrayList<>();
        for (Declaration ancestor : lineage(declaration)) {
            if (!ancestor.equals(declaration)) {
                Set<String> dropped = dropped(ancestor);
                parts.removeIf(part -> dropped.contains(part.getName()));
                parts.addAll(own(ancestor));
            }
        }
        return parts;
    }

    /** The parts that the declaration writes or includes. */
    public static List<Element> own(Declaration declaration) {
        return Stream.concat(
                        Blocks.declared(declaration).stream(),
                        inclusions(declaration).stream().flatMap(inclusion -> included(inclusion).stream()))
                .toList();
    }

    public static List<Inclusion> inclusions(Declaration declaration) {
        return EcoreUtil2.typeSelect(declaration.getStatements(), Inclusion.class);
    }

    /** The parts that a statement writes, at any depth, or includes. */
    public static List<Element> declaredBy(Statement statement) {
        return statement instanceof Inclusion inclusion
                ? included(inclusion)
                : EcoreUtil2.typeSelect(Blocks.flattened(statement), Element.class);
    }

    /** The parts that an inclusion brings. A template's `parameter` lines stay its own. */
    public static List<Element> included(Inclusion inclusion) {
        List<Element> parts = new ArrayList<>();
        include(inclusion, 0, new HashSet<>(), parts);
        return parts;
    }

    /** It stops where the generator will refuse to go on. */
    private static void include(Inclusion inclusion, int depth, Set<Template> seen, List<Element> parts) {
        Template template = inclusion.getTemplate();
        if (template != null && depth <= InputLimit.INSTANCES.most() && seen.add(template)) {
            Blocks.declared(template).stream()
                    .filter(part -> !(part instanceof Parameter))
                    .forEach(parts::add);
            inclusions(template).forEach(inner -> include(inner, depth + 1, seen, parts));
        }
    }

    /** The inherited parts that the declaration keeps. */
    public static List<Element> kept(Declaration declaration) {
        Set<String> dropped = dropped(declaration);
        return inherited(declaration).stream()
                .filter(part -> !dropped.contains(part.getName()))
                .toList();
    }

    /** The names that the declaration replaces or removes as a whole. They are read as text, because linking needs them. */
    private static Set<String> dropped(Declaration declaration) {
        Set<String> names = new HashSet<>();
        for (Statement statement : declaration.getStatements()) {
            if (statement instanceof Replacement replacement) {
                EcoreUtil2.typeSelect(replacement.getStatements(), Part.class)
                        .forEach(part -> names.add(part.getName()));
            } else if (statement instanceof Removal removal && removal.getTarget() instanceof Reference whole) {
                names.add(Spelling.unquoted(Nodes.text(whole)));
            }
        }
        return names;
    }
}
