package org.sinew.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.sinew.config.Formula;
import org.sinew.config.Operation;
import org.sinew.config.Placement;
import org.sinew.config.Source;
import org.sinew.config.Vector3;
import org.sinew.mechanics.Placements;
import org.sinew.numerics.Transform;
import org.sinew.numerics.Vec3;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ExportPropertiesTest {
    private static final Source HERE = Source.ofLine(Path.of("m.sinew"), 1);

    @Property(tries = 200, seed = "11")
    void anglesGiveTheFrameBack(
            @ForAll @DoubleRange(min = -4, max = 4) double x,
            @ForAll @DoubleRange(min = -4, max = 4) double z,
            @ForAll long seed) {
        Random random = new Random(seed);
        double y = random.nextInt(-2, 3) * Math.PI / 2 + Math.pow(10, -random.nextInt(20));
        Transform given = Placements.transform(new Placement("", Vector3.ZERO, new Vector3(x, y, z)));
        Vector3 rpy = Frames.rollPitchYaw(given);
        Transform spaceFixed = new Transform()
                .turn(new Vec3(1, 0, 0), rpy.x())
                .turn(new Vec3(0, 1, 0), rpy.y())
                .turn(new Vec3(0, 0, 1), rpy.z());
        for (Transform found : List.of(Placements.transform(Frames.placement("", given)), spaceFixed)) {
            assertThat(found.x.distanceSquared(given.x) + found.y.distanceSquared(given.y))
                    .isLessThan(1e-26);
        }
    }

    @Property(tries = 200, seed = "11")
    void namesAreLegalAndDistinctAndLegalOnesStay(@ForAll Format format, @ForAll("alike") Set<String> wanted) {
        Names names = new Names(format);
        names.claim(
                Names.Space.BODY,
                wanted.stream().map(name -> new Names.Claim(name, name, HERE)).toList());
        assertThat(names.all().values())
                .hasSameSizeAs(wanted)
                .doesNotHaveDuplicates()
                .noneMatch(Pattern.compile(format.forbidden).asPredicate());
        assertThat(wanted)
                .filteredOn(name -> name.matches("[a_2]+"))
                .allMatch(name -> names.of(name).equals(name));
    }

    @Provide
    Arbitrary<Set<String>> alike() {
        return Arbitraries.strings()
                .withChars("a_2 /*\t.")
                .ofMinLength(1)
                .ofMaxLength(3)
                .set()
                .ofMaxSize(30);
    }

    @Property(tries = 100, seed = "11")
    void textStaysText(@ForAll("markup") String text) throws Exception {
        String file = new Xml("a", text).put("b", text).document(List.of(text));
        Document read = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(file)));
        assertThat(read.getDocumentElement().getAttribute("name")).isEqualTo(text);
        assertThat(read.getElementsByTagName("b").item(0).getTextContent()).isEqualTo(text);
    }

    @Provide
    Arbitrary<String> markup() {
        return Arbitraries.strings().withChars("<>&\"'-!]a;\u00e9").ofMaxLength(12);
    }

    @Property(tries = 300, seed = "11")
    void numbersKeepFifteenDigits(@ForAll long seed) {
        Random random = new Random(seed);
        double value = random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20));
        assertThat(Double.parseDouble(Xml.number(value))).isCloseTo(value, within(Math.abs(value) * 1e-14));
    }

    @Example
    void expressionsKeepTheirGrouping() {
        Formula t = new Formula.Time();
        Formula less = Formulas.apply(Operation.SUBTRACT, t, Formulas.plus(t, -2));
        Formula power = Formulas.apply(
                Operation.POWER,
                Formulas.apply(Operation.NEGATE, t),
                Formulas.apply(Operation.DIVIDE, t, Formulas.times(3, t)));
        assertThat(Lepton.of(Formulas.apply(Operation.MULTIPLY, less, power), Map.of(t, "t")))
                .contains("(t-(t+(-2)))*(-t)^(t/(3*t))");
    }
}
