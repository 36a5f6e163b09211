using FastTiling.IO.Lists;

namespace FastTiling.IO.Plans;

/// <summary>Reads the places at which focus was measured.</summary>
internal static class FocusReader
{
    public static PlanDocument Read(byte[] content, PlanDocument plan, Action<string> warn)
    {
        LengthUnit wanted = plan.Unit ?? LengthUnit.Micrometre;
        PlanDocument measured = DoneReader.ReadAnyKind(content, plan, warn, table => WithZ(table, content, plan, warn));
        if (measured.HasTile)
            DoneReader.RequireSameScale(measured, plan);

        int count = measured.TilesWithZ;
        if (count == 0)
        {
            throw new InvalidDataException(
                "No position here has a z. Give a list with z, or a table with one column such as z or z (um).");
        }

        if (count < measured.Tiles.Length)
            warn($"Left out {measured.Tiles.Length - count} of {measured.Tiles.Length} positions, which have no z.");
        IEnumerable<Stop> withZ = Stop.Of(measured).Where(stop => stop.Info.Z is not null);
        measured = measured.InOrder([.. withZ.Select(stop => stop.Index)]);
        if (measured.Unit is { } unit && unit != wanted && plan.ProjectionCentre is null)
        {
            measured = unit == LengthUnit.Pixel || wanted == LengthUnit.Pixel
                ? throw new InvalidDataException(
                    $"These positions are in {unit.Symbol()}, but the tiles are in {wanted.Symbol()}. "
                    + "Focus needs both on the stage; give --pixel-size.")
                : ListUnit.Convert(measured, wanted);
        }

        return new PlanDocument(default, measured.Tiles)
        {
            Info = measured.Info,
            Unit = plan.Unit,
            ProjectionCentre = plan.ProjectionCentre,
        };
    }

    // Coordinates without a unit are in the plan's, so a z with a unit is converted to that.
    private static PlanDocument WithZ(PlanDocument table, byte[] content, PlanDocument plan, Action<string> warn) =>
        TableDetails.Of(content, new ReadOptions()) is { ZColumn: { } z } details
            ? details.AddTo(table with { Unit = table.Unit ?? plan.Unit }, new ListColumns { Z = z }, warn)
            : table;
}
