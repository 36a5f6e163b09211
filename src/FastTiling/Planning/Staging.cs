using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Planning;

/// <summary>Takes tiles from the lattice to the stage, and inside the travel limits.</summary>
internal readonly struct Staging<TShape>(Lattice lattice, TilingOptions options, TileShape core, Arena arena)
    where TShape : struct, IShape
{
    /// <summary>The share of a tile by which a centre may be moved without a look at what it covers.</summary>
    private const double Negligible = 4e-7;

    public Block<Position> CentresOf(Block<Spot> tiles)
    {
        Block<Position> centres = arena.Allocate<Position>(tiles.Length);
        for (int i = 0; i < centres.Length; i++)
        {
            Position centre = lattice.CentreOf(tiles[i]);
            centres[i] = options.Limits?.Clamp(centre) ?? centre;

            // Confined tiles are inside the limits already, unless doubles are too coarse here to have put them there.
            double moved = Math.Abs(centres[i].X - centre.X) + Math.Abs(centres[i].Y - centre.Y);
            if (!TShape.FillsItsBox && moved > Negligible * core.Width)
                throw new OutOfReachException(options.Calibration.ToInput(centre), centre);
        }

        return centres;
    }

    /// <summary>Keeps, in place, the first of the centres that the limits have moved onto each other.</summary>
    public Block<Position> Distinct(Block<Position> centres)
    {
        if (options.Limits is null)
            return centres;

        using Arena.Scope scope = arena.BeginScope();
        Block<Position> all = arena.Copy(centres);
        var index = new StageIndex(all.Span, core, arena);
        BoxIndex boxes = index.Boxes;
        BlockList<Position> kept = new(centres);
        for (int i = 0; i < all.Length; i++)
        {
            bool isFirst = true;
            foreach (int other in boxes.Touching(index.At(all[i])))
                isFirst &= other >= i || all[other] != all[i];
            if (isFirst)
                kept.Add(all[i]);
        }

        return kept.Items;
    }
}
