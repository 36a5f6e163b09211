using System.Xml.Linq;
using FastTiling.IO.Containers;
using static System.FormattableString;

namespace FastTiling.IO.Annotations;

/// <summary>Reads the regions that ImageJ, ImageScope and ASAP save.</summary>
internal static class AnnotationFile
{
    /// <summary>What a message calls the content; null if it is none of these formats.</summary>
    public static string? KindOf(ReadOnlySpan<byte> content) => content switch
    {
        _ when ImageJRoi.Matches(content) => "an ImageJ ROI",
        _ when ZipInput.Matches(content) && ZipInput.HoldsOnly(content.ToArray(), ImageJRoi.Extension) =>
            "an ImageJ ROI set",
        _ => AnnotationXml.Matches(content) ? "an XML file of annotations" : null,
    };

    public static SpecimenData Read(byte[] content, string name, ReadOptions options, Action<string> warn)
    {
        string kind = KindOf(content)!;
        OptionScope.RefuseImageOptions(options, kind);
        OptionScope.RefuseColumnOptions(options, kind);
        OptionScope.RefuseGeographic(options, kind);
        OptionScope.RefuseWeights(options, kind);

        var regions = new AnnotationSet(options);
        try
        {
            (string format, string? note) = Fill(regions, content, name);
            return regions.ToSpecimen(format, note, warn);
        }
        catch (ArgumentException error)
        {
            throw new InvalidDataException($"The holes cannot be cut from the regions. {error.Message}", error);
        }
    }

    private static (string Format, string? Note) Fill(AnnotationSet regions, byte[] content, string name)
    {
        if (ImageJRoi.Matches(content))
        {
            ImageJRoi.Read(content, name, regions);
            return ("ImageJ ROI", null);
        }

        if (ZipInput.Matches(content))
        {
            foreach ((string entry, byte[] roi) in ZipInput.Files(content, InputFile.MostBytes))
                ImageJRoi.Read(roi, entry, regions);
            return ("ImageJ ROI set", null);
        }

        XElement root = AnnotationXml.Load(content);
        if (AsapXml.Matches(root))
        {
            AsapXml.Read(root, regions);
            return ("ASAP XML", null);
        }

        AperioXml.Read(root, regions);
        double? size = AperioXml.PixelSize(root);
        return ("Aperio XML", size is null ? null : Invariant($"; the file states {size:G5} µm a pixel"));
    }
}
