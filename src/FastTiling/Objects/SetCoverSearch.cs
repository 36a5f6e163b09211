using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Objects;

/// <summary>
/// Local search for the fewest placements that hold all objects. With one tile too few, each step swaps the tile that
/// loses least for the best one that holds an uncovered object, and objects grow heavier while they stay uncovered.
/// </summary>
/// <remarks>
/// A chosen placement's score is the weight that it alone holds, and any other's the weight that it would add.
/// </remarks>
internal ref struct SetCoverSearch
{
    private readonly SetList sets, holders;
    private readonly Block<int> covers, weights, placeInUncovered;

    /// <summary>
    /// For each object, the exclusive or of the chosen placements that hold it: the owner, if there is one.
    /// </summary>
    private readonly Block<int> owners;

    private readonly Block<long> scores, lastMoved;
    private BlockList<int> chosen, uncovered;
    private long step;

    public SetCoverSearch(SetList sets, Arena arena)
    {
        this.sets = sets;
        holders = sets.Transposed(arena);
        covers = arena.AllocateFilled<int>(sets.Universe);
        owners = arena.AllocateFilled<int>(sets.Universe);
        weights = arena.AllocateFilled(sets.Universe, 1);
        placeInUncovered = arena.Allocate<int>(sets.Universe);
        scores = arena.Allocate<long>(sets.Count);
        lastMoved = arena.AllocateFilled<long>(sets.Count);
        chosen = arena.AllocateList<int>(sets.Count);
        uncovered = arena.AllocateList<int>(sets.Universe);
        for (int set = 0; set < sets.Count; set++)
            scores[set] = sets[set].Length;
        for (int item = 0; item < sets.Universe; item++)
        {
            placeInUncovered[item] = item;
            uncovered.Add(item);
        }
    }

    /// <summary>
    /// Improves <paramref name="best"/>, which is a cover or else empty, until it has <paramref name="goal"/> tiles.
    /// </summary>
    public void Run(ref BlockList<int> best, int goal, long steps, SplitMix random, StopSignal stop)
    {
        foreach (int set in best)
            Add(set);
        while (uncovered.Count > 0)
            Add(BestFor(uncovered[uncovered.Count - 1], except: -1));

        int added = -1;
        for (step = 1; ; step++)
        {
            while (uncovered.Count == 0)
            {
                chosen.Items.Span.CopyTo(best.Storage.Span);
                best.Count = chosen.Count;
                if (chosen.Count <= Math.Max(goal, 1))
                    return;
                RemoveLeastUseful(except: -1);
            }

            if (step > steps || stop.IsRaisedAt(step))
                return;
            int removed = RemoveLeastUseful(except: chosen.Count > 1 ? added : -1);
            added = BestFor(uncovered[random.Below(uncovered.Count)], except: removed);
            Add(added);
            foreach (int item in uncovered)
            {
                weights[item]++;
                foreach (int holder in holders[item])
                    scores[holder]++;
            }
        }
    }

    /// <summary>The placement that adds most, and of equals the one that has rested longest.</summary>
    private readonly int BestFor(int item, int except)
    {
        int best = -1;
        foreach (int set in holders[item])
        {
            bool isBetter = best < 0 || scores[set] > scores[best]
                || (scores[set] == scores[best] && lastMoved[set] < lastMoved[best]);
            best = isBetter && set != except ? set : best;
        }

        return best < 0 ? except : best;
    }

    private void Add(int set)
    {
        chosen.Add(set);
        lastMoved[set] = step;
        foreach (int item in sets[set])
        {
            if (covers[item] == 1)
                scores[owners[item]] -= weights[item];
            if (covers[item] == 0)
            {
                ChangeOthers(item, set, -weights[item]);
                int last = uncovered[--uncovered.Count];
                uncovered[placeInUncovered[item]] = last;
                placeInUncovered[last] = placeInUncovered[item];
            }

            covers[item]++;
            owners[item] ^= set;
        }
    }

    private int RemoveLeastUseful(int except)
    {
        int place = 0;
        long least = long.MaxValue, oldest = 0;
        for (int i = 0; i < chosen.Count; i++)
        {
            int candidate = chosen[i];
            long score = scores[candidate];
            if (score <= least && candidate != except && (score < least || lastMoved[candidate] < oldest))
            {
                place = i;
                least = score;
                oldest = lastMoved[candidate];
            }
        }

        int set = chosen[place];
        chosen[place] = chosen[--chosen.Count];
        lastMoved[set] = step;
        foreach (int item in sets[set])
        {
            covers[item]--;
            owners[item] ^= set;
            if (covers[item] == 1)
                scores[owners[item]] += weights[item];
            if (covers[item] == 0)
            {
                ChangeOthers(item, set, weights[item]);
                placeInUncovered[item] = uncovered.Count;
                uncovered.Add(item);
            }
        }

        return set;
    }

    private readonly void ChangeOthers(int item, int set, long change)
    {
        foreach (int holder in holders[item])
            scores[holder] += change;
        scores[set] -= change;
    }
}
