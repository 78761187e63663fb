package org.sinew.dsl;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.formatting2.FormatterPreferenceValuesProvider;
import org.eclipse.xtext.formatting2.FormatterPreferences;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.preferences.IPreferenceValuesProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.validation.CompositeEValidator;
import org.sinew.dsl.formatting.SinewFormatter;
import org.sinew.dsl.scoping.UnknownNames;
import org.sinew.dsl.syntax.ContextualParser;
import org.sinew.dsl.syntax.ParserStops;
import org.sinew.dsl.syntax.SinewResource;
import org.sinew.dsl.syntax.TerminalValues;

/** Replaces Xtext's defaults with Sinew's own parts. */
public class SinewRuntimeModule extends AbstractSinewRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return ContextualParser.class;
    }

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return SinewResource.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return TerminalValues.class;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return ParserStops.class;
    }

    public Class<? extends ILinkingDiagnosticMessageProvider> bindILinkingDiagnosticMessageProvider() {
        return UnknownNames.class;
    }

    public Class<? extends IFormatter2> bindIFormatter2() {
        return SinewFormatter.class;
    }

    public void configureFormatterPreferences(Binder binder) {
        binder.bind(IPreferenceValuesProvider.class)
                .annotatedWith(FormatterPreferences.class)
                .to(FormatterPreferenceValuesProvider.class);
    }

    /** A dot in a quoted name is part of the name. */
    public IQualifiedNameConverter bindIQualifiedNameConverter() {
        return new IQualifiedNameConverter.DefaultImpl() {
            @Override
            public QualifiedName toQualifiedName(String name) {
                return QualifiedName.create(name);
            }
        };
    }

    /** EMF's generic checks would only repeat Sinew's, in EMF's words. */
    public void configureGenericValidation(Binder binder) {
        binder.bindConstant()
                .annotatedWith(Names.named(CompositeEValidator.USE_EOBJECT_VALIDATOR))
                .to(false);
    }
}
