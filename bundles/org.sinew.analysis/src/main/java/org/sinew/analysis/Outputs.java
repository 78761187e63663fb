package org.sinew.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.sinew.analysis.dynamics.ForceSet;
import org.sinew.analysis.elastic.ElasticStudy;
import org.sinew.analysis.forward.ServoMotor;
import org.sinew.analysis.kinematics.Equation;
import org.sinew.analysis.kinematics.Kinematics;
import org.sinew.analysis.kinematics.SoftEquations;
import org.sinew.config.BodyActuator;
import org.sinew.config.Condition;
import org.sinew.config.Contact;
import org.sinew.config.Element;
import org.sinew.config.Joint;
import org.sinew.config.Limit;
import org.sinew.config.Load;
import org.sinew.config.MeasureLoad;
import org.sinew.config.Model;
import org.sinew.config.Muscle;
import org.sinew.config.Quantity;
import org.sinew.config.Reaction;
import org.sinew.config.Reserve;
import org.sinew.config.Resultant;
import org.sinew.config.SiUnits;
import org.sinew.config.Source;
import org.sinew.config.Spring;
import org.sinew.config.Support;
import org.sinew.config.TorqueGenerator;
import org.sinew.io.results.FrameStatus;
import org.sinew.io.results.ResultColumn;
import org.sinew.io.results.ResultColumn.Group;
import org.sinew.mechanics.JointReactions;
import org.sinew.mechanics.Spatial;
import org.sinew.mechanics.Tree;
import org.sinew.mechanics.contact.MeshContact;
import org.sinew.mechanics.force.Actuator;
import org.sinew.mechanics.force.FormulaForce;
import org.sinew.mechanics.force.LigamentLaw;
import org.sinew.mechanics.force.LimitLaw;
import org.sinew.mechanics.force.MeasureForce;
import org.sinew.mechanics.force.SpringLaw;
import org.sinew.mechanics.measure.Measure;
import org.sinew.numerics.Vec3;

/** The columns of a study's results, each with the way to read it from a solved frame. */
final class Outputs {
    private static final List<String> AXES = List.of("x", "y", "z");

    /** {@code source} is the part that gave the column its name. */
    record Output(ResultColumn column, Source source, DoubleSupplier value) {}

    private final List<Output> outputs = new ArrayList<>();
    private final List<ResultantSum> sums = new ArrayList<>();
    private final List<JointLoad> jointLoads = new ArrayList<>();
    private final List<ContactRegion> regions = new ArrayList<>();
    private final List<GroupWork> groups = new ArrayList<>();
    private final Rig rig;
    private final Kinematics kinematics;
    private final JointReactions reactions;
    private final MuscleOutputs muscles;
    private final ElasticOutputs strains;
    private final GeneratorOutputs generators;

    private final List<Quantity> dofs;

    Outputs(Rig rig) {
        this(rig, rig.study.model().fdkDofs());
    }

    /** {@code dofs} are the FDK DOFs as they were written, where the rig's are offsets from passive paths. */
    Outputs(Rig rig, List<Quantity> dofs) {
        this.rig = rig;
        this.dofs = dofs;
        kinematics = rig.kinematics;
        reactions = new JointReactions(kinematics.pose);
        muscles = new MuscleOutputs(rig, outputs::add);
        generators = new GeneratorOutputs(rig, outputs::add);
        Model model = rig.study.model();
        strains = new ElasticOutputs(rig, outputs::add);
        model.joints().stream().filter(joint -> !ElasticStudy.isInternal(joint)).forEach(this::addJoint);
        if (rig.findsForces()) {
            rig.study.reactions().forEach(this::addReaction);
            addEquations(model);
        }
        for (Quantity quantity : model.measures()) {
            Measure measure = rig.measures.of(quantity.formula());
            add(quantity, "", quantity.unit(), Group.MEASURE, () -> measure.update(kinematics.pose));
        }
        if (rig.findsForces()) {
            addForces(model);
        }
        for (int i = 0; i < rig.elasticBodies.size(); i++) {
            strains.add(rig.elasticBodies.get(i), rig.forces.deformations.get(i));
        }
        addMarkers();
    }

    private void addForces(Model model) {
        for (int i = 0; i < rig.forces.actuators.size() - 3 * rig.forces.pointContacts.size(); i++) {
            addActuator(i, rig.forces.actuators.get(i));
        }
        addPassiveForces();
        new ForwardOutputs(rig, outputs::add).addAll();
        for (int i = 0; i < rig.forces.pointContacts.size(); i++) {
            outputs.addAll(new PointContactOutputs(rig, i).list());
        }
        model.groups().forEach(group -> groups.add(new GroupWork(group, rig)));
        groups.forEach(group -> outputs.addAll(group.list()));
        for (Resultant resultant : model.resultants()) {
            ResultantSum sum = new ResultantSum(resultant, rig);
            sums.add(sum);
            addVector(resultant, ".f", SiUnits.FORCE, Group.RESULTANT, sum.force);
        }
    }

    List<Output> list() {
        return outputs;
    }

