package org.eeopt.files.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.eeopt.core.Constraint;
import org.eeopt.core.Problem;
import org.eeopt.scenarios.files.ProblemFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Constraints, power models and rate models. The texts here have apostrophes in place of JSON's quotes. */
class ModelFieldsTest {
    private static final String GAINS = "'gains': [[4, 1], [2, 8]]";
    private static final double[] POWERS = {1, 2};

    /** Reads a problem that has these fields on its second line. */
    private static Problem read(String objective, String fields) {
        String text = "{'objective': '" + objective + "', 'noise': 1, 'maxPower': 4,\n" + fields + "}";
        return new ProblemEntry("p.json", 1, text.replace('\'', '"')).problem();
    }

    private static void assertRefused(String objective, String fields, String message) {
        assertThatThrownBy(() -> read(objective, fields))
                .isInstanceOf(ProblemFileException.class)
                .hasMessageStartingWith("p.json, line 2: " + message);
    }

    /** The last column is 2 to the power of the first link's rate, or the geometric mean of that over the samples. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'gainSamples': [[[3, 1], [2, 8]], [[7, 0], [1, 1]]]                                         | 4
            'gainSamples': [[[4, 1], [2, 8]], [[14, 0], [1, 1]]], 'selfInterference': [1, 5]            | 4
            'gainSamples': [[[4, 1], [2, 8]], [[21, 0], [1, 1]]], 'selfInterferenceSamples': [1, 2]     | 4
            'gainIntervals': {'lowest': [[6, 0], [0, 1]], 'highest': [['20 dB', 1], [1, 1]]}            | 3
            'gainIntervals': {'lowest': [[6, 0], [0, 1]], 'highest': [[9, 1], [1, 1]]}, 'selfInterference': 3 | 2
            'channelSamples': {'re': [[[1, 0], [0, 1]], [[4, 0], [0, 1]]], \
                               'im': [[[0, 0], [0, 0]], [[1, 0], [0, 0]]]}                              | 6
            """)
    void rateModelsGiveTheRatesWorkedByHand(String fields, double expected) {
        assertThat(Math.pow(2, read("sum-rate", fields).network().rate(0, POWERS)))
                .isCloseTo(expected, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'circuitPower': 1, 'amplifierInefficiency': 3, \
                'powerModel': {'type': 'powerLaw', 'referencePower': '8000 mW', 'exponent': [1, 0.5]}   | 13
            'powerModel': {'type': 'table', 'transmit': [0, '30 dBm', 5], 'consumed': [1, 4, 12]}       | 6
            """)
    void powerModelsGiveTheConsumptionWorkedByHand(String fields, double second) {
        double[] consumed = read("wsee", GAINS + ", " + fields).consumed(POWERS);
        assertThat(consumed[0]).isCloseTo(4, withinPercentage(1e-10));
        assertThat(consumed[1]).isCloseTo(second, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"100 kbit/s, 1e5", "1.5Mbit/s, 1.5e6", "2 Gbps, 2e9", "7 bit/s, 7", "3 KBIT/S, 3e3"})
    void ratesTakeUnitsAndALoneConstraintNeedsNoList(String text, double rate) {
        Problem problem = read("min-power", GAINS + ", 'constraints': {'type': 'minRate', 'rate': '" + text + "'}");
        assertThat(((Constraint.MinRate) problem.constraints().get(0)).rate(1)).isEqualTo(rate);
    }

    @Test
    void constraintsKeepTheirOrderAndMeaning() {
        // The rates are log₂(7/3) = 1.22 and log₂(19/3) = 2.66.
        Problem problem = read("min-power", GAINS + """
                , 'constraints': [{'type': 'minRate', 'rate': [1.2, 2.7]},
                  {'type': 'minSumRate', 'rate': 3.8}, {'type': 'minSumRate', 'rate': 3.9},
                  {'type': 'totalPower', 'limit': '3000 mW'}, {'type': 'totalPower', 'limit': 2.9},
                  {'type': 'interference', 'gains': ['10 dB', 1], 'limit': 12},
                  {'type': 'interference', 'gains': [1, '10 dB'], 'limit': 12}]""");
        assertThat(problem.violations(POWERS))
                .containsExactly(
                        "constraints[0]: minRate of link 1",
                        "constraints[2]: minSumRate",
                        "constraints[4]: totalPower",
                        "constraints[6]: interference");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            3                                                   | : must be an object whose type is one of minRate
            {}                                                  | .type: is required. Use one of minRate
            {'type': 'min_rate'}                                | .type: "min_rate" is unknown. Did you mean minRate?
            {'type': 'minRate'}                                 | .rate: is required
            {'type': 'minRate', 'rates': 1}                     | .rates: is an unknown field. Did you mean rate?
            {'type': 'minRate', 'rate': [1, 2, 3]}              | .rate: has 3 values
            {'type': 'minRate', 'rate': [1, -2]}                | .rate[1]: must not be negative
            {'type': 'minRate', 'rate': '1 MBps'}               | .rate: cannot have the unit "MBps"
            {'type': 'minSumRate', 'rate': [1, 2]}              | .rate: must be a number, but is a list
            {'type': 'totalPower', 'limit': -1}                 | .limit: must not be negative
            {'type': 'totalPower', 'limit': '1 kbit/s'}         | .limit: cannot have the unit
            {'type': 'totalPower', 'limit': 1, 'gains': 1}      | .gains: is an unknown field
            {'type': 'interference', 'gains': -90, 'limit': 1}  | .gains: must not be negative, but is -90.0. Are the
            {'type': 'interference', 'gains': [], 'limit': 1}   | .gains: needs one value for each link
            """)
    void badConstraintIsNamedByItsPlace(String item, String message) {
        String list = "[{'type': 'totalPower', 'limit': 1}, " + item + "]";
        assertRefused("sum-rate", GAINS + ", 'constraints': " + list, "constraints[1]" + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'table'                                                       | : must be an object whose type
            {'type': 'table', 'transmit': [1, 4], 'consumed': [1, 2]}     | .transmit: needs at least two powers
            {'type': 'table', 'transmit': [0, 4], 'consumed': [2, 1]}     | .consumed[1]: must not be below
            {'type': 'table', 'transmit': [0, 4], 'consumed': [0, 1]}     | .consumed[0]: must be positive
            {'type': 'table', 'transmit': [0, 3], 'consumed': [1, 2]}     | : the table ends at 3.0 W
            {'type': 'table', 'exponent': 2}                              | .exponent: is an unknown field
            {'type': 'powerLaw', 'exponent': 2}, 'circuitPower': 1        | .referencePower: is required
            {'type': 'powerLaw', 'referencePower': 1, 'exponent': 0}, 'circuitPower': 1 | .exponent: must be positive
            {'type': 'powerLaw', 'referencePower': 1, 'exponent': [1, 1, 1]}, 'circuitPower': 1 | .exponent: has 3
            """)
    void badPowerModelIsNamed(String model, String message) {
        assertRefused("gee", GAINS + ", 'powerModel': " + model, "powerModel" + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'gains': 1, 'gainSamples': 1                        | gainSamples: cannot be given with gains
            'gains': 1, 'selfInterferenceSamples': 1            | selfInterferenceSamples: goes with gainSamples
            'gains': 1, 'constraints': 'none'                   | constraints: must be a list of objects
            'gains': 1, 'circuitPower': 1, 'powerModel': {'type': 'table'} | circuitPower: cannot be given with a
            'gainSamples': 1, 'selfInterference': 1, 'selfInterferenceSamples': 1 | selfInterferenceSamples: cannot be
            'gainSamples': [1, 2], 'selfInterferenceSamples': 1 | selfInterferenceSamples: has 1 samples, but
            'gainSamples': [1, 2], 'selfInterferenceSamples': [1, -1] | selfInterferenceSamples[1]: must not be neg
            'gainSamples': []                                   | gainSamples: is empty
            'gainSamples': [[[1]], [[-3]]]                      | gainSamples[1][0][0]: must not be negative
            'gainSamples': [[[1]], [[1, 0], [0, 1]]]            | gainSamples[1]: has 2 rows, but the first
            'channelSamples': {'re': [1, 2], 'im': [0]}         | channelSamples.im: has length 1
            'channelSamples': {'re': [[[1, 2]]], 'im': [[[0, 0]]]} | channelSamples[0][0]: has 2 vectors
            'channelSamples': 1, 'selfInterference': 1          | selfInterference: goes with gains
            'gainIntervals': {'lowest': 1}                      | gainIntervals.highest: is required
            'gainIntervals': {'lowest': 2, 'highest': 1}        | gainIntervals.highest[0][0]: is 1.0, below
            """)
    void contradictionsAndBadShapesAreNamed(String fields, String message) {
        assertRefused("sum-rate", fields, message);
    }
}
