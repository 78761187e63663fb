package org.sinew.dsl.validation;

import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Check;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostic.Severity;
import org.sinew.config.limits.InputLimit;
import org.sinew.dsl.scoping.Imports;
import org.sinew.dsl.scoping.Inheritance;
import org.sinew.dsl.syntax.SinewResource;
import org.sinew.dsl.types.Faults;
import org.sinew.dsl.types.TypeChecker;
import org.sinew.model.Declaration;
import org.sinew.model.Model;
import org.sinew.model.ModelFile;
import org.sinew.model.Study;

/** Runs the checks of a file. Each issue's code is the id of a {@link Code}, and its first datum is the cure. */
public class SinewValidator extends AbstractSinewValidator {
    @Check
    public void checkFile(ModelFile file) {
        if (SinewResource.hasSyntaxError(file)) {
            return;
        }
        Faults faults = (severity, code, at, message, help) -> {
            // Types lead into imported files, whose own validation reports what is wrong there.
            if (!at.getRootNode().equals(NodeModelUtils.getNode(file).getRootNode())) {
                return;
            }
            if (severity == Severity.ERROR) {
                acceptError(message, file, at.getOffset(), at.getLength(), code.id(), help);
            } else {
                acceptWarning(message, file, at.getOffset(), at.getLength(), code.id(), help);
            }
        };

        new ImportChecks(faults).check(file);
        if (!Imports.areSound(file) || extendsTooMany(file, faults)) {
            return;
        }
        new NameChecks(faults).check(file);
        new RepeatChecks(faults).check(file);
        checkDeclarations(file, faults);
    }

    private static boolean extendsTooMany(ModelFile file, Faults faults) {
        Optional<Model> first = EcoreUtil2.typeSelect(file.getDeclarations(), Model.class).stream()
                .filter(model -> Inheritance.lineage(model).size() - 1 > InputLimit.BASES.most())
                .findFirst();
        first.ifPresent(model -> faults.error(
                Code.TOO_LARGE,
                model,
                InputLimit.BASES.exceededBy("the line of `" + model.getName() + "`"),
                "join some of them"));
        return first.isPresent();
    }

    /** Checks the properties and types. The file must have no syntax error. */
    public static void checkDeclarations(ModelFile file, Faults faults) {
        Properties properties = new Properties(new TypeChecker(faults), faults);
        PartChecks parts = new PartChecks(properties, faults);
        StudyChecks studies = new StudyChecks(properties, faults);
        for (Declaration declaration : file.getDeclarations()) {
            parts.check(declaration);
            new ReuseChecks(properties, faults).check(declaration);
            if (declaration instanceof Study study) {
                studies.check(study);
            }
        }
        file.getReports().forEach(new ReportChecks(properties, faults)::check);
    }

    /** By default Xtext drops a NullPointerException, and with it the rest of the checks. */
    @Override
    protected void handleExceptionDuringValidation(Throwable failure) {
        throw new IllegalStateException(failure);
    }
}
