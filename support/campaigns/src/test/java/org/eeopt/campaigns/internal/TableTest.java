package org.eeopt.campaigns.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eeopt.campaigns.internal.Table.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableTest {
    private final Table table = Table.of(List.of(
            new Row().put("name", "a,b").put("x", 2.0 / 3).put("n", 12345678901L),
            new Row().put("name", "c").put("x", -1.5e-12),
            new Row().put("name", "a,b").put("x", 2.5e7).put("n", Double.NaN)));

    @Test
    void writesPlainCsvAndReadsItBack(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("table.csv");
        table.write(file);
        assertThat(Files.readString(file))
                .isEqualTo("name,x,n\n\"a,b\",0.666666667,12345678901\nc,-1.5E-12,\n\"a,b\",25000000,\n");
        Table read = Table.read(file);
        assertThat(read.columns()).containsExactly("name", "x", "n");
        assertThat(read.numbers("x")).containsExactly(0.666666667, -1.5e-12, 2.5e7);
        assertThat(read.numbers("n")[1]).isNaN();
    }

    @Test
    void groupsRowsInOrder() {
        assertThat(table.groups("name")).extracting(Table::size).containsExactly(2, 1);
    }

    @Test
    void namesAMissingColumn() {
        assertThatThrownBy(() -> table.numbers("y")).hasMessageContaining("no column y");
    }
}
