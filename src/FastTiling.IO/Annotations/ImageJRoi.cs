using System.Buffers.Binary;
using System.Text;
using FastTiling.IO.Polygons;
using FastTiling.IO.Tables;

namespace FastTiling.IO.Annotations;

/// <summary>One selection of ImageJ, as its <c>RoiDecoder</c> reads it. The group is its class.</summary>
internal sealed class ImageJRoi(byte[] content, string place, AnnotationSet regions)
{
    public const string Extension = ".roi";

    // Offsets in the header. What stands at Reals depends on the type.
    private const int Version = 4, Type = 6, Top = 8, Left = 10, Bottom = 12, Right = 14, Count = 16, Reals = 18;
    private const int StrokeWidth = 34, PathLength = 36, Subtype = 48, Options = 50, Aspect = 52, CornerDiameter = 54;
    private const int SecondHeader = 60, Coordinates = 64;

    // Offsets in the second header.
    private const int NameText = 16, Group = 30, PropertiesText = 40, WideGroup = 52;

    // Types, subtypes and bits of the options.
    private const int Polygon = 0, Rectangle = 1, Oval = 2, Line = 3, FreeLine = 4, Polyline = 5;
    private const int Freehand = 7, Traced = 8, Angle = 9, Point = 10;
    private const int Text = 1, Arrow = 2, Ellipse = 3, Image = 4;
    private const int SplineFit = 1, SubPixel = 128;

    // The kinds of segment in a composite's path, which are Java's.
    private const int MoveTo = 0, LineTo = 1, QuadraticTo = 2, CubicTo = 3, Close = 4;

    // The versions of the format that brought each of these.
    private const int WithSplines = 218, WithSubPixels = 222, WithSubPixelBoxes = 223, WithProperties = 224;
    private const int WithGroups = 228, WithWideGroups = 229;

    // ImageJ takes a lower coordinate for one above 32767.
    private const int LeastCoordinate = -5000;

    private int Kind => Bytes(Type, 1)[0];

    // The version's first byte tells it from a table whose first column is called Iout.
    public static bool Matches(ReadOnlySpan<byte> content) =>
        content.StartsWith("Iout"u8) && content is [_, _, _, _, 0 or 1, ..];

    public static void Read(byte[] content, string fileName, AnnotationSet regions)
    {
        string name = fileName.Split('/', '\\')[^1];
        var roi = new ImageJRoi(content, $"ROI {Excerpt.Of(name)}", regions);
        roi.Read(name.EndsWith(Extension, StringComparison.OrdinalIgnoreCase) ? name[..^Extension.Length] : null);
    }

    private void Read(string? nameOfFile)
    {
        if (!Matches(content))
            throw Fault("this is not an ImageJ ROI.");

        bool isComposite = Int(PathLength) > 0;
        string? mark = (Kind, Unsigned(Subtype)) switch
        {
            _ when isComposite => null,
            (Line, Arrow) => "an arrow",
            (Angle, _) => "an angle",
            (Rectangle, Text) => "text",
            (Rectangle, Image) => "an overlaid image",
            _ => null,
        };
        if (mark is not null)
            regions.Pass(place, mark);
        else
            regions.Add(place, Properties(nameOfFile), isComposite ? Nesting.Of(Paths(), regions.Side) : Figures());
    }

    private Figure[] Figures()
    {
        if (Kind is (Line or FreeLine or Polyline) && Unsigned(StrokeWidth) > 1)
            regions.Doubts.Add(place, "only the middle of a wide line is covered. For all of it, use Line to Area.");

        return Kind switch
        {
            Rectangle => [regions.Area(RoundedBox())],
            Oval => [regions.Area(Contour.EllipseIn(Box().Low, Box().High))],
            Line => [Figure.Line([Pair(Reals), Pair(Reals + 8)])],
            Freehand when Unsigned(Subtype) == Ellipse => [regions.Area(SlantedEllipse())],
            Point => Figure.Points(Vertices()),
            Polygon or Freehand or Traced => Path(isClosed: true) is { } outline ? [regions.Area(outline)] : [],
            FreeLine or Polyline => Path(isClosed: false) is { } line ? [Figure.Line(line.Points)] : [],
            _ => throw Fault($"{Kind} is not a type of ImageJ's selections."),
        };
    }

    private (Position Low, Position High) Box()
    {
        // A size is the difference of two 16-bit numbers, which is right even where the far edge has overflowed.
        (Position low, Position size) = Has(SubPixel, WithSubPixelBoxes)
            ? (Pair(Reals), Pair(Reals + 8))
            : (new Position(Short(Left), Short(Top)),
                new Position((ushort)(Short(Right) - Short(Left)), (ushort)(Short(Bottom) - Short(Top))));
        return (low, new Position(low.X + size.X, low.Y + size.Y));
    }

    private Contour RoundedBox()
    {
        (Position low, Position high) = Box();
        int diameter = Short(CornerDiameter);
        if (diameter <= 0)
            return Contour.Box(low, high);

        double across = Math.Min(diameter, high.X - low.X) / 2, down = Math.Min(diameter, high.Y - low.Y) / 2;
        var contour = new Contour(new Position(high.X - across, low.Y));
        contour.RoundCorner(new Position(high.X, low.Y), new Position(high.X, low.Y + down));
        contour.LineTo(new Position(high.X, high.Y - down));
        contour.RoundCorner(high, new Position(high.X - across, high.Y));
        contour.LineTo(new Position(low.X + across, high.Y));
        contour.RoundCorner(new Position(low.X, high.Y), new Position(low.X, high.Y - down));
        contour.LineTo(new Position(low.X, low.Y + down));
        contour.RoundCorner(low, new Position(low.X + across, low.Y));
        return contour;
    }

