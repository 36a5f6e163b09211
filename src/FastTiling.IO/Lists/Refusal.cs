using System.Text;
using FastTiling.IO.Tables;

namespace FastTiling.IO.Lists;

/// <summary>Why a plan cannot be written in a format.</summary>
internal static class Refusal
{
    public static ArgumentException Of(string property, string reason) => new(reason, property);

    public static void UnlessTileIsKnown(PlanDocument plan, string program)
    {
        if (!plan.HasTile)
            throw Of(nameof(plan.Tile), $"{program} needs the tile's size.");
    }

    public static void UnlessInfoIsSound(PlanDocument plan)
    {
        const string Property = nameof(plan.Info);
        if (!plan.Info.IsEmpty && plan.Info.Length != plan.Tiles.Length)
            throw Of(Property, $"There are {plan.Tiles.Length} tiles, but info for {plan.Info.Length}.");
        if (plan.Table is { } table && table.Rows.Length != plan.Tiles.Length)
            throw Of(nameof(plan.Table), $"There are {plan.Tiles.Length} tiles, but {table.Rows.Length} kept rows.");

        foreach (TileInfo info in plan.Info.Span)
        {
            if (!double.IsFinite(info.Z ?? 0))
                throw Of(Property, "A tile's z is not finite.");
            UnlessText(info.Name, Property, "name of a tile");
            UnlessText(info.Region, Property, "name of a region");
        }
    }

    public static void UnlessAllOrNoneHaveZ(PlanDocument plan, string program)
    {
        int count = plan.TilesWithZ;
        if (count > 0 && count < plan.Tiles.Length)
        {
            throw Of(
                nameof(TileInfo.Z),
                $"{program} needs a z for all tiles or none; {count} of {plan.Tiles.Length} have one.");
        }
    }

    /// <summary>Of the names that are numbered after the plan, the last is the longest.</summary>
    public static void UnlessNamesFit(PlanDocument plan, Func<string, bool> fits, string rule)
    {
        IEnumerable<Stop> stops = plan.Info.IsEmpty
            ? [new Stop { Name = Stop.Numbered(Stop.Prefix(plan), Math.Max(plan.Tiles.Length - 1, 0)) }]
            : Stop.Of(plan);
        foreach (Stop stop in stops.Where(stop => !fits(stop.Name)))
        {
            throw Of(
                (stop.Info.Name ?? stop.Info.Region) is null ? nameof(plan.Name) : nameof(plan.Info),
                $"The name {Excerpt.Of(stop.Name)} cannot be written. {rule}");
        }
    }

    /// <summary>Refuses a blank name, and characters for which XML has no escape.</summary>
    public static void UnlessText(string? text, string property, string noun)
    {
        if (text is null)
            return;
        if (string.IsNullOrWhiteSpace(text))
            throw Of(property, $"The {noun} is blank.");

        foreach (Rune letter in text.EnumerateRunes())
        {
            if (letter.Value is (< ' ' and not ('\t' or '\n' or '\r')) or 0xFFFD or 0xFFFE or 0xFFFF)
                throw Of(property, $"The {noun} holds U+{letter.Value:X4}, which is not text.");
        }
    }
}
