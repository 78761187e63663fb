package org.sinew.io.mesh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sinew.io.InputFile;

/** Reads a NIfTI-1 or NIfTI-2 image in one file, compressed or not. Its space is right, anterior, superior. */
final class NiftiReader {

    private static final Map<Integer, Scalar> TYPES = Map.of(
            2,
            Scalar.UINT8,
            4,
            Scalar.INT16,
            8,
            Scalar.INT32,
            16,
            Scalar.FLOAT32,
            64,
            Scalar.FLOAT64,
            256,
            Scalar.INT8,
            512,
            Scalar.UINT16,
            768,
            Scalar.UINT32,
            1024,
            Scalar.INT64,
            1280,
            Scalar.UINT64);

    private static final int FIRST_SIZE = 348;
    private static final int SECOND_SIZE = 540;

    private final ByteBuffer data;
    private final boolean second;

    private NiftiReader(ByteBuffer data, boolean second) {
        this.data = data;
        this.second = second;
    }

    static LabelVolume read(InputFile file) {
        byte[] bytes = file.bytes(1);
        boolean zipped = bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
        ByteBuffer data = ByteBuffer.wrap(zipped ? LabelVolume.unzipped(file, bytes, SECOND_SIZE) : bytes);
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            int size = data.limit() < FIRST_SIZE ? 0 : data.order(order).getInt(0);
            if ((size == FIRST_SIZE || size == SECOND_SIZE) && data.limit() >= size) {
                return new NiftiReader(data, size == SECOND_SIZE).volume(file, bytes, zipped);
            }
        }
        throw file.fault("is not a NIfTI image", "export the labels again as `.nii`, `.nii.gz` or `.nrrd`");
    }

    /** Fields of the header, by their places and types in the two versions. */
    private double[] field(int firstAt, Scalar firstType, int secondAt, Scalar secondType, int count) {
        data.position(second ? secondAt : firstAt);
        return DoubleStream.generate(() -> (second ? secondType : firstType).next(data))
                .limit(count)
                .toArray();
    }

    private double[] reals(int firstAt, int secondAt, int count) {
        return field(firstAt, Scalar.FLOAT32, secondAt, Scalar.FLOAT64, count);
    }

    private LabelVolume volume(InputFile file, byte[] stored, boolean zipped) {
        Scalar type = TYPES.get((int) field(70, Scalar.INT16, 12, Scalar.INT16, 1)[0]);
        if (type == null) {
            throw file.fault("has colours or complex numbers, not labels", "export the label map");
        }
        double[] dim = field(40, Scalar.INT16, 16, Scalar.INT64, 8);
        double[] stated = IntStream.rangeClosed(1, 7)
                .filter(i -> i <= dim[0] && (i <= 3 || dim[i] > 1))
                .mapToDouble(i -> dim[i])
                .toArray();
        double start = Math.max(second ? SECOND_SIZE : FIRST_SIZE, field(108, Scalar.FLOAT32, 168, Scalar.INT64, 1)[0]);
        int[] sizes = LabelVolume.checkSizes(file, stated, type.bytes);
        int unit = (int) field(123, Scalar.UINT8, 500, Scalar.INT32, 1)[0] & 7;
        double[] axes = DoubleStream.of(axes())
                .map(value -> value * (unit == 1 ? 1e3 : unit == 3 ? 1e-3 : 1))
                .toArray();
        double[] scaling = reals(112, 176, 2);
        boolean scaled = Math.abs(scaling[0]) > 0;
        ByteBuffer voxels = LabelVolume.voxels(file, stored, zipped, start, sizes, type.bytes)
                .order(data.order());
        return LabelVolume.of(
                file, sizes, axes, () -> scaled ? scaling[0] * type.next(voxels) + scaling[1] : type.next(voxels));
    }

    /** By the matrix if there is one, else by the quaternion, else by the voxel's sides alone. */
    private double[] axes() {
        double[] codes = field(252, Scalar.INT16, 344, Scalar.INT32, 2);
        double[] axes = new double[12];
        if (codes[1] > 0) {
            double[] rows = reals(280, 400, 12);
            Arrays.setAll(axes, i -> rows[4 * (i % 3) + i / 3]);
            return axes;
        }
        double[] sides = reals(76, 104, 4);
        double[] q = codes[0] > 0 ? reals(256, 352, 6) : new double[6];
        double a = Math.sqrt(Math.max(0, 1 - q[0] * q[0] - q[1] * q[1] - q[2] * q[2]));
        for (int j = 0; j < 3; j++) {
            double side = sides[j + 1] * (j == 2 && codes[0] > 0 && sides[0] < 0 ? -1 : 1);
            int next = (j + 1) % 3;
            int last = (j + 2) % 3;
            axes[4 * j] = side * (1 - 2 * (q[next] * q[next] + q[last] * q[last]));
            axes[3 * j + next] = side * 2 * (q[j] * q[next] + a * q[last]);
            axes[3 * j + last] = side * 2 * (q[j] * q[last] - a * q[next]);
            axes[9 + j] = q[3 + j];
        }
        return axes;
    }
}
