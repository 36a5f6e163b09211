using System.Text.Json;

namespace FastTiling.IO.Lists;

/// <summary>Streams a list, with the same bytes on every platform.</summary>
internal static class ListOutput
{
    private const int MostBufferedBytes = 1 << 16;

    public static StreamWriter Text(Stream output, string newLine = "\n") =>
        new(output, bufferSize: MostBufferedBytes, leaveOpen: true) { NewLine = newLine };

    public static void JsonObject(Stream output, Action<Utf8JsonWriter> writeMembers)
    {
        using var json = new Utf8JsonWriter(output, new JsonWriterOptions { Indented = true, NewLine = "\n" });
        json.WriteStartObject();
        writeMembers(json);
        json.WriteEndObject();
        json.Flush();
        output.Write("\n"u8);
    }

    /// <summary>Writes an array of one object a tile.</summary>
    public static void WriteTileObjects(
        this Utf8JsonWriter json, string key, PlanDocument plan, Action<Stop> writeMembers)
    {
        json.WriteStartArray(key);
        foreach (Stop stop in Stop.Of(plan))
        {
            json.WriteStartObject();
            writeMembers(stop);
            json.WriteEndObject();
            if (json.BytesPending > MostBufferedBytes)
                json.Flush();
        }

        json.WriteEndArray();
    }

    public static void WritePair(this Utf8JsonWriter json, Position position)
    {
        json.WriteStartArray();
        json.WriteNumberValue(position.X);
        json.WriteNumberValue(position.Y);
        json.WriteEndArray();
    }
}
