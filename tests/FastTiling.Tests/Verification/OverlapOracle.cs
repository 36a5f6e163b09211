namespace FastTiling.Tests.Verification;

/// <summary>Judges one patch at a time, by its corners and by separating axes.</summary>
/// <remarks>With some slack, it also calls a middle lost if that of a lost patch may be this near on the stage.</remarks>
internal sealed class OverlapOracle(MaskProblem mask, TilingOptions options, Position[] tiles, double slack)
{
    private readonly double a = (options.OverlapX / 2) - slack;
    private readonly double b = (options.OverlapY / 2) - slack;

    /// <summary>Whether the patch around a place in the mask is solid and in no tile.</summary>
    public bool IsLost(Position middle) => !IsHeld(options.Calibration.ToStage(middle)) && IsSolid(middle);

    private bool IsHeld(Position middle) => tiles.Any(centre =>
    {
        double x = Math.Abs(middle.X - centre.X) + a + (2 * slack), y = Math.Abs(middle.Y - centre.Y) + b + (2 * slack);
        double width = (mask.Tile.Width / 2) - options.Margin, height = (mask.Tile.Height / 2) - options.Margin;
        const double Grown = 1 + 2e-6;
        return mask.Tile.IsCircle ? double.Hypot(x, y) <= Grown * width : x <= Grown * width && y <= Grown * height;
    });

    private bool IsSolid(Position middle)
    {
        Calibration map = options.Calibration;
        var linear = Calibration.FromAffine(map.XX, map.XY, map.YX, map.YY);
        Position one = linear.ToInput(new(a, b)), other = linear.ToInput(new(a, -b));
        double across = Math.Max(Math.Abs(one.X), Math.Abs(other.X)), down = Math.Max(Math.Abs(one.Y), Math.Abs(other.Y));
        for (int row = (int)Math.Floor(middle.Y - down); row < middle.Y + down; row++)
        {
            for (int column = (int)Math.Floor(middle.X - across); column < middle.X + across; column++)
            {
                if (row >= 0 && row < mask.Height && column >= 0 && column < mask.Width && mask.Pixels[row, column] != 0)
                    continue;
                (double x, double y) = linear.ToStage(new(column + 0.5 - middle.X, row + 0.5 - middle.Y));
                if (Math.Abs(x) < a + ((Math.Abs(map.XX) + Math.Abs(map.XY)) / 2)
                    && Math.Abs(y) < b + ((Math.Abs(map.YX) + Math.Abs(map.YY)) / 2))
                {
                    return false;
                }
            }
        }

        return true;
    }
}
