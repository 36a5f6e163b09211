using System.Runtime.CompilerServices;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Heuristics;

/// <summary>
/// One orientation of phase I. It visits the tiles in order and pushes each ahead, off what earlier tiles cover; a tile
/// that is left with nothing is dropped. Only the inner rectangle is moved, and the whole tile covers.
/// </summary>
/// <param name="demand">A copy of the demand, whose record the sweep overwrites.</param>
/// <param name="orientation">The way that it runs.</param>
/// <param name="tiles">The tiles in that orientation's order. They are moved in place.</param>
internal struct Sweep<TDemand, TShape>(TDemand demand, Orientation orientation, Block<Spot> tiles)
    where TDemand : struct, IDemand
    where TShape : struct, IShape
{
    private readonly Orientation orientation = orientation;
    private readonly Block<Spot> tiles = tiles;
    private TDemand demand = demand;
    private int kept;

    // The tile in hand: its place, the box of the demand that it must hold, and what it can do.
    private Spot tile;
    private Box own;
    private bool canMove, canTakeMore;

    /// <summary>The swept tiles, once <see cref="TryRun"/> has succeeded.</summary>
    public readonly Block<Spot> Result => tiles.Slice(0, kept);

    /// <summary>
    /// Runs sweeps of as many tiles in step, each on a record of its own. A tile takes four window operations that wait
    /// for each other; the processor fills that time with those of the other sweeps. False if it was stopped.
    /// </summary>
    public static bool TryRun(Span<Sweep<TDemand, TShape>> sweeps, in TShape shape, StopSignal stop)
    {
        foreach (ref Sweep<TDemand, TShape> sweep in sweeps)
            sweep.demand.UncoverAll();

        Footprint footprint = shape.Footprint;
        for (int i = 0; i < sweeps[0].tiles.Length; i++)
        {
            if (stop.IsRaisedAt(i))
                return false;
            foreach (ref Sweep<TDemand, TShape> sweep in sweeps)
                sweep.PickUp(i, shape);
            foreach (ref Sweep<TDemand, TShape> sweep in sweeps)
                sweep.TakeInLastLine(footprint);
            foreach (ref Sweep<TDemand, TShape> sweep in sweeps)
                sweep.TakeInOwnLine(footprint);
            foreach (ref Sweep<TDemand, TShape> sweep in sweeps)
                sweep.PutDown(shape, footprint);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PickUp(int number, in TShape shape)
    {
        tile = tiles[number];
        own = demand.BoundsUnder(shape, tile);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TakeInLastLine(in Footprint footprint)
    {
        canMove = footprint.Holds(own);
        canTakeMore = !own.IsEmpty & canMove & footprint.HasRoomBeside(own);
        if (canTakeMore)
            MoveTo(footprint.Holding(own, orientation.TowardLastLine), footprint);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TakeInOwnLine(in Footprint footprint)
    {
        if (canTakeMore)
            MoveTo(footprint.Holding(own, orientation.BackAlongLine), footprint);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MoveTo(Spot place, in Footprint footprint)
    {
        // One branch, where comparing the spots would be two that are hard to predict.
        if (((place.X ^ tile.X) | (place.Y ^ tile.Y)) == 0)
            return;

        tile = place;
        own = demand.Bounds(footprint.At(place));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PutDown(in TShape shape, in Footprint footprint)
    {
        if (own.IsEmpty)
            return;

        Spot placed = canMove ? footprint.Holding(own, orientation) : tile;
        tiles[kept++] = placed;
        demand.CoverWith(shape, placed);
    }
}
