using FastTiling.Construction;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Bounds;

/// <summary>Raises the bound of one zone. It uses only true points of the specimen, and a tile at least as large as the true one.</summary>
internal readonly ref struct ZoneBound<TDemand, TShape>(ref TDemand demand, ref Zone zone, Lattice lattice, Arena arena, StopSignal stop)
    where TDemand : struct, IDemand
    where TShape : struct, IShape
{
    private const int SamplesAcross = 8;

    // A float places a circle through two points almost a diameter apart only to about 3e-5 of its radius.
    private const double AimExcess = 1 + 2e-5, RadiusExcess = 1 + 1.5e-4;

    private readonly ref TDemand demand = ref demand;
    private readonly ref Zone zone = ref zone;

    /// <summary>The cheap bound: points of which no tile holds two, picked greedily in each of some orientations.</summary>
    public void PickLonePoints(int orientations)
    {
        using Arena.Scope scope = arena.BeginScope();
        Footprint tile = lattice.Footprint;
        Block<Spot> order = arena.Allocate<Spot>(zone.Patches.Length);
        BlockList<WeightedSpot> picked = arena.AllocateList<WeightedSpot>(order.Length);
        for (int side = 0; side < orientations && zone.Bound < order.Length; side++)
        {
            for (int i = 0; i < order.Length; i++)
            {
                Box patch = zone.Patches[i];
                demand.Uncover(patch);
                order[i] = new Spot(side switch { 0 => patch.X0, 1 => patch.Y0, 2 => -patch.X1, _ => -patch.Y1 }, i);
            }

            SpotSorter.Sort(order, arena);
            picked.Clear();
            for (int i = 0; i < order.Length && !stop.IsRaisedAt(i); i++)
            {
                for (Box left; !picked.IsFull && !(left = demand.Bounds(zone.Patches[(int)order[i].Y])).IsEmpty;)
                {
                    Spot spot = demand.Extreme(left, side);
                    var alone = new Box(spot.X, spot.Y, spot.X, spot.Y);
                    bool isTrue = lattice.Samples.IsSpecimen(spot);
                    if (isTrue)
                        picked.Add(new WeightedSpot(spot, 1));
                    if (isTrue && TShape.IsCircle)
                        demand.Cover(new Disc(spot.X, spot.Y, (long)((2 * tile.Radius * RadiusExcess) + (1.5 * tile.CellReach))));
                    else
                        demand.Cover(isTrue ? alone.Grown(tile.TrueWidth, tile.TrueHeight) : alone);
                }
            }

            if (picked.Count <= zone.Bound)
                continue;
            zone.Bound = picked.Count;
            zone.Proof.Count = picked.Items.Span.TryCopyTo(zone.Proof.Storage.Span) ? picked.Count : 0;
        }
    }

    /// <summary>The strong bound, for at most this many rounds or until it reaches <paramref name="enough"/>.</summary>
    public void Pack(int rounds, int enough)
    {
        using Arena.Scope scope = arena.BeginScope();
        Footprint footprint = lattice.Footprint;
        var frame = new LocalFrame(Groups.BoundsOf(zone.Patches), footprint, demand.Step);
        int radius = frame.Scale(footprint.Radius * RadiusExcess);
        LocalTile tile = TShape.IsCircle
            ? new LocalTile(2 * radius, 2 * radius, frame.Scale(footprint.Radius * AimExcess))
            : new LocalTile(frame.Scale(footprint.TrueWidth), frame.Scale(footprint.TrueHeight), 0);
        var program = new PackingProgram<TShape>(Pool(frame), zone.Patches.Length, frame, tile, arena);
        for (int round = 0; round < rounds && zone.Bound < enough && !zone.IsSettled && !stop.IsRaised; round++)
        {
            const int Unit = PackingProgram<TShape>.Unit;
            long total = program.Improve(stop);
            int bound = (int)((total + Unit - 1) / Unit);
            if (bound > zone.Bound)
            {
                (zone.Bound, zone.Proof.Count) = (bound, 0);
                for (int i = 0; i < program.Proof.Count && zone.Proof.Capacity > 0; i++)
                {
                    if (program.Proof.Points.Weights[i] > 0)
                        zone.Proof.Add(new WeightedSpot(frame.ToLattice(program.Proof[i]), program.Proof.Points.Weights[i]));
                }
            }

            zone.IsSettled = program.Ceiling < zone.Bound + 0.05;
        }
    }

    /// <summary>
    /// The points that may get weight: from each cell of a fine mesh, the extreme points of its demand, or just its
    /// corner if it is full. The mesh divides the tile evenly, so solid tissue gives an exact lattice.
    /// </summary>
    private CellList Pool(in LocalFrame frame)
    {
        Footprint tile = lattice.Footprint;
        long step = demand.Step;
        (long pitchX, long pitchY) = ((tile.Width & -step) + step, (tile.Height & -step) + step);
        int across = TShape.IsCircle ? SamplesAcross + 5 : SamplesAcross + 2;
        var pool = new CellList(4 * across * across * zone.Patches.Length, frame, arena);
        foreach (ref Box patch in zone.Patches)
            demand.Uncover(patch);
        Box region = Groups.BoundsOf(zone.Patches);
        for (int p = 0; p < zone.Patches.Length && !stop.IsRaisedAt(8L * p + 7); p++)
        {
            Box patch = zone.Patches[p];
            for (long column = (patch.X0 - region.X0) * SamplesAcross / pitchX; Edge(region.X0, column, pitchX, step) <= patch.X1; column++)
            {
                for (long row = (patch.Y0 - region.Y0) * SamplesAcross / pitchY; Edge(region.Y0, row, pitchY, step) <= patch.Y1; row++)
                {
                    var cell = new Box(
                        Edge(region.X0, column, pitchX, step), Edge(region.Y0, row, pitchY, step),
                        Edge(region.X0, column + 1, pitchX, step) - step, Edge(region.Y0, row + 1, pitchY, step) - step);
                    if (cell.Width >= 0 && cell.Height >= 0 && cell.Touches(patch))
                        Sample(cell, cell.Within(patch), frame, ref pool);
                }
            }

            demand.Cover(patch);
        }

        pool.Sort(arena);
        return pool;
    }

    private static long Edge(long origin, long index, long pitch, long step) => origin + ((index * pitch / SamplesAcross) & -step);

    private void Sample(in Box cell, in Box part, in LocalFrame frame, ref CellList pool)
    {
        Box found = demand.Bounds(part);
        if (found.IsEmpty)
            return;
        long step = demand.Step;
        bool isFull = step > 1 && found == part && part.Width + part.Height > step && demand.Count(part) == ((part.Width / step) + 1) * ((part.Height / step) + 1);
        if (isFull && (part.X0, part.Y0) != (cell.X0, cell.Y0))
            return;
        int first = pool.Count;
        for (int side = 0; side < (isFull || found.Width + found.Height == 0 ? 1 : 4); side++)
        {
            Spot spot = demand.Extreme(found, side);

            // A resampled cell at the specimen's edge may have its sample point just outside.
            if (!lattice.Samples.IsSpecimen(spot))
                spot = new Spot(spot.X + (step * Math.Sign(found.X0 + found.X1 - (2 * spot.X))), spot.Y + (step * Math.Sign(found.Y0 + found.Y1 - (2 * spot.Y))));
            bool isNew = lattice.Samples.IsSpecimen(spot);
            for (int i = first; i < pool.Count; i++)
                isNew &= pool[i] != frame.ToLocal(spot);
            if (isNew)
                pool.Add(frame.ToLocal(spot), 0);
        }
    }
}
