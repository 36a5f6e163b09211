using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Search.Solid;

/// <summary>The demand that some tiles answer for: all in the boxes around them that held tiles do not cover.</summary>
/// <param name="Tiles">The tiles to be replaced.</param>
/// <param name="Held">The tiles near them that stay.</param>
internal readonly record struct Part(Block<Spot> Tiles, Block<Spot> Held)
{
    /// <summary>The box around all its tiles.</summary>
    public Box Window(in Footprint tile)
    {
        Box window = Box.Empty;
        foreach (Spot spot in Tiles)
            window = window.Union(tile.Around(spot));
        return window;
    }

    /// <summary>Uncovers its demand. If it is stopped, the record of what is covered means nothing.</summary>
    public void Uncover<TDemand, TShape>(ref TDemand demand, in TShape shape, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        for (int i = 0; i < Tiles.Length && !stop.IsRaisedAt(i); i++)
            demand.Uncover(shape.Around(Tiles[i]));
        CoverWith(Held, ref demand, shape, stop);
    }

    /// <summary>Covers its demand, so that the next part sees none of it.</summary>
    public void Cover<TDemand, TShape>(ref TDemand demand, in TShape shape, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        for (int i = 0; i < Tiles.Length && !stop.IsRaisedAt(i); i++)
            demand.Cover(shape.Around(Tiles[i]));
    }

    /// <summary>The exact check, which alone accepts a cover. It leaves uncovered what the tiles miss.</summary>
    public bool IsCoveredBy<TDemand, TShape>(Block<Spot> tiles, ref TDemand demand, in TShape shape, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        Uncover(ref demand, shape, stop);
        CoverWith(tiles, ref demand, shape, stop);
        for (int i = 0; i < Tiles.Length; i++)
        {
            if (stop.IsRaisedAt(i) || !demand.Bounds(shape.Around(Tiles[i])).IsEmpty)
                return false;
        }

        return !stop.IsRaised;
    }

    private static void CoverWith<TDemand, TShape>(
        Block<Spot> tiles, ref TDemand demand, in TShape shape, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        for (int i = 0; i < tiles.Length && !stop.IsRaisedAt(i); i++)
            demand.CoverWith(shape, tiles[i]);
    }
}
