using CommunityToolkit.HighPerformance;

namespace FastTiling.IO;

/// <summary>Finds the tiles that small pieces alone have earned.</summary>
internal sealed class SpeckTiles
{
    /// <summary>The share of a pixel by which rounding may carry it into a tile that it only borders.</summary>
    private const double Allowance = 1e-6;

    private readonly MaskImage mask;
    private readonly TileShape tile;
    private readonly Calibration toStage;
    private readonly byte[] largePieces;

    private SpeckTiles(MaskImage mask, PlanDocument plan, long minArea)
    {
        this.mask = mask;
        tile = plan.Tile;
        (Calibration map, (double x, double y)) = (plan.Calibration, mask.Reduction);
        toStage = Calibration.FromAffine(map.XX * x, map.XY * y, map.YX * x, map.YY * y, map.Origin);

        // Pieces are measured before any region cuts them, as --min-area measures them.
        var whole = (MaskImage)(mask.Unrestricted ?? mask);
        largePieces = new byte[checked(mask.Width * mask.Height)];
        for (int row = 0; row < mask.Height; row++)
            whole.Row(row).CopyTo(largePieces.AsSpan(row * mask.Width));
        SpecimenDetector.DropSmallPieces(new Span2D<byte>(largePieces, mask.Height, mask.Width), minArea);
    }

    /// <summary>
    /// The number of tiles that touch no piece of at least <paramref name="minArea"/> of the mask's pixels.
    /// </summary>
    public static int Count(MaskImage mask, PlanDocument plan, long minArea)
    {
        var specks = new SpeckTiles(mask, plan, minArea);
        return plan.Tiles.ToArray().Count(centre => !specks.TouchesLargePiece(centre));
    }

    private static (int First, int End) Reach(IEnumerable<double> corners, int count) =>
        ((int)Math.Clamp(Math.Floor(corners.Min()), 0, count), (int)Math.Clamp(Math.Ceiling(corners.Max()), 0, count));

    private bool TouchesLargePiece(Position centre)
    {
        Position Corner(double x, double y) =>
            toStage.ToInput(new Position(centre.X + (x * tile.Width), centre.Y + (y * tile.Height)));

        Position[] corners = [Corner(-0.5, -0.5), Corner(0.5, -0.5), Corner(0.5, 0.5), Corner(-0.5, 0.5)];
        (int left, int right) = Reach(corners.Select(corner => corner.X), mask.Width);
        (int top, int bottom) = Reach(corners.Select(corner => corner.Y), mask.Height);
        for (int y = top; y < bottom; y++)
        {
            for (int x = left; x < right; x++)
            {
                if (largePieces[(y * mask.Width) + x] != 0 && mask.IsSpecimen(x, y) && Touches(centre, x, y))
                    return true;
            }
        }

        return false;
    }

    // A turned pixel is taken as its box on the stage.
    private bool Touches(Position centre, int column, int row)
    {
        const double Half = 0.5 - Allowance;
        Position middle = toStage.ToStage(new Position(column + 0.5, row + 0.5));
        double x = Math.Max(Math.Abs(middle.X - centre.X) - (Half * (Math.Abs(toStage.XX) + Math.Abs(toStage.XY))), 0);
        double y = Math.Max(Math.Abs(middle.Y - centre.Y) - (Half * (Math.Abs(toStage.YX) + Math.Abs(toStage.YY))), 0);
        return tile.IsCircle ? double.Hypot(x, y) < tile.Width / 2 : x < tile.Width / 2 && y < tile.Height / 2;
    }
}
