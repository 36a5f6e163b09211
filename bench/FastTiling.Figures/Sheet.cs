using System.Globalization;
using System.Text;
using FastTiling.IO;
using NetVips;

namespace FastTiling.Figures;

/// <summary>A picture of plans side by side, each over its specimen and under a caption.</summary>
/// <param name="width">The width of every specimen, which starts at the origin.</param>
/// <param name="height">Its height.</param>
/// <param name="border">Room around a specimen for the tiles that jut out.</param>
/// <param name="scale">Pixels for one unit of the specimen.</param>
internal sealed class Sheet(double width, double height, double border, double scale)
{
    private const int CaptionPixels = 28;
    private const string SpecimenColour = "#8e2a6f", TileColour = "#1f8fb3", MarkColour = "#e8890c";

    private readonly StringBuilder svg = new();
    private int panels;

    private double PanelPixels => Math.Ceiling((width + 2 * border) * scale);

    /// <summary>Saves a plot with a palette, which makes a photograph a third of the size.</summary>
    public static void Shrink(string source, string path)
    {
        using Image image = Image.NewFromFile(source);
        SaveWithPalette(image, path);
    }

    public Sheet Add(string caption, SpecimenData specimen, PlanDocument plan)
    {
        double left = panels * PanelPixels;
        panels++;
        Write($"<text x='{left + PanelPixels / 2}' y='20' text-anchor='middle'>{caption}</text>");
        Write($"<g transform='translate({left} {CaptionPixels}) scale({scale}) translate({border} {border})'>");
        DrawTiles(plan);
        DrawSpecimen(specimen);
        foreach (WeightedPoint point in plan.Certificate.Span)
            DrawDot(point.X, point.Y, 7 * Math.Sqrt(point.Weight), MarkColour);
        if (plan.Route is { Order: not RouteOrder.None })
            DrawRoute(plan.Tiles.Span);
        Write($"</g>");
        return this;
    }

    public void Save(string path)
    {
        double sheetHeight = Math.Ceiling((height + 2 * border) * scale) + CaptionPixels;
        string document = FormattableString.Invariant($"""
            <svg xmlns='http://www.w3.org/2000/svg' width='{panels * PanelPixels}' height='{sheetHeight}'
                font-family='sans-serif' font-size='16'><rect width='100%' height='100%' fill='#fff'/>{svg}</svg>
            """);
        using Image image = Image.SvgloadBuffer(Encoding.UTF8.GetBytes(document));
        SaveWithPalette(image, path);
    }

    private static void SaveWithPalette(Image image, string path) =>
        image.Pngsave(path, compression: 9, palette: true, dither: 0, keep: Enums.ForeignKeep.None);

    private void DrawTiles(PlanDocument plan)
    {
        TileShape tile = plan.Tile;
        double rounding = tile.IsCircle ? tile.Width / 2 : 0;
        Write($"<g fill='{TileColour}' fill-opacity='.12' stroke='{TileColour}' stroke-width='{1 / scale}'>");
        foreach (Position centre in plan.Tiles.Span)
        {
            Write($"<rect x='{centre.X - tile.Width / 2}' y='{centre.Y - tile.Height / 2}' ");
            Write($"width='{tile.Width}' height='{tile.Height}' rx='{rounding}'/>");
        }

        Write($"</g>");
    }

    private void DrawSpecimen(SpecimenData specimen)
    {
        if (specimen is PointSet points)
        {
            for (int i = 0; i < points.X.Length; i++)
                DrawDot(points.X.Span[i], points.Y.Span[i], 2, SpecimenColour);
        }
        else if (specimen is MaskImage mask)
        {
            DrawMask(mask);
        }
    }

    private void DrawMask(MaskImage mask)
    {
        Write($"<path fill='{SpecimenColour}' d='");
        for (int y = 0; y < mask.Height; y++)
        {
            ReadOnlySpan<byte> row = mask.Row(y);
            for (int x = 0; x < mask.Width; x++)
            {
                if (row[x] != 0)
                    Write($"M{x} {y}h1v1h-1z");
            }
        }

        Write($"'/>");
    }

    private void DrawRoute(ReadOnlySpan<Position> stops)
    {
        Write($"<polyline fill='none' stroke='{MarkColour}' stroke-width='{2 / scale}' points='");
        foreach (Position stop in stops)
            Write($"{stop.X},{stop.Y} ");
        Write($"'/>");
        DrawDot(stops[0].X, stops[0].Y, 5, MarkColour);
    }

    private void DrawDot(double x, double y, double pixels, string colour) =>
        Write($"<circle cx='{x}' cy='{y}' r='{pixels / scale}' fill='{colour}'/>");

    private void Write(FormattableString text) => svg.Append(text.ToString(CultureInfo.InvariantCulture));
}
