using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Routes;

/// <summary>Orders the regions by their middles, and then each one's positions from where the last one ended.</summary>
internal static class RegionRoute
{
    public static double Order(
        ReadOnlySpan<Position> positions,
        ReadOnlySpan<int> regions,
        Span<int> order,
        in RouteOptions options,
        RouteEffort effort,
        StopSignal stop,
        Arena arena)
    {
        List<List<int>> members = MembersOf(regions);
        if (members.Count <= 1)
            return Router.Order(positions, order, null, options, effort, stop, arena);

        Span<int> turns = arena.Allocate<int>(members.Count).Span;
        Router.Order(Middles(positions, members), turns, null, options, RouteEffort.Quick, stop, arena);

        RouteOptions leg = options.Open();
        int done = 0;
        foreach (int turn in turns)
        {
            using Arena.Scope scope = arena.BeginScope();
            List<int> own = members[turn];
            Span<Position> stops = arena.Allocate<Position>(own.Count).Span;
            for (int i = 0; i < own.Count; i++)
                stops[i] = positions[own[i]];

            double shareOfLater = 1 - ((double)own.Count / (positions.Length - done));
            Span<int> part = order.Slice(done, own.Count);
            Router.Order(stops, part, null, leg, effort, stop.Earlier(double.MaxValue, shareOfLater), arena);
            foreach (ref int index in part)
                index = own[index];
            leg = leg with { Start = positions[part[^1]] };
            done += own.Count;
        }

        return Travel.OfRoute(positions, order, options);
    }

    /// <summary>In the order in which the regions first appear.</summary>
    private static List<List<int>> MembersOf(ReadOnlySpan<int> regions)
    {
        Dictionary<int, List<int>> byRegion = [];
        List<List<int>> members = [];
        for (int i = 0; i < regions.Length; i++)
        {
            if (!byRegion.TryGetValue(regions[i], out List<int>? own))
            {
                own = [];
                byRegion.Add(regions[i], own);
                members.Add(own);
            }

            own.Add(i);
        }

        return members;
    }

    private static Position[] Middles(ReadOnlySpan<Position> positions, List<List<int>> members)
    {
        var middles = new Position[members.Count];
        for (int region = 0; region < middles.Length; region++)
        {
            double x = 0, y = 0;
            foreach (int i in members[region])
            {
                x += positions[i].X / members[region].Count;
                y += positions[i].Y / members[region].Count;
            }

            middles[region] = new Position(x, y);
        }

        return middles;
    }
}
