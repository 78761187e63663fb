package org.sinew.dsl.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.util.OnChangeEvictingCache;
import org.jspecify.annotations.Nullable;
import org.sinew.model.Call;
import org.sinew.model.Carrier;
import org.sinew.model.Column;
import org.sinew.model.Conditional;
import org.sinew.model.Coordinate;
import org.sinew.model.Declaration;
import org.sinew.model.Element;
import org.sinew.model.Expression;
import org.sinew.model.FdkDof;
import org.sinew.model.Indexing;
import org.sinew.model.Instance;
import org.sinew.model.Joint;
import org.sinew.model.Loop;
import org.sinew.model.LoopVariable;
import org.sinew.model.Marker;
import org.sinew.model.MemberAccess;
import org.sinew.model.Model;
import org.sinew.model.ModelFile;
import org.sinew.model.Named;
import org.sinew.model.NamedMeasure;
import org.sinew.model.Parameter;
import org.sinew.model.Part;
import org.sinew.model.PathElement;
import org.sinew.model.Reference;
import org.sinew.model.Removal;
import org.sinew.model.ScaleRule;
import org.sinew.model.SinewPackage.Literals;
import org.sinew.model.Step;
import org.sinew.model.Study;
import org.sinew.model.Table;
import org.sinew.model.Template;
import org.sinew.model.TemplateParameter;
import org.sinew.model.TemplateUse;
import org.sinew.model.Tuple;

/** What a name may refer to at each place. Order does not matter: a part may be used above its declaration. */
public final class Visibility {
    /** The parts of a declaration, inherited ones first. */
    private record Parts(List<Part> all, Map<String, List<Part>> byName) {}

    private Visibility() {}

    /** The candidates for a reference of {@code context}. Of two with the same name, the earlier wins. */
    public static List<? extends Named> candidates(EObject context, EReference reference) {
        return candidates(context, reference, Parts::all);
    }

    /** Those of one name, which are found without a walk through all the parts of a large model. */
    static Stream<? extends Named> candidates(EObject context, EReference reference, String name) {
        return candidates(context, reference, (Parts parts) -> parts.byName().getOrDefault(name, List.of())).stream()
                .filter(element -> name.equals(element.getName()));
    }

    private static List<? extends Named> candidates(
            EObject context, EReference reference, Function<Parts, List<Part>> choice) {
        EClass wanted = reference.getEReferenceType();
        if (wanted.equals(Literals.MODEL)) {
            return Imports.visible(context, Model.class);
        } else if (wanted.equals(Literals.STUDY)) {
            // The studies of an imported file are not run.
            return EcoreUtil2.typeSelect(
                    EcoreUtil2.getContainerOfType(context, ModelFile.class).getDeclarations(), Study.class);
        } else if (wanted.equals(Literals.TEMPLATE)) {
            return Imports.visible(context, Template.class);
        } else if (wanted.equals(Literals.TEMPLATE_PARAMETER)) {
            return EcoreUtil2.getContainerOfType(context, TemplateUse.class)
                    .getTemplate()
                    .getParameters();
        } else if (wanted.equals(Literals.PARAMETER)) {
            return EcoreUtil2.typeSelect(partsAround(context), Parameter.class);
        } else if (context instanceof MemberAccess access && reference.equals(Literals.MEMBER_ACCESS__MEMBER)) {
            Optional<Named> owner = named(access.getReceiver()).filter(element -> !isValue(element));
            return owner.isPresent() ? membersOf(owner.get(), access) : Builtins.COMPONENTS;
        } else if (context.eContainer() instanceof Removal removal) {
            return Inheritance.inherited((Declaration) removal.eContainer());
        }
        List<Named> names = new ArrayList<>();
        if (Literals.MARKER_WEIGHT__MARKER.equals(context.eContainingFeature())
                || (context.eContainer() instanceof Call call && call.eContainer() instanceof ScaleRule)) {
            names.addAll(plainMarkers(partsAround(context)));
        }
        // A part that is wrongly called `t` or `pi` is reported, and must not change what other lines mean.
        names.addAll(List.of(Builtins.TIME, Builtins.PI));
        names.addAll(localsAround(context));
        names.addAll(choice.apply(parts(context)));
        names.addAll(List.of(Builtins.GROUND, Builtins.TRUE, Builtins.FALSE));
        return names;
    }

    private static boolean isValue(Named element) {
        return element instanceof Parameter
                || element instanceof TemplateParameter
                || element instanceof LoopVariable
                || element instanceof Column
                || element instanceof NamedMeasure
                || element instanceof FdkDof;
    }

