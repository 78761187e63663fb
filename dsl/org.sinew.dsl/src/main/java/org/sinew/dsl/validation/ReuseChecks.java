package org.sinew.dsl.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Wording;
import org.sinew.config.limits.InputLimit;
import org.sinew.dsl.scoping.Blocks;
import org.sinew.dsl.scoping.Inheritance;
import org.sinew.dsl.scoping.Visibility;
import org.sinew.dsl.syntax.Nodes;
import org.sinew.dsl.syntax.Spelling;
import org.sinew.dsl.types.Demands;
import org.sinew.dsl.types.Faults;
import org.sinew.dsl.types.Type;
import org.sinew.dsl.types.TypeChecker;
import org.sinew.model.Argument;
import org.sinew.model.Conditional;
import org.sinew.model.Declaration;
import org.sinew.model.Element;
import org.sinew.model.Expression;
import org.sinew.model.Ground;
import org.sinew.model.Inclusion;
import org.sinew.model.Indexing;
import org.sinew.model.Loop;
import org.sinew.model.Model;
import org.sinew.model.Named;
import org.sinew.model.Parameter;
import org.sinew.model.Part;
import org.sinew.model.Removal;
import org.sinew.model.Replacement;
import org.sinew.model.Requirement;
import org.sinew.model.SinewPackage;
import org.sinew.model.Statement;
import org.sinew.model.Template;
import org.sinew.model.TemplateParameter;
import org.sinew.model.TemplateUse;

/** Checks templates, instances, loops, conditions and inheritance. Nothing here needs the value of an argument. */
final class ReuseChecks {
    private static final List<String> AXES = List.of("x", "y", "z");

    private final TypeChecker types;
    private final Demands demands;
    private final Faults faults;

    ReuseChecks(Properties properties, Faults faults) {
        this.types = properties.types;
        this.demands = properties.demands;
        this.faults = faults;
    }

    void check(Declaration declaration) {
        if (declaration instanceof Template template) {
            template.getParameters().forEach(this::checkParameter);
        } else if (declaration instanceof Model model) {
            new BaseChecks(faults).check(model);
        }
        EcoreUtil2.getAllContentsOfType(declaration, Statement.class).forEach(this::checkStatement);
    }

    private void checkParameter(TemplateParameter parameter) {
        Type type = types.typeOfName(parameter);
        if (parameter.getValue() != null) {
            demands.fits(parameter.getValue(), type, Spelling.described(parameter));
        }
    }

    private void checkStatement(Statement statement) {
        if (statement instanceof Element element) {
            element.getIndices().forEach(demands::index);
        }
        if (statement instanceof Inclusion && !(statement.eContainer() instanceof Declaration)) {
            faults.error(
                    Code.WRONG_KIND,
                    statement,
                    "`include` cannot stand in a loop or a condition",
                    "give it a name, as `instance NAME = ...`, or move the `for` or `if` into the template");
        } else if (statement instanceof TemplateUse use && !use.getTemplate().eIsProxy()) {
            checkInstance(use);
        } else if (statement instanceof Loop loop) {
            checkLoop(loop);
        } else if (statement instanceof Conditional conditional) {
            demands.fits(conditional.getCondition(), Type.TRUTH, "`if`");
        } else if (statement instanceof Requirement requirement) {
            demands.fits(requirement.getCondition(), Type.TRUTH, "`require`");
        } else if (statement instanceof Replacement replacement) {
            checkReplacement((Model) replacement.eContainer(), (Part)
                    replacement.getStatements().get(0));
        } else if (statement instanceof Removal removal) {
            checkRemoval(removal.getTarget());
        }
    }

