package org.sinew.dsl.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.jspecify.annotations.Nullable;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Wording;
import org.sinew.dsl.syntax.Nodes;
import org.sinew.dsl.syntax.SinewResource;
import org.sinew.dsl.syntax.Spelling;
import org.sinew.dsl.units.Units;
import org.sinew.library.Library;
import org.sinew.model.Argument;
import org.sinew.model.Binary;
import org.sinew.model.Carrier;
import org.sinew.model.Declaration;
import org.sinew.model.Expression;
import org.sinew.model.Instance;
import org.sinew.model.Joint;
import org.sinew.model.ListLiteral;
import org.sinew.model.LoopVariable;
import org.sinew.model.MemberAccess;
import org.sinew.model.Model;
import org.sinew.model.ModelFile;
import org.sinew.model.Named;
import org.sinew.model.Parameter;
import org.sinew.model.Part;
import org.sinew.model.PathElement;
import org.sinew.model.Point;
import org.sinew.model.Reference;
import org.sinew.model.Removal;
import org.sinew.model.SinewPackage;
import org.sinew.model.Study;
import org.sinew.model.Table;
import org.sinew.model.Template;
import org.sinew.model.TemplateParameter;
import org.sinew.model.TemplateUse;
import org.sinew.model.Tuple;
import org.sinew.model.WithUnit;

/** Says that a name is unknown, and what may have been meant. It is silent where another fault is the cause. */
public class UnknownNames extends LinkingDiagnosticMessageProvider {
    /** In one file. Each takes a comparison with every name, and nobody reads further. */
    private static final int MOST_EXPLAINED = 100;

