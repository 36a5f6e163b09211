using System.Text.Json;
using FastTiling.IO.Geography;
using FastTiling.IO.Tables;

namespace FastTiling.IO.Polygons;

/// <summary>The "crs" of a GeoJSON file, which any of its objects may declare.</summary>
internal sealed class DeclaredSystem
{
    private CoordinateSystem? system;

    public void Add(JsonElement crs, string path)
    {
        string name = NameOf(crs, path);
        if (name == system?.Name)
            return;
        var next = new CoordinateSystem(name);
        if (system is not null && !system.Matches(next))
        {
            throw new InvalidDataException(
                $"At {path}: the file mixes the coordinate systems {Excerpt.Of(system.Name)} and "
                + $"{Excerpt.Of(name)}. Convert it to one.");
        }

        system ??= next;
    }

    /// <summary>Says where the declared system and the way that the file is read may disagree.</summary>
    public void Check(bool readAsDegrees, Action<string> warn)
    {
        if (system is null)
            return;

        string declares = $"The file declares the coordinate system {Excerpt.Of(system.Name)}";
        string? warning = (system.Kind, readAsDegrees) switch
        {
            (SystemKind.Degrees, false) =>
                "which is in degrees, but they are taken as lengths. Give --geographic to cover it in metres.",
            (SystemKind.WebMercator, false) =>
                "whose metres are true only at the equator. For sizes on the ground, "
                + "convert it to WGS 84 and give --geographic.",
            (SystemKind.Unknown, false) =>
                "which FastTiling does not know. Its coordinates are taken as lengths; if they are degrees, "
                + "give --geographic.",
            (SystemKind.Unknown, true) =>
                "which FastTiling does not know. Its coordinates are taken as longitude and latitude on WGS 84.",
            (SystemKind.Metres or SystemKind.WebMercator, true) =>
                throw new InvalidDataException($"{declares}, which is not in degrees, so --geographic does not apply."),
            _ => null,
        };
        if (warning is not null)
            warn($"{declares}, {warning}");
    }

    private static string NameOf(JsonElement crs, string path)
    {
        if (GeoJsonMembers.Find(crs, "properties", path) is not { } properties)
            return crs.ToString().Trim();
        if (GeoJsonMembers.Find(properties, "code", path) is { } code)
            return $"{GeoJsonMembers.Find(crs, "type", path)}:{code}";
        JsonElement? name =
            GeoJsonMembers.Find(properties, "name", path) ?? GeoJsonMembers.Find(properties, "href", path);
        return (name ?? properties).ToString().Trim();
    }
}
