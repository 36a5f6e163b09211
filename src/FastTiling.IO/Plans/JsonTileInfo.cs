using System.Text.Json;
using static FastTiling.IO.Plans.JsonMembers;

namespace FastTiling.IO.Plans;

/// <summary>The keys of a plan's tile beside x and y.</summary>
internal static class JsonTileInfo
{
    private const int CoordinateKeys = 2;

    public static void Write(Utf8JsonWriter json, TileInfo info)
    {
        if (info.Z is { } z)
            json.WriteNumber("z", z);
        if (info.Name is { } name)
            json.WriteString("name", name);
        if (info.Region is { } region)
            json.WriteString("region", region);
        if (info.Cell is { } cell)
        {
            json.WriteNumber("row", cell.Row);
            json.WriteNumber("column", cell.Column);
        }
    }

    /// <summary>The tiles must be objects.</summary>
    public static ReadOnlyMemory<TileInfo> Read(JsonElement tiles) =>
        tiles.EnumerateArray().All(tile => tile.GetPropertyCount() == CoordinateKeys)
            ? default
            : TileInfo.UnlessBlank([.. tiles.EnumerateArray().Select((tile, i) => ReadOne(tile, $"Tile {i + 1}"))]);

    private static TileInfo ReadOne(JsonElement tile, string owner) => new()
    {
        Z = Has(tile, "z") ? Number(tile, owner, "z") : null,
        Name = OptionalText(tile, owner, "name"),
        Region = OptionalText(tile, owner, "region"),
        Cell = OptionalCell(tile, owner, "row", "column"),
    };
}
