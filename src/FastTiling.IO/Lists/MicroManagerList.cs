using System.Text.Json;

namespace FastTiling.IO.Lists;

/// <summary>Micro-Manager 2's position list: a property map, in which every value states its type.</summary>
internal static class MicroManagerList
{
    public static void Check(ListOptions options)
    {
        if (options.StageLabel is null)
            throw Refusal.Of(nameof(options.StageLabel), "Micro-Manager needs the XY stage's device label.");
        Refusal.UnlessText(options.StageLabel, nameof(options.StageLabel), "stage label");
    }

    public static void Write(Stream output, PlanDocument plan, ListOptions options) =>
        ListOutput.JsonObject(output, json =>
    {
        json.WriteString("encoding", "UTF-8");
        json.WriteString("format", "Micro-Manager Property Map");
        json.WriteNumber("major_version", 2);
        json.WriteNumber("minor_version", 0);
        json.WriteStartObject("map");
        StartValue(json, "StagePositions", "PROPERTY_MAP");
        json.WriteTileObjects("array", plan, (name, centre) =>
        {
            WriteText(json, "Label", name);
            WriteText(json, "DefaultXYStage", options.StageLabel);

            // Left out, it would be read as null, which Micro-Manager does not expect.
            WriteText(json, "DefaultZStage", "");
            WriteDevicePosition(json, options.StageLabel, centre);
        });
        json.WriteEndObject();
        json.WriteEndObject();
    });

    private static void WriteDevicePosition(Utf8JsonWriter json, string? stage, Position centre)
    {
        StartValue(json, "DevicePositions", "PROPERTY_MAP");
        json.WriteStartArray("array");
        json.WriteStartObject();
        WriteText(json, "Device", stage);
        StartValue(json, "Position_um", "DOUBLE");
        json.WritePropertyName("array");
        json.WritePair(centre);
        json.WriteEndObject();
        json.WriteEndObject();
        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteText(Utf8JsonWriter json, string key, string? text)
    {
        StartValue(json, key, "STRING");
        json.WriteString("scalar", text);
        json.WriteEndObject();
    }

    private static void StartValue(Utf8JsonWriter json, string key, string type)
    {
        json.WriteStartObject(key);
        json.WriteString("type", type);
    }
}
