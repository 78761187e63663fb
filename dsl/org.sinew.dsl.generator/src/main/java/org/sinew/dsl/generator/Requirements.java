package org.sinew.dsl.generator;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Wording;
import org.sinew.dsl.syntax.Nodes;
import org.sinew.dsl.syntax.Spelling;
import org.sinew.dsl.types.Type;
import org.sinew.model.Builtin;
import org.sinew.model.Expression;
import org.sinew.model.Reference;
import org.sinew.model.Requirement;

/** Words a {@code require} that does not hold. */
final class Requirements {
    private Requirements() {}

    static DiagnosticException unmet(Requirement requirement, Scope scope) {
        Expression condition = requirement.getCondition();
        List<String> shown = EcoreUtil2.eAllOfType(condition, Reference.class).stream()
                .sorted(Comparator.comparingInt(name -> Nodes.of(name).getOffset()))
                .flatMap(name -> valueOf(name, scope).map(value -> Spelling.quotation(name) + " is " + value).stream())
                .distinct()
                .toList();
        return scope.site.fault(
                Code.BAD_VALUE,
                condition,
                requirement.getMessage() + (shown.isEmpty() ? "" : " (" + String.join(", ", shown) + ")"),
                "give values for which " + Spelling.quotation(condition) + " holds");
    }

    /** Of a text or a single constant. The condition may have skipped a name because it has no value. */
    private static Optional<String> valueOf(Reference name, Scope scope) {
        Type type = scope.site.expansion().types.typeOf(name);
        try {
            if (type instanceof Type.Numeric numeric && numeric.size() == 1 && !(name.getTarget() instanceof Builtin)) {
                return Optional.of(Wording.quantity(
                        scope.values().number(name), numeric.dimension().siUnit()));
            }
            return type instanceof Type.Text ? Optional.of('"' + scope.values().text(name) + '"') : Optional.empty();
        } catch (DiagnosticException skipped) {
            return Optional.empty();
        }
    }
}
