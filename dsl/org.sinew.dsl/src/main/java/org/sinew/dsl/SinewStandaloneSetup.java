package org.sinew.dsl;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.sinew.model.SinewPackage;

/** Starts the language outside Eclipse. */
public class SinewStandaloneSetup extends SinewStandaloneSetupGenerated {
    static {
        // The grammar refers to the metamodel, and is loaded before register() runs.
        EPackage.Registry.INSTANCE.putIfAbsent(SinewPackage.eNS_URI, SinewPackage.eINSTANCE);
    }

    private static final class Shared {
        static final Injector INJECTOR = new SinewStandaloneSetup().createInjectorAndDoEMFRegistration();
    }

    /** The one injector of this process: EMF's registries are global, so a second would validate everything twice. */
    public static Injector injector() {
        return Shared.INJECTOR;
    }
}
