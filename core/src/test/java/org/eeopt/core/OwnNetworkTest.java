package org.eeopt.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.junit.jupiter.api.Test;

class OwnNetworkTest {
    private record Lines(double plus, double minus) implements Network {
        @Override
        public int links() {
            return 1;
        }

        @Override
        public double qPlus(int link, double[] powers) {
            return plus * powers[0];
        }

        @Override
        public double qMinus(int link, double[] powers) {
            return minus * powers[0];
        }

        @Override
        public Set<Assumption> assumptions() {
            return Set.of(Assumption.INCREASING);
        }
    }

    private static Problem over(Network network) {
        return Problem.maximize(Objective.sumRate()).over(network).withMaxPower(1);
    }

    @Test
    void swappedHalvesAreRefused() {
        assertThatThrownBy(() -> over(new Lines(1, 3)).validate())
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining("Are they swapped?");
    }

    @Test
    void halvesThatDifferByRoundingGiveARateOfZero() {
        assertThat(over(new Lines(1, Math.nextUp(1.0))).validate().value(new double[] {1}))
                .isZero();
    }
}
