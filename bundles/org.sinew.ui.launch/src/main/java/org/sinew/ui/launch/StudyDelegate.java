package org.sinew.ui.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.sinew.dsl.ide.Symbol;
import org.sinew.io.Environment;
import org.sinew.ui.Background;
import org.sinew.ui.Editors;
import org.sinew.ui.ModelFiles;
import org.sinew.ui.Runs;
import org.sinew.ui.ViewIds;

/** Starts {@code sinew run} in the model's folder. */
public final class StudyDelegate extends LaunchConfigurationDelegate {
    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        Settings settings = Settings.of(configuration);
        if (settings.fault().isPresent()) {
            throw new CoreException(Status.error(settings.fault().get()));
        }
        IFile file = settings.file().orElseThrow();
        Path model = ModelFiles.pathOf(file);
        Path folder = model.resolveSibling("");
        List<String> command = new ArrayList<>(java());
        command.addAll(List.of("run", "--out=" + settings.output()));
        if (!settings.study().isEmpty()) {
            command.add("--study=" + settings.study());
        }
        settings.values().forEach((name, value) -> command.add("--set=" + name + "=" + value));
        command.add(model.toString());

        List<String> studies = settings.study().isEmpty()
                ? Launches.studiesOf(model).stream().map(Symbol::name).toList()
                : List.of(settings.study());
        Background.onUi(() -> {
            Runs.starting(settings.runOf(model, studies));
            Editors.reveal(ViewIds.CONSOLE);
        });
        RunWatcher watcher = new RunWatcher(configuration.getName(), model, settings);
        Process started = DebugPlugin.exec(
                command.toArray(String[]::new),
                folder.toFile(),
                DebugPlugin.getDefault().getLaunchManager().getEnvironment(configuration));
        watcher.watch(DebugPlugin.newProcess(
                launch,
                new WatchedProcess(started, watcher::said, watcher::advanced),
                "sinew run",
                Map.of(
                        IProcess.ATTR_PROCESS_TYPE, "sinew",
                        IProcess.ATTR_CMDLINE, DebugPlugin.renderArguments(command.toArray(String[]::new), null),
                        DebugPlugin.ATTR_WORKING_DIRECTORY, folder.toString())));
    }

    private static List<String> java() throws CoreException {
        // The product says where it is; an Eclipse that got the features by p2 does not know.
        Path jar = Path.of(System.getProperty("sinew.command", ""));
        if (!Files.isRegularFile(jar)) {
            throw new CoreException(Status.error("The sinew command was not found. Install it, and add"
                    + " -Dsinew.command=/PATH/lib/sinew.jar after -vmargs in eclipse.ini."));
        }
        List<String> java = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + jar.resolveSibling("java.options"),
                "-Dsinew.terminal=true"));
        Optional.ofNullable(System.getProperty("sinew.archive"))
                .ifPresent(archive -> java.add("-XX:SharedArchiveFile=" + archive));
        java.addAll(Environment.javaOptions());
        java.addAll(List.of("-jar", jar.toString()));
        return java;
    }
}
