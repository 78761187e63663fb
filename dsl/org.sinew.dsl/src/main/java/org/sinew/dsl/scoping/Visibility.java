package org.sinew.dsl.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.sinew.model.Attachment;
import org.sinew.model.Carrier;
import org.sinew.model.Declaration;
import org.sinew.model.Expression;
import org.sinew.model.FdkDof;
import org.sinew.model.Joint;
import org.sinew.model.Marker;
import org.sinew.model.MemberAccess;
import org.sinew.model.Model;
import org.sinew.model.Named;
import org.sinew.model.NamedMeasure;
import org.sinew.model.Parameter;
import org.sinew.model.Part;
import org.sinew.model.PathElement;
import org.sinew.model.Reference;
import org.sinew.model.SinewPackage;
import org.sinew.model.Study;
import org.sinew.model.Table;
import org.sinew.model.Tuple;

/** What a name may refer to at each place. Order does not matter: a part may be used above its declaration. */
public final class Visibility {
    private Visibility() {}

    /** The candidates for a reference of {@code context}. Of two with the same name, the earlier wins. */
    static List<? extends Named> candidates(EObject context, EReference reference) {
        if (reference.equals(SinewPackage.Literals.STUDY__MODEL)) {
            return EcoreUtil2.typeSelect(EcoreUtil2.getRootContainer(context).eContents(), Model.class);
        }
        if (reference.equals(SinewPackage.Literals.PARAMETER_OVERRIDE__PARAMETER)) {
            return EcoreUtil2.typeSelect(partsAround(context), Parameter.class);
        }
        if (context instanceof MemberAccess access && reference.equals(SinewPackage.Literals.MEMBER_ACCESS__MEMBER)) {
            Optional<Named> owner = named(access.getReceiver()).filter(element -> !isValue(element));
            return owner.isPresent() ? membersOf(owner.get()) : Builtins.COMPONENTS;
        }
        List<Named> names = new ArrayList<>();
        List<Part> parts = partsAround(context);
        if (SinewPackage.Literals.MARKER_WEIGHT__MARKER.equals(context.eContainingFeature())) {
            names.addAll(attachments(parts, Marker.class));
        }
        // A part that is wrongly called `t` or `pi` is reported, and must not change what other lines mean.
        names.addAll(List.of(Builtins.TIME, Builtins.PI));
        names.addAll(parts);
        names.add(Builtins.GROUND);
        return names;
    }

    private static boolean isValue(Named element) {
        return element instanceof Parameter || element instanceof NamedMeasure || element instanceof FdkDof;
    }

    /** The parts of the model or study that holds {@code element}. */
    public static List<Part> partsAround(EObject element) {
        Declaration declaration = EcoreUtil2.getContainerOfType(element, Declaration.class);
        List<Part> parts = new ArrayList<>();
        if (declaration instanceof Study study && study.getModel() != null) {
            parts.addAll(study.getModel().getParts());
        }
        if (declaration != null) {
            parts.addAll(declaration.getParts());
        }
        return parts;
    }

    public static <T extends Attachment> List<T> attachments(List<Part> parts, Class<T> kind) {
        return EcoreUtil2.typeSelect(parts, Carrier.class).stream()
                .flatMap(carrier -> EcoreUtil2.typeSelect(carrier.getAttachments(), kind).stream())
                .toList();
    }

    /** What may follow a dot after the element's name, a vector's components aside. */
    static List<? extends Named> membersOf(Named owner) {
        if (owner instanceof Carrier carrier) {
            return carrier.getAttachments();
        }
        if (owner instanceof Joint joint) {
            return Builtins.coordinatesOf(joint);
        }
        if (owner instanceof Table table) {
            return table.getColumns();
        }
        return owner instanceof PathElement ? List.of(Builtins.LENGTH) : List.of();
    }

    /** What the expression names, if it is just a name; a proxy if that name is unknown. */
    public static Optional<Named> named(@Nullable Expression expression) {
        if (expression instanceof Reference reference) {
            return Optional.ofNullable(reference.getTarget());
        }
        if (expression instanceof MemberAccess access) {
            return Optional.ofNullable(access.getMember());
        }
        return expression instanceof Tuple group && group.getEntries().size() == 1
                ? named(group.getEntries().get(0))
                : Optional.empty();
    }

    /** Whether a second part has this one's name. That is reported, and uses of the name are then left alone. */
    public static boolean isAmbiguous(Reference reference) {
        Named target = reference.getTarget();
        return partsAround(reference).stream()
                .anyMatch(part -> !part.equals(target) && Objects.equals(part.getName(), target.getName()));
    }
}
