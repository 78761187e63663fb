package org.sinew.dsl.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.limits.InputLimit;
import org.sinew.dsl.scoping.Blocks;
import org.sinew.dsl.scoping.Inheritance;
import org.sinew.dsl.scoping.Visibility;
import org.sinew.model.Block;
import org.sinew.model.Carrier;
import org.sinew.model.Conditional;
import org.sinew.model.Declaration;
import org.sinew.model.Element;
import org.sinew.model.Ground;
import org.sinew.model.Inclusion;
import org.sinew.model.Instance;
import org.sinew.model.Loop;
import org.sinew.model.Named;
import org.sinew.model.Parameter;
import org.sinew.model.Part;
import org.sinew.model.Reference;
import org.sinew.model.Statement;
import org.sinew.model.Template;

/**
 * The names of one model, instance, body or turn of a loop. Statements are expanded only when a name is sought, so order
 * does not matter here either: a loop's bound may be declared below it.
 */
final class Scope {
    final Site site;
    private final Block block;
    private final List<Statement> statements;
    /** The scope whose names are visible here too; null for a model and for an instance. */
    private final @Nullable Scope parent;
    /** All the parts of a declaration but those that a later one replaces or removes. */
    private final Set<Part> kept;

    private final Evaluator values;
    private final Map<Named, Member> members = new HashMap<>();
    private final Map<Statement, List<Scope>> inner = new HashMap<>();
    private final Map<String, Map<String, Member>> byName = new HashMap<>();
    private final Map<String, Set<Statement>> declaring = new HashMap<>();
    private final Set<String> sought = new HashSet<>();
    /** For a template, the scope in which its arguments are read. */
    private @Nullable Scope caller;

    private @Nullable Member carrier;

    private Scope(Block block, Site site, @Nullable Scope parent, Set<Part> kept) {
        this.block = block;
        this.site = site;
        this.parent = parent;
        this.kept = kept;
        statements = block instanceof Declaration declaration
                ? Inheritance.lineage(declaration).stream()
                        .flatMap(ancestor -> ancestor.getStatements().stream())
                        .toList()
                : block.getStatements();
        carrier = parent == null ? null : parent.carrier;
        values = new Evaluator(this);
    }

    static Scope of(Declaration declaration, Site site) {
        return new Scope(declaration, site, null, new HashSet<>(Visibility.partsAround(declaration)));
    }

    /** The inside of an instance or a body that this scope makes. */
    Scope inside(Member member) {
        if (member.element instanceof Instance instance) {
            Scope made = of(instance.getTemplate(), site.inside(instance, member.name() + "."));
            made.caller = this;
            return made;
        }
        Scope made = new Scope((Carrier) member.element, site, this, kept);
        made.carrier = member;
        return made;
    }

    private List<Scope> included(Inclusion inclusion) {
        grow(1, inclusion);
        Set<Part> keptThere = new HashSet<>(kept);
        keptThere.addAll(EcoreUtil2.typeSelect(Blocks.declared(inclusion.getTemplate()), Parameter.class));
        Scope made = new Scope(inclusion.getTemplate(), site.inside(inclusion, site.prefix()), this, keptThere);
        made.caller = this;
        return List.of(made);
    }

    Scope caller() {
        return Objects.requireNonNull(caller);
    }

    Evaluator values() {
        return values;
    }

    /** The body whose attachments this scope makes. */
    Member carrier() {
        return Objects.requireNonNull(carrier);
    }

    /** The scope around this one, or this one, in which a name that is visible here lives. */
    Scope owning(Named declared) {
        boolean handedUp = block instanceof Template && declared instanceof Part && !(declared instanceof Parameter);
        return parent == null || (Blocks.home(declared).equals(block) && !handedUp) ? this : parent.owning(declared);
    }

    /** The members of this name, by their keys. There are several if it is indexed, or for a `ground` that is added to. */
    Map<String, Member> find(Named declared, EObject use) {
        String name = declared.getName();
        Map<String, Member> found = byName.get(name);
        if (found != null) {
            return found;
        }
        if (!sought.add(name)) {
            throw site.fault(
                    Code.CIRCULAR_DEFINITION,
                    use,
                    "whether `" + name + "` exists depends on `" + name + "` itself",
                    "decide the loop, the condition or the index by something else");
        }
        Map<String, Member> named = new LinkedHashMap<>();
        if (block instanceof Template template) {
            template.getParameters().stream()
                    .filter(parameter -> parameter.getName().equals(name))
                    .forEach(parameter -> named.put(name, member(parameter)));
        }
        for (Statement statement : declaring(name)) {
            collect(statement, name, member -> {
                if (!member.removed) {
                    named.putIfAbsent(
                            member.element instanceof Ground ? name + "'".repeat(named.size()) : member.key, member);
                }
            });
        }
        byName.put(name, named);
        return named;
    }

