namespace FastTiling.Verification;

/// <summary>An axis-parallel box, y pointing down.</summary>
internal readonly record struct Envelope(double Left, double Top, double Right, double Bottom)
{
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
}
