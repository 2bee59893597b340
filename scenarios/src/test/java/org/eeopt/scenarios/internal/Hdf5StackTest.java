package org.eeopt.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Hdf5StackTest {
    @Test
    void readsANamedStackAndSaysWhatIsWrongWithOthers(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("gains.h5");
        try (WritableHdfFile file = HdfFile.write(path)) {
            file.putGroup("run").putDataset("gains", new float[][][] {{{1, 2}, {3, 4}}, {{5, 6}, {7, 8}}});
            file.putDataset("noise", new double[] {1, 2});
        }
        Hdf5Stack stack = Hdf5Stack.read(path + ":run/gains");
        assertThat(stack.gains(1, 2)).isDeepEqualTo(new double[][] {{5, 6}, {7, 8}});
        assertThat(stack.gains(0, 1)).isDeepEqualTo(new double[][] {{1}});
        assertThatThrownBy(() -> stack.gains(0, 3)).hasMessageContaining("has only 2");
        assertThatThrownBy(() -> Hdf5Stack.read(path.toString())).hasMessageContaining("[noise, run/gains]");
        assertThatThrownBy(() -> Hdf5Stack.read(path + ":noise")).hasMessageContaining("shape [2]");
        assertThatThrownBy(() -> Hdf5Stack.read(path + "x")).hasMessageContaining("no such file");
        Path text = Files.writeString(folder.resolve("text.h5"), "1,2\n3,4\n");
        assertThatThrownBy(() -> Hdf5Stack.read(text.toString())).hasMessageContaining("cannot be read as HDF5");
    }

    @Test
    void thePublicStackEqualsItsNumpyCopy() throws IOException {
        String folder = System.getProperty("eeopt.reference", "");
        assumeFalse(folder.isEmpty(), "set eeopt.reference to the folder with chan.h5 and channels.npy");
        Hdf5Stack stack = Hdf5Stack.read(Path.of(folder, "chan.h5").toString());
        ByteBuffer copy = ByteBuffer.wrap(Files.readAllBytes(Path.of(folder, "channels.npy")));
        copy.order(ByteOrder.LITTLE_ENDIAN).position(copy.limit() - 100 * 20 * 20 * Double.BYTES);
        for (int n = 0; n < stack.size(); n++) {
            for (double[] row : stack.gains(n, stack.links())) {
                for (double gain : row) {
                    assertThat(gain).isEqualTo(copy.getDouble());
                }
            }
        }
        assertThat(copy.hasRemaining()).isFalse();
    }
}
