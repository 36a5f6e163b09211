using FastTiling.Construction;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Bounds;

/// <summary>
/// The lower bound of a whole problem. It is cut into zones that no tile can join, whose bounds add up. Each zone gets
/// the cheap bound first, and in later cycles the strong one: briefly, unless it is asked for or may well end a search.
/// </summary>
internal readonly struct LowerBound
{
    /// <summary>The linear program converges too slowly on more.</summary>
    private const int MostSharesInZone = 1500;

    /// <summary>With more tiles, the cheap bound is picked from one side and not from all four.</summary>
    private const int MostTilesForAllSides = 50_000;

    /// <summary>A zone up to this size is cheap enough to be given the strong bound early.</summary>
    private const int SmallZone = 32;

    /// <summary>
    /// A larger one gets more than a brief run only under a time limit, and if this share of its group is proven.
    /// </summary>
    private const double NearlyProven = 0.94;

    /// <summary>The bound of a larger zone hardly ever meets its count, and its fine pool would be large.</summary>
    private const int MostSharesOnFineMesh = 256;

    // Rounds of the linear program: for a first try, the usual number, for a smaller zone, and the most.
    private const int FewRounds = 24, UsualRounds = 64, MoreRounds = 96, MostRounds = 160;

    /// <summary>These come within about 2% of the program's optimum, in a quarter of the usual rounds' time.</summary>
    private const int BriefRounds = 28;

    /// <summary>For a search that ends a cycle early. Rounds grow dearer, so these take a third as long.</summary>
    private const int BriefestRounds = 18;

    private readonly bool isAskedFor;

    public LowerBound(in Groups groups, in Lattice lattice, long step, bool keepsProofs, Arena arena, StopSignal stop)
    {
        isAskedFor = keepsProofs;
        OfGroups = arena.AllocateFilled<int>(groups.Count);
        Footprint tile = lattice.Utmost;
        Block<Box> shares = arena.Copy(groups.Shares);
        var cutter = new PieceCutter(shares, tile, step, arena.AllocateList<Piece>(shares.Length), default);

        // On a distorted lattice only one point at a time is known to need a tile.
        bool isDistorted = lattice.Samples.IsDistorted;
        for (int group = 0, start = 0; group < (isDistorted ? 1 : groups.Count) && !stop.IsRaisedAt(group); group++)
        {
            int count = groups.SharesOf(group).Length;
            cutter.Cut(group, start, isDistorted ? 1 : count, MostSharesInZone);
            start += count;
        }

        // Half a tile is given up on each side of a cut.
        (long gapX, long gapY) = ((tile.ReachX / 2) + step, (tile.ReachY / 2) + step);
        Zones = arena.Allocate<Zone>(cutter.Pieces.Length);
        for (int i = 0; i < Zones.Length; i++)
        {
            Piece piece = cutter.Pieces[i];
            Box inner = piece.Territory.Grown(-gapX, -gapY);
            var own = new BlockList<Box>(shares.Slice(piece.Start, piece.Count));
            foreach (Box share in own.Storage)
            {
                if (inner.Width >= 0 && inner.Height >= 0 && share.Touches(inner))
                    own.Add(share.Within(inner));
            }

            int room = own.Count > 1 ? own.Count * Zone.PointsPerShare : 1;
            Zones[i] = new Zone
            {
                Group = piece.Group,
                Shares = own.Items,
                IsSettled = own.Count < 2,
                Proof = keepsProofs ? arena.AllocateList<WeightedSpot>(room) : default,
            };
        }
    }

    public Block<Zone> Zones { get; }

    /// <summary>Each group's bound, as of the last <see cref="Sum"/>.</summary>
    public Block<int> OfGroups { get; }

    /// <summary>The work for a cycle of some effort; 0 is the start.</summary>
    /// <param name="effort">The cycle's steps for each tile.</param>
    /// <param name="isLast">Whether the search ends with this cycle.</param>
    /// <param name="counts">The tiles that each group has now.</param>
    /// <param name="tiles">Their sum.</param>
    /// <param name="arena">Holds the tasks.</param>
    public Block<ZoneTask> Plan(long effort, bool isLast, Block<int> counts, int tiles, Arena arena)
    {
        BlockList<ZoneTask> tasks = arena.AllocateList<ZoneTask>(Zones.Length);
        for (int i = 0; i < Zones.Length; i++)
        {
            ref Zone zone = ref Zones[i];
            if (effort == 0)
            {
                tasks.Add(
                    new ZoneTask(
                        i, zone.Shares.Length, IsStrong: false, tiles > MostTilesForAllSides ? 1 : 4, Goal: 0));
                continue;
            }

            int count = counts[zone.Group], proven = OfGroups[zone.Group];
            int rounds = StrongRounds(effort, isLast, zone.Shares.Length, (double)proven / count);
            if (Groups.IsOpen(count, proven) && !zone.IsSettled && rounds > zone.RoundsTried)
            {
                zone.RoundsTried = rounds;
                var task = new ZoneTask(i, zone.Shares.Length, IsStrong: true, rounds, count - proven + zone.Bound);
                tasks.Add(task with { MayRefine = isAskedFor && task.Size <= MostSharesOnFineMesh });
            }
        }

        return tasks.Items;
    }

    /// <summary>Adds each zone's bound to its group's, and returns the total.</summary>
    public int Sum()
    {
        OfGroups.Span.Clear();
        int total = 0;
        foreach (ref Zone zone in Zones)
        {
            OfGroups[zone.Group] += zone.Bound;
            total += zone.Bound;
        }

        return total;
    }

    /// <summary>The number of each group's points in the certificate, which lists them group after group.</summary>
    public Block<int> ProofLengths(Arena arena)
    {
        Block<int> lengths = arena.AllocateFilled<int>(OfGroups.Length);
        foreach (ref Zone zone in Zones)
            lengths[zone.Group] += zone.Proof.Count;
        return lengths;
    }

    public Block<WeightedPoint> Certificate(in Samples samples, Arena arena)
    {
        long count = 0;
        foreach (ref Zone zone in Zones)
            count += zone.Proof.Count;
        Block<WeightedPoint> certificate = arena.Allocate<WeightedPoint>(count);
        using Arena.Scope scope = arena.BeginScope();
        BlockList<Spot> spots = arena.AllocateList<Spot>(count);
        foreach (ref Zone zone in Zones)
        {
            foreach (WeightedSpot point in zone.Proof)
            {
                certificate[spots.Count] = new WeightedPoint(0, 0, point.Weight);
                spots.Add(point.Spot);
            }
        }

        Block<Position> positions = arena.Allocate<Position>(count);
        samples.Locate(spots.Items, positions, arena);
        for (int i = 0; i < count; i++)
            certificate[i] = certificate[i] with { X = positions[i].X, Y = positions[i].Y };
        return certificate;
    }

    private int StrongRounds(long effort, bool isLast, int zoneSize, double provenShare)
    {
        if (effort < Effort.Second)
            return 0;
        if (isAskedFor)
        {
            int first = zoneSize <= MostSharesOnFineMesh ? MoreRounds : UsualRounds;
            return effort < Effort.Most ? first : MostRounds;
        }

        if (zoneSize <= SmallZone)
            return effort < Effort.LastByDefault ? FewRounds : MoreRounds;

        bool isAffordable = effort > Effort.LastByDefault && effort >= ZoneTask.StepsPerShare * zoneSize;
        if (isAffordable && provenShare >= NearlyProven)
            return UsualRounds;
        if (effort >= Effort.LastByDefault)
            return BriefRounds;

        // A search that ends before its third cycle is so large that any run would take longer than it.
        return isLast && effort == Effort.Third ? BriefestRounds : 0;
    }
}
