using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Objects;

/// <summary>Lower bounds for objects: weights on them, of which no placement holds more than a known amount.</summary>
internal static class SetCoverBound
{
    /// <summary>The whole-number weight that stands for 1.</summary>
    private const int Unit = 1 << 20;

    /// <summary>The cheap bound: objects of which no tile holds two, each with the weight 1.</summary>
    public static int OfLoneObjects<TKind>(
        in ObjectGrid<TKind> grid, ref BlockList<WeightedPoint> proof, StopSignal stop)
        where TKind : struct, IRegionKind
    {
        grid.UncoverAll();
        for (int item = 0; item < grid.Count && !stop.IsRaisedAt(item); item++)
        {
            if (grid.Covers[item] > 0)
                continue;
            proof.Add(new WeightedPoint(grid.Ids[item], 0, 1));
            foreach (int other in grid.Neighbours(item))
                grid.Covers[other] = 1;
        }

        return proof.Count;
    }

    /// <summary>
    /// The bound of one part, by steps of the preconditioned primal-dual method on its linear program.
    /// </summary>
    public static int OfPart(
        in Placements part, Block<int> ids, int steps, ref BlockList<WeightedPoint> proof, Arena arena, StopSignal stop)
    {
        using Arena.Scope scope = arena.BeginScope();
        SetList sets = part.Sets, holders = sets.Transposed(arena);
        Block<double> weights = arena.AllocateFilled<double>(holders.Count);
        Block<double> ahead = arena.Allocate<double>(holders.Count);
        Block<double> uses = arena.AllocateFilled<double>(sets.Count);
        for (int step = 0; step < steps && sets.Count > 1 && !stop.IsRaised; step++)
        {
            for (int item = 0; item < holders.Count; item++)
            {
                double after =
                    double.MaxNative(weights[item] + ((1 - Sum(uses, holders[item])) / holders[item].Length), 0);
                ahead[item] = after + after - weights[item];
                weights[item] = after;
            }

            for (int set = 0; set < sets.Count; set++)
                uses[set] = double.MaxNative(uses[set] + ((Sum(ahead, sets[set]) - 1) / sets[set].Length), 0);
        }

        Block<long> whole = Feasible(weights, sets, holders, arena);
        long total = 0;
        for (int item = 0; item < whole.Length; item++)
        {
            total += whole[item];
            if (whole[item] > 0)
                proof.Add(new WeightedPoint(ids[part.Items[item]], 0, (int)whole[item]));
        }

        return (int)((total + Unit - 1) / Unit);
    }

    private static double Sum(Block<double> values, Block<int> indices)
    {
        double sum = 0;
        foreach (int index in indices)
            sum += values[index];
        return sum;
    }

    /// <summary>
    /// Scales each weight down by its heaviest placement, and then raises each as far as there is room.
    /// </summary>
    private static Block<long> Feasible(Block<double> weights, in SetList sets, in SetList holders, Arena arena)
    {
        Block<double> loads = arena.Allocate<double>(sets.Count);
        for (int set = 0; set < sets.Count; set++)
            loads[set] = Sum(weights, sets[set]);

        Block<long> whole = arena.Allocate<long>(weights.Length), room = arena.AllocateFilled<long>(sets.Count, Unit);
        for (int item = 0; item < whole.Length; item++)
        {
            double heaviest = 1;
            foreach (int set in holders[item])
                heaviest = Math.Max(heaviest, loads[set]);
            whole[item] = (long)(weights[item] / heaviest * (Unit - 1));
            foreach (int set in holders[item])
                room[set] -= whole[item];
        }

        for (int item = 0; item < whole.Length; item++)
        {
            long spare = Unit - whole[item];
            foreach (int set in holders[item])
                spare = Math.Min(spare, room[set]);
            whole[item] += spare;
            foreach (int set in holders[item])
                room[set] -= spare;
        }

        return whole;
    }
}
