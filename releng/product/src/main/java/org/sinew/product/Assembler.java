package org.sinew.product;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** Writes {@code products/OS.ARCH/sinew} for each target. The arguments are the checkout and the build folder. */
public final class Assembler {
    private static final String FRAMEWORK = "org.eclipse.osgi";
    private static final String LAUNCHER = "org.eclipse.equinox.launcher";

    private final Path checkout;
    private final BundlePool pool;
    private final Element product;
    private final Path command;
    private final Set<String> origins = new TreeSet<>();

    private Assembler(Path checkout, Path products) throws Exception {
        this.checkout = checkout;
        product = Xml.read(checkout.resolve("releng/product/sinew.product"));
        List<Path> jars = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(Path::of)
                .filter(Files::isRegularFile)
                .toList();
        pool = new BundlePool(jars, products.resolve("pool"));
        try (Stream<Path> recipes = Files.list(checkout.resolve("releng/product/wrapped"))) {
            for (Path recipe : recipes.toList()) {
                pool.wrap(recipe);
            }
        }
        command = Files.copy(
                checkout.resolve("bundles/org.sinew.cli/target/sinew.jar"), products.resolve("pool/sinew.jar"));
    }

    public static void main(String[] arguments) throws Exception {
        Path products = Path.of(arguments[1], "products");
        aQute.lib.io.IO.deleteWithException(products);
        Assembler assembler = new Assembler(Path.of(arguments[0]), products);
        for (Target target : Target.ALL) {
            assembler.assemble(target, products.resolve(target.name()).resolve("sinew"));
        }
        // For the third-party notices of the archives.
        Files.writeString(
                Path.of(arguments[1], "shipped.classpath"), String.join(File.pathSeparator, assembler.origins));
    }

    private void assemble(Target target, Path folder) throws IOException {
        List<BundlePool.Entry> bundles = new ArrayList<>();
        for (Element feature : Xml.all(product, "feature")) {
            bundles.addAll(install(feature.getAttribute("id"), target, folder));
        }
        Files.write(
                Files.createDirectories(folder.resolve("configuration")).resolve("config.ini"), configuration(bundles));
        link(command, folder.resolve("lib/sinew.jar"));
        copyLauncher(folder);
        Files.copy(
                checkout.resolve("releng/product/root").resolve(target.script()),
                folder.resolve(target.script()),
                StandardCopyOption.COPY_ATTRIBUTES);
    }

    private void copyLauncher(Path folder) throws IOException {
        Path launcher = checkout.resolve("releng/launcher");
        try (Stream<Path> files = Files.walk(launcher)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path place = folder.resolve(launcher.relativize(file));
                Files.createDirectories(place.resolveSibling(""));
                Files.copy(file, place, StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    /** The installed feature has the true versions in place of {@code 0.0.0}. */
    private List<BundlePool.Entry> install(String id, Target target, Path folder) throws IOException {
        Element feature = Xml.read(checkout.resolve("features").resolve(id).resolve("feature.xml"));
        List<BundlePool.Entry> bundles = new ArrayList<>();
        for (Element plugin : Xml.all(feature, "plugin")) {
            BundlePool.Entry bundle = pool.take(plugin.getAttribute("id"));
            plugin.setAttribute("version", bundle.version());
            if (target.takes(plugin)) {
                link(bundle.jar(), folder.resolve("plugins").resolve(bundle.fileName()));
                bundles.add(bundle);
                bundle.origins().forEach(jar -> origins.add(jar.toString()));
            }
        }
        String version = pool.take("org.sinew.ui").version();
        feature.setAttribute("version", version);
        Xml.write(
                feature, folder.resolve("features").resolve(id + "_" + version).resolve("feature.xml"));
        return bundles;
    }

    private List<String> configuration(List<BundlePool.Entry> bundles) throws IOException {
        Map<String, String> starts = Xml.all(product, "plugin").stream()
                .collect(Collectors.toMap(
                        line -> line.getAttribute("id"), line -> "@" + line.getAttribute("startLevel") + ":start"));
        List<String> lines = new ArrayList<>(List.of(
                "eclipse.product=" + product.getAttribute("id"),
                "eclipse.application=" + product.getAttribute("application"),
                "osgi.framework=file:plugins/" + pool.take(FRAMEWORK).fileName(),
                bundles.stream()
                        .filter(bundle -> !Set.of(FRAMEWORK, LAUNCHER).contains(bundle.id()))
                        .map(bundle -> "reference:file:" + bundle.fileName() + starts.getOrDefault(bundle.id(), ""))
                        .collect(Collectors.joining(",", "osgi.bundles=", ""))));
        Xml.all(product, "property")
                .forEach(line -> lines.add(line.getAttribute("name") + "=" + line.getAttribute("value")));
        return lines;
    }

    /** The products share nearly all their files. */
    private static void link(Path file, Path place) throws IOException {
        Files.createDirectories(place.resolveSibling(""));
        try {
            Files.createLink(place, file);
        } catch (IOException | UnsupportedOperationException noHardLinks) {
            Files.copy(file, place);
        }
    }
}
