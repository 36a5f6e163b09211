namespace FastTiling.IO.Polygons;

/// <summary>The box around a ring.</summary>
internal readonly record struct Bounds(double MinX, double MinY, double MaxX, double MaxY)
{
    public static Bounds Of(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        var box = new Bounds(x[0], y[0], x[0], y[0]);
        for (int i = 1; i < x.Length; i++)
        {
            box = new Bounds(
                Math.Min(box.MinX, x[i]), Math.Min(box.MinY, y[i]), Math.Max(box.MaxX, x[i]), Math.Max(box.MaxY, y[i]));
        }

        return box;
    }

    public bool Overlaps(Bounds other) =>
        MinX <= other.MaxX && MinY <= other.MaxY && MaxX >= other.MinX && MaxY >= other.MinY;

    public bool Holds(Bounds other) =>
        MinX <= other.MinX && MinY <= other.MinY && MaxX >= other.MaxX && MaxY >= other.MaxY;
}
