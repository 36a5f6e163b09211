using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Search.Solid;

/// <summary>One try at covering a part with fewer tiles.</summary>
/// <param name="Part">The part.</param>
/// <param name="Output">Room for the tiles. A cover that does not fit is of no use.</param>
/// <param name="Effort">The measures of the strain that it may take.</param>
internal record struct Attempt(Part Part, Block<Spot> Output, long Effort)
{
    /// <summary>It starts from the best of so many honeycombs, or from the part's own tiles if this is 0.</summary>
    public int Honeycombs { get; init; }

    /// <summary>Whether the first honeycombs are the centred ones. All others are random.</summary>
    public bool IsCentred { get; init; }

    /// <summary>The start of the output if it has found a cover, and otherwise empty.</summary>
    public Block<Spot> Found { get; set; }
}

/// <summary>The attempts of one round. Each finds its worker's demand all covered, and leaves it so.</summary>
internal readonly struct Attempts<TDemand, TShape>(
    Block<Attempt> attempts, Block<TDemand> demands, TShape shape, ulong seed, StopSignal stop) : ITasks
    where TDemand : unmanaged, IDemand
    where TShape : struct, IShape
{
    /// <summary>
    /// Hexagons a cell's radius smaller than the circle are sure to cover. Those that will relax start this many
    /// cell's radii smaller, which leaves them room.
    /// </summary>
    private const double RelaxedShortfall = 1.5;

    private const double AgainstRounding = 1 - 1e-5;

    /// <summary>A part whose box has room for more circles than this for each of its own suits no honeycomb.</summary>
    private const int Sparsest = 8;

    public void Run(int task, int worker, Arena arena)
    {
        using Arena.Scope scope = arena.BeginScope();
        ref Attempt attempt = ref attempts[task];
        ref TDemand demand = ref demands[worker];
        var random = new SplitMix(new SplitMix(seed + (ulong)task).Next());
        Part part = attempt.Part;
        Block<Spot> tiles = attempt.Honeycombs == 0
            ? arena.Copy(part.Tiles)
            : BestHoneycomb(attempt, ref demand, ref random, arena);
        if (tiles.Length > 0 && part.Tiles.Length <= SolidGroup.MostTiles)
        {
            var thinning = new Thinning<TDemand, TShape>(ref demand, shape, part, random, arena, stop);
            tiles = thinning.Run(tiles, attempt.Effort);
        }
        else if (!part.IsCoveredBy(tiles, ref demand, shape, stop))
        {
            tiles = default;
        }

        if (tiles.Span.TryCopyTo(attempt.Output.Span))
            attempt.Found = attempt.Output.Slice(0, tiles.Length);
        part.Cover(ref demand, shape, stop);
    }

    /// <summary>Empty if it has far more tiles than the part.</summary>
    private Block<Spot> BestHoneycomb(in Attempt attempt, ref TDemand demand, ref SplitMix random, Arena arena)
    {
        Part part = attempt.Part;
        Footprint tile = shape.Footprint;
        part.Uncover(ref demand, shape, stop);
        Box window = Box.Empty;
        for (int i = 0; i < part.Tiles.Length && !stop.IsRaisedAt(i); i++)
            window = window.Union(demand.Bounds(shape.Around(part.Tiles[i])));
        double room = (double)(window.Width / tile.FullWidth) * (window.Height / tile.FullHeight);
        if (window.IsEmpty || room > (double)Sparsest * part.Tiles.Length)
            return default;

        double shortfall = part.Tiles.Length <= SolidGroup.MostTiles ? RelaxedShortfall : 1;
        double radius = (tile.FullWidth / 2 * AgainstRounding) - (shortfall * tile.CellReach * Math.Sqrt(2));
        Honeycomb best = default;
        double least = double.MaxValue;
        for (int i = 0; i < attempt.Honeycombs && !stop.IsRaised; i++)
        {
            Honeycomb comb = attempt.IsCentred && i < Honeycomb.CentredVariants
                ? Honeycomb.Centred(window, radius, i)
                : Honeycomb.Random(window, radius, ref random);
            double score = comb.Score<TDemand, TShape>(ref demand, window, stop);
            best = score < least ? comb : best;
            least = Math.Min(score, least);
        }

        BlockList<Spot> tiles = arena.AllocateList<Spot>((3L * part.Tiles.Length / 2) + 8);
        return !stop.IsRaised && best.Lay(ref demand, shape, window, ref tiles, stop) ? tiles.Items : default;
    }
}
