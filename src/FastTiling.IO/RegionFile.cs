using FastTiling.IO.Geography;

namespace FastTiling.IO;

/// <summary>Restricts a specimen by the files of <c>--within</c> and <c>--except</c>.</summary>
internal static class RegionFile
{
    public static SpecimenData Apply(SpecimenData specimen, ReadOptions options, Action<string>? warn)
    {
        if (options.Within is { } within)
            specimen = Restrict(specimen, within, keepsInside: true, warn);
        if (options.Except is { } except)
            specimen = Restrict(specimen, except, keepsInside: false, warn);
        return specimen;
    }

    private static SpecimenData Restrict(SpecimenData specimen, string path, bool keepsInside, Action<string>? warn)
    {
        string flag = keepsInside ? "--within" : "--except";
        SpecimenData region = SpecimenFile.Read(path, new ReadOptions { Geographic = specimen.IsInDegrees }, warn);
        SpecimenData source = (specimen as ObjectData)?.Source ?? specimen;
        if (Misfit(source, region) is { } misfit)
            throw new InvalidDataException($"{flag} {path}: {misfit}");

        RestrictedSpecimen kept;
        try
        {
            Specimen whole = specimen switch
            {
                PolygonSet { IsInDegrees: true } polygons => Longitudes.Unwrap(polygons).AsSpecimen(),
                ObjectData objects => Places(objects.Middles()),
                PointSet points => Places(points),
                _ => specimen.AsSpecimen(),
            };
            kept = keepsInside
                ? RestrictedSpecimen.Within(whole, Over(source, region))
                : RestrictedSpecimen.Except(whole, Over(source, region));
        }
        catch (ArgumentException error)
        {
            throw new InvalidDataException($"{flag} {path}: {error.Message}", error);
        }

        if (kept.LeftOut > 0 && kept.X.IsEmpty && !kept.Bits.Span.ContainsAnyExcept((byte)0))
            warn?.Invoke($"{flag} {path} leaves out the whole specimen. Check that it is in the input's coordinates.");
        return specimen.Restricted(kept, new Exclusion(path, kept));
    }

    private static Specimen Over(SpecimenData specimen, SpecimenData region) => (specimen, region) switch
    {
        (_, PolygonSet { IsInDegrees: true } polygons) => Longitudes.OnEveryTurn(polygons).AsSpecimen(),

        // The saved mask of a reduced photograph is as small as the level that was read.
        (MaskImage image, MaskImage mask) when (image.Width, image.Height) == (mask.Width, mask.Height) =>
            mask.AsSpecimen().Reduced(image.Reduction.X, image.Reduction.Y),
        _ => region.AsSpecimen(),
    };

    private static string? Misfit(SpecimenData specimen, SpecimenData region) => (UnitOf(specimen), region.Unit) switch
    {
        _ when region is MaskImage { Detection: not null } =>
            "This is a photograph, but it must hold regions or a mask. --save-mask makes a mask of it.",
        _ when region is PointSet { X.IsEmpty: false } => "This holds points, but it must hold regions or a mask.",
        _ when region is PointSet => "This holds no region.",
        _ when region.IsInDegrees && !specimen.IsInDegrees =>
            "This is in longitude and latitude, but the input is not.",
        ({ } ofInput, { } ofRegion) when ofInput != ofRegion =>
            $"This is in {ofRegion.Symbol()}, but the input is in {ofInput.Symbol()}.",
        ({ } ofInput and not LengthUnit.Pixel, _) when region is MaskImage =>
            $"A mask is in pixels, but the input is in {ofInput.Symbol()}.",
        _ => null,
    };

    private static LengthUnit? UnitOf(SpecimenData specimen) =>
        specimen is MaskImage ? LengthUnit.Pixel : specimen.Unit;

    /// <summary>The points without their weights, which follow them once it is known which are kept.</summary>
    private static Specimen Places(PointSet points) => Specimen.FromPoints(points.X.Span, points.Y.Span);
}
