package org.sinew.export;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sinew.config.Condition;
import org.sinew.config.Formula;
import org.sinew.config.Model;

/** A constraint that gives one coordinate as a constant, as a function of time, or as a function of other coordinates. */
record Coupling(Condition constraint, Formula.Coordinate dependent, Formula value) {
    /** No coordinate depends twice, or on itself. */
    static Map<Formula, Coupling> allOf(Model model) {
        Map<Formula, Coupling> found = new LinkedHashMap<>();
        for (Condition constraint : model.constraints()) {
            Sum error = Sum.errorOf(constraint);
            error.terms().keySet().stream()
                    .filter(part -> part instanceof Formula.Coordinate && !found.containsKey(part))
                    .map(part -> new Coupling(
                            constraint,
                            (Formula.Coordinate) part,
                            Sum.of(Formulas.times(
                                            -1 / error.weight(part),
                                            error.without(part).formula()))
                                    .formula()))
                    .filter(coupling ->
                            coupling.isPrescribed() || Formulas.hasOnly(coupling.value, Formula.Coordinate.class))
                    .filter(coupling -> !leadsTo(coupling.value, coupling.dependent, found))
                    .findFirst()
                    .ifPresent(coupling -> found.put(coupling.dependent, coupling));
        }
        return found;
    }

    private static boolean leadsTo(Formula value, Formula coordinate, Map<Formula, Coupling> couplings) {
        return Formulas.variables(value).stream().anyMatch(variable -> {
            Coupling next = couplings.get(variable);
            return variable.equals(coordinate) || (next != null && leadsTo(next.value, coordinate, couplings));
        });
    }

    boolean isLock() {
        return value instanceof Formula.Constant;
    }

    boolean isPrescribed() {
        return !isLock() && Formulas.hasOnly(value, Formula.Time.class);
    }
}
