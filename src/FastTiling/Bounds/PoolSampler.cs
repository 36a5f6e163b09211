using FastTiling.Construction;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Bounds;

/// <summary>
/// Picks the points that may get weight: from each cell of a mesh, the extreme points of its demand, or just its
/// corner if it is full. The mesh divides the tile evenly, so solid tissue gives an exact lattice.
/// </summary>
internal readonly ref struct PoolSampler<TDemand, TShape>(
    ref TDemand demand, Footprint tile, Block<Box> shares, Samples samples, LocalFrame frame)
    where TDemand : struct, IDemand
    where TShape : struct, IShape
{
    /// <summary>The cells of the coarsest mesh across the tile's inner rectangle.</summary>
    private const int CoarseCellsAcross = 8;

    private readonly ref TDemand demand = ref demand;

    /// <summary>The pool of a mesh so many times finer than the coarsest. It is of no use if it was stopped.</summary>
    public CellList Pool(int fineness, Arena arena, StopSignal stop)
    {
        long step = demand.Step;
        Box region = Groups.BoundsOf(shares);
        var columns = new MeshAxis(region.X0, (tile.Width & -step) + step, fineness * CoarseCellsAcross, step);
        var rows = new MeshAxis(region.Y0, (tile.Height & -step) + step, fineness * CoarseCellsAcross, step);
        int across = fineness * TShape.MeshCellsAcross;
        var pool = new CellList(4 * across * across * shares.Length, frame, arena);
        for (int i = 0; i < shares.Length && !stop.IsRaisedAt(i); i++)
            demand.Uncover(shares[i]);
        for (int i = 0; i < shares.Length && !stop.IsRaised; i++)
        {
            Box share = shares[i];
            for (long column = columns.CellOf(share.X0); columns.Edge(column) <= share.X1 && !stop.IsRaised; column++)
            {
                for (long row = rows.CellOf(share.Y0); rows.Edge(row) <= share.Y1; row++)
                {
                    var cell = new Box(
                        columns.Edge(column), rows.Edge(row),
                        columns.Edge(column + 1) - step, rows.Edge(row + 1) - step);
                    if (cell.Width >= 0 && cell.Height >= 0 && cell.Touches(share))
                        Sample(cell, cell.Within(share), ref pool);
                }
            }

            demand.Cover(share);
        }

        pool.Sort(arena, stop);
        return pool;
    }

    private void Sample(in Box cell, in Box part, ref CellList pool)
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

    /// <summary>One axis of the mesh, with so many cells to the pitch. Edges lie on multiples of the step.</summary>
    private readonly struct MeshAxis(long origin, long pitch, int cells, long step)
    {
        public long CellOf(long place) => (place - origin) * cells / pitch;

        public long Edge(long cell) => origin + ((cell * pitch / cells) & -step);
    }
}
