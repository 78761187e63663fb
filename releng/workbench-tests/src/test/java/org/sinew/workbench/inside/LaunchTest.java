package org.sinew.workbench.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.sinew.ui.Background;
import org.sinew.ui.Editors;
import org.sinew.ui.ModelFiles;
import org.sinew.ui.editor.ModelEditor;
import org.sinew.workbench.user.Arm;
import org.sinew.workbench.user.Desk;
import org.sinew.workbench.user.Menus;
import org.sinew.workbench.user.User;
import org.sinew.workbench.user.Widgets;

@ExtendWith(Desk.class)
class LaunchTest {
    private static final ILaunchManager LAUNCHES = DebugPlugin.getDefault().getLaunchManager();

    private static IProcess process() {
        return User.awaitValue(
                "a process", () -> Stream.of(LAUNCHES.getProcesses()).findFirst());
    }

    private static String awaitConsole(String text) {
        IProcess process = process();
        return User.awaitValue(
                "`" + text + "` in the console",
                () -> Optional.ofNullable((TextConsole) DebugUITools.getConsole(process))
                        .map(console -> console.getDocument().get())
                        .filter(all -> all.contains(text)));
    }

    /** The biceps's force in the first frame. */
    private static double forceIn(IFile results) throws IOException {
        User.await("the results", results::exists);
        List<String> lines = Files.readAllLines(ModelFiles.pathOf(results));
        return Double.parseDouble(
                lines.get(1).split(",")[List.of(lines.get(0).split(",")).indexOf("biceps.belly.force")]);
    }

    /** The load's moment about the elbow, over the muscle's moment arm. */
    private static double forceToHold(double kilograms) {
        return kilograms * 9.81 * 0.150 / (0.045 * 0.280 / Math.hypot(0.025, 0.280));
    }

    @Test
    void theStudyAtTheCursorRunsAfterASave() throws Exception {
        IProject project = Arm.project(
                Arm.MODEL + Arm.MODEL.substring(Arm.MODEL.indexOf("\nstudy")).replace("hold", "again"));
        ModelEditor editor = Desk.open(project.getFile("arm.sinew"));
        Desk.clickAt(editor, "load = |2 *");
        User.type("1");
        Desk.clickAt(editor, "study ag|ain");
        User.press("ctrl+r");
        assertThat(forceIn(project.getFile("results/again/results.csv"))).isCloseTo(forceToHold(9), within(1e-6));
        assertThat(project.getFolder("results/hold").exists()).isFalse();
    }

    @Test
    void aConfigurationHasOverridesAndAnOutputFolder() throws Exception {
        IProject project = Arm.project();
        Desk.open(project.getFile("arm.sinew"));
        ILaunchConfigurationType type = LAUNCHES.getLaunchConfigurationType("org.sinew.ui.launch.study");
        Background.onUi(() -> DebugUITools.openLaunchConfigurationDialogOnGroup(
                Editors.page().getWorkbenchWindow().getShell(),
                new StructuredSelection(type),
                IDebugUIConstants.ID_RUN_LAUNCH_GROUP));
        Widgets.window("Run Configurations");
        Widgets.click(ToolItem.class, "New launch configuration");
        Widgets.find(Label.class, "load = 2 * 750 g");
        Widgets.fill("Overrides", "load");
        Widgets.find(Text.class, "as NAME = VALUE");
        User.type(" = 4 kg");
        Widgets.fill("Output folder", "heavy runs");
        User.screenshot("launch-configuration");
        Widgets.click(Button.class, "Run");
        assertThat(forceIn(project.getFile("heavy runs/hold/results.csv"))).isCloseTo(forceToHold(4), within(1e-6));
    }

    @Test
    void aDiagnosticInTheConsoleLeadsToItsPlace() throws Exception {
        IProject project = Arm.project(Arm.MODEL.replace("ground.origin,", "ground.orgin,"));
        User.onUi(monitor -> BasicNewResourceWizard.selectAndReveal(
                project.getFile("arm.sinew"), Editors.page().getWorkbenchWindow()));
        Menus.inContextOf(Widgets.find(TreeItem.class, "arm.sinew"), "Run As", "Sinew Study");
        awaitConsole("did you mean `origin`?");
        TextConsole console = (TextConsole) DebugUITools.getConsole(process());
        User.await("the link", () -> console.getHyperlink(2) != null);
        StyledText shown = Widgets.find(StyledText.class, "arm.sinew:13:");
        User.screenshot("console");
        User.click(User.look(() -> {
            shown.setTopIndex(0);
            shown.setHorizontalIndex(0);
            return shown.toDisplay(30, 8);
        }));
        User.await(
                "the place",
                () -> Editors.page().getActiveEditor() instanceof ModelEditor editor
                        && editor.document()
                                .get()
                                .startsWith("orgin", editor.selection().offset()));
    }

    @Test
    void aLongRunShowsProgressAndCanBeCancelled() throws Exception {
        IProject project =
                Arm.project(Arm.MODEL.replace("0 s to 1 s step 100 ms", "0 s to load / (1 kg) * 1 s step 1 ms"));
        Files.copy(
                User.ROOT.resolve("releng/tests/src/test/resources/version-1/long.launch"),
                ModelFiles.pathOf(project).resolve("long.launch"));
        project.refreshLocal(IResource.DEPTH_ONE, null);
        User.onUi(monitor -> DebugUITools.launch(
                LAUNCHES.getLaunchConfiguration(project.getFile("long.launch")), ILaunchManager.RUN_MODE));
        IProcess process = process();
        Desk.show(IPageLayout.ID_PROGRESS_VIEW);
        Widgets.find(Link.class, "/2000001 frames");
        User.screenshot("progress");
        Widgets.click(ToolItem.class, "Cancel Operation");
        User.await("the end of the process", process::isTerminated);
        try (Stream<Path> left = Files.walk(ModelFiles.pathOf(project))) {
            assertThat(left.filter(Files::isRegularFile).map(Path::toString))
                    .noneMatch(file -> file.contains("/results/"));
        }
    }
}
