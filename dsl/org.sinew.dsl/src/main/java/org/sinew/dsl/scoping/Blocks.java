package org.sinew.dsl.scoping;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.sinew.model.Block;
import org.sinew.model.Carrier;
import org.sinew.model.Conditional;
import org.sinew.model.Declaration;
import org.sinew.model.Element;
import org.sinew.model.Ground;
import org.sinew.model.Loop;
import org.sinew.model.Named;
import org.sinew.model.Statement;

/** Looks through loops, conditions and replacements to what a block declares. */
public final class Blocks {
    private Blocks() {}

    /** The statements of the block at any depth of control, but not those inside a body. */
    public static List<Statement> within(Block block) {
        List<Statement> all = new ArrayList<>();
        block.getStatements().forEach(statement -> flatten(statement, all));
        return all;
    }

    /** The statement and those inside it, in the same way. */
    public static List<Statement> flattened(Statement statement) {
        List<Statement> all = new ArrayList<>();
        flatten(statement, all);
        return all;
    }

    private static void flatten(Statement statement, List<Statement> all) {
        all.add(statement);
        if (statement instanceof Block block && !(statement instanceof Element)) {
            block.getStatements().forEach(inner -> flatten(inner, all));
        }
        if (statement instanceof Conditional conditional) {
            conditional.getOtherwise().forEach(inner -> flatten(inner, all));
        }
    }

    /** The elements whose {@link #home} this block is. */
    public static List<Element> declared(Block block) {
        return EcoreUtil2.typeSelect(within(block), Element.class).stream()
                .filter(element -> home(element).equals(block))
                .toList();
    }

    /** The block whose name an element is. An indexed one outlives its loop; one without an index is the loop's own. */
    public static Block home(Named element) {
        boolean indexed =
                element instanceof Element declared && !declared.getIndices().isEmpty();
        EObject around = element.eContainer();
        while (!(around instanceof Declaration || around instanceof Carrier || (around instanceof Loop && !indexed))) {
            around = around.eContainer();
        }
        return (Block) around;
    }

    /** The loops whose statements hold this object, innermost first. */
    public static List<Loop> loopsAround(EObject object) {
        List<Loop> loops = new ArrayList<>();
        for (EObject inner = object; inner.eContainer() != null; inner = inner.eContainer()) {
            if (inner.eContainer() instanceof Loop loop && inner instanceof Statement) {
                loops.add(loop);
            }
        }
        return loops;
    }

    /** Whether two elements of one name can both be written: they are told apart by indices, or never both made. */
    public static boolean mayShareName(Named first, Named second) {
        if (first instanceof Ground && second instanceof Ground && !home(first).equals(home(second))) {
            return true;
        }
        if (!(first instanceof Element a && second instanceof Element b)
                || a.getIndices().size() != b.getIndices().size()) {
            return false;
        }
        return !a.getIndices().isEmpty() || exclusive(a, b);
    }

    private static boolean exclusive(EObject a, EObject b) {
        for (EObject x = a; x.eContainer() != null; x = x.eContainer()) {
            for (EObject y = b; y.eContainer() != null; y = y.eContainer()) {
                if (x.eContainer().equals(y.eContainer())) {
                    return !x.eContainingFeature().equals(y.eContainingFeature())
                            && x.eContainer() instanceof Conditional;
                }
            }
        }
        return false;
    }
}