    private Contour SlantedEllipse()
    {
        Position from = Pair(Reals), to = Pair(Reals + 8), major = new((to.X - from.X) / 2, (to.Y - from.Y) / 2);
        double aspect = Real(Aspect);
        return Contour.Ellipse(Contour.Mix(from, to, 0.5), major, new Position(-major.Y * aspect, major.X * aspect));
    }

    private Contour? Path(bool isClosed) => Vertices() switch
    {
        [] => null,
        [_, _, _, ..] nodes when Has(SplineFit, WithSplines) => Splines.Natural(nodes, isClosed),
        var vertices => Contour.Through(vertices),
    };

    private Position[] Vertices()
    {
        // More than 65535 are counted in another place.
        int count = Unsigned(Count) is > 0 and var few ? few : Int(Reals);
        bool areReal = Has(SubPixel, WithSubPixels);
        Bytes(Coordinates, count * (areReal ? 12L : 4L));
        AnnotationSet.RequireRoom(count);

        int reals = Coordinates + (4 * count);
        Position Vertex(int i) => areReal
            ? new Position(Real(reals + (4 * i)), Real(reals + (4 * (count + i))))
            : new Position(
                Short(Left) + Math.Max(Short(Coordinates + (2 * i)), 0),
                Short(Top) + Math.Max(Short(Coordinates + (2 * (count + i))), 0));
        return [.. Enumerable.Range(0, count).Select(Vertex)];
    }

    private List<Contour> Paths()
    {
        int end = Coordinates + Bytes(Coordinates, 4L * Int(PathLength)).Length, at = Coordinates;
        Position Next()
        {
            at += 8;
            return at <= end ? Pair(at - 8) : throw Fault("the composite's path is cut short.");
        }

        List<Contour> paths = [];
        Position start = default;
        Contour? open = null;
        while (at < end)
        {
            double segment = Real(at);
            at += 4;
            if (segment is MoveTo or Close)
            {
                start = segment is MoveTo ? Next() : start;
                open = null;
                continue;
            }

            if (open is null)
            {
                open = new Contour(start);
                paths.Add(open);
            }

            Extend(open, segment, Next);
        }

        return paths;
    }

    private void Extend(Contour path, double segment, Func<Position> next)
    {
        switch (segment)
        {
            case LineTo:
                path.LineTo(next());
                break;
            case QuadraticTo:
                Position control = next(), end = next();
                path.CurveTo(Contour.Mix(path.End, control, 2.0 / 3), Contour.Mix(end, control, 2.0 / 3), end);
                break;
            case CubicTo:
                path.CurveTo(next(), next(), next());
                break;
            default:
                throw Fault("the composite's path is damaged.");
        }
    }

    private RegionProperties Properties(string? nameOfFile)
    {
        var properties = new RegionProperties();
        long header = Int(SecondHeader);
        properties.Add(RegionProperties.Name, header > 0 ? Characters(header + NameText) : null);
        properties.Add(RegionProperties.Name, nameOfFile);
        if (header <= 0 || Unsigned(Version) < WithProperties)
            return properties;

        foreach (string line in Characters(header + PropertiesText).Split('\n'))
        {
            if (line.Split(':', 2) is [var key, var value])
                properties.Add(key, value);
        }

        int group = Unsigned(Version) >= WithGroups ? Bytes(header + Group, 1)[0] : 0;
        if (group == 0 && Unsigned(Version) >= WithWideGroups)
            group = Unsigned(header + WideGroup);
        properties.Add(RegionProperties.Class, group > 0 ? $"{group}" : null);
        return properties;
    }

    /// <summary>The text whose offset and length stand here.</summary>
    private string Characters(long at) =>
        Int(at) == 0 ? "" : Encoding.BigEndianUnicode.GetString(Bytes(Int(at), 2L * Int(at + 4)));

    private bool Has(int option, int sinceVersion) =>
        (Unsigned(Options) & option) != 0 && Unsigned(Version) >= sinceVersion;

    private int Unsigned(long at) => BinaryPrimitives.ReadUInt16BigEndian(Bytes(at, 2));

    private int Short(long at) => (short)Unsigned(at) is >= LeastCoordinate and var value ? value : Unsigned(at);

    private int Int(long at) => BinaryPrimitives.ReadInt32BigEndian(Bytes(at, 4));

    private Position Pair(long at) => new(Real(at), Real(at + 4));

    private double Real(long at)
    {
        float value = BinaryPrimitives.ReadSingleBigEndian(Bytes(at, 4));
        return float.IsFinite(value) ? value : throw Fault("a coordinate is not a finite number.");
    }

    private ReadOnlySpan<byte> Bytes(long at, long length) => at >= 0 && length >= 0 && at + length <= content.Length
        ? content.AsSpan((int)at, (int)length)
        : throw Fault("the ROI is cut short or damaged.");

    private InvalidDataException Fault(string cause) => new($"At {place}: {cause}");
}
