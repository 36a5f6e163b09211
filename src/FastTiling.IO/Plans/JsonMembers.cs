using System.Text.Json;

namespace FastTiling.IO.Plans;

/// <summary>Reads the members of a plan, with errors that name the key.</summary>
internal static class JsonMembers
{
    public static bool IsFinite(JsonElement element, out double value)
    {
        value = 0;
        return element.ValueKind == JsonValueKind.Number && element.TryGetDouble(out value) && double.IsFinite(value);
    }

    public static long? OptionalCount(JsonElement root, string key, long most)
    {
        if (!Has(root, key))
            return null;
        long value = WholeNumber(root, key);
        return value >= 0 && value <= most
            ? value
            : throw new InvalidDataException($"The plan's \"{key}\" is {value}; it must be from 0 to {most}.");
    }

    public static bool Has(JsonElement parent, string key) =>
        parent.TryGetProperty(key, out JsonElement value) && value.ValueKind != JsonValueKind.Null;

    /// <summary>False if it is absent.</summary>
    public static bool Flag(JsonElement parent, string owner, string key) =>
        Has(parent, key) && parent.GetProperty(key).ValueKind switch
        {
            JsonValueKind.True => true,
            JsonValueKind.False => false,
            _ => throw new InvalidDataException($"{owner} needs true or false for \"{key}\"."),
        };

    /// <summary>Accepts 2.0 too, which is how some programs save a whole number.</summary>
    public static long WholeNumber(JsonElement root, string key) =>
        Member(root, "The plan", key, JsonValueKind.Number).TryGetDecimal(out decimal value)
        && decimal.IsInteger(value) && value is >= long.MinValue and <= long.MaxValue
            ? (long)value
            : throw new InvalidDataException($"The plan needs a whole number for \"{key}\".");

    public static double Number(JsonElement parent, string owner, string key) =>
        IsFinite(Member(parent, owner, key, JsonValueKind.Number), out double value)
            ? value
            : throw new InvalidDataException($"{owner} needs a finite number for \"{key}\".");

    public static int Integer(JsonElement parent, string owner, string key) =>
        Number(parent, owner, key) is >= int.MinValue and <= int.MaxValue and var value && double.IsInteger(value)
            ? (int)value
            : throw new InvalidDataException($"{owner} needs a whole number for \"{key}\".");

    public static string? OptionalText(JsonElement parent, string owner, string key) =>
        Has(parent, key) ? Member(parent, owner, key, JsonValueKind.String).GetString() : null;

    public static GridCell? OptionalCell(JsonElement parent, string owner, string row, string column) =>
        Has(parent, row) || Has(parent, column)
            ? new GridCell(Integer(parent, owner, row), Integer(parent, owner, column))
            : null;

    public static JsonElement Member(JsonElement parent, string owner, string key, JsonValueKind kind) =>
        parent.ValueKind == JsonValueKind.Object
            && parent.TryGetProperty(key, out JsonElement value)
            && value.ValueKind == kind
            ? value
            : throw new InvalidDataException(
                $"{owner} needs a JSON {kind.ToString().ToLowerInvariant()} for \"{key}\".");
}
