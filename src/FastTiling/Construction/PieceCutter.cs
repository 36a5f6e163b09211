using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Construction;

/// <summary>
/// Cuts groups of boxes into pieces along random lines, halving the longer side again and again. The boxes are
/// reordered in place, so that each piece is a range of them. A box that a line crosses is in no piece.
/// </summary>
internal ref struct PieceCutter(Block<Box> boxes, Footprint tile, long step, BlockList<Piece> pieces, SplitMix random)
{
    // How far from the middle a line may lie, as a share of the width. Where the halves are final and large they
    // should take the same time; elsewhere the lines should differ from round to round.
    private const double FinalSpread = 0.1, Spread = 0.4;
    private const int FewestForEvenHalves = 64;

    private BlockList<Piece> pieces = pieces;
    private SplitMix random = random;

    public readonly Block<Piece> Pieces => pieces.Items;

    /// <summary>
    /// Reorders a group's boxes so that each piece is a range of at most <paramref name="most"/> of them.
    /// </summary>
    public void Cut(int group, int start, int count, int most) =>
        Cut(new Piece(group, start, count, Box.Endless), most);

    private void Cut(Piece piece, int most)
    {
        if (piece.Count == 0)
            return;
        Block<Box> own = boxes.Slice(piece.Start, piece.Count);
        Box region = Groups.BoundsOf(own);
        if (piece.Count <= most && LocalFrame.Fits(region, tile, step))
        {
            pieces.Add(piece);
            return;
        }

        double across = region.Width / (double)(tile.FullWidth + step);
        double down = region.Height / (double)(tile.FullHeight + step);

        // A piece that is about square may be cut either way.
        bool isLevel = down * (0.75 + (random.Fraction() / 2)) > across;
        region = region.Transposed(isLevel);

        double spread = piece.Count < 2 * most && piece.Count > FewestForEvenHalves ? FinalSpread : Spread;
        long line = MeanMiddle(own, isLevel) + (long)(region.Width * spread * (random.Fraction() - 0.5));
        line = Math.Clamp(line, region.X0 + 1, Math.Max(region.X1, region.X0 + 1));

        // Three-way partition: before the line, crossed by it, after it.
        int before = 0, after = own.Length;
        for (int i = 0; i < after;)
        {
            Box box = own[i].Transposed(isLevel);
            int target = i;
            if (box.X1 < line)
                target = before++;
            else if (box.X0 >= line)
                target = --after;
            (own[i], own[target]) = (own[target], own[i]);
            i += box.X0 >= line ? 0 : 1;
        }

        // Boxes that are all one point cannot be parted.
        if (before == own.Length)
            return;
        Box territory = piece.Territory.Transposed(isLevel);
        Box low = (territory with { X1 = line - 1 }).Transposed(isLevel);
        Box high = (territory with { X0 = line }).Transposed(isLevel);
        Cut(piece with { Count = before, Territory = low }, most);
        Cut(new Piece(piece.Group, piece.Start + after, own.Length - after, high), most);
    }

    private static long MeanMiddle(Block<Box> boxes, bool isLevel)
    {
        double sum = 0;
        foreach (ref Box box in boxes)
            sum += isLevel ? box.Y0 + box.Y1 : box.X0 + box.X1;
        return (long)(sum / 2 / boxes.Length);
    }
}
