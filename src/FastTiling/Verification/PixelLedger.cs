namespace FastTiling.Verification;

/// <summary>Counts a tile's gain by checking the part of the mask around it, without the tile and with it.</summary>
internal sealed class PixelLedger : GainLedger
{
    private readonly MappedTile shape;
    private readonly Position[] centres;
    private readonly TileBuckets neighbours;
    private readonly HashSet<Position> taken;
    private readonly int doneCount;

    public PixelLedger(TileShape tile, ReadOnlySpan<Position> tiles, in TilingOptions options)
    {
        shape = new MappedTile(GrownTile.Of(options.InsideMargin(tile)), options.Calibration);
        centres = [.. options.Done.Span, .. tiles];
        foreach (ref Position centre in centres.AsSpan())
            centre = options.Calibration.ToInput(centre);
        doneCount = options.Done.Length;
        taken = [.. centres[..doneCount]];

        // Tiles that share a pixel lie within this of each other.
        var reach = new GrownRectangle(2 * (shape.InMask.ReachX + 1), 2 * (shape.InMask.ReachY + 1));
        neighbours = new TileBuckets(reach, centres);
    }

    public override double GainOf(in Specimen specimen, int tile)
    {
        Position centre = centres[doneCount + tile];
        (int left, int right) = Within(centre.X, shape.InMask.ReachX, specimen.Width);
        (int top, int bottom) = Within(centre.Y, shape.InMask.ReachY, specimen.Rows.Height);
        if (left == right || top == bottom)
            return 0;

        bool isPacked = specimen.Kind == Specimen.Form.PackedMask;
        left = isPacked ? left & ~7 : left;
        Specimen part = isPacked
            ? Specimen.FromPackedMask(
                specimen.Rows.Slice(top, left / 8, bottom - top, (right - left + 7) / 8),
                right - left,
                specimen.BitOrder)
            : Specimen.FromMask(specimen.Rows.Slice(top, left, bottom - top, right - left));

        List<Position> near = [];
        foreach (Position other in neighbours.TilesIn(neighbours.BucketOf(centre)))
        {
            if (taken.Contains(other))
                near.Add(new Position(other.X - left, other.Y - top));
        }

        Position[] with = [.. near, new Position(centre.X - left, centre.Y - top)];
        return MaskCheck.Run(part, shape, with.AsSpan(..^1), null).Uncovered
            - MaskCheck.Run(part, shape, with, null).Uncovered;
    }

    public override void Take(int tile) => taken.Add(centres[doneCount + tile]);

    private static (int From, int To) Within(double centre, double reach, int size) =>
        ((int)Math.Clamp(Math.Floor(centre - reach), 0, size), (int)Math.Clamp(Math.Ceiling(centre + reach), 0, size));
}
