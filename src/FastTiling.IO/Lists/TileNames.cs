using System.Runtime.CompilerServices;

namespace FastTiling.IO.Lists;

/// <summary>Looks up the name that lists give a tile.</summary>
internal static class TileNames
{
    // A name depends on the tiles before it, so a plan's names are worked out once.
    private static readonly ConditionalWeakTable<PlanDocument, string[]> Known = [];

    public static string Of(PlanDocument plan, int index) =>
        Known.GetValue(plan, key => [.. Stop.Of(key).Select(stop => stop.Name)])[index];
}
