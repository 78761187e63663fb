package org.sinew.dsl.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.xtext.EcoreUtil2;
import org.sinew.config.Mirror;
import org.sinew.dsl.scoping.Inheritance;
import org.sinew.dsl.types.Faults;
import org.sinew.dsl.types.TypeChecker;
import org.sinew.model.Declaration;
import org.sinew.model.Expression;
import org.sinew.model.Reference;
import org.sinew.model.Removal;
import org.sinew.model.Study;

/** What all the scopes of one study share: the values that the study gives, and the limits that keep a slip from running away. */
final class Expansion {

    final Sources sources;
    final TypeChecker types;
    /** By the names of the model's parameters. These win over {@link #overrides}. */
    final Map<String, Value> fixed;

    final Map<String, Expression> overrides = new HashMap<>();
    final Arithmetic.Extents extents = new Arithmetic.Extents();
    final List<Member> beingDefined = new ArrayList<>();
    int depth;
    int size;
    long values;
    /** Runs each step of a walk. By default the first fault ends the walk. */
    Consumer<Runnable> steps = Runnable::run;

    private Expansion(Map<String, Value> fixed, TypeChecker types, Sources sources) {
        this.fixed = fixed;
        this.types = types;
        this.sources = sources;
    }

    /** The outermost scope of a model or a study. */
    static Scope of(Declaration declaration, Map<String, Value> fixed, TypeChecker types, Sources sources) {
        return new Expansion(fixed, types, sources).rootOf(declaration);
    }

    /** The same, where {@code steps} decides what becomes of a fault in each statement. */
    static Scope of(Declaration declaration, Consumer<Runnable> steps) {
        Expansion expansion = new Expansion(Map.of(), new TypeChecker(Faults.IGNORED), new Sources());
        expansion.steps = steps;
        return expansion.rootOf(declaration);
    }

    private Scope rootOf(Declaration declaration) {
        if (declaration instanceof Study study) {
            study.getOverrides()
                    .forEach(override -> overrides.put(override.getParameter().getName(), override.getValue()));
        }
        Scope root = Scope.of(declaration, new Site(this, List.of(), "", Mirror.NONE));
        for (Declaration ancestor : Inheritance.lineage(declaration)) {
            for (Removal removal : EcoreUtil2.typeSelect(ancestor.getStatements(), Removal.class)) {
                if (!(removal.getTarget() instanceof Reference)) {
                    steps.accept(() -> root.values().names().remove(removal.getTarget()));
                }
            }
        }
        return root;
    }
}
