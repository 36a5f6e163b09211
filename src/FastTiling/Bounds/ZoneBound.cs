using FastTiling.Construction;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Bounds;

/// <summary>
/// Raises the bound of one zone, by weights on its points of which no tile can hold more than 1.
/// It uses only true points of the specimen, and a tile at least as large as the true one.
/// </summary>
internal readonly ref struct ZoneBound<TDemand, TShape>(
    ref TDemand demand, TShape shape, ref Zone zone, Samples samples, Arena arena, StopSignal stop)
    where TDemand : struct, IDemand
    where TShape : struct, IShape
{
    private const int SamplesAcross = 8;

    /// <summary>A zone is settled once its program cannot pass the bound by more than this.</summary>
    private const double Hopeless = 0.05;

    /// <summary>The last rounds, one in so many, add no points and let the weights settle.</summary>
    private const int RoundsPerClosingRound = 6;

    private readonly ref TDemand demand = ref demand;
    private readonly ref Zone zone = ref zone;

    public void Run(in ZoneTask task)
    {
        using Arena.Scope scope = arena.BeginScope();
        if (task.IsStrong)
            Pack(task.Rounds, task.Goal);
        else
            PickLonePoints(task.Rounds);
    }

    /// <summary>The cheap bound: points of which no tile holds two, picked greedily from each of some sides.</summary>
    private void PickLonePoints(int sides)
    {
        Block<Spot> order = arena.Allocate<Spot>(zone.Shares.Length);
        BlockList<WeightedSpot> picked = arena.AllocateList<WeightedSpot>(order.Length);
        for (int side = 0; side < sides && zone.Bound < order.Length && !stop.IsRaised; side++)
        {
            for (int i = 0; i < order.Length; i++)
            {
                Box share = zone.Shares[i];
                demand.Uncover(share);
                order[i] = new Spot(side switch { 0 => share.X0, 1 => share.Y0, 2 => -share.X1, _ => -share.Y1 }, i);
            }

            SpotSorter.Sort(order, arena);
            picked.Clear();
            for (int i = 0; i < order.Length && !stop.IsRaised; i++)
                PickIn(zone.Shares[(int)order[i].Y], side, ref picked);
            if (picked.Count <= zone.Bound)
                continue;

            zone.Bound = picked.Count;
            zone.Proof.Count = picked.Items.Span.TryCopyTo(zone.Proof.Storage.Span) ? picked.Count : 0;
        }
    }

    private void PickIn(in Box share, int side, ref BlockList<WeightedSpot> picked)
    {
        for (Box left = demand.Bounds(share); !left.IsEmpty && !picked.IsFull; left = demand.Bounds(share))
        {
            Spot spot = demand.Extreme(left, side);
            if (samples.IsSpecimen(spot))
            {
                picked.Add(new WeightedSpot(spot, 1));
                demand.Cover<TShape>(shape.Neighbourhood(spot));
            }
            else
            {
                demand.Cover(Box.At(spot));
            }
        }
    }

    /// <summary>The strong bound, for at most this many rounds or until it reaches <paramref name="enough"/>.</summary>
    private void Pack(int rounds, int enough)
    {
        const int Unit = PackingProgram<TShape>.Unit;
        if (!arena.HasRoomFor(PackingProgram<TShape>.BytesFor(zone.Shares.Length)))
            return;

        var frame = new LocalFrame(Groups.BoundsOf(zone.Shares), shape.Footprint, demand.Step);
        var program = new PackingProgram<TShape>(Pool(frame), zone.Shares.Length, frame, shape.Outer(frame), arena);
        for (int round = 0; round < rounds && zone.Bound < enough && !zone.IsSettled && !stop.IsRaised; round++)
        {
            bool addsPoints = round < rounds - (rounds / RoundsPerClosingRound);
            int bound = (int)((program.Improve(addsPoints, stop) + Unit - 1) / Unit);
            if (bound > zone.Bound)
                Keep(bound, program.Proof, frame);
            zone.IsSettled = program.Ceiling < zone.Bound + Hopeless;
        }
    }

    private void Keep(int bound, in CellList proof, in LocalFrame frame)
    {
        zone.Bound = bound;
        zone.Proof.Clear();
        for (int i = 0; i < proof.Count && zone.Proof.Capacity > 0; i++)
        {
            if (proof.Points.Weights[i] > 0)
                zone.Proof.Add(new WeightedSpot(frame.ToLattice(proof[i]), proof.Points.Weights[i]));
        }
    }

    /// <summary>
    /// The points that may get weight: from each cell of a fine mesh, the extreme points of its demand, or just its
    /// corner if it is full. The mesh divides the tile evenly, so solid tissue gives an exact lattice.
    /// </summary>
    private CellList Pool(in LocalFrame frame)
    {
        Footprint tile = shape.Footprint;
        long step = demand.Step;
        (long pitchX, long pitchY) = ((tile.Width & -step) + step, (tile.Height & -step) + step);
        int across = TShape.MeshCellsAcross;
        var pool = new CellList(4 * across * across * zone.Shares.Length, frame, arena);
        foreach (ref Box share in zone.Shares)
            demand.Uncover(share);
        Box region = Groups.BoundsOf(zone.Shares);
        for (int p = 0; p < zone.Shares.Length && !stop.IsRaised; p++)
        {
            Box share = zone.Shares[p];
            long firstColumn = (share.X0 - region.X0) * SamplesAcross / pitchX;
            long firstRow = (share.Y0 - region.Y0) * SamplesAcross / pitchY;
            for (long column = firstColumn; Edge(region.X0, column, pitchX, step) <= share.X1; column++)
            {
                for (long row = firstRow; Edge(region.Y0, row, pitchY, step) <= share.Y1; row++)
                {
                    var cell = new Box(
                        Edge(region.X0, column, pitchX, step), Edge(region.Y0, row, pitchY, step),
                        Edge(region.X0, column + 1, pitchX, step) - step,
                            Edge(region.Y0, row + 1, pitchY, step) - step);
                    if (cell.Width >= 0 && cell.Height >= 0 && cell.Touches(share))
                        Sample(cell, cell.Within(share), frame, ref pool);
                }
            }

            demand.Cover(share);
        }

        pool.Sort(arena);
        return pool;
    }

    private static long Edge(long origin, long index, long pitch, long step) =>
        origin + ((index * pitch / SamplesAcross) & -step);

    private void Sample(in Box cell, in Box part, in LocalFrame frame, ref CellList pool)
    {
        Box found = demand.Bounds(part);
        if (found.IsEmpty)
            return;
        long step = demand.Step;
        bool isFull = step > 1 && found == part && part.Width + part.Height > step
            && demand.Count(part) == ((part.Width / step) + 1) * ((part.Height / step) + 1);
        if (isFull && (part.X0, part.Y0) != (cell.X0, cell.Y0))
            return;
        int first = pool.Count;
        for (int side = 0; side < (isFull || found.Width + found.Height == 0 ? 1 : 4); side++)
        {
            Spot spot = demand.Extreme(found, side);

            // A resampled cell at the specimen's edge may have its sample point just outside.
            if (!samples.IsSpecimen(spot))
            {
                long inwardX = Math.Sign(found.X0 + found.X1 - (2 * spot.X));
                long inwardY = Math.Sign(found.Y0 + found.Y1 - (2 * spot.Y));
                spot = new Spot(spot.X + (step * inwardX), spot.Y + (step * inwardY));
            }

            bool isNew = samples.IsSpecimen(spot);
            for (int i = first; i < pool.Count; i++)
                isNew &= pool[i] != frame.ToLocal(spot);
            if (isNew)
                pool.Add(frame.ToLocal(spot), 0);
        }
    }
}
