package org.sinew.dsl.validation;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.sinew.config.diagnostic.Code;
import org.sinew.dsl.scoping.Visibility;
import org.sinew.dsl.syntax.Nodes;
import org.sinew.dsl.syntax.Vocabulary;
import org.sinew.dsl.types.Faults;
import org.sinew.model.CoordinateSetting;
import org.sinew.model.MarkerWeight;
import org.sinew.model.ModelFile;
import org.sinew.model.ParameterOverride;
import org.sinew.model.SinewPackage;
import org.sinew.model.Study;
import org.sinew.model.ValueSweep;
import org.sinew.model.Variation;

/** Checks that nothing is given two values. It reads the text, because the tree keeps only a property's last one. */
final class RepeatChecks {
    /** {@code what} is a property's or a coordinate's name, or the element that gets a value. */
    private record Slot(EObject owner, Object what) {}

    private final Faults faults;
    private final Map<Slot, INode> filled = new HashMap<>();

    RepeatChecks(Faults faults) {
        this.faults = faults;
    }

    void check(ModelFile file) {
        for (ILeafNode leaf : NodeModelUtils.getNode(file).getLeafNodes()) {
            if (leaf.getGrammarElement() instanceof Keyword keyword && Vocabulary.isProperty(keyword)) {
                fill(new Slot(NodeModelUtils.findActualSemanticObjectFor(leaf), leaf.getText()), leaf);
            }
        }
        for (EObject element : EcoreUtil2.eAllContents(file)) {
            if (element instanceof CoordinateSetting setting) {
                fill(
                        new Slot(setting.eContainer(), setting.getCoordinate()),
                        Nodes.of(setting, SinewPackage.Literals.COORDINATE_SETTING__COORDINATE));
            } else if (element instanceof ParameterOverride
                    || element instanceof ValueSweep
                    || element instanceof Variation) {
                EStructuralFeature parameter = element.eClass().getEStructuralFeature("parameter");
                fill(
                        new Slot(EcoreUtil2.getContainerOfType(element, Study.class), element.eGet(parameter)),
                        Nodes.of(element, parameter));
            } else if (element instanceof MarkerWeight weight) {
                Visibility.named(weight.getMarker())
                        .filter(marker -> marker.eContainer() != null
                                && Visibility.plainMarkers(Visibility.partsAround(weight))
                                        .contains(marker))
                        .ifPresent(marker -> fill(new Slot(weight.eContainer(), marker), Nodes.of(weight.getMarker())));
            }
        }
    }

    private void fill(Slot slot, INode at) {
        INode first = filled.putIfAbsent(slot, at);
        if (first != null) {
            faults.error(
                    Code.REPEATED_PROPERTY,
                    at,
                    "`" + NodeModelUtils.getTokenText(at) + "` already has a value, on line " + first.getStartLine(),
                    "remove one of the two");
        }
    }
}
