using FastTiling.IO;

namespace FastTiling.Cli;

/// <summary>Gives a plan's tiles their z: from measurements, from one level, or their own held to a range.</summary>
/// <param name="Path">The file of the measurements, if there are any.</param>
/// <param name="Measured">What it holds.</param>
/// <param name="Level">The z of every tile, if one was given.</param>
/// <param name="Range">What no z may pass.</param>
internal sealed record FocusJob(string? Path, FocusPoint[] Measured, double? Level, (double Min, double Max)? Range)
{
    private double Min => Range?.Min ?? double.NegativeInfinity;

    private double Max => Range?.Max ?? double.PositiveInfinity;

    /// <summary>Refuses what <see cref="Apply"/> would refuse, or could only send to one end of the range.</summary>
    public void Check(PlanDocument plan)
    {
        if (Range is not null)
            RequireInRange(Path is null ? OwnOrLevel(plan) : Array.ConvertAll(Measured, point => point.Z));
        if (Path is null)
            return;

        try
        {
            Focusing.Map(Measured, []);
        }
        catch (ArgumentException error)
        {
            throw new InvalidDataException($"{Path}: {Wording.Cause(error)}", error);
        }
    }

    /// <summary>Also reports how the z came about. Without any of the options, the plan stays as it is.</summary>
    public PlanDocument Apply(PlanDocument plan, Terminal terminal)
    {
        if (Path is not null)
        {
            FocusMap map = Focusing.Map(Measured, plan.Tiles.Span, Min, Max);
            terminal.Report($"focus: {Path}: {FocusWording.Summary(map)}");
            if (FocusWording.Residuals(Measured, map) is { } residuals)
                terminal.Report($"residuals: {residuals}");
            foreach (string doubt in FocusWording.Doubts(Measured, map))
                terminal.Warn($"{Path}: {doubt}");
            return WithZ(plan, (_, index) => map.Z[index]);
        }

        if (Level is not null)
            return WithZ(plan, (_, _) => Level);
        if (Range is null)
            return plan;

        int held = OwnOrLevel(plan).Count(z => z < Min || z > Max);
        if (held > 0)
            terminal.Warn(FocusWording.Held(held));
        return WithZ(plan, (tile, _) => tile.Z is { } z ? Math.Clamp(z, Min, Max) : null);
    }

    private static PlanDocument WithZ(PlanDocument plan, Func<TileInfo, int, double?> height)
    {
        TileInfo[] info = plan.Info.IsEmpty ? new TileInfo[plan.Tiles.Length] : plan.Info.ToArray();
        return plan with { Info = info.Select((tile, index) => tile with { Z = height(tile, index) }).ToArray() };
    }

    private double[] OwnOrLevel(PlanDocument plan) =>
        Level is { } z ? [z] : [.. plan.Info.ToArray().Select(tile => tile.Z).OfType<double>()];

    private void RequireInRange(double[] heights)
    {
        if (heights.Length == 0)
            throw new UsageException("--z-range needs a z to hold; give --focus or --z.");
        if (heights.All(z => z < Min) || heights.All(z => z > Max))
        {
            throw new UsageException(
                $"{(Path is null ? "" : $"{Path}: ")}The given z, {FocusWording.Span(heights)}, lies outside "
                + "--z-range. Check the unit and the sign of both.");
        }
    }
}
