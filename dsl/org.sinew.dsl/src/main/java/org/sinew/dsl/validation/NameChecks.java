package org.sinew.dsl.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.xtext.EcoreUtil2;
import org.sinew.config.diagnostic.Code;
import org.sinew.dsl.scoping.Visibility;
import org.sinew.dsl.syntax.Nodes;
import org.sinew.dsl.syntax.Spelling;
import org.sinew.dsl.types.Faults;
import org.sinew.model.Body;
import org.sinew.model.Declaration;
import org.sinew.model.Ground;
import org.sinew.model.Marker;
import org.sinew.model.Model;
import org.sinew.model.ModelFile;
import org.sinew.model.Named;
import org.sinew.model.Parameter;
import org.sinew.model.Part;
import org.sinew.model.Study;

/** Checks that names are unique and not the language's own. */
final class NameChecks {
    private static final Map<String, String> RESERVED =
            Map.of("t", "the time", "pi", "the number 3.14159...", "ground", "the fixed frame");

    private final Faults faults;

    NameChecks(Faults faults) {
        this.faults = faults;
    }

    void check(ModelFile file) {
        List<Declaration> declarations = file.getDeclarations();
        unique(List.of(), EcoreUtil2.typeSelect(declarations, Model.class), Named::getName, "rename one of them");
        unique(
                List.of(),
                EcoreUtil2.typeSelect(declarations, Study.class),
                study -> study.getName().toLowerCase(Locale.ROOT),
                "rename one: each study has a folder of results, and some systems ignore case there");
        for (Declaration declaration : declarations) {
            List<Part> parts = declaration.getParts();
            List<Part> inherited =
                    declaration instanceof Study study ? study.getModel().getParts() : List.of();
            List<Part> allowed = parts.stream().filter(this::isAllowed).toList();
            unique(
                    inherited,
                    allowed,
                    Named::getName,
                    "rename one: all parts of a model and its study share one set of names");
            for (Part part : parts) {
                unique(
                        List.of(),
                        EcoreUtil2.typeSelect(part.eContents(), Named.class),
                        Named::getName,
                        "rename one of them");
            }
            checkMarkers(parts);
        }
    }

    private boolean isAllowed(Part part) {
        String meaning = part instanceof Ground ? null : RESERVED.get(part.getName());
        if (meaning != null) {
            faults.error(
                    Code.BAD_NAME,
                    part,
                    "`" + part.getName() + "` is " + meaning + ", so it cannot name a "
                            + Spelling.ofKind(part.eClass()),
                    part instanceof Body && part.getName().equals("ground")
                            ? "write just `ground { ... }`, with no mass"
                            : "choose another name");
        }
        return meaning == null;
    }

    private void checkMarkers(List<Part> parts) {
        Map<String, Marker> seen = new HashMap<>();
        for (Marker marker : Visibility.attachments(parts, Marker.class)) {
            Marker first = seen.putIfAbsent(marker.getName(), marker);
            if (first != null && !first.eContainer().equals(marker.eContainer())) {
                duplicate(marker, first, "rename one: a marker file is matched by name alone, whatever the body");
            }
        }
    }

    private void unique(
            List<? extends Named> inherited, List<? extends Named> own, Function<Named, String> key, String cure) {
        Map<String, Named> seen = new HashMap<>();
        inherited.forEach(element -> seen.putIfAbsent(key.apply(element), element));
        for (Named element : own) {
            Named first = seen.putIfAbsent(key.apply(element), element);
            if (first instanceof Ground && element instanceof Ground) {
                faults.error(
                        Code.DUPLICATE_NAME,
                        element,
                        "there is already a `ground` block, on line "
                                + Nodes.of(first).getStartLine(),
                        "move the contents of this one into it");
            } else if (first != null) {
                boolean overrides =
                        first instanceof Parameter && element instanceof Parameter && inherited.contains(first);
                duplicate(
                        element,
                        first,
                        overrides ? "to change it for this study, write `set` in place of `parameter`" : cure);
            }
        }
    }

    private void duplicate(Named element, Named first, String cure) {
        faults.error(
                Code.DUPLICATE_NAME,
                element,
                "the name `" + element.getName() + "` is taken by " + Spelling.described(first) + " on line "
                        + Nodes.of(first).getStartLine(),
                cure);
    }
}
