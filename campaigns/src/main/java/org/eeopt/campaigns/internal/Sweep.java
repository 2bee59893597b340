package org.eeopt.campaigns.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.eeopt.core.Problem;

/** The outcomes of several methods, on the same drops, at every step of a swept parameter. */
public final class Sweep {
    private final List<String> methods;
    private final List<List<List<Outcome>>> byDropStepAndMethod;

    private Sweep(List<String> methods, List<List<List<Outcome>>> byDropStepAndMethod) {
        this.methods = methods;
        this.byDropStepAndMethod = byDropStepAndMethod;
    }

    /** A named way to solve a problem. Threads share it. */
    public record Method(String name, Function<Problem, Outcome> solve) {}

    /**
     * Solves every problem by every method.
     *
     * @param problems gives a drop's problems, one for each step
     */
    public static Sweep run(
            ParallelRunner runner, String label, int drops, IntFunction<List<Problem>> problems, List<Method> methods) {
        return new Sweep(
                methods.stream().map(Method::name).toList(),
                runner.map(
                        label,
                        drops,
                        drop -> problems.apply(drop).stream()
                                .map(problem -> methods.stream()
                                        .map(method -> method.solve().apply(problem))
                                        .toList())
                                .toList()));
    }

    /** Returns the methods' names, in order. */
    public List<String> methods() {
        return methods;
    }

    /** Returns the number of drops. */
    public int drops() {
        return byDropStepAndMethod.size();
    }

    /** Returns a method's outcome on every drop at one step, in the order of the drops. */
    public List<Outcome> outcomes(String method, int step) {
        int index = methods.indexOf(method);
        if (index < 0) {
            throw new IllegalArgumentException("there is no method " + method + " among " + methods);
        }
        return byDropStepAndMethod.stream()
                .map(drop -> drop.get(step).get(index))
                .toList();
    }

    /** Returns the mean of a quantity over all drops, the unfinished ones included. */
    public Estimate estimate(String method, int step, ToDoubleFunction<Outcome> quantity) {
        return Estimate.of(outcomes(method, step).stream().mapToDouble(quantity).toArray());
    }

    /** Returns the number of drops on which a method hit a limit or failed. */
    public long unfinished(String method, int step) {
        return outcomes(method, step).stream()
                .filter(outcome -> !outcome.finished())
                .count();
    }
}
