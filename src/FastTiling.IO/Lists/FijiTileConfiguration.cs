using System.Globalization;

namespace FastTiling.IO.Lists;

/// <summary>The layout for Fiji's Grid/Collection stitching: each image's top-left corner, in camera pixels.</summary>
internal static class FijiTileConfiguration
{
    /// <summary>A line that starts so is a comment or a header.</summary>
    private static readonly string[] ReservedStarts = ["#", "dim", "multiseries"];

    public static void Check(PlanDocument plan, ListOptions options)
    {
        Refusal.UnlessTileIsKnown(plan, "Fiji");
        if (options.CameraPixelSize is not (> 0 and < double.PositiveInfinity))
        {
            throw Refusal.Of(
                nameof(options.CameraPixelSize),
                "Fiji needs the size of a camera pixel in stage units, a positive number.");
        }

        Refusal.UnlessText(options.ImageNames, nameof(options.ImageNames), "pattern of image names");
        string file = ImageName(plan, options, 0);
        if (file.AsSpan().ContainsAny(";\r\n")
            || file != file.Trim()
            || ReservedStarts.Any(start => file.StartsWith(start, StringComparison.Ordinal)))
        {
            throw Refusal.Of(
                options.ImageNames is null ? nameof(plan.Name) : nameof(options.ImageNames),
                $"Fiji cannot read the file name '{file}'. It must have no semicolon, line break or outer space, "
                + "and not start with #, dim or multiseries.");
        }
    }

    public static void Write(Stream output, PlanDocument plan, ListOptions options)
    {
        double pixel = options.CameraPixelSize.GetValueOrDefault();
        using StreamWriter text = ListOutput.Text(output);
        text.WriteLine("dim = 2");
        for (int i = 0; i < plan.Tiles.Length; i++)
        {
            Position centre = plan.Tiles.Span[i];
            (double left, double top) = (centre.X - (plan.Tile.Width / 2), centre.Y - (plan.Tile.Height / 2));
            text.WriteLine(
                FormattableString.Invariant($"{ImageName(plan, options, i)}; ; ({left / pixel:R}, {top / pixel:R})"));
        }
    }

    private static string ImageName(PlanDocument plan, ListOptions options, int index)
    {
        if (options.ImageNames is not { } pattern)
            return TileNames.Of(plan, index) + ".tif";

        int open = pattern.IndexOf("{i", StringComparison.Ordinal);
        int digits = pattern.AsSpan(open + 1).IndexOfAnyExcept('i');
        return open >= 0 && digits > 0 && pattern[open + 1 + digits] == '}'
            ? pattern[..open] + index.ToString(CultureInfo.InvariantCulture).PadLeft(digits, '0')
                + pattern[(open + digits + 2)..]
            : throw Refusal.Of(
                nameof(options.ImageNames),
                $"The image names '{pattern}' need a place for the tile's index, as in scan_{{iii}}.tif.");
    }
}