    private void checkInstance(TemplateUse instance) {
        Template template = instance.getTemplate();
        Set<TemplateParameter> given = new HashSet<>();
        for (Argument argument : instance.getArguments()) {
            TemplateParameter parameter = argument.getParameter();
            if (!parameter.eIsProxy() && !given.add(parameter)) {
                faults.error(
                        Code.REPEATED_PROPERTY,
                        Nodes.of(argument, SinewPackage.Literals.ARGUMENT__PARAMETER),
                        "`" + parameter.getName() + "` already has a value",
                        "remove one of the two");
            }
            demands.fits(
                    argument.getValue(),
                    types.typeOfName(parameter),
                    "`" + parameter.getName() + "` of `" + template.getName() + "`");
        }
        List<TemplateParameter> missing = template.getParameters().stream()
                .filter(parameter -> parameter.getValue() == null && !given.contains(parameter))
                .toList();
        if (!missing.isEmpty() && given.size() == instance.getArguments().size()) {
            faults.error(
                    Code.MISSING_PROPERTY,
                    instance,
                    "this gives no "
                            + Wording.oneOf(missing.stream().map(Named::getName).toList()) + ", which `"
                            + template.getName() + "` needs",
                    "add `" + missing.get(0).getName() + " = ...` of the type `"
                            + Nodes.text(missing.get(0).getType()) + "` in the brackets");
        }
        faults.offers(instance, SinewPackage.Literals.TEMPLATE_USE__MIRROR, AXES);
        if (instance.getMirror() != null && !AXES.contains(instance.getMirror())) {
            faults.error(
                    Code.UNKNOWN_CHOICE,
                    Nodes.of(instance, SinewPackage.Literals.TEMPLATE_USE__MIRROR),
                    "`" + instance.getMirror() + "` is not an axis",
                    "write the one that runs from one side to the other: " + Wording.oneOf(AXES));
        }
        if (instance.eContainer() instanceof Template around && alwaysMakes(template, around, 0, new HashSet<>())) {
            faults.error(
                    Code.CIRCULAR_DEFINITION,
                    instance,
                    "this makes `" + around.getName() + "` contain itself without end",
                    "make it an `instance` inside an `if` that ends the recursion");
        }
    }

    private static boolean alwaysMakes(Template template, Template sought, int depth, Set<Template> seen) {
        return template.equals(sought)
                || (depth <= InputLimit.INSTANCES.most()
                        && seen.add(template)
                        && EcoreUtil2.typeSelect(template.getStatements(), TemplateUse.class).stream()
                                .anyMatch(inner -> alwaysMakes(inner.getTemplate(), sought, depth + 1, seen)));
    }

    private void checkLoop(Loop loop) {
        types.typeOfName(loop.getVariable());
        for (Element element : Blocks.declared(loop)) {
            if (!(element instanceof Parameter)) {
                faults.error(
                        Code.DUPLICATE_NAME,
                        element,
                        "each turn of the loop would make " + Spelling.described(element) + " again",
                        element instanceof Ground
                                ? "put the loop inside the `ground` block"
                                : "give it an index: `" + Spelling.ofName(element.getName()) + "["
                                        + loop.getVariable().getName() + "]`");
            }
        }
    }

    private void checkReplacement(Model model, Part part) {
        List<Element> inherited = Inheritance.inherited(model);
        List<String> names = inherited.stream().map(Named::getName).toList();
        if (Inheritance.isWhole(model) && !names.contains(part.getName())) {
            faults.error(
                    Code.UNKNOWN_NAME,
                    part,
                    "there is no inherited `" + part.getName() + "` to replace"
                            + Wording.suggestion(part.getName(), names),
                    model.getBase() == null
                            ? "only a model that `extends` another can replace a part"
                            : "to add a part, leave out `replace`");
        } else if (!part.getIndices().isEmpty()) {
            faults.error(
                    Code.WRONG_KIND,
                    part,
                    "`replace` takes a whole name, not one index of it",
                    "`remove` that one, and declare it again");
        }
    }

    private void checkRemoval(Expression target) {
        boolean isElement = Visibility.named(target)
                .filter(named -> named.eIsProxy() || (named instanceof Element && named.eContainer() != null))
                .isPresent();
        Type type = types.typeOf(target);
        boolean isEntry =
                target instanceof Indexing indexing && !(types.typeOf(indexing.getReceiver()) instanceof Type.Family);
        if ((!isElement || isEntry) && !(type instanceof Type.Faulty)) {
            faults.error(
                    Code.WRONG_KIND,
                    target,
                    Spelling.quotation(target) + " is not a part that can be removed",
                    "name a part or an attachment");
        }
    }
}
