using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Routes;

/// <summary>Improves the better of a greedy tour and the snake by local search.</summary>
internal static class ShortestRoute
{
    // The candidates for each node's new edges. More find better moves, which only a deadline leaves time for.
    private const int QuickNeighbours = 5;
    private const int ThoroughNeighbours = 8;

    /// <summary>Up to this many nodes, kicks cost so little that the fixed effort includes some.</summary>
    private const int FewNodes = 16;
    private const int KicksPerFewNode = 2;

    // With a deadline, a small route still ends early: when each pair of nodes has had so many kicks.
    private const int KicksPerPair = 20;

    // Keeps the number of kicks from overflowing.
    private const int MostPartners = 1 << 20;

    /// <summary>Fails if there is nothing to choose, or if the signal comes before there is a tour.</summary>
    public static bool TryOrder(
        ReadOnlySpan<Position> positions,
        ReadOnlySpan<int> snake,
        Span<int> order,
        in RouteOptions options,
        RouteEffort effort,
        StopSignal stop,
        Arena arena)
    {
        var sites = new Sites(positions, snake, options, arena);

        // Three nodes make only one round trip.
        if (sites.Nodes < 4 || stop.IsRaised)
            return false;
        bool isThorough = effort == RouteEffort.Thorough;
        int width = Math.Min(isThorough ? ThoroughNeighbours : QuickNeighbours, sites.Points.Length - 1);
        Block<int> neighbours = arena.Allocate<int>((long)sites.Points.Length * width);
        Block<int> rows = arena.Allocate<int>(sites.Nodes);
        for (int node = 0; node < rows.Length; node++)
            rows[node] = node;
        Block<int> greedy = arena.Copy(rows);
        if (!GreedyTour.TryBuild(sites, neighbours, width, greedy, stop, arena))
            return false;

        Block<int> cycle = sites.Length(greedy) < sites.Length(rows) ? greedy : rows;
        new TourSearch(sites, neighbours, width, cycle, effort, stop, arena).Run(Kicks(sites.Nodes, isThorough));
        Unroll(sites, cycle.Span, snake, order);
        return true;
    }

    private static long Kicks(long nodes, bool isThorough)
    {
        if (isThorough)
            return KicksPerPair * nodes * Math.Min(nodes, MostPartners);
        return nodes <= FewNodes ? KicksPerFewNode * nodes : 0;
    }

    /// <summary>
    /// Begins at node 0, the start or the snake's corner, or else at the end of an open route that is earlier in the
    /// snake.
    /// </summary>
    private static void Unroll(in Sites sites, ReadOnlySpan<int> cycle, ReadOnlySpan<int> snake, Span<int> order)
    {
        int place = cycle.IndexOf(Math.Max(sites.Gap, 0));
        int back = cycle.Length - 1;
        int step = cycle[(place + 1) % cycle.Length] < cycle[(place + back) % cycle.Length] ? 1 : back;
        for (int written = 0; written < order.Length; place = (place + step) % cycle.Length)
        {
            int node = cycle[place];
            if (node == sites.Gap)
                continue;
            for (int i = sites.Firsts[node]; i < sites.Firsts[node + 1]; i++)
                order[written++] = snake[i];
        }
    }
}
