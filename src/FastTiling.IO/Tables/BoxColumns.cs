namespace FastTiling.IO.Tables;

/// <summary>The columns of a box that needs no others: its left and top, and then its far edges or its size.</summary>
internal sealed record BoxColumns(int Left, int Top, int Across, int Down, bool HasSize)
{
    private static readonly string[] ImageJ = ["bx", "by", "width", "height"];

    // Left, top, right and bottom. In pixels, scikit-image's and CellProfiler's maxima lie past the last one.
    private static readonly string[][] Edges =
    [
        ["xmin", "ymin", "xmax", "ymax"], ["minx", "miny", "maxx", "maxy"], ["left", "top", "right", "bottom"],
        ["mincol", "minrow", "maxcol", "maxrow"], ["*boxxmin", "*boxymin", "*boxxmax", "*boxymax"],
        ["*boundingboxminimumx", "*boundingboxminimumy", "*boundingboxmaximumx", "*boundingboxmaximumy"],
    ];

    // scikit-image lists the minimum of each axis and then the maxima; the last axis is x.
    private static readonly string[] InPlane = ["bbox1", "bbox0", "bbox3", "bbox2"];
    private static readonly string[] InVolume = ["bbox2", "bbox1", "bbox5", "bbox4"];

    /// <summary>Null if the header has no such box, or the options give the objects another form.</summary>
    public static BoxColumns? Find(string[] header, ReadOptions options)
    {
        if (!options.Whole || options.Radius is not null || options.SizeColumns is not null)
            return null;
        if (options.BoxColumns is { } given)
        {
            int[] named = Array.ConvertAll(given.Split(','), name => ColumnName.Find(header, name));
            return named.All(column => column >= 0 && column < header.Length) ? Of(named, hasSize: false) : null;
        }

        string[] stems = Array.ConvertAll(header, ColumnName.Stem);
        string[][] known = [ImageJ, stems.Contains("bbox5") ? InVolume : InPlane, .. Edges];
        string[][] present = [.. known.Where(names => names.All(name => Matches(stems, name).Any()))];
        if (present is [])
            return null;

        int[] columns = [.. present.SelectMany(names => names).SelectMany(name => Matches(stems, name))];
        return columns.Length == 4
            ? Of(columns, hasSize: present[0] == ImageJ)
            : throw new InvalidDataException(
                $"The table has several boxes ({Excerpt.OfList(Array.ConvertAll(columns, i => header[i]))}). "
                + "Choose one with --box LEFT,TOP,RIGHT,BOTTOM.");
    }

    private static BoxColumns Of(int[] columns, bool hasSize) =>
        new(columns[0], columns[1], columns[2], columns[3], hasSize);

    private static IEnumerable<int> Matches(string[] stems, string pattern) =>
        Enumerable.Range(0, stems.Length).Where(i => ColumnName.Fits(stems[i], pattern));
}
