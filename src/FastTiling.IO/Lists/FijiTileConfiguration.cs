using System.Globalization;

namespace FastTiling.IO.Lists;

/// <summary>The layout for Fiji's Grid/Collection stitching: each image's top-left corner, in camera pixels.</summary>
internal static class FijiTileConfiguration
{
    private const string Extension = ".tif";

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
        const string Rule =
            "It must have no semicolon, line break or outer space, and not start with #, dim or multiseries.";
        if (options.ImageNames is { } pattern)
        {
            string file = Numbered(pattern, 0);
            if (!CanRead(file))
                throw Refusal.Of(nameof(options.ImageNames), $"Fiji cannot read the file name '{file}'. {Rule}");
            return;
        }

        Refusal.UnlessNamesFit(plan, name => CanRead(name + Extension), $"Fiji takes it for a file's name. {Rule}");
        string? repeated = plan.Info.IsEmpty
            ? null
            : Stop.Of(plan).CountBy(stop => stop.Name).FirstOrDefault(name => name.Value > 1).Key;
        if (repeated is not null)
            throw Refusal.Of(nameof(options.ImageNames), $"Two tiles would share the file name '{repeated}'.");
    }

    public static void Write(Stream output, PlanDocument plan, ListOptions options)
    {
        double pixel = options.CameraPixelSize.GetValueOrDefault();
        using StreamWriter text = ListOutput.Text(output);
        text.WriteLine("dim = 2");
        foreach ((int index, string name, Position centre, _) in Stop.Of(plan))
        {
            string file = options.ImageNames is { } pattern ? Numbered(pattern, index) : name + Extension;
            (double left, double top) = (centre.X - (plan.Tile.Width / 2), centre.Y - (plan.Tile.Height / 2));
            text.WriteLine(FormattableString.Invariant($"{file}; ; ({left / pixel:R}, {top / pixel:R})"));
        }
    }

    private static bool CanRead(string file) =>
        !file.AsSpan().ContainsAny(";\r\n")
        && file == file.Trim()
        && !ReservedStarts.Any(start => file.StartsWith(start, StringComparison.Ordinal));

    private static string Numbered(string pattern, int index)
    {
        int open = pattern.IndexOf("{i", StringComparison.Ordinal);
        int digits = pattern.AsSpan(open + 1).IndexOfAnyExcept('i');
        return open >= 0 && digits > 0 && pattern[open + 1 + digits] == '}'
            ? pattern[..open] + index.ToString(CultureInfo.InvariantCulture).PadLeft(digits, '0')
                + pattern[(open + digits + 2)..]
            : throw Refusal.Of(
                nameof(ListOptions.ImageNames),
                $"The image names '{pattern}' need a place for the tile's index, as in scan_{{iii}}.tif.");
    }
}
