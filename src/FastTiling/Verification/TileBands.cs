namespace FastTiling.Verification;

/// <summary>Finds the tiles near a box of any size. They are sorted by y, so those of a band are one slice.</summary>
internal sealed class TileBands
{
    // Well over one reach, so that rounding drops no tile.
    private const double SearchedReaches = 1.5;

    private readonly Position reach;
    private readonly Position[] centres;
    private readonly double[] ys;

    public TileBands(GrownTile tile, ReadOnlySpan<Position> tiles)
    {
        reach = new Position(SearchedReaches * tile.ReachX, SearchedReaches * tile.ReachY);
        centres = tiles.ToArray();
        ys = Array.ConvertAll(centres, centre => centre.Y);
        Array.Sort(ys, centres);
    }

    /// <summary>The tiles that reach a band of y, and perhaps a few more.</summary>
    public ReadOnlySpan<Position> Between(double top, double bottom) =>
        centres.AsSpan(Before(top - reach.Y)..Before(Math.BitIncrement(bottom + reach.Y)));

    /// <summary>The tiles that reach a box, and perhaps a few more.</summary>
    public Position[] Near(in Envelope box)
    {
        List<Position> near = [];
        foreach (Position centre in Between(box.Top, box.Bottom))
        {
            if (centre.X >= box.Left - reach.X && centre.X <= box.Right + reach.X)
                near.Add(centre);
        }

        return [.. near];
    }

    private int Before(double y)
    {
        int low = 0, high = ys.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (ys[middle] < y)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }
}
