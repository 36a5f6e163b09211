using System.Text.Json;
using static FastTiling.IO.Lists.MicroManagerDevices;
using static FastTiling.IO.Plans.JsonMembers;

namespace FastTiling.IO.Lists;

/// <summary>Micro-Manager 1.4's position list. It needs every key, and a focus drive has its height in X.</summary>
internal static class MicroManager14List
{
    private static readonly string[] Axes = ["X", "Y", "Z"];

    public static void Write(Stream output, PlanDocument plan, ListOptions options) =>
        ListOutput.JsonObject(output, json =>
    {
        json.WriteNumber("VERSION", 3);
        json.WriteString("ID", "Micro-Manager XY-position list");
        json.WriteTileObjects("POSITIONS", plan, stop =>
        {
            json.WriteString("LABEL", stop.Name);
            json.WriteNumber("GRID_ROW", stop.Info.Cell?.Row ?? 0);
            json.WriteNumber("GRID_COL", stop.Info.Cell?.Column ?? 0);
            json.WriteString("DEFAULT_XY_STAGE", options.StageLabel);
            json.WriteString("DEFAULT_Z_STAGE", stop.Info.Z is null ? "" : options.FocusLabel);
            json.WriteStartObject("PROPERTIES");
            json.WriteEndObject();
            json.WriteStartArray("DEVICES");
            WriteDevice(json, options.StageLabel, stop.Centre.X, stop.Centre.Y);
            if (stop.Info.Z is { } z)
                WriteDevice(json, options.FocusLabel, z);
            json.WriteEndArray();
        });
    });

    public static PositionList? Read(ListText text)
    {
        if (text.JsonWith("POSITIONS") is not { } root)
            return null;

        var list = new PositionList("a Micro-Manager 1.4 position list");
        foreach (JsonElement stop in Member(root, "The list", "POSITIONS", JsonValueKind.Array).EnumerateArray())
        {
            string owner = list.Next;
            string Text(string key) => OptionalText(stop, owner, key) ?? "";

            JsonElement listed = Member(stop, owner, "DEVICES", JsonValueKind.Array);
            Device[] devices = [.. listed.EnumerateArray().Select(device => ReadDevice(device, owner))];
            var info = new TileInfo { Name = Text("LABEL"), Cell = OptionalCell(stop, owner, "GRID_ROW", "GRID_COL") };
            Add(list, devices, Text("DEFAULT_XY_STAGE"), Text("DEFAULT_Z_STAGE"), info);
        }

        return list;
    }

    private static void WriteDevice(Utf8JsonWriter json, string? label, params ReadOnlySpan<double> values)
    {
        json.WriteStartObject();
        json.WriteString("DEVICE", label);
        json.WriteNumber("AXES", values.Length);
        for (int i = 0; i < Axes.Length; i++)
            json.WriteNumber(Axes[i], i < values.Length ? values[i] : 0);
        json.WriteEndObject();
    }

    private static Device ReadDevice(JsonElement device, string owner)
    {
        double[] axes = [.. Axes.Take(Integer(device, owner, "AXES")).Select(axis => Number(device, owner, axis))];
        return new Device(OptionalText(device, owner, "DEVICE") ?? "", axes);
    }
}
