using FastTiling.IO.Objects;

namespace FastTiling.IO;

/// <summary>Gives a plan's tiles their regions, or their rows and columns.</summary>
public static class TileNaming
{
    /// <summary>
    /// The plan as <see cref="TileRegions.Group"/> orders it, with a <see cref="TileInfo.Region"/> for each tile and no
    /// other <see cref="PlanDocument.Info"/>. Its regions are those of <see cref="ReadOptions.RegionColumn"/>, or
    /// without that its pieces: piece1, piece2 and so on.
    /// </summary>
    /// <param name="plan">The plan.</param>
    /// <param name="specimen">What it was made for.</param>
    /// <param name="options">The options that it was made with.</param>
    /// <exception cref="ArgumentException">The plan is in longitude and latitude, or an option is invalid.</exception>
    public static PlanDocument WithRegions(PlanDocument plan, SpecimenData specimen, TilingOptions options)
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(specimen);
        if (plan.ProjectionCentre is not null)
            throw new ArgumentException("A plan in longitude and latitude has no regions.", nameof(plan));

        SpecimenData parts = NamedParts.Of(specimen);
        string[] ofParts = parts.Items.Names ?? [];
        string[] names = [.. ofParts.Distinct()];
        Dictionary<string, int> numbers = names.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        RegionPlan grouped = TileRegions.Group(
            parts.AsSpecimen(), Array.ConvertAll(ofParts, name => numbers[name]), plan.Tile, plan.Tiles.Span, options);

        string NameOf(int region) => names.Length == 0
            ? FormattableString.Invariant($"piece{region + 1}")
            : string.IsNullOrWhiteSpace(names[region]) ? "unnamed" : names[region];
        return plan with
        {
            Tiles = grouped.Tiles.AsMemory(),
            Info = grouped.Regions.Select(region => new TileInfo { Region = NameOf(region) }).ToArray(),
            Travel = grouped.Travel,
        };
    }

    /// <summary>
    /// A plan of <see cref="TilingMethod.Grid"/> with each tile's <see cref="TileInfo.Cell"/> in its region. It is
    /// unchanged if two tiles would share a cell, as when travel limits have moved circles off the grid.
    /// </summary>
    /// <exception cref="ArgumentException">The plan has no tile, or <see cref="TileGrid.CellsOf"/> refuses it.</exception>
    public static PlanDocument WithGridCells(PlanDocument plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        TileInfo[] info = plan.Info.IsEmpty ? new TileInfo[plan.Tiles.Length] : plan.Info.ToArray();
        foreach (IGrouping<string?, int> region in Enumerable.Range(0, info.Length).GroupBy(i => info[i].Region))
        {
            Position[] centres = [.. region.Select(i => plan.Tiles.Span[i])];
            GridCell[] cells = TileGrid.CellsOf(plan.Tile, centres, plan.Requirements);
            if (cells.Distinct().Count() < cells.Length)
                return plan;
            foreach ((int i, GridCell cell) in region.Zip(cells))
                info[i] = info[i] with { Cell = cell };
        }

        return plan with { Info = info };
    }
}
