namespace FastTiling.Tests.Verification;

/// <summary>Random objects of one kind under a random calibration and margin, judged by brute force.</summary>
internal sealed class ObjectScene
{
    private const int RimSamples = 720;

    private readonly Kinds kind;
    private readonly double[] radii;
    private readonly Position[][] inputs;
    private readonly Position[][] corners;
    private readonly double[] rims;

    public ObjectScene(Random random, bool isCircle, int count, double spread, double size)
    {
        double Next(double most) => most * random.NextDouble();
        Position[] One(Position at)
        {
            Position Near() => new(at.X + Next(size), at.Y + Next(size));
            Position far = Near();
            return kind switch
            {
                Kinds.Boxes => [at, new(far.X, at.Y), far, new(at.X, far.Y)],
                Kinds.Outlines => [.. Enumerable.Range(0, random.Next(1, 7)).Select(_ => Near())],
                _ => [at],
            };
        }

        kind = random.GetItems(Enum.GetValues<Kinds>(), 1)[0];
        Tile = isCircle ? TileShape.Circle(12) : TileShape.Rectangle(12, 9);
        Calibration map = random.Next(2) == 0 ? default : Calibration.FromAffine(0.8, Next(0.5), -Next(0.5), -1, new(70, 5));
        Options = new TilingOptions { Calibration = map, Margin = random.Next(2) };
        inputs = [.. Enumerable.Range(0, count).Select(_ => One(new Position(Next(spread), Next(spread))))];
        radii = [.. inputs.Select(_ => kind == Kinds.Discs ? Next(size / 2) : 0)];
        corners = [.. inputs.Select(points => points.Select(map.ToStage).ToArray())];

        // The image of the unit circle is sampled, so that no formula is shared with the verifier.
        Position[] unit = [.. Enumerable.Range(0, RimSamples).Select(i => double.SinCosPi(2.0 * i / RimSamples))
            .Select(turn => new Position(map.XX * turn.CosPi + map.XY * turn.SinPi, map.YX * turn.CosPi + map.YY * turn.SinPi))];
        Stretch = new Position(unit.Max(point => point.X), unit.Max(point => point.Y));
        double longest = unit.Max(point => double.Hypot(point.X, point.Y));
        rims = [.. radii.Select(radius => radius * longest)];
    }

    private enum Kinds
    {
        Boxes,
        Discs,
        Outlines,
    }

    public TileShape Tile { get; }

    public TilingOptions Options { get; }

    public IEnumerable<int> Items => Enumerable.Range(0, inputs.Length);

    public Specimen Specimen
    {
        get
        {
            double[] x = [.. inputs.Select(points => points[0].X)], y = [.. inputs.Select(points => points[0].Y)];
            if (kind == Kinds.Discs)
                return Specimen.FromDiscs(x, y, radii);
            if (kind == Kinds.Boxes)
                return Specimen.FromBoxes(x, y, inputs.Select(box => box[2].X).ToArray(), inputs.Select(box => box[2].Y).ToArray());

            Position[] all = [.. inputs.SelectMany(points => points)];
            int[] ringEnds = [.. Items.Select(i => inputs.Take(i + 1).Sum(points => points.Length))];
            int[] oneEach = [.. Items.Select(i => i + 1)];
            return Specimen.FromOutlines(
                all.Select(point => point.X).ToArray(), all.Select(point => point.Y).ToArray(), ringEnds, oneEach, oneEach);
        }
    }

    private Position Stretch { get; }

    private double Radius => (Tile.Width - 2 * Options.Margin) * (0.5 + 1e-6);

    public Position MiddleOf(int i) => new(
        (corners[i].Min(point => point.X) + corners[i].Max(point => point.X)) / 2,
        (corners[i].Min(point => point.Y) + corners[i].Max(point => point.Y)) / 2);

    public double Depth(int i, Position centre) => corners[i].Min(point => Tile.IsCircle
        ? Tile.Width / 2 - Distance(point, centre) - rims[i]
        : Math.Min(
            Tile.Width / 2 - Math.Abs(point.X - centre.X) - radii[i] * Stretch.X,
            Tile.Height / 2 - Math.Abs(point.Y - centre.Y) - radii[i] * Stretch.Y));

    public bool IsWhole(int i, Position centre) => Depth(i, centre) >= Options.Margin;

    public bool IsOversized(int i) => !IsWhole(i, Tile.IsCircle ? Enclosing(i).Centre : MiddleOf(i));

    /// <summary>The middle and half sizes of the box or disc of centres by which a bound is judged.</summary>
    public (Position Middle, double X, double Y) Region(int i)
    {
        if (Tile.IsCircle)
        {
            (Position centre, double radius) = Enclosing(i);
            double reach = Math.Sqrt(Radius * Radius - radius * radius) - rims[i];
            return (centre, reach, reach);
        }

        Position middle = MiddleOf(i);
        return (middle,
            Tile.Width / 2 - Options.Margin - (corners[i].Max(point => point.X) - middle.X) - radii[i] * Stretch.X,
            Tile.Height / 2 - Options.Margin - (corners[i].Max(point => point.Y) - middle.Y) - radii[i] * Stretch.Y);
    }

    public static double Distance(Position a, Position b) => double.Hypot(a.X - b.X, a.Y - b.Y);

    private static Position Circumcentre(Position a, Position b, Position c)
    {
        double Square(Position point) => point.X * point.X + point.Y * point.Y;
        double twice = 2 * (a.X * (b.Y - c.Y) + b.X * (c.Y - a.Y) + c.X * (a.Y - b.Y));
        return b == c || twice == 0 ? new Position((a.X + b.X) / 2, (a.Y + b.Y) / 2) : new Position(
            (Square(a) * (b.Y - c.Y) + Square(b) * (c.Y - a.Y) + Square(c) * (a.Y - b.Y)) / twice,
            (Square(a) * (c.X - b.X) + Square(b) * (a.X - c.X) + Square(c) * (b.X - a.X)) / twice);
    }

    private (Position Centre, double Radius) Enclosing(int i) => (
        from a in corners[i]
        from b in corners[i]
        from c in corners[i]
        let centre = Circumcentre(a, b, c)
        select (Centre: centre, Radius: corners[i].Max(point => Distance(point, centre)))).MinBy(circle => circle.Radius);
}
