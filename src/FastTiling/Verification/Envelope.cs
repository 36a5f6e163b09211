namespace FastTiling.Verification;

/// <summary>An axis-parallel box, y pointing down.</summary>
internal readonly record struct Envelope(double Left, double Top, double Right, double Bottom)
{
    public double Width => Right - Left;

    public double Height => Bottom - Top;

    public Position Middle => new(0.5 * (Left + Right), 0.5 * (Top + Bottom));

    public static Envelope Around(ReadOnlySpan<Position> polygon)
    {
        double left = polygon[0].X, top = polygon[0].Y, right = left, bottom = top;
        foreach (Position vertex in polygon[1..])
        {
            left = double.MinNative(left, vertex.X);
            top = double.MinNative(top, vertex.Y);
            right = double.MaxNative(right, vertex.X);
            bottom = double.MaxNative(bottom, vertex.Y);
        }

        return new Envelope(left, top, right, bottom);
    }

    public Position[] Corners() => [new(Left, Top), new(Right, Top), new(Right, Bottom), new(Left, Bottom)];

    public Envelope Grown(Position by) => new(Left - by.X, Top - by.Y, Right + by.X, Bottom + by.Y);

    public Envelope With(in Envelope other) => new(
        double.MinNative(Left, other.Left),
        double.MinNative(Top, other.Top),
        double.MaxNative(Right, other.Right),
        double.MaxNative(Bottom, other.Bottom));

    /// <summary>Whether the two share more than a border.</summary>
    public bool Overlaps(in Envelope other) =>
        Left < other.Right && Right > other.Left && Top < other.Bottom && Bottom > other.Top;
}
