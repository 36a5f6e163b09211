namespace FastTiling.IO.Lists;

/// <summary>
/// A tile as lists hold it. It is named alike in every format, so that one program's images can be found in another.
/// </summary>
internal readonly record struct Stop(int Index, string Name, Position Centre, TileInfo Info)
{
    public static string Prefix(PlanDocument plan) => plan.Name ?? "tile";

    public static string Numbered(string prefix, int index) => FormattableString.Invariant($"{prefix}_{index:D4}");

    public static IEnumerable<Stop> Of(PlanDocument plan)
    {
        Dictionary<string, int> counts = [];
        for (int i = 0; i < plan.Tiles.Length; i++)
        {
            TileInfo info = plan.InfoAt(i);
            int number = i;
            if (info.Region is { } region)
            {
                number = counts.GetValueOrDefault(region);
                counts[region] = number + 1;
            }

            string name = info.Name ?? Numbered(info.Region ?? Prefix(plan), number);
            yield return new Stop(i, name, plan.Tiles.Span[i], info);
        }
    }
}