    /**
     * Fills {@code values} with as much as a frame of this status has. Returns the first output that should have a value
     * and has none.
     */
    @Nullable
    Output read(FrameStatus status, double[] values) {
        if (status == FrameStatus.OK && rig.findsForces()) {
            rig.balance.push(reactions);
            reactions.resolve();
            jointLoads.forEach(JointLoad::update);
        }
        if (status == FrameStatus.OK || status == FrameStatus.OVERLOADED) {
            sums.forEach(ResultantSum::update);
            regions.forEach(ContactRegion::update);
            muscles.update();
            strains.update();
            generators.update();
            for (int i = 0; i < groups.size(); i++) {
                groups.get(i).update(status == FrameStatus.OK);
            }
        }
        for (int i = 0; i < values.length; i++) {
            Output output = outputs.get(i);
            Group group = output.column().group();
            boolean found = status == FrameStatus.OK
                    || (status == FrameStatus.OVERLOADED
                            && group != Group.JOINT_REACTION
                            && group != Group.CONSTRAINT_REACTION);
            // Adding zero turns -0.0 into 0.0.
            values[i] = found ? output.value().getAsDouble() + 0.0 : Double.NaN;
            if (found && (Double.isNaN(values[i]) ? group != Group.MARKER_ERROR : Double.isInfinite(values[i]))) {
                Arrays.fill(values, Double.NaN);
                return output;
            }
        }
        return null;
    }

    private void add(Element element, String suffix, String unit, Group group, DoubleSupplier value) {
        outputs.add(new Output(new ResultColumn(element.name() + suffix, unit, group), element.source(), value));
    }

    private void addVector(Element element, String prefix, String unit, Group group, Vec3 vector) {
        for (String name : AXES) {
            int axis = AXES.indexOf(name);
            add(element, prefix + name, unit, group, () -> vector.get(axis));
        }
    }

    private void addJoint(Joint joint) {
        Tree tree = kinematics.pose.tree();
        for (String name : joint.coordinateNames()) {
            int i = tree.coordinate(joint.name(), name);
            String unit = tree.link(i).unit();
            add(joint, "." + name, unit, Group.COORDINATE, () -> kinematics.pose.q[i]);
            if (rig.findsForces()) {
                addDynamics(joint, "." + name, unit, i);
            }
        }
        if (rig.findsForces()) {
            addWrench(joint, ".reaction", reactions.of(joint));
        }
    }

    private void addDynamics(Joint joint, String coordinate, String unit, int i) {
        add(joint, coordinate + ".speed", unit + "/s", Group.SPEED, () -> kinematics.motion.u[i]);
        add(joint, coordinate + ".acceleration", unit + "/s^2", Group.ACCELERATION, () -> kinematics.accelerations[i]);
        add(joint, coordinate + ".force", SiUnits.conjugate(unit), Group.NET_FORCE, () -> rig.balance.netForce(i));
        if (rig.study.motion() != null) {
            add(
                    joint,
                    coordinate + ".unconstrained_force",
                    SiUnits.conjugate(unit),
                    Group.UNCONSTRAINED_FORCE,
                    () -> rig.balance.unconstrainedForce(i));
        }
    }

    private void addWrench(Element element, String prefix, Spatial wrench) {
        addVector(element, prefix + ".f", SiUnits.FORCE, Group.JOINT_REACTION, wrench.linear);
        addVector(element, prefix + ".m", SiUnits.MOMENT, Group.JOINT_REACTION, wrench.angular);
    }

    private void addReaction(Reaction reaction) {
        JointLoad found = new JointLoad(reaction, rig.study.model(), kinematics.pose, reactions);
        jointLoads.add(found);
        addWrench(reaction, "", found.load);
        addVector(reaction, ".p", SiUnits.LENGTH, Group.JOINT_REACTION, found.point);
    }

    private void addEquations(Model model) {
        int next = kinematics.equations.firstOf(Equation.Kind.CONSTRAINT);
        for (Condition constraint : model.constraints()) {
            int row = next++;
            if (ElasticStudy.isHold(constraint)) {
                continue;
            }
            add(
                    constraint,
                    ".reaction",
                    SiUnits.conjugate(constraint.unit()),
                    Group.CONSTRAINT_REACTION,
                    () -> -rig.balance.load(row));
        }
        for (Quantity dof : dofs) {
            int row = next++;
            Measure plain = rig.study.fdk().paths().isEmpty() ? null : rig.measures.of(dof.formula());
            add(
                    dof,
                    "",
                    dof.unit(),
                    Group.FDK_DOF,
                    () -> plain == null ? kinematics.equations.targets[row] : plain.update(kinematics.pose));
            add(dof, ".residual", SiUnits.conjugate(dof.unit()), Group.FDK_RESIDUAL, () -> rig.balance.load(row));
        }
    }