    private Set<Statement> declaring(String name) {
        if (declaring.isEmpty()) {
            for (Statement statement : statements) {
                for (Element element : Inheritance.declaredBy(statement)) {
                    declaring
                            .computeIfAbsent(element.getName(), key -> new LinkedHashSet<>())
                            .add(statement);
                }
            }
        }
        return declaring.getOrDefault(name, Set.of());
    }

    private void collect(Statement statement, String name, Consumer<Member> out) {
        if (statement instanceof Element element) {
            if (element.getName().equals(name) && isMade(element)) {
                out.accept(member(element));
            }
        } else if (Inheritance.declaredBy(statement).stream()
                .anyMatch(element -> element.getName().equals(name))) {
            forEachInside(statement, (scope, nested) -> scope.collect(nested, name, out));
        }
    }

    private boolean isMade(Element element) {
        return !(Blocks.home(element) instanceof Declaration) || kept.contains(element);
    }

    /** Visits, in the order of the text, each statement that is made and is no loop or condition, with the scope that it is made in. */
    void walk(BiConsumer<Scope, Statement> visitor) {
        Consumer<Runnable> steps = site.expansion().steps;
        if (block instanceof Template template) {
            template.getParameters()
                    .forEach(parameter -> steps.accept(() -> member(parameter).value()));
        }
        statements.forEach(statement -> steps.accept(() -> walk(statement, visitor)));
    }

    private void walk(Statement statement, BiConsumer<Scope, Statement> visitor) {
        if (statement instanceof Element element) {
            if (isMade(element)) {
                visitor.accept(this, statement);
            }
        } else if (statement instanceof Inclusion) {
            scopesOf(statement).forEach(scope -> scope.walk(visitor));
        } else if (statement instanceof Block) {
            forEachInside(statement, (scope, nested) -> scope.walk(nested, visitor));
        } else {
            visitor.accept(this, statement);
        }
    }

    private void forEachInside(Statement control, BiConsumer<Scope, Statement> action) {
        if (control instanceof Loop || control instanceof Inclusion) {
            scopesOf(control).forEach(scope -> scope.statements.forEach(statement -> action.accept(scope, statement)));
        } else {
            boolean otherwise = control instanceof Conditional conditional && !values.holds(conditional.getCondition());
            (otherwise ? ((Conditional) control).getOtherwise() : ((Block) control).getStatements())
                    .forEach(statement -> action.accept(this, statement));
        }
    }

    private List<Scope> scopesOf(Statement control) {
        List<Scope> scopes = inner.get(control);
        if (scopes == null) {
            scopes = control instanceof Loop loop ? turnsOf(loop) : included((Inclusion) control);
            inner.put(control, scopes);
        }
        return scopes;
    }

    private List<Scope> turnsOf(Loop loop) {
        List<Scope> made = new ArrayList<>();
        String name = loop.getVariable().getName();
        for (Value value : rangeOf(loop)) {
            Scope turn = new Scope(loop, site, this, kept);
            turn.byName.put(name, Map.of(name, Member.ofValue(loop.getVariable(), turn, value)));
            made.add(turn);
        }
        return made;
    }

    private List<Value> rangeOf(Loop loop) {
        if (loop.getEnd() == null) {
            List<Value> entries = values.items(loop.getRange());
            grow(entries.size(), loop.getRange());
            return entries;
        }
        long first = values.whole(loop.getRange(), "the start of a loop");
        long count = Math.max(0, values.whole(loop.getEnd(), "the end of a loop") - first + 1);
        grow(count, loop.getEnd());
        return LongStream.range(first, first + count).mapToObj(Value::of).toList();
    }

    Member member(Named element) {
        Member member = members.get(element);
        if (member == null) {
            grow(1, element);
            StringBuilder key = new StringBuilder(element.getName());
            if (element instanceof Element indexed) {
                indexed.getIndices().forEach(index -> key.append(values.names().keyOf(index)));
            }
            member = new Member(element, this, key.toString());
            members.put(element, member);
        }
        return member;
    }

    private void grow(long by, EObject at) {
        Expansion expansion = site.expansion();
        if (expansion.size + by > InputLimit.PARTS.most()) {
            boolean fromArguments =
                    by > 1 && !EcoreUtil2.eAllOfType(at, Reference.class).isEmpty();
            throw new DiagnosticException(
                    Code.BAD_VALUE,
                    expansion.sources.of(fromArguments ? site.instances() : List.of(), at, at),
                    (by > InputLimit.PARTS.most()
                                    ? "this loop would turn " + by + " times, but"
                                    : "here the model grows too large:")
                            + " a model may have " + InputLimit.PARTS.most() + " parts and turns of loops in all",
                    "check the bounds of the loops, and that each recursion ends");
        }
        expansion.size += (int) by;
    }
}
