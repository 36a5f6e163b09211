using System.Numerics;
using FastTiling.Memory;

namespace FastTiling.Objects;

/// <summary>
/// The placements around one object of which none holds all that another does. Each is a row of bits, one for each of
/// the object's neighbours, so most placements are dropped before they are ever listed.
/// </summary>
internal struct Antichain(int mostNeighbours, Arena arena)
{
    private readonly Block<Position> centres = arena.Allocate<Position>(mostNeighbours + Placements.MostCorners + 1);
    private readonly Block<ulong> bits =
        arena.Allocate<ulong>((mostNeighbours + Placements.MostCorners + 1L) * ((mostNeighbours + 63) / 64));

    private int words;

    public int Count { get; private set; }

    public void Begin(int neighbours)
    {
        words = (neighbours + 63) / 64;
        Count = 0;
    }

    public void Offer<THolding>(Position centre, Block<int> neighbours, in THolding objects)
        where THolding : struct, IHolding
    {
        Span<ulong> offered = Row(Count);
        offered.Clear();
        for (int i = 0; i < neighbours.Length; i++)
            offered[i >> 6] |= (objects.Holds(neighbours[i], centre) ? 1UL : 0) << i;
        for (int row = 0; row < Count; row++)
        {
            if (LiesIn(offered, Row(row)))
                return;
        }

        centres[Count] = centre;
        int kept = 0;
        for (int row = 0; row <= Count; row++)
        {
            if (row < Count && LiesIn(Row(row), offered))
                continue;
            Row(row).CopyTo(Row(kept));
            centres[kept++] = centres[row];
        }

        Count = kept;
    }

    /// <summary>Adds a placement's objects to a list, and returns its centre.</summary>
    public readonly Position Write(int row, Block<int> neighbours, ref BlockList<int> members)
    {
        for (int word = 0; word < words; word++)
        {
            for (ulong rest = Row(row)[word]; rest != 0; rest &= rest - 1)
                members.Add(neighbours[(word << 6) + BitOperations.TrailingZeroCount(rest)]);
        }

        return centres[row];
    }

    private static bool LiesIn(ReadOnlySpan<ulong> small, ReadOnlySpan<ulong> large)
    {
        ulong outside = 0;
        for (int word = 0; word < small.Length; word++)
            outside |= small[word] & ~large[word];
        return outside == 0;
    }

    private readonly Span<ulong> Row(int row) => bits.Slice(row * words, words).Span;
}
