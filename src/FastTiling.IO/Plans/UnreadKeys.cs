using System.Buffers;
using System.Text.Json;
using FastTiling.IO.Tables;

namespace FastTiling.IO.Plans;

/// <summary>Warns of keys that the reader passed over where they could change the specimen or a requirement.</summary>
internal static class UnreadKeys
{
    private static readonly string[] KeysThatMatter =
        ["unit", "read", "projection", "calibration", "margin", "overlap", "overlapRule", "done", "limits"];

    public static void Report(JsonElement root, PlanDocument plan, Action<string> warn)
    {
        ReportMisspellings(root, warn);
        ReportInSections(root, plan, warn);
        if (JsonMembers.Has(root, "done") && JsonMembers.WholeNumber(root, "formatVersion") < PlanFile.VersionWithDone)
            warn($"The plan's \"done\" is ignored. To count, it needs formatVersion {PlanFile.VersionWithDone}.");
    }

    private static void ReportMisspellings(JsonElement root, Action<string> warn)
    {
        foreach (string name in root.EnumerateObject().Select(key => key.Name).Except(KeysThatMatter))
        {
            string stem = Stem(name);
            if (Array.Find(KeysThatMatter, key => Stem(key) == stem) is { } meant)
                warn($"The plan's key {Excerpt.Of(name)} is ignored. To count, it must be spelled \"{meant}\".");
        }

        static string Stem(string key) => string.Concat(key.Where(char.IsLetter)).ToUpperInvariant().TrimEnd('S');
    }

    private static void ReportInSections(JsonElement root, PlanDocument plan, Action<string> warn)
    {
        // What was understood is written again, so no second list of keys has to be kept in step.
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            JsonReadOptions.Write(json, plan.ReadOptions);
            JsonStageWriter.Write(json, plan);
            json.WriteEndObject();
        }

        using var understood = JsonDocument.Parse(buffer.WrittenMemory);
        foreach (string section in ((string[])["read", "limits"]).Where(section => JsonMembers.Has(root, section)))
        {
            bool hasSection = understood.RootElement.TryGetProperty(section, out JsonElement known);
            foreach (JsonProperty key in root.GetProperty(section).EnumerateObject())
            {
                if (IsSet(key) && !(hasSection && known.TryGetProperty(key.Name, out _)))
                    warn($"The plan's \"{section}\" has the unknown key {Excerpt.Of(key.Name)}, which is ignored.");
            }
        }
    }

    // The writer leaves these values out.
    private static bool IsSet(JsonProperty key) => key.Value.ValueKind switch
    {
        JsonValueKind.Null or JsonValueKind.False => false,
        JsonValueKind.Array => key.Value.GetArrayLength() > 0,
        _ => !(key.NameEquals("minArea") && key.Value.GetRawText() == "0"),
    };
}
