package org.eeopt.files.internal.arrays;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BigEndianMatTest {
    /** SciPy's loadmat reads these bytes as G = [[1.5, 0.25, 3], [0.5, 2, 7]]. */
    static byte[] bytes() {
        ByteBuffer file = ByteBuffer.allocate(232);
        file.put("%-124s".formatted("MATLAB 5.0 MAT-file").getBytes(StandardCharsets.US_ASCII));
        file.putShort((short) 0x0100).put((byte) 'M').put((byte) 'I');
        file.putInt(14).putInt(96); // a matrix, and its length
        file.putInt(6).putInt(8).putInt(6).putInt(0); // flags: real doubles
        file.putInt(5).putInt(8).putInt(2).putInt(3); // 2 x 3
        file.putInt(0x0001_0001).putInt('G' << 24); // the name, as a small element
        file.putInt(9).putInt(48); // the entries, column by column
        file.asDoubleBuffer().put(new double[] {1.5, 0.5, 0.25, 2, 3, 7});
        return file.array();
    }

    @Test
    void readsABigEndianFile(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("big.mat"), bytes());
        try (NumericArray array = ArrayFiles.open(file.toString())) {
            assertThat(array.shape()).containsExactly(2, 3);
            assertThat(array.all().re).containsExactly(1.5, 0.25, 3, 0.5, 2, 7);
        }
    }
}
