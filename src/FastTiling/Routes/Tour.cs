using System.Runtime.CompilerServices;
using FastTiling.Memory;

namespace FastTiling.Routes;

/// <summary>
/// A round trip in an array, changed by reversals that can be taken back. A step is 1 or -1: a direction of travel.
/// </summary>
/// <remarks>
/// One array lists the nodes in order, and another gives each node's place in it. Reversing a path or all the rest
/// makes the same trip, so the shorter is reversed. A journal lists the reversals since the last commit.
/// </remarks>
internal struct Tour
{
    // The descent after a kick ends when the journal is full, which also bounds the work of taking it back.
    private const int JournalLength = 1024;
    private const int MostReversalsPerMove = 3;

    private readonly Block<int> cycle, places;
    private BlockList<(int First, int Count)> journal;

    public Tour(Block<int> cycle, Arena arena)
    {
        this.cycle = cycle;
        places = arena.Allocate<int>(cycle.Length);
        journal = arena.AllocateList<(int, int)>(JournalLength);
        for (int place = 0; place < cycle.Length; place++)
            places[cycle[place]] = place;
    }

    public readonly int Length => cycle.Length;

    /// <summary>Whether one more move could still be taken back.</summary>
    public readonly bool HasJournalRoom => journal.Count + MostReversalsPerMove <= JournalLength;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int After(int node, int steps) => cycle[Wrap(places[node] + steps)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Steps(int from, int to, int step) => Wrap((places[to] - places[from]) * step);

    /// <summary>
    /// The nodes outside the longest of the three parts between these, which is about what a move there reverses.
    /// </summary>
    public readonly int Reach(int a, int b, int c)
    {
        int toB = Steps(a, b, 1);
        int toC = Steps(a, c, 1);
        return Length - Math.Max(Math.Max(Math.Min(toB, toC), Math.Abs(toB - toC)), Length - Math.Max(toB, toC));
    }

    /// <summary>
    /// Reverses the path from <paramref name="first"/> to <paramref name="last"/> that leads away from
    /// <paramref name="before"/>.
    /// </summary>
    public void Reverse(int before, int first, int last)
    {
        if (After(before, 1) != first)
            (first, last) = (last, first);
        int place = places[first];
        int count = Steps(first, last, 1) + 1;
        if (2 * count > Length)
        {
            place = Wrap(place + count);
            count = Length - count;
        }

        if (!journal.IsFull)
            journal.Add((place, count));
        Mirror(place, count);
    }

    public void Commit() => journal.Clear();

    public void RollBack()
    {
        for (int i = journal.Count - 1; i >= 0; i--)
            Mirror(journal[i].First, journal[i].Count);
        journal.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int Wrap(int place) => place < 0 ? place + Length : place >= Length ? place - Length : place;

    private readonly void Mirror(int first, int count)
    {
        Block<int> nodes = cycle, placeOf = places;
        int last = Wrap(first + count - 1);
        for (int left = count / 2; left > 0; left--)
        {
            (int a, int b) = (nodes[first], nodes[last]);
            nodes[first] = b;
            nodes[last] = a;
            placeOf[b] = first;
            placeOf[a] = last;
            first = first + 1 == nodes.Length ? 0 : first + 1;
            last = (last == 0 ? nodes.Length : last) - 1;
        }
    }
}
