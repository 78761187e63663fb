package org.sinew.config.rules;

import org.sinew.config.Body;
import org.sinew.config.Elastic;
import org.sinew.config.Element;
import org.sinew.config.Gauge;
import org.sinew.config.ModeChoice;
import org.sinew.config.Model;
import org.sinew.config.Study;
import org.sinew.config.Vector3;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.config.diagnostic.Wording;
import org.sinew.config.limits.InputLimit;

/** Checks the numbers of elastic bodies, and what studies ask of their modes. */
final class ElasticRules {

    private static final long MOST_MODES = InputLimit.MODES.most();

    /** A tenth of the density of cork, and twice that of osmium. */
    private static final double LIGHTEST = 20;

    private static final double HEAVIEST = 45_000;

    private final Places places;
    private final Diagnostics diagnostics;

    ElasticRules(Places places, Diagnostics diagnostics) {
        this.places = places;
        this.diagnostics = diagnostics;
    }

    void check(Model model) {
        for (Body body : model.bodies()) {
            if (body.elastic() != null) {
                check(body, body.elastic());
            }
        }
    }

    private void check(Body body, Elastic elastic) {
        checkMaterial(elastic, elastic.material());
        require(elastic.scale() > 0, elastic, "mesh", "needs a positive scale", "give a value above 0");
        require(
                least(elastic.stretch()) > 0,
                elastic,
                "mesh_stretch",
                "must be positive",
                "1 leaves the size as it is");
        require(
                elastic.modes() >= 0 && elastic.modes() <= MOST_MODES,
                elastic,
                "modes",
                "must be from 0 to " + MOST_MODES,
                "20 to 50 is usual");
        require(elastic.dampingRatio() >= 0, elastic, "damping_ratio", "is negative", "1 is critical damping");
        onBody(elastic, elastic.placement().body(), body);
        for (Elastic.Boundary boundary : elastic.boundaries()) {
            require(
                    least(boundary.box()) > 0,
                    boundary,
                    "box",
                    "must have three positive sides",
                    "give its whole lengths");
            onBody(boundary, boundary.frame().body(), body);
        }
        for (Gauge gauge : elastic.gauges()) {
            require(gauge.along().norm() > 0, gauge, "along", "has no direction", "write one such as (0, 0, 1)");
            require(gauge.radius() >= 0, gauge, "radius", "is negative", "give 0 or more");
            onBody(gauge, gauge.position().body(), body);
            Gauge.Ring ring = gauge.ring();
            if (ring != null && gauge.along().norm() > 0) {
                require(!ring.angles().isEmpty(), gauge, "count", "must be 1 or more", "8 is usual");
                Vector3 a = gauge.along();
                Vector3 b = ring.towards();
                require(
                        Math.abs(a.x() * b.x() + a.y() * b.y() + a.z() * b.z()) < 0.999 * a.norm() * b.norm(),
                        gauge,
                        "towards",
                        "must point across its axis",
                        "give the direction from the axis to the first gauge");
            }
        }
    }

    private void onBody(Element part, String name, Body body) {
        if (!name.equals(body.name())) {
            diagnostics.error(
                    Code.BAD_CONFIGURATION,
                    part.source(),
                    "`" + part.name() + "` belongs to `" + body.name() + "`, but is placed on `" + name + "`",
                    "name the same body in both places");
        }
    }

    private void checkMaterial(Elastic elastic, Elastic.Material material) {
        double density = material.density();
        require(density > 0, elastic, "density", "must be positive", "cortical bone has about 1900 kg/m^3");
        if (density > 0 && (density < LIGHTEST || density > HEAVIEST)) {
            diagnostics.warning(
                    Code.SUSPECT_UNITS,
                    places.of(elastic.source(), "density"),
                    "the density of `" + elastic.name() + "` is " + Wording.number(density) + " kg/m^3",
                    "check its unit; cortical bone has about 1900 kg/m^3, which is 1.9 g/cm^3");
        }
        Vector3 e = material.young();
        Vector3 nu = material.poisson();
        // The leading minors of the compliance, scaled to a unit diagonal.
        double xy = nu.x() * Math.sqrt(e.y() / e.x());
        double yz = nu.y() * Math.sqrt(e.z() / e.y());
        double xz = nu.z() * Math.sqrt(e.z() / e.x());
        if (!(least(e) > 0)) {
            indefinite(elastic, "young", "Young's moduli must be positive", "cortical bone has about 17 GPa");
        } else if (!(xy * xy < 1 && 1 - xy * xy - yz * yz - xz * xz - 2 * xy * yz * xz > 1e-9)) {
            indefinite(
                    elastic,
                    "poisson",
                    "with these Poisson's ratios some strain would give energy back",
                    e.x() == e.y() && e.y() == e.z()
                            ? "an isotropic material's ratio lies above -1 and below 0.5"
                            : "the ratio xy is the contraction in y under stress in x; from a table that gives yx,"
                                    + " multiply by young x / young y");
        } else if (!(least(material.shear()) > 0)) {
            indefinite(elastic, "shear", "shear moduli must be positive", "cortical bone has about 5 GPa");
        }
    }

    private void indefinite(Elastic elastic, String property, String cause, String help) {
        diagnostics.error(
                Code.BAD_VALUE,
                places.of(elastic.source(), property),
                "the material of `" + elastic.name() + "` is not positive definite: " + cause,
                help);
    }

    void check(Study study) {
        ModeChoice modes = study.modes();
        boolean modal = study.kind() == Study.Kind.MODAL;
        if ((modal || modes != null) && study.model().bodies().stream().allMatch(body -> body.elastic() == null)) {
            diagnostics.error(
                    Code.NO_EFFECT,
                    study.source(),
                    "the study `" + study.name() + "` asks for modes, but its model has no elastic body",
                    "declare one, as in `body tibia: elastic { ... }`");
        }
        if (modes == null) {
            return;
        }
        Integer count = modes.count();
        Double share = modes.strainEnergy();
        require(count == null || count > 0, study, "count", "must be 1 or more", "it counts modes");
        require(
                share == null || (share > 0 && share <= 1),
                study,
                "strain_energy",
                "must be above 0 and at most 100 %",
                "give a share such as `99.9 %`");
    }

    private static double least(Vector3 v) {
        return Math.min(v.x(), Math.min(v.y(), v.z()));
    }

    private void require(boolean holds, Element element, String property, String problem, String help) {
        if (!holds) {
            diagnostics.error(
                    Code.BAD_VALUE,
                    places.of(element.source(), property),
                    "`" + property + "` of `" + element.name() + "` " + problem,
                    help);
        }
    }
}
