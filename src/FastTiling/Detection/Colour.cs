namespace FastTiling.Detection;

/// <summary>Red, green and blue from 0 to 255, or a difference of two colours.</summary>
internal readonly record struct Colour(double Red, double Green, double Blue)
{
    public static Colour White => new(255, 255, 255);

    public static Colour Black => default;

    public double Min => Math.Min(Red, Math.Min(Green, Blue));

    public double Max => Math.Max(Red, Math.Max(Green, Blue));

    /// <summary>The largest channel, whatever its sign.</summary>
    public double Magnitude => Math.Max(Max, -Min);

    /// <summary>Pure white, but for what compression adds.</summary>
    public bool IsWhite => Min >= 254;

    /// <summary>Pure black, but for what compression adds.</summary>
    public bool IsBlack => Max <= 2;

    public static Colour operator +(Colour a, Colour b) => new(a.Red + b.Red, a.Green + b.Green, a.Blue + b.Blue);

    public static Colour operator -(Colour a, Colour b) => new(a.Red - b.Red, a.Green - b.Green, a.Blue - b.Blue);

    public static Colour operator *(Colour a, double factor) => new(a.Red * factor, a.Green * factor, a.Blue * factor);
}
