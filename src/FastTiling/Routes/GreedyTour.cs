using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Routes;

/// <summary>A first tour: joins paths by the cheapest edges between their ends until one is left.</summary>
/// <remarks>
/// Each node starts as a path of its own. A round lists the near neighbours among the ends that are left, and takes the
/// edges that close no loop. A node keeps its number of edges, and an end knows the other end of its path.
/// </remarks>
internal readonly struct GreedyTour
{
    // Costs that agree in the exponent and five more bits count as equal, which saves sorting the edges.
    private const int CostShift = 47;

    // An edge takes far less time than a look at the clock.
    private const int EdgesPerLook = 256;

    private readonly Sites sites;
    private readonly Block<int> degrees, otherEnds;

    // The exclusive or of a node's neighbours: given one, it tells the other.
    private readonly Block<int> sides;

    private GreedyTour(in Sites sites, Arena arena)
    {
        this.sites = sites;
        int count = sites.Points.Length;
        degrees = arena.AllocateFilled<int>(count);
        sides = arena.AllocateFilled<int>(count);
        otherEnds = arena.Allocate<int>(count);
        for (int node = 0; node < count; node++)
            otherEnds[node] = node;
        degrees[0] = sites.IsStartTied ? 1 : 0;
    }

    /// <summary>
    /// Fills the neighbour lists on the way, and writes every node but the gap to the start of the cycle.
    /// </summary>
    public static bool TryBuild(
        in Sites sites, Block<int> neighbours, int width, Block<int> cycle, StopSignal stop, Arena arena)
    {
        using Arena.Scope scope = arena.BeginScope();
        var paths = new GreedyTour(sites, arena);
        Block<int> ends = arena.Copy(paths.otherEnds);
        Block<int> endLists = arena.Allocate<int>(neighbours.Length);

        // Only the first round lists the neighbours of all nodes, and those lists are kept for the caller.
        Block<int> lists = neighbours;
        int missing = ends.Length - 1;
        while (missing > 0)
        {
            width = Math.Min(width, ends.Length - 1);
            if (!NeighbourTree.TryList(sites, ends, width, lists, stop, arena))
                return false;
            missing -= paths.Join(ends, lists, width, stop, arena);
            int kept = 0;
            foreach (int node in ends)
            {
                if (paths.degrees[node] < 2)
                    ends[kept++] = node;
            }

            ends = ends.Slice(0, kept);
            lists = endLists;
        }

        paths.Walk(sites.IsStartTied ? 0 : ends[0], cycle);
        return true;
    }

    /// <summary>Lists the nodes of the one path that is left, from one of its ends.</summary>
    private void Walk(int node, Block<int> cycle)
    {
        int previous = 0;
        for (int i = 0; i < sites.Points.Length; i++)
        {
            cycle[i] = node;
            int next = sides[node] ^ previous;
            previous = node;
            node = next;
        }
    }

    /// <summary>One round: tries the listed edges from the cheapest on, and returns how many it took.</summary>
    private int Join(Block<int> ends, Block<int> lists, int width, StopSignal stop, Arena arena)
    {
        using Arena.Scope scope = arena.BeginScope();
        Block<int> next = arena.Allocate<int>((long)ends.Length * width);
        int lowest = int.MaxValue;
        int highest = 0;
        int joined = 0;
        for (int i = 0; i < ends.Length; i++)
        {
            if (stop.IsRaisedAt(i))
                return 0;
            for (int k = 0; k < width; k++)
            {
                double cost = sites.Cost(ends[i], lists[(ends[i] * width) + k]);
                int grade = (int)(BitConverter.DoubleToInt64Bits(cost) >> CostShift);
                next[(i * width) + k] = grade;
                lowest = Math.Min(lowest, grade);
                highest = Math.Max(highest, grade);
            }
        }

        // Each edge's grade gives way to the next edge of that grade.
        Block<int> heads = arena.AllocateFilled(highest - lowest + 1, -1);
        for (int edge = next.Length - 1; edge >= 0; edge--)
        {
            ref int head = ref heads[next[edge] - lowest];
            next[edge] = head;
            head = edge;
        }

        long seen = 0;
        foreach (int head in heads)
        {
            for (int edge = head; edge >= 0; edge = next[edge])
            {
                if (seen % EdgesPerLook == 0 && stop.IsRaised)
                    return joined;
                seen++;
                (int end, int k) = Math.DivRem(edge, width);
                joined += TryJoin(ends[end], lists[(ends[end] * width) + k]) ? 1 : 0;
            }
        }

        return joined;
    }

    private bool TryJoin(int a, int b)
    {
        if (degrees[a] == 2 || degrees[b] == 2 || otherEnds[a] == b)
            return false;
        (int farA, int farB) = (otherEnds[a], otherEnds[b]);
        (otherEnds[farA], otherEnds[farB]) = (farB, farA);
        sides[a] ^= b;
        sides[b] ^= a;
        degrees[a]++;
        degrees[b]++;
        return true;
    }
}
