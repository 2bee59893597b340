package org.eeopt.campaigns.internal.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eeopt.core.InvalidProblemException;
import org.eeopt.files.internal.FieldOverride;
import org.eeopt.files.internal.Quantity;
import org.eeopt.files.internal.json.JsonValue;

/**
 * A value from a campaign file.
 *
 * @param path where it stands, as messages name it
 * @param value a string or a double, or lists and maps of those
 */
record CampaignValue(String path, Object value) {
    static CampaignValue of(JsonValue json) {
        return new CampaignValue(json.path(), plain(json));
    }

    private static Object plain(JsonValue json) {
        if (json.isObject()) {
            Map<String, Object> fields = new LinkedHashMap<>();
            json.names().forEach(name -> fields.put(name, plain(json.required(name))));
            return fields;
        }
        if (json.isList()) {
            return json.items().stream().map(CampaignValue::plain).toList();
        }
        return json.isString() ? json.string() : (Object) json.number(Quantity.NUMBER);
    }

    /** Returns the value as text, and refuses a list or an object. */
    String text() {
        if (value instanceof List<?> || value instanceof Map<?, ?>) {
            throw new InvalidProblemException(path, "must be one number or one string");
        }
        return value.toString();
    }

    FieldOverride as(String field) {
        return new FieldOverride(field, path, value);
    }
}
