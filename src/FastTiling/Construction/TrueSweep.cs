using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Construction;

/// <summary>The paper's sweep with the tile's true shape, which knows how it moves ahead.</summary>
internal static class TrueSweep
{
    /// <summary>Sweeps a whole cover in place. If that is stopped or gives up, no tile has moved.</summary>
    public static Block<Spot> OfAll<TDemand, TShape>(
        ref TDemand demand, in TShape shape, Block<Spot> tiles, Orientation orientation, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        if (stop.IsRaised)
            return tiles;

        using Arena.Scope scope = arena.BeginScope();
        demand.UncoverAll();
        Block<Spot> swept = Run(ref demand, shape, tiles, orientation, arena, stop);
        swept.Span.CopyTo(tiles.Span);
        return swept.Length > 0 ? tiles.Slice(0, swept.Length) : tiles;
    }

    /// <summary>
    /// Sorts the tiles in place and moves them so that they cover all that they did of the demand that is uncovered
    /// now. The result is empty if the sweep was stopped or gave up.
    /// </summary>
    public static Block<Spot> Run<TDemand, TShape>(
        ref TDemand demand, in TShape shape, Block<Spot> tiles, Orientation orientation, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        if (stop.IsRaised)
            return default;

        orientation.Sort(tiles, arena);
        Block<Spot> swept = arena.Allocate<Spot>(tiles.Length);
        using Arena.Scope scope = arena.BeginScope();
        var outline = new Outline(arena);
        int count = 0;
        for (int i = 0; i < tiles.Length; i++)
        {
            Spot tile = tiles[i];
            SweepStep step = shape.Push(ref demand, ref tile, orientation, ref outline);
            if (step == SweepStep.Failed || stop.IsRaisedAt(i))
                return default;
            if (step == SweepStep.Kept)
                swept[count++] = tile;
        }

        return swept.Slice(0, count);
    }
}
