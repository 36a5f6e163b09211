using System.Runtime.CompilerServices;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Heuristics;

/// <summary>
/// The paper's phase S: pushes each tile into the four corners of its demand, then keeps choosing the candidate that
/// covers most. Candidates wait in a list for each rank of gain. Gains only fall, so one is counted again only when it
/// reaches the front.
/// </summary>
internal static class GreedySetCover
{
    /// <summary>The four corners, and the tile as it stands.</summary>
    public const int CandidatesPerTile = 5;

    /// <summary>Gains above this are ranked to within one part in it, which keeps the queue small.</summary>
    private const long MostRanks = 1 << 16;

    /// <summary>Gives the start back if it is stopped.</summary>
    public static Block<Spot> Choose<TDemand, TShape>(
        scoped Uncovered<TDemand> all, in TShape shape, Block<Spot> start, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        Block<Spot> candidates = ListCandidates(ref all.Demand, shape, start, arena, stop);
        Block<Spot> chosen = ChooseAmong(ref all.Demand, shape, candidates, int.MaxValue, arena, stop);
        return stop.IsRaised ? start : chosen;
    }

    /// <summary>
    /// Keeps choosing the candidate that covers most of what is left, up to <paramref name="limit"/> of them, until
    /// none covers more or it is stopped.
    /// </summary>
    public static Block<Spot> ChooseAmong<TDemand, TShape>(
        ref TDemand demand, in TShape shape, Block<Spot> candidates, int limit, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        BlockList<Spot> chosen =
            arena.AllocateList<Spot>(Math.Min(candidates.Length, Math.Min(limit, SizeLimits.Tiles)));
        using Arena.Scope scope = arena.BeginScope();
        Block<long> gains = arena.Allocate<long>(candidates.Length);
        long most = 0;
        for (int i = 0; i < candidates.Length; i++)
        {
            if (stop.IsRaisedAt(i))
                return default;
            gains[i] = demand.CountUnder(shape, candidates[i]);
            most = Math.Max(most, gains[i]);
        }

        int shift = 0;
        while (most >> shift > MostRanks)
            shift++;

        var queue = new RankQueue(RankOf(most, shift), candidates.Length, arena);
        for (int i = 0; i < candidates.Length; i++)
            queue.Add(RankOf(gains[i], shift), i);

        long taken = 0;
        for (int rank = RankOf(most, shift); rank > 0; rank--)
        {
            while (chosen.Count < limit && queue.TryTake(rank, out int i))
            {
                taken++;
                if (stop.IsRaisedAt(taken))
                    return chosen.Items;
                int now = RankOf(demand.CountUnder(shape, candidates[i]), shift);
                if (now < rank)
                {
                    queue.Add(now, i);
                    continue;
                }

                chosen.AddTile(candidates[i]);
                demand.CoverWith(shape, candidates[i]);
            }
        }

        return chosen.Items;
    }

    private static int RankOf(long gain, int shift) => (int)((gain + (1L << shift) - 1) >> shift);

    private static Block<Spot> ListCandidates<TDemand, TShape>(
        ref TDemand demand, in TShape shape, Block<Spot> start, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        Footprint footprint = shape.Footprint;
        BlockList<Spot> candidates = arena.AllocateList<Spot>((long)CandidatesPerTile * start.Length);
        for (int i = 0; i < start.Length && !stop.IsRaisedAt(i); i++)
        {
            Spot tile = start[i];
            Box box = demand.BoundsUnder(shape, tile);

            // A circle may hold at once what would take several of the four candidates.
            if (!footprint.Holds(box))
                candidates.Add(tile);
            (long x, long y) = (box.X1 - footprint.Width, box.Y1 - footprint.Height);
            candidates.Add(new Spot(box.X0, box.Y0));
            if (y != box.Y0)
                candidates.Add(new Spot(box.X0, y));
            if (x != box.X0)
                candidates.Add(new Spot(x, box.Y0));
            if (x != box.X0 && y != box.Y0)
                candidates.Add(new Spot(x, y));
        }

        return candidates.Items;
    }

    /// <summary>A first-in, first-out list of items for each rank.</summary>
    private readonly struct RankQueue(int topRank, int items, Arena arena)
    {
        private readonly Block<int> heads = arena.AllocateFilled(topRank + 1, -1);
        private readonly Block<int> tails = arena.Allocate<int>(topRank + 1);
        private readonly Block<int> next = arena.Allocate<int>(items);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(int rank, int item)
        {
            if (heads[rank] < 0)
                heads[rank] = item;
            else
                next[tails[rank]] = item;
            tails[rank] = item;
            next[item] = -1;
        }

        public bool TryTake(int rank, out int item)
        {
            item = heads[rank];
            if (item < 0)
                return false;
            heads[rank] = next[item];
            return true;
        }
    }
}
