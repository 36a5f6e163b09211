using System.Runtime.InteropServices;

namespace FastTiling.Verification;

/// <summary>
/// Finds the most weight in a tile whose left border touches a point. Any tile can slide right until one of its
/// points touches there, so the greatest answer over all points holds for every placement in the plane.
/// </summary>
/// <remarks>
/// Such a tile has one freedom left, along which each neighbour enters and leaves. Neighbours are held to
/// <see cref="Neighbour.SafeReach"/>, so those that truly fit together overlap by more than rounding can undo.
/// </remarks>
internal sealed class HeaviestTile(GrownTile tile)
{
    private readonly List<double> places = [];
    private readonly List<long> changes = [];
    private Int128 atStart;

    /// <param name="neighbours">The point's neighbours, itself included.</param>
    public Int128 Touching(ReadOnlySpan<Neighbour> neighbours)
    {
        Begin();
        foreach (Neighbour neighbour in neighbours)
            tile.AddStay(this, neighbour);
        return Most();
    }

    /// <summary>Forgets the stays of the last sweep.</summary>
    public void Begin()
    {
        places.Clear();
        changes.Clear();
        atStart = 0;
    }

    /// <summary>The most weight that is held at one place of the sweep.</summary>
    public Int128 Most()
    {
        CollectionsMarshal.AsSpan(places).Sort(CollectionsMarshal.AsSpan(changes));
        Int128 held = atStart, most = held;
        foreach (long change in changes)
        {
            held += change;
            most = Int128.Max(most, held);
        }

        return most;
    }

    /// <summary>Adds a neighbour that the tile holds wherever it is.</summary>
    public void AddThroughout(long weight) => atStart += weight;

    /// <summary>The sweep runs from -1 to 1. A stay that leaves before it enters wraps round the circle.</summary>
    public void AddStay(double enters, double leaves, long weight)
    {
        if (enters <= leaves ? enters <= -1 && leaves >= -1 : enters <= -1 || leaves >= -1)
            atStart += weight;
        if (enters is > -1 and <= 1)
            AddChange(enters, weight);
        if (leaves is >= -1 and < 1)
            AddChange(leaves, -weight);
    }

    private void AddChange(double place, long change)
    {
        places.Add(place);
        changes.Add(change);
    }
}
