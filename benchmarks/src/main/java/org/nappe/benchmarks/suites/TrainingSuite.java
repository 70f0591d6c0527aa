package org.nappe.benchmarks.suites;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.nappe.benchmarks.jmh.Iterations;
import org.nappe.benchmarks.table.Row;

/** A Levenberg-Marquardt iteration beside NumPy on OpenBLAS, Encog and Nappe's own plain kernels. */
public final class TrainingSuite implements Suite {
    private static final String NAME = "Levenberg-Marquardt iteration, 40-3-1, 1300 rows";

    @Override
    public String name() {
        return "training";
    }

    @Override
    public List<Row> measure() throws IOException, InterruptedException {
        double seconds = Jvm.VECTOR.seconds(Iterations.class, "nappe");
        return List.of(
                besideNumPy(seconds),
                Row.faster(NAME, seconds, "Encog 3.4", Jvm.VECTOR.seconds(Iterations.class, "encog"), 8),
                Row.beside(NAME, seconds, "plain", Jvm.PLAIN.seconds(Iterations.class, "nappe")));
    }

    private static Row besideNumPy(double seconds) throws IOException, InterruptedException {
        Path script = Places.SHARED.resolve("baselines/lm_numpy.py");
        if (!Files.exists(script)) {
            return Row.skipped(NAME, "no baselines/lm_numpy.py under NAPPE_DATA");
        }
        if (!Files.isExecutable(Places.PYTHON)) {
            return Row.skipped(NAME, "NAPPE_PYTHON is not the path of a Python");
        }
        Finished numPy = Finished.run(List.of(Places.PYTHON.toString(), script.toString()));
        return numPy.status() == 0
                ? Row.faster(NAME, seconds, "NumPy", numPy.number(0), 1)
                : Row.skipped(NAME, "lm_numpy.py says " + numPy.lastLine());
    }
}
