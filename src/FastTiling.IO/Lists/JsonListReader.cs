using System.Text.Json;
using static FastTiling.IO.Plans.JsonMembers;

namespace FastTiling.IO.Lists;

/// <summary>Reads the centres of a Micro-Manager 2 position list or a useq sequence, both in micrometres.</summary>
internal static class JsonListReader
{
    /// <summary>Null if the text is neither, or is no JSON.</summary>
    public static PlanDocument? Read(string text)
    {
        try
        {
            using var document = JsonDocument.Parse(text);
            JsonElement root = document.RootElement;
            IEnumerable<Position>? centres = root.ValueKind switch
            {
                not JsonValueKind.Object => null,
                _ when Has(root, "formatVersion") => null,
                _ when Has(root, "stage_positions") => OfUseq(root),
                _ when Has(root, "map") => OfMicroManager(root),
                _ => throw new InvalidDataException(
                    "This JSON is not a plan, a Micro-Manager 2 position list or a useq sequence."),
            };
            return centres is null
                ? null
                : new PlanDocument(default, centres.ToArray()) { Unit = LengthUnit.Micrometre };
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            // The plan's reader says where the text is broken.
            return null;
        }
    }

    private static IEnumerable<Position> OfUseq(JsonElement root)
    {
        RefuseSeveralFields(root, "grid_plan");
        return Member(root, "The sequence", "stage_positions", JsonValueKind.Array).EnumerateArray().Select((stop, i) =>
        {
            var centre = new Position(Number(stop, $"Position {i + 1}", "x"), Number(stop, $"Position {i + 1}", "y"));
            RefuseSeveralFields(stop, "sequence");
            return centre;
        });
    }

    private static void RefuseSeveralFields(JsonElement parent, string key)
    {
        if (Has(parent, key))
            throw new InvalidDataException($"This useq sequence has a \"{key}\", so a position need not be one tile.");
    }

    private static IEnumerable<Position> OfMicroManager(JsonElement root) =>
        Items(Member(root, "The list", "map", JsonValueKind.Object), "The list", "StagePositions")
            .Select((stop, i) => OfMicroManagerStop(stop, $"Position {i + 1}"));

    private static Position OfMicroManagerStop(JsonElement stop, string owner)
    {
        // A focus drive has one coordinate, and the XY stage two.
        JsonElement[][] pairs =
        [
            .. Items(stop, owner, "DevicePositions")
                .Select(device => Items(device, owner, "Position_um"))
                .Where(values => values.Length == 2),
        ];
        return pairs is [[var first, var second]] && IsFinite(first, out double x) && IsFinite(second, out double y)
            ? new Position(x, y)
            : throw new InvalidDataException($"{owner} needs exactly one XY stage, with finite coordinates.");
    }

    private static JsonElement[] Items(JsonElement parent, string owner, string key)
    {
        JsonElement typedValue = Member(parent, owner, key, JsonValueKind.Object);
        return [.. Member(typedValue, owner, "array", JsonValueKind.Array).EnumerateArray()];
    }
}
