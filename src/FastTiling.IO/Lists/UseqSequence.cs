using System.Text.Json;
using static FastTiling.IO.Plans.JsonMembers;

namespace FastTiling.IO.Lists;

/// <summary>A useq <c>MDASequence</c> of stage positions in JSON. Without a z, the focus stays where it is.</summary>
internal static class UseqSequence
{
    public const string Key = "stage_positions";

    private static readonly string[] KeptKeys = [Key, "x", "y", "z", "name"];

    public static void Write(Stream output, PlanDocument plan) => ListOutput.JsonObject(output, json =>
        json.WriteTileObjects(Key, plan, stop =>
        {
            json.WriteNumber("x", stop.Centre.X);
            json.WriteNumber("y", stop.Centre.Y);
            if (stop.Info.Z is { } z)
                json.WriteNumber("z", z);
            json.WriteString("name", stop.Name);
        }));

    public static PositionList? Read(ListText text)
    {
        if (text.JsonWith(Key) is not { } root)
            return null;

        var list = new PositionList("a useq sequence");
        NoteSettings(list, root);
        foreach (JsonElement stop in Member(root, "The sequence", Key, JsonValueKind.Array).EnumerateArray())
        {
            string owner = list.Next;
            list.Add(Number(stop, owner, "x"), Number(stop, owner, "y"), new TileInfo
            {
                Z = Has(stop, "z") ? Number(stop, owner, "z") : null,
                Name = OptionalText(stop, owner, "name"),
            });
            NoteSettings(list, stop);
        }

        return list;
    }

    /// <summary>Takes note of a key that has a value, in the sequence or in a position.</summary>
    public static void NoteSetting(PositionList list, string key)
    {
        if (key is "grid_plan" or "sequence")
            throw new InvalidDataException($"This useq sequence has a \"{key}\", so a position need not be one tile.");
        if (!KeptKeys.Contains(key))
            list.PassOver(key);
    }

    private static void NoteSettings(PositionList list, JsonElement parent)
    {
        foreach (JsonProperty key in parent.EnumerateObject().Where(key => key.Value.ValueKind != JsonValueKind.Null))
            NoteSetting(list, key.Name);
    }
}
