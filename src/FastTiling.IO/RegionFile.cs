using FastTiling.IO.Annotations;
using FastTiling.IO.Geography;
using FastTiling.IO.Objects;

namespace FastTiling.IO;

/// <summary>Restricts a specimen by the files of <c>--within</c> and <c>--except</c>.</summary>
internal static class RegionFile
{
    public static SpecimenData Apply(SpecimenData specimen, ReadOptions options, Action<string>? warn)
    {
        if (options.Within is { } within)
            specimen = Restrict(specimen, Read(within, specimen, options, warn), within, keepsInside: true, warn);
        if (options.Except is { } except)
        {
            var own = new ReadOptions { Geographic = specimen.IsInDegrees, IsLeftOut = true };
            specimen = Restrict(specimen, SpecimenFile.ReadWhole(except, own, warn), except, keepsInside: false, warn);
        }

        return specimen;
    }

    /// <summary>
    /// Reads the file of <c>--within</c>. An image has no rows or regions of its own, so for one the options choose
    /// and name those of this file.
    /// </summary>
    private static SpecimenData Read(string path, SpecimenData specimen, ReadOptions options, Action<string>? warn)
    {
        var own = new ReadOptions { Geographic = specimen.IsInDegrees };
        bool isImage = SourceOf(specimen) is MaskImage;
        if (isImage)
        {
            string? regionColumn = options.RegionColumn == NamedParts.Label ? null : options.RegionColumn;
            own = own with { Where = options.Where, RegionColumn = regionColumn };
        }


        SpecimenData region = SpecimenFile.ReadWhole(path, own, warn);
        region.Classes?.ReportUnwanted(isImage ? options.Where : null, warning => warn?.Invoke($"{path}: {warning}"));
        return region;
    }

    private static SpecimenData Restrict(
        SpecimenData specimen, SpecimenData region, string path, bool keepsInside, Action<string>? warn)
    {
        string flag = keepsInside ? "--within" : "--except";
        SpecimenData source = SourceOf(specimen);
        if (Misfit(source, region) is { } misfit)
            throw new InvalidDataException($"{flag} {path}: {misfit}");

        RestrictedSpecimen Cut(SpecimenData part)
        {
            try
            {
                return keepsInside
                    ? RestrictedSpecimen.Within(Under(part), Over(source, region))
                    : RestrictedSpecimen.Except(Under(part), Over(source, region));
            }
            catch (ArgumentException error)
            {
                throw new InvalidDataException($"{flag} {path}: {error.Message}", error);
            }
        }

        RestrictedSpecimen kept = Cut(specimen);
        if (kept.LeftOut > 0 && kept.X.IsEmpty && !kept.Bits.Span.ContainsAnyExcept((byte)0))
            warn?.Invoke($"{flag} {path} leaves out the whole specimen. Check that it is in the input's coordinates.");

        SpecimenData rest = specimen.Restricted(kept, new Exclusion(path, kept));
        if (kept.LeftOut > 0 && specimen is PolygonSet { Items.Names: { } names } named)
            CutByName(named, names, Cut, (PolygonSet)rest);
        if (region is PolygonSet { Items.Names: not null } areas)
            rest.NamedAreas = areas;
        if (region.Classes is { Rule.Length: > 0 })
            rest.Rule = $"{rest.Rule}; {flag}: {region.Rule}";
        return rest;
    }

    /// <summary>A cut does not say which polygon a piece came from, so each run of one name is cut by itself.</summary>
    private static void CutByName(
        PolygonSet whole, string[] names, Func<SpecimenData, RestrictedSpecimen> cut, PolygonSet rest)
    {
        Figure[] figures = Figure.Split(whole.IsInDegrees ? Longitudes.Unwrap(whole) : whole);
        List<Figure> pieces = [];
        List<string> namesOfPieces = [];
        int start = 0;
        for (int end = 1; end <= names.Length; end++)
        {
            if (end < names.Length && names[end] == names[start])
                continue;

            pieces.AddRange(Figure.Split(new PolygonSet(cut(Figure.Join(figures[start..end])))));
            namesOfPieces.AddRange(Enumerable.Repeat(names[start], pieces.Count - namesOfPieces.Count));
            start = end;
        }

        rest.Hold(Figure.Join(pieces));
        rest.Items = rest.Items with { Names = [.. namesOfPieces] };
    }

    private static SpecimenData SourceOf(SpecimenData specimen) => (specimen as ObjectData)?.Source ?? specimen;

    private static Specimen Under(SpecimenData specimen) => specimen switch
    {
        PolygonSet { IsInDegrees: true } polygons => Longitudes.Unwrap(polygons).AsSpecimen(),
        ObjectData objects => Places(objects.Middles()),
        PointSet points => Places(points),
        _ => specimen.AsSpecimen(),
    };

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
        _ when region is PointSet or PolygonSet { X.IsEmpty: true } => "This holds no region.",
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
