using System.Numerics;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Bounds;

/// <summary>
/// The strong bound: weights on points, as large in total as can be, such that no placement holds more than 1. Both
/// sides of this linear program are far too large to list, so each round takes a few primal-dual steps on a working
/// set, then adds the placements that hold too much and the points that the fractional cover reaches least.
/// </summary>
internal unsafe struct PackingProgram<TShape>(int tiles, LocalFrame frame, LocalTile tile, Arena arena)
    where TShape : struct, IShape
{
    /// <summary>The whole-number weight that stands for 1.</summary>
    public const int Unit = 1 << 20;

    /// <summary>A point joins the working set if the fractional cover gives it less than this.</summary>
    private const float Neglected = 0.99f;

    // A point is idle if it has no weight and is covered this much; a placement if it is unused and holds this little.
    private const float IdleCover = 1.02f, IdleLoad = 0.98f;

    // The rounds for which each may be idle.
    private const int PointPatience = 8, PlacementPatience = 4;

    /// <summary>A placement joins the working set if it holds more than this.</summary>
    private const int Overloaded = Unit + (Unit >> 9);

    private CellList pool;
    private CellList points = new(Zone.PointsPerShare * tiles, frame, arena);
    private CellList placements = new(3 * Zone.PointsPerShare * tiles, frame, arena);

    /// <summary>
    /// The points of the latest round, with whole-number weights of which no placement holds more than
    /// <see cref="Unit"/>.
    /// </summary>
    public CellList Proof = new(Zone.PointsPerShare * tiles, frame, arena);

    /// <summary>No weights on the pool's points can add up to more than this.</summary>
    public double Ceiling { get; private set; } = double.MaxValue;

    /// <summary>Sets the points that may join the working set from now on, sorted.</summary>
    public void DrawFrom(in CellList candidates)
    {
        pool = candidates;
        Ceiling = double.MaxValue;
    }

    /// <summary>Runs a round and returns the total of <see cref="Proof"/>, or 0 if it was stopped.</summary>
    /// <param name="pace">The round's steps.</param>
    /// <param name="addsPoints">
    /// A new point lies under few known placements and so takes too much weight, which costs the next rounds' proofs.
    /// </param>
    /// <param name="stop">Ends the round early.</param>
    public long Improve(Pace pace, bool addsPoints, StopSignal stop)
    {
        bool hasRoom = (!addsPoints || TryAddNeglectedPoints(stop)) && TryIterate(pace, stop);
        if (stop.IsRaised)
            return 0;
        if (hasRoom)
            return Certify(stop);

        // The matrices have outgrown the reservation, so there is no more to hope for.
        Ceiling = 0;
        return 0;
    }

    /// <summary>
    /// The most that a program on so many tiles holds at a time, its pool included and its matrices not.
    /// </summary>
    public static long BytesFor(int tiles) => (1L << 19) + (40_000L * tiles);

    private bool TryAddNeglectedPoints(StopSignal stop)
    {
        using Arena.Scope scope = arena.BeginScope();
        var used = new CellList(placements.Count, frame, arena);
        double total = 0;
        for (int i = 0; i < placements.Count; i++)
        {
            if (placements.Values[i] > 0)
                used.Add(placements[i], placements.Values[i]);
            total += placements.Values[i];
        }

        used.Sort(arena, stop);
        if (Matrix(pool, used, rowsArePoints: true, stop) is not { } coverOf)
            return false;

        coverOf.Multiply(used.Values, pool.Values, stop);
        float leastOfAll = 1;
        for (int cell = 0; cell < frame.Cells; cell++)
        {
            if (stop.IsRaisedAt(cell))
                return false;
            (int worst, int end) = pool.RunOf(cell);
            if (worst == end)
                continue;
            for (int i = worst + 1; i < end; i++)
                worst = pool.Values[i] < pool.Values[worst] ? i : worst;
            leastOfAll = Math.Min(leastOfAll, pool.Values[worst]);
            if (pool.Values[worst] < Neglected && !Has(cell, pool[worst]))
                points.Add(pool[worst], 0);
        }

        // A product that was cut short must not count.
        if (stop.IsRaised)
            return false;

        Ceiling = Math.Min(Ceiling, leastOfAll > 0 ? total / leastOfAll : double.MaxValue);
        return true;
    }

    private readonly Incidence? Matrix(in CellList rows, in CellList columns, bool rowsArePoints, StopSignal stop) =>
        stop.IsRaised
            ? null
            : Incidence.Of<TShape>(rows, columns, rowsArePoints, tile, spare: BytesFor(tiles) / 4, arena, stop);

    /// <summary>Whether a point was in the working set when it was last sorted.</summary>
    private readonly bool Has(int cell, Local point)
    {
        for ((int i, int end) = placements.Count == 0 ? default : points.RunOf(cell); i < end; i++)
        {
            if (points[i] == point)
                return true;
        }

        return false;
    }

    /// <summary>
    /// Steps of the diagonally preconditioned primal-dual method, after which idle points and placements leave.
    /// </summary>
    private bool TryIterate(Pace pace, StopSignal stop)
    {
        points.Sort(arena, stop);
        placements.Sort(arena, stop);
        using Arena.Scope scope = arena.BeginScope();
        if (Matrix(points, placements, rowsArePoints: true, stop) is not { } coverOf
            || Matrix(placements, points, rowsArePoints: false, stop) is not { } loadOf)
        {
            return false;
        }

        int pointRoom = points.Count + Lanes.Padding, placementRoom = placements.Count + Lanes.Padding;
        Block<float> covers = arena.AllocateFilled<float>(pointRoom), ahead = arena.AllocateFilled<float>(pointRoom);
        Block<float> loads = arena.AllocateFilled<float>(placementRoom);
        Block<float> pointDegrees = arena.AllocateFilled<float>(pointRoom);
        Block<float> placementDegrees = arena.AllocateFilled<float>(placementRoom);
        Block<float> ones = arena.AllocateFilled(Math.Max(pointRoom, placementRoom), 1f);
        coverOf.Multiply(ones, pointDegrees, stop);
        loadOf.Multiply(ones, placementDegrees, stop);
        for (int iteration = 0; iteration < pace.Steps && !stop.IsRaised; iteration++)
        {
            coverOf.Multiply(placements.Values, covers, stop);
            for (int i = 0; i < points.Count; i += Lanes.Count)
            {
                Vector<float> before = Vector.Load(points.Values.Start + i);
                Vector<float> lack = (Vector<float>.One - Vector.Load(covers.Start + i)) * pace.Balance;
                Vector<float> after = Advance(before, lack, Vector.Load(pointDegrees.Start + i));
                after.Store(points.Values.Start + i);
                (after + after - before).Store(ahead.Start + i);
            }

            loadOf.Multiply(ahead, loads, stop);
            for (int i = 0; i < placements.Count; i += Lanes.Count)
            {
                Vector<float> excess = (Vector.Load(loads.Start + i) - Vector<float>.One) / pace.Balance;
                Advance(Vector.Load(placements.Values.Start + i), excess, Vector.Load(placementDegrees.Start + i))
                    .Store(placements.Values.Start + i);
            }
        }

        if (stop.IsRaised)
            return false;

        DropIdle(ref points, covers, 1, IdleCover, PointPatience);
        DropIdle(ref placements, loads, -1, -IdleLoad, PlacementPatience);
        points.Sort(arena, stop);
        return true;
    }

    private static Vector<float> Advance(Vector<float> value, Vector<float> push, Vector<float> degree) =>
        Vector.MinNative(
            Vector.MaxNative(value + (push / Vector.MaxNative(degree, Vector<float>.One)), Vector<float>.Zero),
            Vector<float>.One);

    /// <summary>
    /// Dropping at once would cycle, so an item must be idle for several rounds, which its weight counts.
    /// </summary>
    private static void DropIdle(ref CellList list, Block<float> sums, float sign, float limit, int patience)
    {
        int count = list.Count;
        list.Count = 0;
        for (int i = 0; i < count; i++)
        {
            int idleRounds = list.Values[i] > 0 || sign * sums[i] < limit ? 0 : list.Points.Weights[i] + 1;
            if (idleRounds < patience)
                list.Add(list[i], list.Values[i], idleRounds);
        }
    }

    /// <summary>
    /// Makes the weights exactly feasible: any placement can slide until a weighted point is on its border, so it is
    /// enough to lighten the heaviest placement at each point until it holds no more than the unit. Those placements
    /// join the working set.
    /// </summary>
    private long Certify(StopSignal stop)
    {
        using Arena.Scope scope = arena.BeginScope();
        Proof.Count = 0;
        for (int i = 0; i < points.Count; i++)
        {
            if (points.Values[i] * Unit >= 1)
                Proof.Add(points[i], points.Values[i]);
        }

        Proof.Sort(arena, stop);
        if (stop.IsRaised)
            return 0;

        Block<int> weights = Proof.Points.Weights;
        for (int i = 0; i < Proof.Count; i++)
            weights[i] = (int)(Proof.Values[i] * Unit);
        var nearby = new WeightedList(Proof.Count, arena);
        for (int i = 0; i < Proof.Count; i++)
        {
            if (stop.IsRaised)
                return 0;
            (Local corner, int weight) = Heaviest(Proof[i], nearby);
            if (weight > Overloaded)
                placements.Add(corner, 0);
            while (weight > Unit)
            {
                Lighten(corner, weight);
                (corner, weight) = Heaviest(Proof[i], nearby);
            }
        }

        long total = 0;
        foreach (int weight in weights.Slice(0, Proof.Count))
            total += weight;
        return total;
    }

    private readonly (Local Corner, int Weight) Heaviest(Local anchor, in WeightedList nearby)
    {
        int count = 0, total = 0;
        for ((int column, int last) = Proof.ColumnsOf(anchor.X - tile.Width, anchor.X + tile.Width); column <= last;
            column++)
        {
            (int start, int end) = Proof.RunOf(column, anchor.Y - tile.Height, anchor.Y + tile.Height);
            total += nearby.Gather<TShape>(Proof.Points, start, end - start, anchor, tile, ref count);
        }

        (Local corner, int weight) = total > Unit ? PlacementContest.Heaviest<TShape>(nearby, count, tile, 0) : default;
        return (new Local(anchor.X + corner.X, anchor.Y + corner.Y), weight);
    }

    private readonly void Lighten(Local corner, int weight)
    {
        for ((int column, int last) = Proof.ColumnsOf(corner.X, corner.X + tile.Width); column <= last; column++)
        {
            for ((int i, int end) = Proof.RunOf(column, corner.Y, corner.Y + tile.Height); i < end; i++)
            {
                if (TShape.Contains((uint)(Proof[i].X - corner.X), (uint)(Proof[i].Y - corner.Y), tile.Box))
                    Proof.Points.Weights[i] = (int)((long)Proof.Points.Weights[i] * Unit / weight);
            }
        }
    }
}
