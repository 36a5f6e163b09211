using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Objects;

/// <summary>
/// Sets of numbers below <see cref="Universe"/>, one after another in one array, each in rising order.
/// </summary>
internal readonly struct SetList(Block<int> starts, Block<int> members, int universe)
{
    public int Count => starts.Length - 1;

    public int Universe => universe;

    /// <summary>The sum of the sets' sizes.</summary>
    public int Entries => starts[Count];

    private Block<int> Starts => starts;

    private Block<int> Members => members.Slice(0, Entries);

    public Block<int> this[int set] => members.Slice(starts[set], starts[set + 1] - starts[set]);

    public bool IsSameAs(in SetList other) => universe == other.Universe
        && starts.Span.SequenceEqual(other.Starts.Span) && Members.Span.SequenceEqual(other.Members.Span);

    /// <summary>For each member, the sets that have it.</summary>
    public SetList Transposed(Arena arena)
    {
        // The counts sit two places up, so that filling the sets leaves each start in its place.
        Block<int> places = arena.AllocateFilled<int>(universe + 2), sets = arena.Allocate<int>(Entries);
        foreach (int member in Members)
            places[member + 2]++;
        for (int i = 2; i < places.Length; i++)
            places[i] += places[i - 1];
        for (int set = 0; set < Count; set++)
        {
            foreach (int member in this[set])
                sets[places[member + 1]++] = set;
        }

        return new SetList(places.Slice(0, universe + 1), sets, Count);
    }

    /// <summary>Some of the sets, their members renumbered if <paramref name="numbers"/> is not empty.</summary>
    public SetList Only(Block<int> sets, Block<int> numbers, int newUniverse, Arena arena)
    {
        Block<int> newStarts = arena.AllocateFilled<int>(sets.Length + 1);
        for (int i = 0; i < sets.Length; i++)
            newStarts[i + 1] = newStarts[i] + this[sets[i]].Length;
        BlockList<int> kept = arena.AllocateList<int>(newStarts[sets.Length]);
        foreach (int set in sets)
        {
            foreach (int member in this[set])
                kept.Add(numbers.Length == 0 ? member : numbers[member]);
        }

        return new SetList(newStarts, kept.Items, newUniverse);
    }

    /// <summary>
    /// The sets that lie in no other, or those that hold no other. Of equal sets one stays, and no empty one.
    /// </summary>
    /// <remarks>If it is stopped, it keeps more.</remarks>
    public Block<int> Extreme(bool keepsLargest, Arena arena, StopSignal stop)
    {
        BlockList<int> kept = arena.AllocateList<int>(Count);
        using Arena.Scope scope = arena.BeginScope();
        SetList holders = Transposed(arena);

        // A bit for each member, by its low bits, settles most comparisons. A dropped set has none.
        Block<ulong> signatures = arena.AllocateFilled<ulong>(Count);
        for (int set = 0; set < Count; set++)
        {
            foreach (int member in this[set])
                signatures[set] |= 1UL << member;
        }

        for (int set = 0; set < Count && !stop.IsRaisedAt(set); set++)
        {
            ulong signature = signatures[set];
            if (signature == 0)
                continue;
            foreach (int other in holders[Rarest(set, holders)])
            {
                if ((signature & ~signatures[other]) != 0 || other == set || !LiesIn(this[set], this[other]))
                    continue;
                signatures[keepsLargest ? set : other] = 0;
                if (keepsLargest)
                    break;
            }
        }

        for (int set = 0; set < Count; set++)
        {
            if (signatures[set] != 0)
                kept.Add(set);
        }

        return kept.Items;
    }

    private static bool LiesIn(Block<int> small, Block<int> large)
    {
        int found = 0;
        for (int i = 0; found < small.Length && i < large.Length && large[i] <= small[found]; i++)
            found += large[i] == small[found] ? 1 : 0;
        return found == small.Length;
    }

    private int SizeOf(int set) => starts[set + 1] - starts[set];

    private int Rarest(int set, in SetList holders)
    {
        int rarest = this[set][0];
        foreach (int member in this[set])
            rarest = holders.SizeOf(member) < holders.SizeOf(rarest) ? member : rarest;
        return rarest;
    }
}
