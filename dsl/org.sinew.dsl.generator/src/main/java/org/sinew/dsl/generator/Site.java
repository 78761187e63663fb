package org.sinew.dsl.generator;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.sinew.config.Axis;
import org.sinew.config.Mirror;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.limits.InputLimit;
import org.sinew.dsl.validation.Choices;
import org.sinew.model.TemplateUse;

/** Where statements are being made: inside which instances, outermost first, under what name, and in which mirror image. */
record Site(Expansion expansion, List<TemplateUse> instances, String prefix, Mirror mirror) {
    private static final long MAX_NESTING = InputLimit.INSTANCES.most();

    Site inside(TemplateUse instance, String innerPrefix) {
        if (instances.size() == MAX_NESTING) {
            throw new DiagnosticException(
                    Code.CIRCULAR_DEFINITION,
                    expansion.sources.of(List.of(), instance, instance),
                    "this instance of `" + instance.getTemplate().getName() + "` is nested more than " + MAX_NESTING
                            + " deep, so the recursion seems endless",
                    "check that its arguments come closer each time to what the `if` around it waits for");
        }
        Mirror inner = instance.getMirror() == null
                ? mirror
                : mirror.along(Choices.named(Axis.class, instance.getMirror()).orElseThrow());
        return new Site(
                expansion,
                Stream.concat(instances.stream(), Stream.of(instance)).toList(),
                innerPrefix,
                inner);
    }

    /** Counts entries of lists and terms of formulas, since a loop or a few definitions can multiply them without end. */
    void spend(long values, EObject at) {
        expansion.values += values;
        if (expansion.values > InputLimit.VALUES.most()) {
            throw InputLimit.VALUES.refusal(
                    source(at), "here the model", "shorten the lists, or make them once, outside the loops");
        }
    }

    Source source(EObject element) {
        return source(element, element);
    }

    /** The place of {@code shown}, standing for {@code element}. */
    Source source(EObject element, EObject shown) {
        return expansion.sources.of(instances, element, shown);
    }

    DiagnosticException fault(Code code, EObject at, String message, String help) {
        return new DiagnosticException(code, source(at), message, help);
    }
}
