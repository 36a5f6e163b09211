using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Construction;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Search;

/// <summary>
/// Local search on one piece. It removes a tile, then moves the others onto uncovered witnesses, whose weights
/// grow while they stay uncovered. Only when all witnesses are covered is the full demand checked; each miss becomes a
/// witness.
/// </summary>
internal unsafe ref struct WitnessSearch<TDemand, TShape>
    where TDemand : struct, IDemand
    where TShape : struct, IShape
{
    public const int MostTiles = 1 << NumberBits;

    /// <summary>A point that the check found uncovered starts heavier than one that was only picked.</summary>
    private const int MissWeight = 5;

    /// <summary>
    /// A tile that has moved rests for up to this many steps, so that the move is not undone at once.
    /// </summary>
    private const int LongestRest = 3;

    /// <summary>
    /// The steps between two looks at the clock, and the vectors that a kernel reads in the time of one.
    /// </summary>
    private const int StepsPerLook = 64, VectorsPerStep = 48;

    /// <summary>A key for the least loss has the loss, up to this, above the bits of a tile's number.</summary>
    private const int LargestKeyedLoss = 1 << 21, NumberBits = 10;

    private readonly ref TDemand demand;
    private readonly Footprint footprint;
    private readonly PieceTiles<TShape> tiles;
    private readonly Block<int> restUntil;
    private readonly WeightedList nearby;
    private readonly StopSignal stop;
    private readonly bool isSmall;

    /// <summary>What checking a cell costs, in steps.</summary>
    private readonly int checkCost;

    private PieceCheck<TDemand, TShape> check;
    private Witnesses<TShape> witnesses;
    private SplitMix random;
    private int step;
    private long work, nextLook;

    public WitnessSearch(
        ref TDemand demand, TShape shape, in BoxIndex allTiles, in Piece piece, bool isSmall,
        SplitMix random, Arena arena, StopSignal stop)
    {
        this.demand = ref demand;
        footprint = shape.Footprint;
        this.isSmall = isSmall;
        this.random = random;
        this.stop = stop;
        tiles =
            new PieceTiles<TShape>(allTiles.Boxes.Slice(piece.Start, piece.Count), shape, demand.Step, isSmall, arena);
        check = new PieceCheck<TDemand, TShape>(ref demand, shape, allTiles, piece, tiles, arena);
        witnesses = new Witnesses<TShape>(tiles.Frame, tiles.Tile, piece.Count, check.DirtyCount, arena);
        restUntil = arena.AllocateFilled(piece.Count + Lanes.Padding, int.MaxValue);
        restUntil.Span[..piece.Count].Clear();
        nearby = new WeightedList(Witnesses<TShape>.MostUncovered + Witnesses<TShape>.MostOwned, arena);
        long vectors = demand.CostOfTile(footprint.Around(default), allTiles.Boxes.Length);
        checkCost = 1 + (int)Math.Min(vectors / VectorsPerStep, 1 << 20);
    }

    /// <summary>
    /// Overwrites <paramref name="result"/> with the box around each tile of each new cover, and empty boxes for the
    /// tiles saved.
    /// </summary>
    /// <param name="budget">The steps that it may take.</param>
    /// <param name="fewestPossible">The count at which it stops.</param>
    /// <param name="result">The piece's range of the plan.</param>
    public void Run(long budget, int fewestPossible, Block<Box> result)
    {
        for (int i = 0; i < tiles.Count; i++)
        {
            if (IsOver(long.MaxValue))
                return;
            Box own = check.Missed(footprint.Around(tiles.OnLattice(i)), i);
            for (int side = 0; side < 4 && !own.IsEmpty; side++)
                Watch(demand.Extreme(own, side), isMiss: false);
            work += checkCost;
        }

        budget += work;
        for (int count = tiles.Count; count > Math.Max(fewestPossible, 1); count--)
        {
            step += LongestRest;
            int removed = LeastLoss();
            Move(removed, PieceTiles<TShape>.Nowhere);
            if (Repair(budget))
            {
                Save(result);
                continue;
            }

            // Small pieces would all soon be stuck; a new cover of the same size lets the pattern drift.
            if (isSmall && PutBack(removed) && Repair(2 * budget))
                Save(result);
            break;
        }
    }

    private bool IsOver(long budget)
    {
        if (work < nextLook)
            return work >= budget;
        if (stop.IsRaised)
            return true;
        nextLook = work + StepsPerLook;
        return work >= budget;
    }

    /// <summary>Moves tiles until they cover the full demand. False if the budget runs out first.</summary>
    private bool Repair(long budget)
    {
        while (!IsOver(budget))
        {
            if (witnesses.UncoveredCount > 0)
            {
                Step();
                continue;
            }

            // A check that has begun may finish, since it may be the last.
            for (int i = check.DirtyCount - 1; i >= 0; i--, work += checkCost)
            {
                if (IsOver(long.MaxValue))
                    return false;
                if (check.FindMiss(i) is { } miss)
                    Watch(miss, isMiss: true);
            }

            if (check.DirtyCount == 0)
                return true;
        }

        return false;
    }

    private readonly void Save(Block<Box> result)
    {
        for (int i = 0; i < tiles.Count; i++)
            result[i] = tiles[i] == PieceTiles<TShape>.Nowhere ? Box.Empty : footprint.Around(tiles.OnLattice(i));
    }

    private bool PutBack(int number)
    {
        if (witnesses.UncoveredCount == 0)
            return false;
        Local anchor = witnesses.HeavierUncovered(0, 0);
        int pivot = tiles.Tile.Pivot;
        Local corner = tiles.Confined(new Local(-pivot, -pivot), anchor);
        Move(number, new Local(anchor.X + corner.X, anchor.Y + corner.Y));
        return true;
    }

    /// <summary>
    /// Picks an uncovered witness and makes the best move that covers it, even a losing one. Of equal moves, the
    /// longest-rested tile's wins.
    /// </summary>
    private void Step()
    {
        step++;
        work++;
        LocalTile tile = tiles.Tile;
        int open = witnesses.UncoveredCount, uncovered = 0;
        Local anchor = witnesses.HeavierUncovered(random.Below(open), random.Below(open));
        int uncoveredWeight =
            nearby.Gather<TShape>(witnesses.Lists, witnesses.UncoveredStart, open, anchor, tile, ref uncovered);

        // The candidates are the tiles that could keep some of their own, and the one that has least to lose anywhere.
        int nearCount = tiles.Find(
            new Local(anchor.X - tile.Width, anchor.Y - tile.Height),
            new Local(anchor.X + tile.Width, anchor.Y + tile.Height));
        tiles.Near[nearCount] = LeastLoss();
        int bestTile = -1;
        int bestGain = int.MinValue;
        Local bestCorner = default;
        uint salt = (uint)random.Next();
        for (int n = nearCount; n >= 0; n--)
        {
            int candidate = tiles.Near[n], count = uncovered;
            if (candidate < 0 || restUntil[candidate] > step)
                continue;
            int loss = witnesses.Losses[candidate], keepable = GatherOwn(candidate, anchor, ref count);
            if (uncoveredWeight + keepable - loss < bestGain || (keepable == 0) != (n == nearCount))
                continue;
            (Local corner, int weight) = Heaviest(anchor, count, salt);
            if (weight - loss > bestGain || (weight - loss == bestGain && (restUntil[candidate] < restUntil[bestTile])))
            {
                bestTile = candidate;
                bestGain = weight - loss;
                bestCorner = corner;
            }
        }

        if (bestTile >= 0)
        {
            // A short move uncovers least of the demand that is not watched.
            GatherOwn(bestTile, anchor, ref uncovered);
            var home = new Local(tiles[bestTile].X - anchor.X, tiles[bestTile].Y - anchor.Y);
            bestCorner = TShape.Nearest(nearby, uncovered, tile, bestCorner, home);
            Move(bestTile, new Local(anchor.X + bestCorner.X, anchor.Y + bestCorner.Y));
            restUntil[bestTile] = step + 1 + random.Below(LongestRest);
        }

        if (bestGain <= 0)
            witnesses.Press();
    }

    /// <summary>The heaviest placement on the nearby witnesses, brought within the travel limits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly (Local Corner, int Weight) Heaviest(Local anchor, int count, uint salt)
    {
        (Local Corner, int Weight) free = PlacementContest.Heaviest<TShape>(nearby, count, tiles.Tile, salt);
        Local corner = TShape.FillsItsBox ? free.Corner : tiles.Confined(free.Corner, anchor);
        if (corner == free.Corner)
            return free;

        int weight = 0;
        for (int i = 0; i < count; i++)
        {
            if (TShape.Contains((uint)(nearby.X[i] - corner.X), (uint)(nearby.Y[i] - corner.Y), tiles.Tile.Box))
                weight += nearby.Weights[i];
        }

        return (corner, weight);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int GatherOwn(int number, Local anchor, ref int count) =>
        nearby.Gather<TShape>(
            witnesses.Lists,
            number * Witnesses<TShape>.MostOwned,
            witnesses.Lengths[number],
            anchor,
            tiles.Tile,
            ref count);

    private void Move(int number, Local to)
    {
        Local from = tiles[number];
        if (from != PieceTiles<TShape>.Nowhere)
        {
            witnesses.Change(from, to, -Witnesses<TShape>.CoverBy(number), step);
            check.Vacate(from);
        }

        if (to != PieceTiles<TShape>.Nowhere)
            witnesses.Change(to, from, Witnesses<TShape>.CoverBy(number), step);
        tiles[number] = to;
        restUntil[number] = to == PieceTiles<TShape>.Nowhere ? int.MaxValue : 0;
    }

    /// <summary>
    /// The rested tile that alone covers the least weight, ties broken at random; -1 if none is rested.
    /// </summary>
    private int LeastLoss()
    {
        Vector<uint> salt = new((uint)random.Below(MostTiles));
        Vector<uint> numbers = Vector<uint>.Indices;
        Vector<uint> most = Vector<uint>.Zero;
        Vector<int> now = new(step);
        int* losses = witnesses.Losses.Start, rests = restUntil.Start;
        for (nint i = 0, count = tiles.Count; i < count;
            i += Lanes.Count, numbers += new Vector<uint>((uint)Lanes.Count))
        {
            Vector<uint> key = (Vector.Min(
                Vector.Load((uint*)losses + i), new Vector<uint>(LargestKeyedLoss)) << NumberBits) | (numbers ^ salt);
            most = Vector.Max(most, ~(key | Vector.AsVectorUInt32(Vector.GreaterThan(Vector.Load(rests + i), now))));
        }

        uint best = Lanes.MaxOfAll(most);
        return best == 0 ? -1 : (int)((~best ^ salt[0]) % MostTiles);
    }

    private void Watch(Spot spot, bool isMiss)
    {
        Local point = tiles.Frame.ToLocal(spot);
        int cover = 0;
        foreach (int number in tiles.Near.Slice(0, tiles.Find(point, point)))
        {
            if (TShape.Contains((uint)(point.X - tiles[number].X), (uint)(point.Y - tiles[number].Y), tiles.Tile.Box))
                cover += Witnesses<TShape>.CoverBy(number);
        }

        // A point on the very rim of the true tile is covered, though it would not seem so.
        if (isMiss || cover > 0)
            witnesses.Add(point, cover, isMiss ? MissWeight : 1, step);
    }
}