    /** The variables and parameters of the loops and of the template that hold {@code element}; in a step, the coordinates. */
    public static List<Named> localsAround(EObject element) {
        List<Named> locals = new ArrayList<>();
        Step step = EcoreUtil2.getContainerOfType(element, Step.class);
        if (step != null && step.eContainer() instanceof Joint joint) {
            locals.addAll(joint.getCoordinates());
        }
        for (Loop loop : Blocks.loopsAround(element)) {
            locals.addAll(EcoreUtil2.typeSelect(loop.eContents(), LoopVariable.class));
            locals.addAll(Blocks.declared(loop));
        }
        if (EcoreUtil2.getContainerOfType(element, Declaration.class) instanceof Template template) {
            locals.addAll(template.getParameters());
        }
        return locals;
    }

    /** The parts of the template, model or study that is or holds {@code element}. */
    public static List<Part> partsAround(EObject element) {
        return parts(element).all();
    }

    private static Parts parts(EObject element) {
        Declaration declaration = EcoreUtil2.getContainerOfType(element, Declaration.class);
        if (declaration == null || declaration.eIsProxy()) {
            return new Parts(List.of(), Map.of());
        }
        return new OnChangeEvictingCache().get(List.of(Parts.class, declaration), declaration.eResource(), () -> {
            List<Part> all = Stream.concat(
                            Inheritance.kept(declaration).stream(), Inheritance.own(declaration).stream())
                    .map(Part.class::cast)
                    .toList();
            return new Parts(all, all.stream().collect(Collectors.groupingBy(part -> String.valueOf(part.getName()))));
        });
    }

    /** The markers that are written once each, and so can be named without their body. */
    public static List<Marker> plainMarkers(List<Part> parts) {
        return EcoreUtil2.typeSelect(parts, Carrier.class).stream()
                .filter(carrier -> carrier.getIndices().isEmpty() && !(carrier.eContainer() instanceof Conditional))
                .flatMap(carrier -> EcoreUtil2.typeSelect(carrier.getStatements(), Marker.class).stream())
                .filter(marker -> marker.getIndices().isEmpty() && marker.getLabel() == null)
                .toList();
    }

    /** What may follow a dot after the element's name at {@code context}, a vector's components aside. */
    public static List<? extends Named> membersOf(Named owner, EObject context) {
        if (owner.eIsProxy() || owner.getName() == null) {
            return List.of();
        }
        List<Part> here = parts(context).byName().getOrDefault(owner.getName(), List.of());
        List<Part> namesakes =
                here.contains(owner) ? here : parts(owner).byName().getOrDefault(owner.getName(), List.of());
        return namesakes.contains(owner)
                ? namesakes.stream().flatMap(part -> ownMembers(part).stream()).toList()
                : ownMembers(owner);
    }

    private static List<? extends Named> ownMembers(Named owner) {
        if (owner instanceof Carrier carrier) {
            return Blocks.declared(carrier);
        } else if (owner instanceof Joint joint) {
            return Builtins.coordinatesOf(joint);
        } else if (owner instanceof Table table) {
            return table.getColumns();
        } else if (owner instanceof Instance instance && instance.getTemplate() != null) {
            return Stream.<Named>concat(
                            partsAround(instance.getTemplate()).stream(),
                            instance.getTemplate().getParameters().stream())
                    .toList();
        }
        return owner instanceof PathElement ? List.of(Builtins.LENGTH) : List.of();
    }

    /** What the expression names, if it is just a name with any indices; a proxy if that name is unknown. */
    public static Optional<Named> named(@Nullable Expression expression) {
        if (expression instanceof Reference reference) {
            return Optional.ofNullable(reference.getTarget());
        } else if (expression instanceof MemberAccess access) {
            return Optional.ofNullable(access.getMember());
        } else if (expression instanceof Indexing indexing) {
            return named(indexing.getReceiver());
        }
        return expression instanceof Tuple group && group.getEntries().size() == 1
                ? named(group.getEntries().get(0))
                : Optional.empty();
    }

    /** Whether a second part has this one's name. That is reported, and uses of the name are then left alone. */
    public static boolean isAmbiguous(Reference reference) {
        Named target = reference.getTarget();
        return !(target instanceof Coordinate || target instanceof Marker)
                && parts(reference).byName().getOrDefault(String.valueOf(target.getName()), List.of()).stream()
                        .anyMatch(part -> !part.equals(target)
                                && (!(target instanceof Element)
                                        || target.eContainer() == null
                                        || !Blocks.mayShareName(part, target)));
    }
}
