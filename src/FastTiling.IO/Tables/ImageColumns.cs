namespace FastTiling.IO.Tables;

/// <summary>Refuses rows from several images, whose coordinates need not share an origin.</summary>
internal sealed class ImageColumns
{
    private static readonly string[] Names = ["imagenumber", "image", "imagename", "imageid", "filename"];
    private static readonly string[] Extensions =
    [
        ".tif", ".tiff", ".png", ".jpg", ".jpeg", ".gif", ".bmp", ".czi", ".nd2", ".lif", ".lsm", ".vsi", ".svs",
        ".ndpi",
    ];

    private readonly TableLayout layout;
    private readonly (int Column, bool IsLabel, string? First)[] watched;

    public ImageColumns(TableLayout layout, RowFilter filter)
    {
        this.layout = layout;
        watched = [.. layout.Stems.Select((stem, column) => (Stem: stem, Column: column))
            .Where(named => named.Stem == "label" || Names.Contains(named.Stem))
            .Select(named => (named.Column, named.Stem == "label", (string?)null))];
        if (watched.Any(entry => filter.TakesAll(entry.Column) || filter.TakesSeveral(entry.Column)))
            watched = [];
    }

    /// <summary>The image in one of ImageJ's labels, such as <c>a.tif:0012-0345</c>; empty if it names none.</summary>
    public static ReadOnlySpan<char> FileInLabel(ReadOnlySpan<char> label)
    {
        int colon = label.IndexOf(':');
        ReadOnlySpan<char> file = colon < 0 ? label : label[..colon];
        foreach (string extension in Extensions)
        {
            if (file.EndsWith(extension, StringComparison.OrdinalIgnoreCase))
                return file;
        }

        return default;
    }

    public void RequireOneImage(TableRows row)
    {
        foreach (ref (int Column, bool IsLabel, string? First) entry in watched.AsSpan())
        {
            ReadOnlySpan<char> image = entry.IsLabel ? FileInLabel(row[entry.Column]) : row[entry.Column];
            if (image.IsEmpty)
                continue;

            entry.First ??= image.ToString();
            if (NumberReader.AreSame(image, entry.First))
                continue;

            string column = layout.Argument(entry.Column);
            throw new InvalidDataException(
                $"The table mixes several images: column {column} has {Excerpt.Of(entry.First)} and, " +
                $"on line {row.Line}, {Excerpt.Of(image)}. " +
                $"Choose one with --where {column}={Excerpt.AsArgument(entry.First)}, "
                + $"or take all rows with --where {column}=* (quote the * in a shell).");
        }
    }
}
