using System.Text.Json;
using static FastTiling.IO.Lists.MicroManagerDevices;
using static FastTiling.IO.Plans.JsonMembers;

namespace FastTiling.IO.Lists;

/// <summary>Micro-Manager 2's position list: a property map, in which every value states its type.</summary>
internal static class MicroManagerList
{
    public static void Write(Stream output, PlanDocument plan, ListOptions options) =>
        ListOutput.JsonObject(output, json =>
    {
        json.WriteString("encoding", "UTF-8");
        json.WriteString("format", "Micro-Manager Property Map");
        json.WriteNumber("major_version", 2);
        json.WriteNumber("minor_version", 0);
        json.WriteStartObject("map");
        StartValue(json, "StagePositions", "PROPERTY_MAP");
        json.WriteTileObjects("array", plan, stop => WriteStop(json, stop, options));
        json.WriteEndObject();
        json.WriteEndObject();
    });

    public static PositionList? Read(ListText text)
    {
        if (!text.Mentions("\"StagePositions\"") || text.JsonWith("map") is not { } root)
            return null;

        var list = new PositionList("a Micro-Manager 2 position list");
        JsonElement map = Member(root, "The list", "map", JsonValueKind.Object);
        foreach (JsonElement stop in Items(map, "The list", "StagePositions"))
        {
            string owner = list.Next;
            Device[] devices = [.. Items(stop, owner, "DevicePositions").Select(device => ReadDevice(device, owner))];
            var info = new TileInfo { Name = Text(stop, owner, "Label"), Cell = ReadCell(stop, owner) };
            Add(list, devices, Text(stop, owner, "DefaultXYStage"), Text(stop, owner, "DefaultZStage"), info);
        }

        return list;
    }

    private static void WriteStop(Utf8JsonWriter json, Stop stop, ListOptions options)
    {
        WriteText(json, "Label", stop.Name);
        WriteText(json, "DefaultXYStage", options.StageLabel);

        // Left out, it would be read as null, which Micro-Manager does not expect.
        WriteText(json, "DefaultZStage", stop.Info.Z is null ? "" : options.FocusLabel);
        if (stop.Info.Cell is { } cell)
        {
            WriteInteger(json, "GridRow", cell.Row);
            WriteInteger(json, "GridCol", cell.Column);
        }

        StartValue(json, "DevicePositions", "PROPERTY_MAP");
        json.WriteStartArray("array");
        WriteDevice(json, options.StageLabel, stop.Centre.X, stop.Centre.Y);
        if (stop.Info.Z is { } z)
            WriteDevice(json, options.FocusLabel, z);
        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteDevice(Utf8JsonWriter json, string? label, params ReadOnlySpan<double> axes)
    {
        json.WriteStartObject();
        WriteText(json, "Device", label);
        StartValue(json, "Position_um", "DOUBLE");
        json.WriteStartArray("array");
        foreach (double value in axes)
            json.WriteNumberValue(value);
        json.WriteEndArray();
        json.WriteEndObject();
        json.WriteEndObject();
    }

    private static void WriteText(Utf8JsonWriter json, string key, string? text)
    {
        StartValue(json, key, "STRING");
        json.WriteString("scalar", text);
        json.WriteEndObject();
    }

    private static void WriteInteger(Utf8JsonWriter json, string key, int value)
    {
        StartValue(json, key, "INTEGER");
        json.WriteNumber("scalar", value);
        json.WriteEndObject();
    }

    private static void StartValue(Utf8JsonWriter json, string key, string type)
    {
        json.WriteStartObject(key);
        json.WriteString("type", type);
    }

    private static Device ReadDevice(JsonElement device, string owner)
    {
        double[] axes = Array.ConvertAll(
            Items(device, owner, "Position_um"), value => ListText.Number(value.GetRawText(), owner, "Position_um"));
        return new Device(Text(device, owner, "Device"), axes);
    }

    private static GridCell? ReadCell(JsonElement stop, string owner)
    {
        int Index(string key) => Integer(Member(stop, owner, key, JsonValueKind.Object), owner, "scalar");
        return Has(stop, "GridRow") && Has(stop, "GridCol") ? new GridCell(Index("GridRow"), Index("GridCol")) : null;
    }

    private static string Text(JsonElement parent, string owner, string key) =>
        Has(parent, key) ? OptionalText(Member(parent, owner, key, JsonValueKind.Object), owner, "scalar") ?? "" : "";

    private static JsonElement[] Items(JsonElement parent, string owner, string key)
    {
        JsonElement typedValue = Member(parent, owner, key, JsonValueKind.Object);
        return [.. Member(typedValue, owner, "array", JsonValueKind.Array).EnumerateArray()];
    }
}