    @Override
    public @Nullable DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext link) {
        EObject context = link.getContext();
        if (SinewResource.hasSyntaxError(context) || !Imports.areSound(context) || followsFromAnotherFault(context)) {
            return null;
        }
        String name = link.getLinkText();
        if (context.eResource().getErrors().size() >= MOST_EXPLAINED) {
            return fault("nothing is called `" + name + "`", "check the spelling, or declare it");
        }
        List<String> known = Visibility.candidates(context, link.getReference()).stream()
                .map(Named::getName)
                .distinct()
                .toList();
        String suggestion = Wording.suggestion(name, known);
        if (context instanceof Declaration declaration) {
            return unknownModel(declaration, name, known);
        }
        if (link.getReference().getEReferenceType().equals(SinewPackage.Literals.STUDY)) {
            return fault(
                    "there is no study `" + name + "`" + suggestion,
                    choices("this file has", known, "a `study` in this file")
                            + (context instanceof Study ? "" : "; a file's name goes in double quotes, after `with`"));
        }
        if (context instanceof TemplateUse) {
            return fault(
                    "there is no template `" + name + "`" + suggestion,
                    howToUse(context, name)
                            .or(() -> inLibrary(name))
                            .orElse(choices("this file has", known, "a `template`, or `import` its file")));
        }
        if (context instanceof Argument argument) {
            return fault(
                    "`" + ((TemplateUse) argument.eContainer()).getTemplate().getName() + "` has no parameter `" + name
                            + "`" + suggestion,
                    name.equals("mirror")
                            ? "`mirror` and an axis go after the closing bracket"
                            : choices("it has", known, "it in the template's brackets"));
        }
        if (context.eContainer() instanceof Removal && context instanceof Reference) {
            return fault(
                    "there is no inherited `" + name + "` to remove" + suggestion,
                    "a model can remove what it has from the one that it `extends`");
        }
        if (!(context instanceof Expression)) {
            return fault(
                    "there is no parameter `" + name + "`" + suggestion,
                    choices("a study can change", known, "a `parameter` in the model"));
        }
        return context instanceof MemberAccess access
                ? unknownMember(access, name, known)
                : unknownReference(context, name, suggestion);
    }

    private static DiagnosticMessage unknownModel(Declaration user, String name, List<String> known) {
        List<String> others = known.stream()
                .filter(model -> !(user instanceof Model && model.equals(user.getName())))
                .toList();
        String missing = "there is no model `" + name + "`";
        if (name.endsWith(".sinew")) {
            return fault(missing, "add `import \"" + name + "\"`, and name a model of that file here");
        }
        return fault(
                missing + Wording.suggestion(name, others),
                howToUse(user, name).orElse(choices("this file has", others, "a `model`, or `import` its file")));
    }

    /** For the name of a template or a model that stands where something else is wanted. */
    private static Optional<String> howToUse(EObject context, String name) {
        return Imports.visible(context, Declaration.class).stream()
                .filter(declaration -> name.equals(declaration.getName()) && !(declaration instanceof Study))
                .findFirst()
                .map(declaration -> declaration instanceof Template
                        ? "it is a template: make an `instance` of it in a model, and use that one's name"
                        : "it is a model: another model `extends` it, and then names its parts directly");
    }

    private static Optional<String> inLibrary(String template) {
        return Library.NAMES.stream()
                .filter(name -> Library.text(name).contains("template " + template + "("))
                .findFirst()
                .map(name -> "it is in the standard library: add `import " + name + "`");
    }

    private static boolean followsFromAnotherFault(EObject context) {
        Declaration declaration = EcoreUtil2.getContainerOfType(context.eContainer(), Declaration.class);
        if ((declaration != null && !(context instanceof TemplateUse) && !Inheritance.isWhole(declaration))
                || (context instanceof Argument
                        && ((TemplateUse) context.eContainer()).getTemplate().eIsProxy())) {
            return true;
        }
        return context instanceof MemberAccess access
                && (Visibility.named(access.getReceiver())
                                .filter(owner -> owner.eIsProxy()
                                        || (owner instanceof Instance instance
                                                && instance.getTemplate().eIsProxy()))
                                .isPresent()
                        || (access.getReceiver() instanceof Reference owner && Visibility.isAmbiguous(owner)));
    }

    private static DiagnosticMessage unknownMember(MemberAccess access, String name, List<String> known) {
        Named owner = Visibility.named(access.getReceiver()).orElse(null);
        String receiver = Nodes.text(access.getReceiver());
        String missing = Spelling.quotation(receiver) + " has no `" + name + "`" + Wording.suggestion(name, known);
        if (owner instanceof Carrier) {
            Optional<String> elsewhere = qualified(access, name).stream().findFirst();
            String hint = Wording.closest(name, known).isPresent()
                    ? ""
                    : elsewhere.map(UnknownNames::meant).orElse("");
            return fault(missing + hint, choices("it has", known, "a `point`, `frame`, `marker` or `surface` in it"));
        }
        if (owner instanceof Joint joint) {
            String kind = joint.getCoordinates().isEmpty() ? "a `" + joint.getKind() + "` joint has " : "it has ";
            return fault(missing, kind + (known.isEmpty() ? "no coordinates" : Wording.allOf(known)));
        }
        if (owner instanceof Instance) {
            return fault(missing, choices("it has", known, "it in the template"));
        }
        if ((owner instanceof Parameter || owner instanceof TemplateParameter)
                && Set.of("length", "size", "count").contains(name)) {
            return fault(
                    missing,
                    "a list has `count(" + receiver + ")` entries, and the first is `" + receiver
                            + "[1]`; a vector's length is its `norm`");
        }
        if (owner instanceof TemplateParameter && known.stream().noneMatch(name::equalsIgnoreCase)) {
            return fault(
                    missing, "a template cannot look inside its arguments; give it a parameter for `" + name + "`");
        }
        if (owner instanceof Table) {
            return fault(missing, "list it in the table's braces, as `column " + Spelling.ofName(name) + " in UNIT`");
        }
        if (owner instanceof PathElement) {
            return fault(missing, "a formula can use only its `length`; the rest is in the results");
        }
        if (owner instanceof Point) {
            return fault(missing, "for where it is, write `position(" + receiver + ").x`, `.y` or `.z`");
        }
        return access.getReceiver() instanceof WithUnit && Units.isSymbol(name)
                ? fault(missing, "join the symbols of a unit with `*`, as in `N*m`")
                : fault(missing, "only a vector of three has members: `x`, `y` and `z`");
    }

    private static DiagnosticMessage unknownReference(EObject context, String name, String suggestion) {
        String unknown = "nothing is called `" + name + "`";
        List<String> qualified = qualified(context, name);
        if (!qualified.isEmpty()) {
            return fault(
                    unknown + " here" + meant(qualified.get(0)),
                    "write the owner's name first: " + Wording.oneOf(qualified));
        }
        Optional<String> misplaced = howToUse(context, name).or(() -> nearLoop(context, name));
        if (suggestion.isEmpty() && misplaced.isPresent()) {
            return fault(unknown + " here", misplaced.get());
        }
        if (suggestion.isEmpty() && standsForFile(context)) {
            return fault(unknown, "put a file's name in double quotes");
        }
        if (context.eContainer() instanceof Binary) {
            if (Units.isSymbol(name)) {
                return fault(
                        unknown,
                        "as a unit, `" + name
                                + "` needs a number before it, and no spaces or brackets: `2 m/s`, `5 N*m*s/rad`, `t / 1 s`");
            }
            Optional<String> unit = Units.respelling(name).filter(symbol -> suggestion.isEmpty());
            if (unit.isPresent()) {
                return fault(unknown, "as a unit it is written `" + unit.get() + "`");
            }
        }
        if (name.equals("time")) {
            return fault(unknown + meant("t"), "in a formula, the time is `t`");
        }
        if (name.equals("world")) {
            return fault(unknown + meant("ground"), "the fixed frame is `ground`");
        }
        if (Set.of("axis", "side", "direction")
                        .contains(context.eContainingFeature().getName())
                && suggestion.isEmpty()) {
            return fault(unknown, "an axis is a vector: x is `(1, 0, 0)`, y is `(0, 1, 0)` and z is `(0, 0, 1)`");
        }
        if (Nodes.text(context).startsWith("\"") && name.matches("[-+.0-9].*")) {
            return fault(unknown, "write a number without quotes");
        }
        if (EcoreUtil2.getContainerOfType(context, Declaration.class) instanceof Template && suggestion.isEmpty()) {
            return fault(
                    unknown + " here", "a template sees only its own parts and parameters; add a parameter for it");
        }
        return declaredElsewhere(context, name)
                .map(owner -> fault(
                        unknown + " here",
                        "it belongs to " + Spelling.described(owner) + "; declare it in the model that needs it"))
                .orElseGet(() -> fault(unknown + suggestion, "check the spelling, or declare it"));
    }

    private static Optional<String> nearLoop(EObject reference, String name) {
        if (SinewPackage.Literals.LOOP__RANGE.equals(reference.eContainer().eContainingFeature())
                && (reference.eContainer() instanceof ListLiteral || reference.eContainer() instanceof Tuple)) {
            return Optional.of("declare it; or, for a list of labels, write `[\"left\", \"right\"]`");
        }
        Declaration declaration = EcoreUtil2.getContainerOfType(reference, Declaration.class);
        return EcoreUtil2.getAllContentsOfType(declaration, LoopVariable.class).stream()
                .filter(variable -> name.equals(variable.getName()))
                .findFirst()
                .map(variable -> "the variable of a `for` is known only between that loop's braces");
    }

    private static Optional<Declaration> declaredElsewhere(EObject context, String name) {
        return EcoreUtil2.getContainerOfType(context, ModelFile.class).getDeclarations().stream()
                .filter(declaration ->
                        Blocks.declared(declaration).stream().anyMatch(part -> name.equals(part.getName())))
                .findFirst();
    }

    private static boolean standsForFile(EObject reference) {
        EObject value = reference;
        while (value.eContainer() instanceof Expression) {
            value = value.eContainer();
        }
        return Nodes.namesFile(value);
    }

    /** Each {@code owner.name} that exists. */
    private static List<String> qualified(EObject context, String name) {
        List<String> found = new ArrayList<>();
        for (Part part : Visibility.partsAround(context)) {
            if (Visibility.membersOf(part, context).stream().anyMatch(member -> name.equals(member.getName()))) {
                found.add(Spelling.ofName(part.getName()) + "." + Spelling.ofName(name));
            }
        }
        return found;
    }

    private static String meant(String text) {
        return "; did you mean `" + text + "`?";
    }

    private static String choices(String lead, List<String> known, String declaration) {
        return known.isEmpty() ? "declare " + declaration : lead + " " + Wording.allOf(known);
    }

    private static DiagnosticMessage fault(String message, String help) {
        return new DiagnosticMessage(message, Severity.ERROR, Code.UNKNOWN_NAME.id(), help);
    }
}
