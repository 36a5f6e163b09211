using FastTiling.Demand.Points;

namespace FastTiling.Demand;

/// <summary>Maps one lattice coordinate back to the caller's.</summary>
/// <param name="Origin">Where lattice coordinate 0 lies.</param>
/// <param name="Unit">The length of one lattice unit.</param>
internal readonly record struct LatticeAxis(double Origin, double Unit)
{
    // Of the 1e-6 of a tile that coverage allows, rounding to the lattice takes up to 4.8e-7.
    private const double TidyTolerance = 3.8e-7;

    // A tidy centre has the fewest decimals that still tell this many places in a tile apart.
    private const double TidyStepsPerTile = 1e4;

    /// <summary>Set when wide gaps were closed before the points were put on the lattice.</summary>
    public GapMap Gaps { get; init; }

    private double StepsPerUnit { get; init; }

    private double Tolerance { get; init; }

    /// <summary>
    /// Lets a centre move a hair's breadth to a short decimal, so that a plan reads 20.5 and not 20.499992.
    /// </summary>
    public LatticeAxis Tidied(double tileSize) => this with
    {
        StepsPerUnit = PowerOfTenAbove(TidyStepsPerTile / tileSize),
        Tolerance = TidyTolerance * tileSize,
    };

    public double ToCaller(long coordinate)
    {
        double value = Origin + (coordinate * Unit);
        if (Gaps.IsInUse)
        {
            (value, bool isFar) = Gaps.Reopen(value);
            if (isFar)
                return value;
        }

        double tidy = (Math.Round(value * StepsPerUnit) / StepsPerUnit) + 0.0;
        return Math.Abs(tidy - value) <= Tolerance ? tidy : value;
    }

    // Math.Pow and Math.Log10 may differ in the last bit between platforms; products do not.
    private static double PowerOfTenAbove(double value)
    {
        double power = 1;
        while (power < value)
            power *= 10;
        return power;
    }
}
