package org.sinew.workbench.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.sinew.ui.ActiveModel;
import org.sinew.ui.editor.ModelEditor;
import org.sinew.ui.results.Timeline;
import org.sinew.workbench.user.Charts;
import org.sinew.workbench.user.Desk;
import org.sinew.workbench.user.Menus;
import org.sinew.workbench.user.Pixels;
import org.sinew.workbench.user.Scenes;
import org.sinew.workbench.user.User;
import org.sinew.workbench.user.Widgets;

@ExtendWith(Desk.class)
class SceneViewTest {
    private static final int SELECTED = 0x00b8d9;
    private static final int UNSOLVED_BACKGROUND = 0xfbd9d6;
    private static final int ORANGE_PRESSURE = 0xf2611b;
    private static final int UNSTRAINED = 0xffe945;
    private static final int STRAINED = 0xffab1f;

    private static void replace(ModelEditor editor, String piece, String with) {
        User.doubleClick(Desk.placeOf(editor, piece));
        User.type(with);
        Desk.awaitChecked(editor);
    }

    private static void save(ModelEditor editor) {
        User.press("ctrl+s");
        User.await("the save", () -> ActiveModel.current().orElseThrow().saved());
        Desk.awaitChecked(editor);
    }

    @Test
    void theSelectionFollowsBothWaysAndTheMouseMovesTheCamera() throws Exception {
        ModelEditor editor = Desk.open(Desk.example("elbow").getFile("elbow.sinew"));
        Scenes.awaitHeading("Reference pose");
        Pixels fitted = Scenes.picture("elbow");
        assertThat(fitted.near(SELECTED, 8)).isZero();

        Scenes.pick("biceps");
        assertThat(Desk.selectedIn(editor)).isEqualTo("biceps");
        assertThat(Scenes.picture("elbow-picked").near(SELECTED, 8)).isGreaterThan(50);

        Desk.clickAt(editor, "strength = 14|00 N");
        Scenes.awaitHeading("muscle triceps");

        Point middle = Widgets.middleOf(Scenes.canvas());
        Pixels before = Scenes.picture("elbow-followed");
        User.drag(middle, new Point(middle.x + 90, middle.y + 20));
        Pixels turned = Scenes.picture("elbow-turned");
        assertThat(turned.changedSince(before)).isGreaterThan(1000);
        User.xdotool("click", "--repeat", 3, 5);
        assertThat(Scenes.picture("elbow-far").near(0xf4f6f9, 1)).isGreaterThan(turned.near(0xf4f6f9, 1) + 500);

        Widgets.click(ToolItem.class, "Standard Views");
        User.press("Down", "Return");
        assertThat(Scenes.picture("elbow-fitted").changedSince(before)).isZero();

        Menus.choose(() -> Widgets.click(ToolItem.class, "Layers of the Scene"), "Muscles");
        assertThat(Scenes.picture("elbow-no-muscles").near(SELECTED, 8)).isZero();
        Menus.choose(() -> Widgets.click(ToolItem.class, "Layers of the Scene"), "Muscles");
    }

    @Test
    void aRunIsPlayedWithItsOverridesUntilTheModelChanges() throws Exception {
        IFile model = Desk.example("ball-joint").getFile("ball-joint.sinew");
        ModelEditor editor = Desk.open(model);
        Pixels still = Scenes.picture("ball-joint");
        assertThat(still.near(ORANGE_PRESSURE, 25)).isZero();

        Solved.launch(model, "lift", Map.of("load", "30 N"));
        Scenes.slide(0.5, 0);
        Scenes.checkPlayback();
        assertThat(Scenes.picture("ball-joint-playing").near(ORANGE_PRESSURE, 25))
                .isPositive();

        int frame = User.look(Timeline::frame);
        Widgets.click(Button.class, "Play");
        User.await("the time to go on", () -> Timeline.frame() != frame);
        Widgets.click(Button.class, "Pause");

        replace(editor, "point tip = (3|00", "150");
        Scenes.awaitHeading("t = ");
        save(editor);
        Widgets.find(Label.class, "has changed since lift was run");
        Scenes.awaitHeading("Reference pose");
        assertThat(Scenes.picture("ball-joint-changed").near(ORANGE_PRESSURE, 25))
                .isZero();

        replace(editor, "point tip = (1|50", "300");
        save(editor);
        Scenes.awaitHeading("t = ");
    }

    @Test
    void aBoneIsColouredByItsStrain() throws Exception {
        IFile model = Desk.example("tibia-strain").getFile("tibia-strain.sinew");
        Desk.open(model);
        Solved.launch(model, "inverse", Map.of());
        Scenes.awaitHeading("t = ");
        Scenes.slide(0.5, 0.45);
        Pixels stance = Scenes.picture("tibia-stance");
        Scenes.slide(0.45, 0.8);
        Pixels swing = Scenes.picture("tibia-swing");

        assertThat(stance.near(STRAINED, 25)).isGreaterThan(stance.near(UNSTRAINED, 25) + 20);
        assertThat(swing.near(UNSTRAINED, 25)).isGreaterThan(swing.near(STRAINED, 25) + 20);
    }

    @Test
    void anUnsolvedFrameIsShownAsSuch() throws Exception {
        IFile model = Desk.example("elbow").getFile("elbow.sinew");
        Desk.open(model);

        Solved.launch(model, "curl", Map.of("dumbbell", "300 kg"));

        Scenes.awaitHeading("not solved: overloaded");
        assertThat(Pixels.of(Scenes.drawn(), "unsolved").near(UNSOLVED_BACKGROUND, 1))
                .isGreaterThan(10_000);
        assertThat(Charts.values().values()).containsOnly("not solved");
        assertThat(Charts.pixels("unsolved").near(UNSOLVED_BACKGROUND, 1)).isGreaterThan(10_000);
    }
}
