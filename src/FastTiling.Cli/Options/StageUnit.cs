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

    /// <summary>As <see cref="OfPlan"/>, but an image or regions that nothing scales are in pixels.</summary>
    public LengthUnit? OfCentres =>
        OfPlan ?? (Scaling is null && Specimen is not PointSet && !Specimen.IsInDegrees ? LengthUnit.Pixel : null);

    /// <summary>The warning for a calibration that takes a stated length to something other than micrometres.</summary>
    public string? Doubt => (StatedMicrometres, Specimen.Unit) switch
    {
        _ when Scaling is null || ScalesToMicrometres => null,
        (not null, { } unit) => $"The table is in {unit.Symbol()}, so {Proposal} would give the micrometres "
            + "that position lists expect. This calibration has another scale.",
        (var (width, height), null) => FormattableString.Invariant(
            $"The image states pixels of {width:G5} x {height:G5} µm, but this calibration has another scale. ")
            + "--pixel-size file takes the image's.",
        _ => null,
    };

    private string Proposal => FormattableString.Invariant($"--pixel-size {Specimen.Unit?.Micrometres()}");

    /// <summary>How long the input says that one of its units is, along x and y.</summary>
    private (double X, double Y)? StatedMicrometres =>
        Specimen.Unit?.Micrometres() is { } size ? (size, size) : (Specimen as MaskImage)?.StatedPixelSize;

    private bool ScalesToMicrometres => Scaling is { } map && StatedMicrometres is var (width, height)
        && Math.Abs((double.Hypot(map.XX, map.YX) / width) - 1) <= ScaleTolerance
        && Math.Abs((double.Hypot(map.XY, map.YY) / height) - 1) <= ScaleTolerance;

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
        (_, MaskImage { StatedPixelSize: not null }) =>
            InPixels("a mask is") + " --pixel-size file takes the size that the image states.",
        (_, MaskImage) => InPixels("a mask is"),
        (null, _) => InPixels("regions are"),
        (LengthUnit.Pixel, _) => InPixels("the table is"),
        ({ } unit, _) => $"the table is in {unit.Symbol()}. Give {Proposal}, and the tile's size in micrometres.",
    };
}
