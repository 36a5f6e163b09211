namespace FastTiling;

/// <summary>One camera field: an axis-parallel rectangle or a circle. Its border belongs to it.</summary>
public readonly record struct TileShape
{
    // Squares and reciprocals of a size must stay far from overflow.
    private const double SmallestSize = 1e-100;
    private const double LargestSize = 1e100;

    private TileShape(double width, double height, bool isCircle)
    {
        Width = width;
        Height = height;
        IsCircle = isCircle;
    }

    /// <summary>The extent along x; a circle's diameter.</summary>
    public double Width { get; }

    /// <summary>The extent along y; a circle's diameter.</summary>
    public double Height { get; }

    /// <summary>Whether the field is a circle.</summary>
    public bool IsCircle { get; }

    internal double Area => Width * Height * (IsCircle ? Math.PI / 4 : 1);

    /// <summary>A square field.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The side is not a positive, finite number.</exception>
    public static TileShape Square(double side) => new(Checked(side, nameof(side)), side, false);

    /// <summary>A rectangular field.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A size is not a positive, finite number.</exception>
    public static TileShape Rectangle(double width, double height) =>
        new(Checked(width, nameof(width)), Checked(height, nameof(height)), false);

    /// <summary>A circular field.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The diameter is not a positive, finite number.</exception>
    public static TileShape Circle(double diameter) => new(Checked(diameter, nameof(diameter)), diameter, true);

    /// <summary>The shape in words, such as "41 x 30" or "circle 56".</summary>
    public override string ToString() =>
        FormattableString.Invariant(IsCircle ? (FormattableString)$"circle {Width}" : $"{Width} x {Height}");

    /// <summary>Refuses <c>default(TileShape)</c>, the one invalid value that a caller can make.</summary>
    internal void ThrowIfUnset(string name)
    {
        if (Width == 0)
        {
            throw new ArgumentException(
                "The tile has size 0; make one with TileShape.Square, Rectangle or Circle.", name);
        }
    }

    /// <summary>
    /// Where the middle of a patch may lie if all of it is to be inside a margin. Null if nothing is left.
    /// </summary>
    internal TileShape? Inside(double margin, double patchWidth, double patchHeight)
    {
        const double Vanishing = 1e-6;
        double diagonal = Math.Sqrt((patchWidth * patchWidth) + (patchHeight * patchHeight));
        double width = Width - (2 * margin) - (IsCircle ? diagonal : patchWidth);
        double height = Height - (2 * margin) - (IsCircle ? diagonal : patchHeight);
        if (!(width > Vanishing * Width && height > Vanishing * Height))
            return null;
        return IsCircle ? Circle(width) : Rectangle(width, height);
    }

    private static double Checked(double size, string name) => size is >= SmallestSize and <= LargestSize
        ? size
        : throw new ArgumentOutOfRangeException(
            name,
            FormattableString.Invariant(
                $"The tile's {name} is {size}; it must be a positive number from 1e-100 to 1e100."));
}
