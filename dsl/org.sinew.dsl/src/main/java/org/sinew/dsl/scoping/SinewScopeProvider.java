package org.sinew.dsl.scoping;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.sinew.model.Named;

/** Offers {@link Visibility} to Xtext's linker and to content assist. */
public class SinewScopeProvider implements IScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {

        return new AbstractScope(IScope.NULLSCOPE, false) {
            @Override
            protected Iterable<IEObjectDescription> getAllLocalElements() {
                return describe(Visibility.candidates(context, reference).stream()
                        .filter(element -> element.getName() != null));
            }

            @Override
            protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
                return describe(Visibility.candidates(context, reference, name.toString()));
            }
        };
    }

    private static List<IEObjectDescription> describe(Stream<? extends Named> elements) {
        return elements.map(element -> EObjectDescription.create(QualifiedName.create(element.getName()), element))
                .toList();
    }
}
