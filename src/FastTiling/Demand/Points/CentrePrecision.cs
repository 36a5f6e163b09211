using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Demand.Points;

/// <summary>
/// Far from the origin, rounding a centre to a double moves the tile by more than coverage allows.
/// The points there are spread apart before solving, which leaves room for that move.
/// </summary>
internal readonly struct CentrePrecision
{
    private readonly double tileSize;
    private readonly bool isCurved;

    public CentrePrecision(double tileSize, Rounding rounding)
    {
        this.tileSize = tileSize;
        isCurved = rounding.IsCurved;
        TooCoarseFrom = Math.ScaleB(1, Math.ILogB(tileSize) + rounding.CoarseBits);
    }

    /// <summary>
    /// The magnitude from which no spreading is enough, and each distinct coordinate gets tiles of its own.
    /// </summary>
    public double TooCoarseFrom { get; }

    public bool IsFar(double min, double max) => Math.Max(-min, max) > SizeLimits.ExactTiles * tileSize / 2;

    public double StretchFor(double min, double max)
    {
        if (min == max || !IsFar(min, max))
            return 1;
        double spacing = Spacing(Math.Max(-min, max));

        // When half a tile is a whole number of spacings, so is every limit on a centre, and rounding stays within
        // them.
        if (!isCurved && Spacing(min) == Spacing(max) && tileSize / 2 % spacing == 0)
            return 1;

        // A circle squeezed along one axis still touches the true one at its poles, hence the second term.
        double room = (2 * spacing) + (isCurved ? spacing / tileSize * spacing / 1e-6 : 0);
        return tileSize / (tileSize - room);
    }

    private static double Spacing(double value) => Math.BitIncrement(Math.Abs(value)) - Math.Abs(value);
}
