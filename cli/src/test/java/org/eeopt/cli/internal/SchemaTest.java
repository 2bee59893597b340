package org.eeopt.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String VALID = "{'objective':'gee','gains':1,'noise':1,'maxPower':1,'circuitPower':1}";

    private final JsonNode document = JSON.readTree(new File("../docs/problem.schema.json"));
    private final JsonSchema schema =
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(document);

    SchemaTest() throws IOException {}

    @ParameterizedTest
    @MethodSource("org.eeopt.cli.internal.ExamplesTest#examples")
    void acceptsEveryExample(Path file) throws IOException {
        List<JsonNode> problems = JSON.readerFor(JsonNode.class)
                .<JsonNode>readValues(file.toFile())
                .readAll();
        assertThat(problems)
                .isNotEmpty()
                .allSatisfy(one -> assertThat(schema.validate(one)).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"'noise':-1", "'noise':null", "'objective':'x'", "'max':1", "'gainSamples':[[[1]]]"})
    void refusesWhatTheReaderRefuses(String change) throws IOException {
        assertThat(schema.validate(changed(""))).isEmpty();
        assertThat(schema.validate(changed(change))).isNotEmpty();
        assertThat(Run.of(changed(change).toString(), "solve -").exitCode()).isEqualTo(2);
    }

    /** The reader lists the names that it knows when it meets one that resembles none. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /properties                          | 'qqq':1
            /properties/objective/enum           | 'objective':'qqqqq'
            /properties/gainIntervals/properties | 'gainIntervals':{'qqq':1}
            /$defs/complex/properties            | 'channels':{'qqq':1}
            /properties/powerModel/oneOf         | 'powerModel':{'type':'qqq'}
            /$defs/powerLaw/properties           | 'powerModel':{'type':'powerLaw','qqq':1}
            /$defs/table/properties              | 'powerModel':{'type':'table','qqq':1}
            /$defs/constraint/oneOf              | 'constraints':{'type':'qqq'}
            /$defs/minRate/properties            | 'constraints':{'type':'minRate','qqq':1}
            /$defs/minSinr/properties            | 'constraints':{'type':'minSinr','qqq':1}
            /$defs/minSumRate/properties         | 'constraints':{'type':'minSumRate','qqq':1}
            /$defs/totalPower/properties         | 'constraints':{'type':'totalPower','qqq':1}
            /$defs/interference/properties       | 'constraints':{'type':'interference','qqq':1}
            """)
    void knowsExactlyTheReadersNames(String pointer, String change) throws IOException {
        ObjectNode problem = changed(change);
        if (problem.has("gainIntervals") || problem.has("channels")) {
            problem.remove("gains");
        }
        String message = Run.of(problem.toString(), "solve -").err().strip();
        List<String> names = new ArrayList<>();
        JsonNode part = document.at(pointer);
        part.fieldNames().forEachRemaining(names::add);
        if (part.isArray()) {
            part.forEach(
                    item -> names.add(item.path("$ref").asText(item.asText()).replace("#/$defs/", "")));
        }
        assertThat(names)
                .containsExactlyInAnyOrder(
                        message.replaceFirst(".*Use one of ", "").split(", "));
    }

    private static ObjectNode changed(String fields) throws IOException {
        return parse(VALID).setAll(parse("{" + fields + "}"));
    }

    private static ObjectNode parse(String text) throws IOException {
        return (ObjectNode) JSON.readTree(text.replace('\'', '"'));
    }
}
