using FastTiling.Bounds;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Search;
using FastTiling.Shapes;

namespace FastTiling.Planning;

/// <summary>The tasks of the bound and of the search that run side by side, the longest first.</summary>
internal readonly struct Round<TDemand, TShape> : ITasks
    where TDemand : unmanaged, IDemand
    where TShape : struct, IShape
{
    private readonly Block<ZoneTask> zones;
    private readonly Block<PieceTask> pieces;

    /// <summary>Each task's y is its place among the zones and then the pieces.</summary>
    private readonly Block<Spot> order;

    public Round(Block<ZoneTask> zones, Block<PieceTask> pieces, Arena arena)
    {
        this.zones = zones;
        this.pieces = pieces;
        order = arena.Allocate<Spot>(zones.Length + pieces.Length);
        for (int i = 0; i < order.Length; i++)
            order[i] = new Spot(i < zones.Length ? -zones[i].Steps : -pieces[i - zones.Length].Steps, i);
        SpotSorter.Sort(order, arena);
    }

    public int Count => order.Length;

    /// <summary>A copy of the demand for each worker.</summary>
    public required Block<TDemand> Demands { get; init; }

    /// <summary>The tile that the bound reckons with.</summary>
    public required TShape Utmost { get; init; }

    public required Lattice Lattice { get; init; }

    public required GroupSearch<TDemand, TShape> Search { get; init; }

    public required LowerBound Bound { get; init; }

    public required ulong Seed { get; init; }

    public required StopSignal Stop { get; init; }

    /// <summary>An earlier stop for the strong bound, which leaves time for the search.</summary>
    public required StopSignal BoundStop { get; init; }

    public void Run(int task, int worker, Arena arena)
    {
        using Arena.Scope scope = arena.BeginScope();
        int index = (int)order[task].Y;
        if (index >= zones.Length)
        {
            // Seeded by the piece, so that the bound's tasks do not show in the search.
            int piece = index - zones.Length;
            var random = new SplitMix(new SplitMix(Seed + (ulong)piece).Next());
            Search.Run(pieces[piece], ref Demands[worker], random, arena, Stop);
            return;
        }

        ZoneTask zone = zones[index];
        StopSignal stop = zone.IsStrong ? BoundStop : Stop;
        new ZoneBound<TDemand, TShape>(
            ref Demands[worker], Utmost, ref Bound.Zones[zone.Zone], Lattice.Samples, arena, stop).Run(zone);
    }
}
