using FastTiling.IO;

namespace FastTiling.Cli;

/// <summary>The unit of a plan: its input's, until a calibration scales that to the stage's.</summary>
/// <param name="Specimen">The input.</param>
/// <param name="Scaling">The calibration, if the user gave one that sets the scale.</param>
internal sealed record StageUnit(SpecimenData Specimen, Calibration? Scaling)
{
    /// <summary>A measured calibration differs a little from the nominal one; two units differ by far more.</summary>
    private const double ScaleTolerance = 0.05;

    /// <summary>Null if the unit is not known; position lists then take it to be micrometres.</summary>
    public LengthUnit? OfPlan => (Specimen.IsInDegrees, Scaling) switch
    {
        (true, _) => null,
        (_, null) => Specimen.Unit,
        _ => ScalesToMicrometres ? LengthUnit.Micrometre : null,
    };

    /// <summary>The warning for a calibration that takes a stated length to something other than micrometres.</summary>
    public string? Doubt => Scaling is not null && StatedSize is not null && !ScalesToMicrometres
        ? $"The table is in {Specimen.Unit?.Symbol()}, so {Proposal} would give the micrometres of a position list. "
            + "This calibration has another scale."
        : null;

    private double? StatedSize => Specimen.Unit?.Micrometres();

    private string Proposal => FormattableString.Invariant($"--pixel-size {StatedSize}");

    private bool ScalesToMicrometres => Scaling is { } map && StatedSize is { } size
        && Math.Abs((double.Hypot(map.XX, map.YX) / size) - 1) <= ScaleTolerance
        && Math.Abs((double.Hypot(map.XY, map.YY) / size) - 1) <= ScaleTolerance;

    /// <summary>
    /// Refuses to convert unasked, since the tile's size was most likely meant in the list's micrometres.
    /// </summary>
    public void RefuseUnlessFitFor(PlanFormat format)
    {
        if (format.IsInMicrometres && Scaling is null && !Specimen.IsInDegrees && Misfit() is { } misfit)
            throw new UsageException($"A {format.Name} list holds stage positions, but {misfit}");
    }

    private static string InPixels(string subject) =>
        $"{subject} in pixels. Give --pixel-size in micrometres, or --affine.";

    private string? Misfit() => (Specimen.Unit, Specimen) switch
    {
        (LengthUnit.Micrometre, _) or (null, PointSet) => null,
        (_, MaskImage) => InPixels("a mask is"),
        (null, _) => InPixels("regions are"),
        (LengthUnit.Pixel, _) => InPixels("the table is"),
        ({ } unit, _) => $"the table is in {unit.Symbol()}. Give {Proposal}, and the field's size in micrometres.",
    };
}
