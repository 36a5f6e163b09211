using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Routes;

/// <summary>A first tour: joins paths by the cheapest edges between their ends until one is left.</summary>
internal readonly struct GreedyTour
{
    // Costs that agree in the exponent and five more bits count as equal, which saves sorting the edges.
    private const int CostShift = 47;

    private readonly Sites sites;
    private readonly Block<int> degrees, otherEnds;

    // The exclusive or of a node's neighbours: given one, it tells the other.
    private readonly Block<int> sides;

    private GreedyTour(in Sites sites, Arena arena)
    {
        this.sites = sites;
        int count = sites.Points.Length;
        (degrees, sides, otherEnds) = (arena.AllocateFilled<int>(count), arena.AllocateFilled<int>(count), arena.Allocate<int>(count));
        for (int node = 0; node < count; node++)
            otherEnds[node] = node;
        degrees[0] = sites.IsStartTied ? 1 : 0;
    }

    /// <summary>Fills the neighbour lists on the way, and writes every node but the gap to the start of the cycle.</summary>
    public static bool TryBuild(in Sites sites, Block<int> neighbours, int width, Block<int> cycle, StopSignal stop, Arena arena)
    {
        using Arena.Scope scope = arena.BeginScope();
        var paths = new GreedyTour(sites, arena);
        Block<int> ends = arena.Copy(paths.otherEnds), lists = neighbours, endLists = arena.Allocate<int>(neighbours.Length);
        for (int missing = ends.Length - 1; missing > 0; lists = endLists)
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
        }

        for (int i = 0, previous = 0, node = sites.IsStartTied ? 0 : ends[0]; i < sites.Points.Length; i++)
            (cycle[i], previous, node) = (node, node, paths.sides[node] ^ previous);
        return true;
    }

    private int Join(Block<int> ends, Block<int> lists, int width, StopSignal stop, Arena arena)
    {
        using Arena.Scope scope = arena.BeginScope();
        Block<int> next = arena.Allocate<int>((long)ends.Length * width);
        (int lowest, int highest, int joined) = (int.MaxValue, 0, 0);
        for (int i = 0; i < ends.Length; i++)
        {
            if (stop.IsRaisedAt(i))
                return 0;
            for (int k = 0; k < width; k++)
            {
                int grade = (int)(BitConverter.DoubleToInt64Bits(sites.Cost(ends[i], lists[(ends[i] * width) + k])) >> CostShift);
                (next[(i * width) + k], lowest, highest) = (grade, Math.Min(lowest, grade), Math.Max(highest, grade));
            }
        }

        // Each edge's grade gives way to the next edge of that grade.
        Block<int> heads = arena.AllocateFilled(highest - lowest + 1, -1);
        for (int edge = next.Length - 1; edge >= 0; edge--)
        {
            ref int head = ref heads[next[edge] - lowest];
            (next[edge], head) = (head, edge);
        }

        long seen = 0;
        foreach (int head in heads)
        {
            for (int edge = head; edge >= 0; edge = next[edge])
            {
                if (stop.IsRaisedAt(seen++))
                    return joined;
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
        (sides[a], sides[b], degrees[a], degrees[b]) = (sides[a] ^ b, sides[b] ^ a, degrees[a] + 1, degrees[b] + 1);
        return true;
    }
}
