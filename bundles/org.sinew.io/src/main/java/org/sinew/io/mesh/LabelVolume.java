package org.sinew.io.mesh;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Wording;
import org.sinew.config.limits.InputLimit;
import org.sinew.io.InputFile;

/** A segmented image: a whole number for each voxel, with the first index fastest. Places are in millimetres. */
public final class LabelVolume {

    private final int[] sizes;
    private final double[] axes;
    private final int[] labels;

    /** {@code axes} has the step of each index, and then the centre of the first voxel: four times x, y and z. */
    public LabelVolume(int[] sizes, double[] axes, int[] labels) {
        this.sizes = sizes;
        this.axes = axes;
        this.labels = labels;
    }

    /** Whether the file is named as a NIfTI or an NRRD image. */
    public static boolean matches(InputFile file) {
        return Stream.of("nii", "nii.gz", "nrrd", "nhdr").anyMatch(file::hasExtension);
    }

    public static LabelVolume read(InputFile file) {
        return file.guarded(() -> file.hasExtension("nrrd") || file.hasExtension("nhdr")
                ? NrrdReader.read(file)
                : NiftiReader.read(file));
    }

    /** {@code values} gives those of the voxels in turn. */
    static LabelVolume of(InputFile file, int[] sizes, double[] axes, DoubleSupplier values) {
        double volume = axes[0] * (axes[4] * axes[8] - axes[5] * axes[7])
                - axes[1] * (axes[3] * axes[8] - axes[5] * axes[6])
                + axes[2] * (axes[3] * axes[7] - axes[4] * axes[6]);
        if (!(Math.abs(volume) > 0 && DoubleStream.of(axes).allMatch(Double::isFinite))) {
            throw file.fault(
                    "does not state the size and the directions of its voxels", "export it again with its geometry");
        }
        int[] labels = new int[sizes[0] * sizes[1] * sizes[2]];
        for (int i = 0; i < labels.length; i++) {
            double value = values.getAsDouble();
            labels[i] = (int) Math.rint(value);
            if (!(Math.abs(labels[i] - value) < 1e-3)) {
                throw file.fault(
                        "has the value " + Wording.number(value) + ", which is no label",
                        "segment the image first: each voxel needs a whole number");
            }
        }
        return new LabelVolume(sizes, axes, labels);
    }

    /** Throws unless there are three sizes, of an image that there is room for. */
    static int[] checkSizes(InputFile file, double[] sizes, int bytesEach) {
        if (sizes.length != 3 || !DoubleStream.of(sizes).allMatch(size -> size >= 1 && size == Math.rint(size))) {
            throw file.fault(
                    "is not an image of three dimensions", "export one label map, with a single value for each voxel");
        }
        double voxels = sizes[0] * sizes[1] * sizes[2];
        file.require(InputLimit.VOXELS, voxels);
        file.requireMemory(voxels * (Integer.BYTES + bytesEach));
        return DoubleStream.of(sizes).mapToInt(size -> (int) size).toArray();
    }

    /** The {@code stored} bytes, unpacked if need be, at the first of the voxels. Throws unless they have all. */
    static ByteBuffer voxels(InputFile file, byte[] stored, boolean zipped, double start, int[] sizes, int bytesEach) {
        double end = start + (double) sizes[0] * sizes[1] * sizes[2] * bytesEach;
        byte[] bytes = zipped ? unzipped(file, stored, end) : stored;
        if (!(end <= bytes.length)) {
            throw tooShort(file);
        }
        return ByteBuffer.wrap(bytes).position((int) start);
    }

    static DiagnosticException tooShort(InputFile file) {
        return file.fault("is too short for its voxels", "copy or export it again");
    }

    /** Hardly more than is {@code wanted}, however much the data would grow to. */
    static byte[] unzipped(InputFile file, byte[] bytes, double wanted) {
        file.require(InputLimit.UNPACKED_BYTES, wanted);
        file.requireMemory(2 * wanted);
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            // Asking for one more makes it compare the checksum at the end.
            return in.readNBytes((int) wanted + 1);
        } catch (IOException e) {
            throw file.fault("has compressed data that is cut off or damaged", "copy or export it again");
        }
    }

    public int size(int axis) {
        return sizes[axis];
    }

    /** As the constructor has them. Not to be changed. */
    public double[] axes() {
        return axes;
    }

    /** Not to be changed. */
    public int[] labels() {
        return labels;
    }
}
