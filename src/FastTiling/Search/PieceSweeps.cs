using FastTiling.Construction;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Search;

/// <summary>
/// Sweeps a piece again and again in random orientations. In solid tissue hardly any tile can move by itself,
/// but a sweep shifts whole rows, and so gathers scattered slack until a tile falls out.
/// </summary>
internal static class PieceSweeps
{
    public static void Run<TDemand, TShape>(
        ref TDemand demand,
        in TShape shape,
        in BoxIndex allTiles,
        in PieceTask task,
        SplitMix random,
        Arena arena,
        StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        Piece piece = task.Piece;
        Block<Box> result = task.Output;
        Footprint footprint = shape.Footprint;
        Block<Box> homes = allTiles.Boxes.Slice(piece.Start, piece.Count);
        Block<Spot> tiles = arena.Allocate<Spot>(piece.Count);
        Block<bool> isBordered = arena.AllocateFilled<bool>(piece.Count);
        for (int i = 0; i < homes.Length; i++)
        {
            // What a sweep can see beyond the piece must not depend on what this thread did before.
            demand.Cover(homes[i].Grown(footprint.FullWidth, footprint.FullHeight));
            tiles[i] = footprint.TileIn(homes[i]);
            foreach (int other in allTiles.Touching(homes[i]))
                isBordered[i] |= !piece.Has(other);
        }

        for (int sweep = 0; sweep < task.Steps / piece.Count && !stop.IsRaised; sweep++)
        {
            foreach (ref Box home in homes)
                demand.Uncover(home);
            for (int i = 0; i < homes.Length; i++)
            {
                if (!isBordered[i])
                    continue;
                foreach (int other in allTiles.Touching(homes[i]))
                {
                    if (!piece.Has(other))
                        demand.CoverWith(shape, footprint.TileIn(allTiles[other]));
                }
            }

            using Arena.Scope scope = arena.BeginScope();
            var orientation = Orientation.Numbered(random.Below(Orientation.Count));
            Block<Spot> swept = TrueSweep.Run(ref demand, shape, tiles, orientation, arena, stop);
            if (swept.Length == 0)
                break;
            swept.Span.CopyTo(tiles.Span);
            tiles = tiles.Slice(0, swept.Length);
        }

        for (int i = 0; i < result.Length; i++)
            result[i] = i < tiles.Length ? footprint.Around(tiles[i]) : Box.Empty;
    }
}
