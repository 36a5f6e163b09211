using System.Text.Json;
using FastTiling.IO.Tables;

namespace FastTiling.IO.Polygons;

/// <summary>Reads GeoJSON as QuPath saves it: features, collections, bare geometries, or an array of any of them. Coordinates are planar.</summary>
internal sealed class GeoJsonReader
{
    private const int MostBytes = 200_000_000, MostDepth = 64;

    private readonly List<double> x = [], y = [];
    private readonly List<int> ringEnds = [], polygonEnds = [];
    private int withoutGeometry;

    /// <summary>Whether a text starts as a JSON object, or as an array of objects does, or with a comment before one.</summary>
    public static bool IsJson(byte[] content)
    {
        // Byte-order marks, and the zeros of wide encodings, are passed over with the white space.
        byte[] start = [.. content.Take(4096).Where(value => value is > (byte)' ' and < 0x80)];
        return start is [(byte)'{', ..] or [(byte)'[', (byte)'{' or (byte)']', ..]
            || (start is [(byte)'/', (byte)'/' or (byte)'*', ..] && start.AsSpan().IndexOf("\"type\":"u8) > 0);
    }

    /// <summary>A file of nothing but points gives a <see cref="PointSet"/>.</summary>
    public static SpecimenData Read(byte[] content, Action<string> warn)
    {
        if (content.Length > MostBytes)
            throw new InvalidDataException($"The file has {content.Length} bytes; the limit for GeoJSON is {MostBytes}.");
        var reader = new GeoJsonReader();
        try
        {
            var lenient = new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = MostDepth, AllowDuplicateProperties = false };
            using var document = JsonDocument.Parse(TextDecoder.Decode(content), lenient);
            reader.AddObject(document.RootElement, "$");
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new InvalidDataException($"This is not valid JSON. {error.Message}", error);
        }

        if (reader.withoutGeometry > 0)
            warn($"{reader.withoutGeometry} of the features have no geometry, so there is nothing to cover for them.");
        return reader.x.Count == reader.polygonEnds.Count
            ? new PointSet(reader.x.ToArray(), reader.y.ToArray()) { Rule = "GeoJSON points" }
            : new PolygonSet(reader.x.ToArray(), reader.y.ToArray(), reader.ringEnds.ToArray(), reader.polygonEnds.ToArray()) { Rule = "GeoJSON regions" };
    }

    private static JsonElement Member(JsonElement value, string name, string path)
    {
        if (value.ValueKind != JsonValueKind.Object)
            throw new InvalidDataException($"At {path}: there should be a GeoJSON object.");
        foreach (JsonProperty property in value.EnumerateObject())
        {
            if (property.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                return property.Value;
        }

        throw new InvalidDataException($"At {path}: the object has no \"{name}\", so it is not GeoJSON.");
    }

    private static void Each(JsonElement array, string path, Action<JsonElement, string> add)
    {
        if (array.ValueKind != JsonValueKind.Array)
            throw new InvalidDataException($"At {path}: there should be an array.");
        int index = 0;
        foreach (JsonElement item in array.EnumerateArray())
            add(item, $"{path}[{index++}]");
    }

    private void AddObject(JsonElement value, string path)
    {
        if (value.ValueKind == JsonValueKind.Array)
        {
            Each(value, path, AddObject);
            return;
        }

        string type = Member(value, "type", path).ToString();
        (string member, Action<JsonElement, string> add) = type.Trim().ToUpperInvariant() switch
        {
            "FEATURECOLLECTION" => ("features", (items, at) => Each(items, at, AddObject)),
            "GEOMETRYCOLLECTION" => ("geometries", (items, at) => Each(items, at, AddObject)),
            "FEATURE" => ("geometry", AddGeometry),
            "POINT" => ("coordinates", AddPoint),
            "MULTIPOINT" => ("coordinates", (items, at) => Each(items, at, AddPoint)),
            "LINESTRING" => ("coordinates", AddLine),
            "MULTILINESTRING" => ("coordinates", (items, at) => Each(items, at, AddLine)),
            "POLYGON" => ("coordinates", AddPolygon),
            "MULTIPOLYGON" => ("coordinates", (Action<JsonElement, string>)((items, at) => Each(items, at, AddPolygon))),
            _ => throw new InvalidDataException($"At {path}: \"{type[..Math.Min(type.Length, 40)]}\" is not a GeoJSON type."),
        };
        add(Member(value, member, path), $"{path}.{member}");
    }

    private void AddGeometry(JsonElement geometry, string path)
    {
        if (geometry.ValueKind == JsonValueKind.Null)
            withoutGeometry++;
        else
            AddObject(geometry, path);
    }

    private void AddPolygon(JsonElement rings, string path)
    {
        int first = ringEnds.Count;
        Each(rings, path, (ring, at) =>
        {
            int start = x.Count;
            Each(ring, at, AddVertex);
            if (x.Count > start)
                ringEnds.Add(x.Count);
            else if (ringEnds.Count == first && rings.GetArrayLength() > 1)
                throw new InvalidDataException($"At {at}: the polygon has holes but an empty outline.");
        });
        if (ringEnds.Count > first)
            polygonEnds.Add(ringEnds.Count);
    }

    /// <summary>A line is a ring that comes back the way it went, so that it encloses nothing.</summary>
    private void AddLine(JsonElement vertices, string path)
    {
        int start = x.Count;
        Each(vertices, path, AddVertex);
        for (int i = x.Count - 2; i > start; i--)
        {
            x.Add(x[i]);
            y.Add(y[i]);
        }

        if (x.Count > start)
            CloseShape();
    }

    private void AddPoint(JsonElement position, string path)
    {
        AddVertex(position, path);
        CloseShape();
    }

    private void CloseShape()
    {
        ringEnds.Add(x.Count);
        polygonEnds.Add(ringEnds.Count);
    }

    private void AddVertex(JsonElement position, string path)
    {
        // A fourth number would be the sign of decimal commas.
        if (position.ValueKind != JsonValueKind.Array || position.GetArrayLength() is not (2 or 3))
            throw new InvalidDataException($"At {path}: there should be a position, [x, y] or [x, y, z].");
        x.Add(Number(position[0]));
        y.Add(Number(position[1]));

        double Number(JsonElement value) =>
            value.ValueKind is JsonValueKind.Number or JsonValueKind.String
            && double.TryParse(value.ToString(), System.Globalization.NumberStyles.Float, System.Globalization.CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)
                ? number
                : throw new InvalidDataException($"At {path}: a coordinate is not a finite number.");
    }
}
