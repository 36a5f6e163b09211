using FastTiling.IO;

namespace FastTiling.Cli;

/// <summary>What a plan without an <c>overlapRule</c> promised, where that is less than today's rule asks.</summary>
internal static class EarlierOverlapRule
{
    /// <summary>
    /// Whether it may lose the overlap: only a mask's was checked, and a limit on tiles or travel could cost it.
    /// </summary>
    public static bool ExcusesOverlap(SpecimenData specimen, PlanDocument plan) =>
        plan.LacksOverlapRule && (plan.MaxTiles is not null || plan.Limits is not null) && specimen is not MaskImage;

    /// <summary>
    /// Whether its certificate proves its claim for circles shrunk by the patch's diagonal, which is how a mask's
    /// bound was meant, and is still how that of points is.
    /// </summary>
    public static bool ProvesClaim(SpecimenData specimen, PlanDocument plan)
    {
        if (!plan.LacksOverlapRule || !plan.Tile.IsCircle || specimen is not MaskImage mask)
            return false;

        WeightedPoint[] points = Array.ConvertAll(
            plan.Certificate.ToArray(),
            point => new WeightedPoint(point.X * mask.Reduction.X, point.Y * mask.Reduction.Y, point.Weight));
        var asSpecimen = Specimen.FromPoints(
            Array.ConvertAll(points, point => point.X), Array.ConvertAll(points, point => point.Y));
        return BoundVerifier.Verify(asSpecimen, plan.Tile, points, plan.Requirements) >= plan.LowerBound;
    }
}
