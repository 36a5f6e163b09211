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
    /// <summary>The program nears its optimum sooner on the coarse mesh, so the fine one waits this long.</summary>
    private const int CoarseRounds = 20;

    /// <summary>
    /// Whether a bound meets the count often hangs on single points that the coarse mesh passes over. The fine one
    /// has this many times its cells along each axis.
    /// </summary>
    private const int Fineness = 4;

    /// <summary>A bound below this share of its goal will never meet it, and keeps to the coarse mesh.</summary>
    private const double NearGoal = 0.85;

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
            Pack(task);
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

    /// <summary>The strong bound, for the task's rounds or until it reaches its goal.</summary>
    private void Pack(in ZoneTask task)
    {
        const int Unit = PackingProgram<TShape>.Unit;
        if (!arena.HasRoomFor(PackingProgram<TShape>.BytesFor(zone.Shares.Length)))
            return;

        var frame = new LocalFrame(Groups.BoundsOf(zone.Shares), shape.Footprint, demand.Step);
        var sampler = new PoolSampler<TDemand, TShape>(ref demand, shape.Footprint, zone.Shares, samples, frame);
        var program = new PackingProgram<TShape>(zone.Shares.Length, frame, shape.Outer(frame), arena);
        program.DrawFrom(sampler.Pool(fineness: 1, arena, stop));
        Pace pace = Pace.Coarse;
        for (int round = 0; round < task.Rounds && !zone.IsSettled && !stop.IsRaised; round++)
        {
            bool isClosing = round >= task.Rounds - (task.Rounds / RoundsPerClosingRound);
            bool addsPoints = !isClosing && round % pace.RoundsPerDraw == 0;
            int bound = (int)((program.Improve(pace, addsPoints, stop) + Unit - 1) / Unit);
            if (bound > zone.Bound)
                Keep(bound, program.Proof, frame);

            if (zone.Bound >= task.Goal)
                return;

            bool isSpent = program.Ceiling < zone.Bound + Hopeless;
            bool isNear = round + 1 >= CoarseRounds && zone.Bound + 1 >= NearGoal * task.Goal;
            if (task.MayRefine && pace == Pace.Coarse && (isSpent || isNear))
            {
                program.DrawFrom(sampler.Pool(Fineness, arena, stop));
                pace = Pace.Fine;
            }
            else
            {
                zone.IsSettled = isSpent;
            }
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
}
