using System.Numerics;
using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Objects;

/// <summary>
/// Simulated annealing for the most worth under a fixed number of placements. A step takes one tile and offers it a
/// placement that shares an object with it, or one that holds an uncovered object anywhere.
/// </summary>
internal ref struct BudgetAnnealing
{
    // The temperature falls between these shares of the worth of a typical object, times the root of a tile's count.
    private const double Hottest = 0.16, Coldest = 0.025;

    /// <summary>Of eight steps, so many stay near.</summary>
    private const int NearSteps = 6;

    private const int StepsPerLook = 1024;

    private readonly SetList sets, holders;
    private readonly Block<long> worths;
    private readonly Block<int> covers, chosen;
    private SplitMix random;
    private long worth;

    public BudgetAnnealing(SetList sets, Block<long> worths, int limit, ulong seed, Arena arena)
    {
        this.sets = sets;
        this.worths = worths;
        holders = sets.Transposed(arena);
        covers = arena.AllocateFilled<int>(sets.Universe);
        chosen = arena.Allocate<int>(limit);
        random = new SplitMix(seed);
        foreach (ref int set in chosen)
        {
            set = random.Below(sets.Count);
            worth += Add(set);
        }
    }

    /// <summary>Cools once, over so many steps or until the deadline, and writes the best choice that it met.</summary>
    /// <param name="steps">The steps to take if there is no deadline.</param>
    /// <param name="typicalTile">
    /// About what one tile of a good plan holds: its worth, and its number of objects.
    /// </param>
    /// <param name="enough">The worth at which it may stop.</param>
    /// <param name="best">As long as the limit.</param>
    /// <param name="stop">The deadline.</param>
    public void Run(long steps, (double Worth, double Count) typicalTile, long enough, Block<int> best, StopSignal stop)
    {
        double scale = typicalTile.Worth / Math.Sqrt(typicalTile.Count), seconds = stop.SecondsLeft;
        long most = -1;
        double progress = 0;
        for (long done = 0; progress < 1 && most < enough && !stop.IsCancelled; done += StepsPerLook)
        {
            double temperature = scale * (Coldest + ((Hottest - Coldest) * (1 - progress)));
            for (int step = 0; step < StepsPerLook; step++)
            {
                if (worth > most)
                {
                    most = worth;
                    chosen.Span.CopyTo(best.Span);
                }

                Step(temperature);
            }

            progress = stop.HasDeadline ? (stop.IsRaised ? 1 : 1 - (stop.SecondsLeft / seconds)) : (double)done / steps;
        }

        if (worth > most)
            chosen.Span.CopyTo(best.Span);
    }

    /// <summary>About minus the logarithm of a random fraction, by arithmetic that every platform shares.</summary>
    private static double Exponential(uint bits)
    {
        const double Ln2 = 0.6931471805599453;
        int zeros = BitOperations.LeadingZeroCount(bits | 1);
        return Ln2 * (zeros + 2 - (((bits | 1) << zeros) / (double)(1U << 31)));
    }

    private void Step(double temperature)
    {
        ulong bits = random.Next();
        ref int slot = ref chosen[random.Below(chosen.Length)];
        int item = bits % 8 < NearSteps ? sets[slot][random.Below(sets[slot].Length)] : random.Below(sets.Universe);
        if (bits % 8 >= NearSteps && (covers[item] > 0 || holders[item].Length == 0))
            return;

        int offered = holders[item][random.Below(holders[item].Length)];
        long change = -Remove(slot);
        foreach (int other in sets[offered])
            change += worths[other] & ((long)(covers[other] - 1) >> 63);
        if (change >= -temperature * Exponential((uint)(bits >> 32)))
        {
            slot = offered;
            worth += change;
        }

        Add(slot);
    }

    private readonly long Add(int set)
    {
        long gain = 0;
        foreach (int item in sets[set])
            gain += worths[item] & ((long)(covers[item]++ - 1) >> 63);
        return gain;
    }

    private readonly long Remove(int set)
    {
        long loss = 0;
        foreach (int item in sets[set])
            loss += worths[item] & ((long)(--covers[item] - 1) >> 63);
        return loss;
    }
}
