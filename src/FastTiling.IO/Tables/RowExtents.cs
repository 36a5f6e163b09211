using System.Globalization;
using FastTiling.IO.Objects;

namespace FastTiling.IO.Tables;

/// <summary>Reads the box or the radius that makes an object of each row.</summary>
internal sealed class RowExtents
{
    private static readonly (string Width, string Height)[] Sizes =
    [
        ("width", "height"), ("w", "h"), ("sizex", "sizey"), ("xsize", "ysize"), ("bboxw", "bboxh"),
        ("*boxwidth", "*boxheight"),
    ];

    private readonly TableLayout layout;
    private readonly Form form;
    private readonly int[] columns;
    private readonly double commonRadius;
    private readonly double[] across, down;

    private RowExtents(TableLayout layout, int rows, Form form, int[] columns, double commonRadius = 0)
    {
        this.layout = layout;
        this.form = form;
        this.columns = columns;
        this.commonRadius = commonRadius;
        across = new double[rows];
        down = new double[form == Form.Radius ? 0 : rows];
    }

    private enum Form
    {
        Edges,
        SizeFromCorner,
        SizeAroundCentre,
        Radius,
    }

    /// <summary>How the columns were taken, for the summary.</summary>
    public string Rule => (form, Array.ConvertAll(columns, layout.Title)) switch
    {
        (Form.Edges, var names) => $"boxes from there to {names[0]}, {names[1]}",
        (Form.SizeFromCorner, var names) => $"boxes of {names[0]} by {names[1]} from that corner",
        (Form.SizeAroundCentre, var names) => $"boxes of {names[0]} by {names[1]} around that centre",
        (_, [var name]) => $"discs of radius {name}",
        _ => FormattableString.Invariant($"discs of radius {commonRadius}"),
    };

    public static RowExtents Of(TableLayout layout, ReadOptions options, int rows)
    {
        if (options.Radius is { } radius)
        {
            if (!double.TryParse(radius, NumberStyles.Float, CultureInfo.InvariantCulture, out double length))
                return new RowExtents(layout, rows, Form.Radius, [layout.Column("--radius", radius)]);
            return length >= 0 && double.IsFinite(length)
                ? new RowExtents(layout, rows, Form.Radius, [], length)
                : throw new InvalidDataException($"--radius is {radius}; it must be finite and not negative.");
        }

        if (BoxColumns.Find(layout.Header, options) is { } box)
        {
            if (options.XColumn is not null || options.Anchor is not null)
            {
                throw new InvalidDataException(
                    $"The box that begins at {layout.Title(box.Left)} needs no --x, --y or --anchor. "
                    + "To use them, give --size or --radius too.");
            }

            return new RowExtents(layout, rows, box.HasSize ? Form.SizeFromCorner : Form.Edges, [box.Across, box.Down]);
        }

        if (SizeColumns(layout, options) is { } size)
            return new RowExtents(layout, rows, FormOfSize(layout, options, size), size);

        int named = ColumnName.Single(layout.Header, i => layout.Stems[i] == "radius");
        return named >= 0 && options.Anchor is null
            ? new RowExtents(layout, rows, Form.Radius, [named])
            : throw new InvalidDataException(
                "--whole needs the size of each row's object. Give --radius with a length or a column, "
                + "--size WIDTH,HEIGHT or --box LEFT,TOP,RIGHT,BOTTOM.");
    }

    public void Read(TableRows row, NumberReader numbers, int index, Position place)
    {
        double Value(int axis, double least)
        {
            int column = columns[axis];
            if (numbers.TryRead(row, column, out double value) && value >= least)
                return value;
            throw new InvalidDataException(FormattableString.Invariant(
                $"Line {row.Line}, column {column + 1}: {layout.Title(column)} is {Excerpt.OfCell(row[column])}; ")
                + FormattableString.Invariant($"it must be a finite number, at least {least}."));
        }

        across[index] = columns is [] ? commonRadius : Value(0, form == Form.Edges ? place.X : 0);
        if (form != Form.Radius)
            down[index] = Value(1, form == Form.Edges ? place.Y : 0);
    }

    /// <summary>Refuses a size that states another unit than the coordinates.</summary>
    public void RequireUnit(LengthUnit? unit, Action<string> warn)
    {
        foreach (int column in columns.Where(column => column < layout.Header.Length))
        {
            if (ColumnUnit.InName(layout.Header[column])?.Length is not { } own || own == unit)
                continue;

            string fact = $"{layout.Title(column)} is in {own.Symbol()}";
            if (unit is { } other)
                throw new InvalidDataException($"{fact}, but the coordinates are in {other.Symbol()}.");
            warn($"{fact}. The coordinates state no unit, and were taken to have the same.");
        }
    }

    public IObjectShapes ToShapes(double[] x, double[] y)
    {
        static double[] Moved(double[] from, double[] by, double share) =>
            [.. from.Select((value, i) => value + (share * by[i]))];

        return form switch
        {
            Form.Radius => new DiscShapes(x, y, across[..x.Length]),
            Form.Edges => new BoxShapes(x, y, across[..x.Length], down[..x.Length]),
            Form.SizeFromCorner => new BoxShapes(x, y, Moved(x, across, 1), Moved(y, down, 1)),
            _ => new BoxShapes(
                Moved(x, across, -0.5), Moved(y, down, -0.5), Moved(x, across, 0.5), Moved(y, down, 0.5)),
        };
    }

    private static int[]? SizeColumns(TableLayout layout, ReadOptions options)
    {
        if (options.SizeColumns is { } given)
            return Array.ConvertAll(given.Split(','), name => layout.Column("--size", name));

        int[] Fitting(string pattern) =>
            [.. Enumerable.Range(0, layout.Stems.Length).Where(i => ColumnName.Fits(layout.Stems[i], pattern))];

        int[] found =
        [
            .. Sizes.Where(size => Fitting(size.Width) is not [] && Fitting(size.Height) is not [])
                .SelectMany(size => Fitting(size.Width).Concat(Fitting(size.Height))),
        ];
        return found.Length switch
        {
            0 => null,
            2 => found,
            _ => throw new InvalidDataException("The table has several sizes. Choose one with --size WIDTH,HEIGHT."),
        };
    }

    // Programs use the same four names for both, and a wrong guess would cut every object.
    private static Form FormOfSize(TableLayout layout, ReadOptions options, int[] size) => options.Anchor switch
    {
        BoxAnchor.Corner => Form.SizeFromCorner,
        BoxAnchor.Centre => Form.SizeAroundCentre,
        _ => throw new InvalidDataException(
            $"{layout.Title(layout.X)}, {layout.Title(layout.Y)} may be the corner or the centre of a box of "
            + $"{layout.Title(size[0])} by {layout.Title(size[1])}. Give --anchor corner or --anchor centre."),
    };
}