    private void addActuator(int i, Actuator actuator) {
        Element element = actuator.element();
        DoubleSupplier activity = () -> rig.balance.activity(i);
        DoubleSupplier force = () -> Math.signum(actuator.gain()) * rig.balance.actuatorForce(i);
        if (element instanceof Reserve reserve) {
            add(reserve, ".activity", SiUnits.NUMBER, Group.RESERVE_ACTIVITY, activity);
            boolean holdsUp = rig.simulator != null && rig.simulator.motor(i) instanceof ServoMotor;
            add(
                    reserve,
                    ".force",
                    SiUnits.conjugate(reserve.unit()),
                    holdsUp ? Group.RESIDUAL : Group.RESERVE_FORCE,
                    force);
        } else if (element instanceof BodyActuator thrust) {
            String unit = thrust.kind() == Load.Kind.FORCE ? SiUnits.FORCE : SiUnits.MOMENT;
            add(thrust, ".activity", SiUnits.NUMBER, Group.RESERVE_ACTIVITY, activity);
            add(thrust, ".force", unit, Group.RESERVE_FORCE, force);
        } else if (element instanceof Support support) {
            add(support, ".activity", SiUnits.NUMBER, Group.SUPPORT_ACTIVITY, activity);
            add(support, ".force", SiUnits.conjugate(support.unit()), Group.SUPPORT_FORCE, force);
        } else if (element instanceof TorqueGenerator generator) {
            generators.add(i, generator);
        } else {
            muscles.add(i, (Muscle) element);
        }
    }

    private void addPassiveForces() {
        for (ForceSet.Part<MeasureForce<LigamentLaw>> part : rig.forces.ligaments) {
            MeasureForce<LigamentLaw> ligament = part.element();
            add(part.source(), ".force", SiUnits.FORCE, Group.LIGAMENT_FORCE, () -> -ligament.force());
            add(
                    part.source(),
                    ".strain",
                    SiUnits.NUMBER,
                    Group.LIGAMENT_STRAIN,
                    () -> ligament.law().strain(ligament.value()));
        }
        for (ForceSet.Part<MeasureForce<SpringLaw>> part : rig.forces.springs) {
            add(
                    part.source(),
                    ".force",
                    SiUnits.conjugate(((Spring) part.source()).unit()),
                    Group.SPRING_FORCE,
                    part.element()::force);
        }
        for (ForceSet.Part<MeasureForce<LimitLaw>> part : rig.forces.limits) {
            String unit = SiUnits.conjugate(((Limit) part.source()).unit());
            add(part.source(), ".force", unit, Group.SPRING_FORCE, part.element()::force);
        }
        for (ForceSet.Part<FormulaForce> part : rig.forces.measureLoads) {
            String unit = SiUnits.conjugate(((MeasureLoad) part.source()).unit());
            add(part.source(), ".force", unit, Group.SPRING_FORCE, part.element()::force);
        }
        for (ForceSet.Part<MeshContact> part : rig.forces.meshContacts) {
            addVector(
                    part.source(),
                    ".f",
                    SiUnits.FORCE,
                    Group.CONTACT_FORCE,
                    part.element().force());
            add(part.source(), ".area", "m^2", Group.CONTACT_AREA, part.element()::area);
            add(part.source(), ".pressure", "Pa", Group.CONTACT_PRESSURE, part.element()::peakPressure);
            Contact contact = (Contact) part.source();
            for (Contact.Region region : contact.regions()) {
                addRegion(contact, "." + region.name(), new ContactRegion(contact, region, part.element()));
            }
        }
    }

    private void addRegion(Contact contact, String name, ContactRegion region) {
        regions.add(region);
        addVector(contact, name + ".f", SiUnits.FORCE, Group.CONTACT_FORCE, region.force);
        add(contact, name + ".force", SiUnits.FORCE, Group.CONTACT_FORCE, region.force::norm);
        add(contact, name + ".area", "m^2", Group.CONTACT_AREA, () -> region.area);
        add(contact, name + ".pressure", "Pa", Group.CONTACT_PRESSURE, () -> region.peakPressure);
        add(contact, name + ".mean_pressure", "Pa", Group.MEAN_PRESSURE, region::meanPressure);
        addVector(contact, name + ".cop.", SiUnits.LENGTH, Group.CENTRE_OF_PRESSURE, region.centre);
    }

    private void addMarkers() {
        SoftEquations soft = kinematics.markers;
        for (int m = 0; m < soft.markers().size(); m++) {
            int marker = m;
            add(soft.markers().get(m).marker(), ".error", SiUnits.LENGTH, Group.MARKER_ERROR, () -> soft.error(marker));
        }
        if (!soft.markers().isEmpty()) {
            addMarkerTotal("rms", SiUnits.LENGTH, soft::rootMeanSquareError);
            if (!rig.findsForces()) {
                addMarkerTotal("max", SiUnits.LENGTH, soft::largestError);
                addMarkerTotal("squared", "m^2", soft::squaredError);
            }
        }
    }

    private void addMarkerTotal(String name, String unit, DoubleSupplier value) {
        Source track = kinematics.markers.markers().get(0).track();
        outputs.add(new Output(new ResultColumn("markers." + name, unit, Group.MARKER_ERROR), track, value));
    }
}
